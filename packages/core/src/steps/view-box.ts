import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  absoluteSizeOf,
  findElements,
  formatViewBox,
  hasElement,
  hrefOf,
  overhangs,
  padBox,
  parseDeclarations,
  parseLength,
  parseViewBox,
  rootOf,
  unionOf,
  viewportOf,
} from '@svgbake/svg'
import { borrowsFromPage } from '../inline/definitions.ts'
import type { Job } from '../job.ts'
import { mayBeInlined, mayBeSized } from '../options/usage.ts'
import { showsTheSame } from '../view-box/check.ts'
import { dependsOnViewport, isFluid } from '../view-box/percentages.ts'
import { hasDrawnContent, withNestedContent, withViewBox } from '../view-box/reframe.ts'
import { checkLiveText, measureInk, UNSIZED_TEXT_REMEDY, warnOfEstimate } from './measure.ts'

export async function fitViewBox(document: SvgDocument, job: Job): Promise<SvgDocument> {
  const mode = job.options.viewBox
  if (mode === 'keep') return document
  const root = rootOf(document)
  if (!hasDrawnContent(root)) return leaveEmpty(document, job)
  if (mode === 'repair' && needsNoViewBox(document, job)) return document

  const viewport = repairByMarkup(root, job)
  if (mode === 'repair' && (viewport || isFluid(root))) return document
  if (viewport && hasOtherViews(root)) {
    job.warn({
      code: 'VIEWBOX_KEPT',
      message: 'The viewBox is kept, because the drawing has views or animates it.',
      remedy: 'Pick a part with id, or set viewBox to repair for this file.',
    })
    return document
  }
  return fitToInk(document, viewport, job)
}

function leaveEmpty(document: SvgDocument, job: Job): SvgDocument {
  if (job.options.viewBox === 'crop') {
    job.warn({
      code: 'NOTHING_TO_CROP',
      message: 'Nothing is painted, so there is nothing to crop to.',
      remedy: 'For a sprite sheet, pick a symbol with id.',
    })
  }
  return document
}

function hasOtherViews(root: SvgElement): boolean {
  return findElements(root).some(
    (element) =>
      element.name === 'view' ||
      (element.attributes.attributeName === 'viewBox' &&
        (root.children.includes(element) || hrefOf(element) !== undefined)),
  )
}

function declaredViewBoxOf({ attributes }: SvgElement): Box | null {
  return parseViewBox(attributes.viewBox) ?? parseViewBox(attributes.viewbox)
}

/** Whether the drawing has no viewBox, and a page would show it otherwise with any that it could get. */
function needsNoViewBox(document: SvgDocument, { options }: Job): boolean {
  const root = rootOf(document)
  if (options.usage === 'auto' || declaredViewBoxOf(root)) return false
  // What the page lends to the drawing cannot be measured here.
  if (!absoluteSizeOf(root))
    return hasLengthOnASide(root) || (mayBeInlined(options) && borrowsFromPage(document))
  // An image needs `preserveAspectRatio="none"`, which would reach its other views too.
  if (mayBeSized(options)) {
    const hasViews = hasOtherViews(root) || options.keepIds.some((id) => id.startsWith('svgView('))
    // A script runs only where the file is a document, as in an `<object>`, which does not stretch it.
    const hasScript = hasElement(root, ({ name }) => name === 'script')
    return hasViews || hasScript
  }
  // Inline, percentages follow the size that the page gives.
  return isFluid(root)
}

/** As a rule that is 8 px high and as wide as its parent has, or an icon of `1em`. */
function hasLengthOnASide({ attributes }: SvgElement): boolean {
  const inStyle = parseDeclarations(attributes.style ?? '')
    .filter(([name]) => name === 'width' || name === 'height')
    .map(([, value]) => value)
  return [attributes.width, attributes.height, ...inStyle]
    .map(parseLength)
    .some((length) => length && length.unit !== '%' && length.value > 0)
}

/** Supplies the viewBox that the markup implies, and gives it. */
function repairByMarkup(root: SvgElement, { options }: Job): Box | null {
  const { attributes } = root
  const viewport = declaredViewBoxOf(root) ?? viewportOf(root)
  delete attributes.viewbox
  if (parseViewBox(attributes.viewBox)) return viewport
  if (!viewport) {
    delete attributes.viewBox
    return null
  }
  attributes.viewBox = formatViewBox(viewport)
  // Without a viewBox the image stretched to its box, whatever its own `preserveAspectRatio` said.
  if (mayBeSized(options) && hasProportionsOf(viewport, root))
    attributes.preserveAspectRatio = 'none'
  return viewport
}

/** False for a misspelt `viewbox` of another shape than the size, which stretching would distort. */
function hasProportionsOf(viewport: Box, root: SvgElement): boolean {
  const size = absoluteSizeOf(root)
  if (!size) return false
  return Math.abs(size.width / size.height / (viewport.width / viewport.height) - 1) < 1e-3
}

async function fitToInk(
  document: SvgDocument,
  viewport: Box | null,
  job: Job,
): Promise<SvgDocument> {
  const { viewBox: mode, padding, id } = job.options
  const unsized = await checkLiveText(document, job)
  // Only a viewBox that grows is sure to cut off nothing that showed.
  if (unsized && !(viewport && mode === 'expand')) {
    job.warn({
      code: 'VIEWBOX_KEPT',
      ...unsized.position,
      message: `The viewBox is not fitted to the ink, because ${unsized.cause}.`,
      remedy: UNSIZED_TEXT_REMEDY,
    })
    return document
  }
  if (unsized) warnOfEstimate(unsized, job)
  const { visible, full } = await measureInk(unsized?.roomy ?? document, job)
  const ink = mode === 'crop' ? visible : full
  if (!ink || !full) return leaveEmpty(document, job)
  const next = unionOf([padBox(ink, padding), mode === 'expand' ? viewport : null])!
  if (viewport && formatViewBox(next) === formatViewBox(viewport)) return document

  const cutsInk = mode === 'crop' && viewport !== null && overhangs(full, viewport)
  for (const candidate of candidatesFor(document, { viewport, next, cutsInk })) {
    if (!(await showsTheSame(document, candidate, { viewport, next }, job.browser))) continue
    if (!viewport && id === undefined) {
      job.note({
        code: 'VIEWBOX_FROM_INK',
        message: `The file has no viewBox and no absolute size, so it gets the viewBox "${formatViewBox(next)}" from what it paints. It now scales to its box.`,
        remedy: "To choose the box, give the file a viewBox. To have none, set viewBox to 'keep'.",
      })
    }
    return candidate
  }
  job.warn({
    code: 'VIEWBOX_KEPT',
    message: `The viewBox is kept, because the picture changes with "${formatViewBox(next)}".`,
    remedy: 'Move any transform, clip or mask from the root to a group, and use no vw or vh units.',
  })
  return document
}

/** The ways to give a drawing its next viewBox, the most promising first. */
function candidatesFor(
  document: SvgDocument,
  { viewport, next, cutsInk }: { viewport: Box | null; next: Box; cutsInk: boolean },
): SvgDocument[] {
  const change = { viewport, next }
  // Ink that the old viewBox cut off would show in the padding, or beside the new one in a box of another shape.
  if (cutsInk) return [withNestedContent(document, change, 'hidden')]
  const plain = withViewBox(document, change)
  const nested = withNestedContent(document, change, 'visible')
  return dependsOnViewport(rootOf(document)) ? [nested, plain] : [plain, nested]
}
