import { comparePictures } from '@svgbake/browser/pictures'
import type { Box, SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import {
  ANIMATION,
  clone,
  createDocument,
  createElement,
  DEFAULT_VIEWPORT,
  findElements,
  formatViewBox,
  hrefOf,
  intersectionOf,
  isElement,
  overhangs,
  padBox,
  parseLength,
  parseViewBox,
  placeOf,
  rootOf,
  SVG_NAMESPACE,
  textOf,
  UNDRAWN,
  unionOf,
  viewportOf,
  writeSvg,
} from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import type { Job } from '../job.ts'
import { measureInk } from './measure.ts'

/** Children that belong to the root, and draw nothing. */
const OF_THE_ROOT = /^(?:title|desc|metadata|style|script|view)$|:/

export async function fitViewBox(document: SvgDocument, job: Job): Promise<SvgDocument> {
  const { viewBox: mode, padding } = job.options
  if (mode === 'keep') return document
  const leave = (
    code: string,
    message: string,
    remedy: string,
    warns = mode === 'crop',
  ): SvgDocument => {
    if (warns) job.warn({ code, message, remedy })
    return document
  }
  const leaveEmpty = (): SvgDocument =>
    leave(
      'NOTHING_TO_CROP',
      'Nothing is painted, so there is nothing to crop to.',
      'For a sprite sheet, pick a symbol with id.',
    )

  const root = rootOf(document)
  if (
    !root.children.some(
      (child) => isElement(child) && !UNDRAWN.test(child.name) && !OF_THE_ROOT.test(child.name),
    )
  )
    return leaveEmpty()
  const viewport = repairByMarkup(root)
  if (viewport && mode === 'repair') return document
  if (viewport && hasOtherViews(root)) {
    return leave(
      'VIEWBOX_KEPT',
      'The viewBox is kept, because the drawing has views or animates it.',
      'Pick a part with id, or set viewBox to repair for this file.',
      true,
    )
  }

  const { visible, full } = await measureInk(document, job)
  const ink = mode === 'crop' ? visible : full
  if (!ink || !full) return leaveEmpty()
  const next = unionOf([padBox(ink, padding), mode === 'expand' ? viewport : null])!
  if (viewport && formatViewBox(next) === formatViewBox(viewport)) return document

  // Ink that the old viewBox cut off would show in the padding, or beside the new one in a box of another shape.
  const clips = mode === 'crop' && viewport !== null && overhangs(full, viewport)
  const nested = reframe(document, viewport, next, clips ? 'hidden' : 'visible')
  const plain = reframe(document, viewport, next)
  for (const candidate of clips
    ? [nested]
    : dependsOnViewport(root)
      ? [nested, plain]
      : [plain, nested]) {
    if (await showsTheSame(document, candidate, viewport, next, job)) return candidate
  }
  return leave(
    'VIEWBOX_KEPT',
    `The viewBox is kept, because the picture changes with "${formatViewBox(next)}".`,
    'Move any transform, clip or mask from the root to a group, and use no vw or vh units.',
    true,
  )
}

/** Supplies the viewBox that the markup implies, and gives it. */
function repairByMarkup(root: SvgElement): Box | null {
  const { attributes } = root
  const viewport =
    parseViewBox(attributes.viewBox) ?? parseViewBox(attributes.viewbox) ?? viewportOf(root)
  delete attributes.viewbox
  if (!viewport) delete attributes.viewBox
  else if (!parseViewBox(attributes.viewBox)) attributes.viewBox = formatViewBox(viewport)
  return viewport
}

function hasOtherViews(root: SvgElement): boolean {
  return findElements(root).some(
    (element) =>
      element.name === 'view' ||
      (element.attributes.attributeName === 'viewBox' &&
        (root.children.includes(element) || hrefOf(element) !== undefined)),
  )
}

/** By rule and not by picture, since a still shows neither a hover nor a later moment. */
function dependsOnViewport(root: SvgElement): boolean {
  return findElements(root).some((element) => {
    const { name, attributes } = element
    if (name === 'style') return /\d%(?!\s*[{,])|transform-origin/.test(textOf(element))
    if (name === 'svg' || name === 'symbol') return true
    const isInUserSpace = Object.values(attributes).includes('userSpaceOnUse')
    if (name.endsWith('Gradient') && !isInUserSpace && !hrefOf(element)) return false
    // What these leave out defaults to a percentage.
    const required =
      name === 'linearGradient'
        ? ['x2']
        : name === 'radialGradient'
          ? ['cx', 'cy', 'r']
          : ['x', 'y', 'width', 'height']
    if (
      isInUserSpace &&
      name !== 'clipPath' &&
      name !== 'pattern' &&
      required.some((attribute) => !(attribute in attributes))
    )
      return true
    return (
      name !== 'stop' &&
      Object.entries(attributes).some(
        ([key, value]) => !/href$/.test(key) && /\d%|transform-origin/.test(`${key} ${value}`),
      )
    )
  })
}

/** A copy with the new viewBox. With `overflow`, the content is nested in its old viewport, where percentages keep their meaning. */
function reframe(
  document: SvgDocument,
  viewport: Box | null,
  next: Box,
  overflow?: 'hidden' | 'visible',
): SvgDocument {
  const result = clone(document)
  const root = rootOf(result)
  const { attributes } = root
  attributes.viewBox = formatViewBox(next)
  for (const side of ['width', 'height'] as const) {
    const follow = (text: string): string => {
      const length = parseLength(text)
      if (!length || length.unit === '%' || length.value <= 0) return text
      // Without a viewBox a user unit is a pixel.
      return viewport
        ? Number(((length.value * next[side]) / viewport[side]).toPrecision(7)) + length.unit
        : String(next[side])
    }
    if (attributes[side]) attributes[side] = follow(attributes[side])
    if (attributes.style)
      attributes.style = attributes.style.replace(
        new RegExp(String.raw`(?<=(?:^|;)\s*${side}\s*:)[^;]+`, 'gi'),
        follow,
      )
  }
  if (!overflow) return result

  const old = viewport ?? DEFAULT_VIEWPORT
  const staysInRoot = (node: SvgNode): boolean =>
    isElement(node) && (OF_THE_ROOT.test(node.name) || (ANIMATION.test(node.name) && !hrefOf(node)))
  const nested = createElement(
    'svg',
    { ...placeOf(old), viewBox: formatViewBox(old), overflow },
    root.children.filter((node) => !staysInRoot(node)),
  )
  // The drawing's rules for `svg` would apply to this one as well.
  if (
    findElements(root).some((element) => element.name === 'style' && /svg|\*/.test(textOf(element)))
  ) {
    nested.attributes.style = `overflow:${overflow};width:${old.width}px;height:${old.height}px;opacity:1;transform:none;filter:none;animation:none`
  }
  root.children = [...root.children.filter(staysInRoot), nested]
  return result
}

/** Each is an image of its own in the comparison, so neither's root or rules are touched. */
async function showsTheSame(
  before: SvgDocument,
  after: SvgDocument,
  viewport: Box | null,
  next: Box,
  { browser }: Job,
): Promise<boolean> {
  const place = (document: SvgDocument, box: Box): SvgElement => {
    const root = rootOf(document)
    const sized = {
      ...root,
      attributes: {
        ...root.attributes,
        width: String(box.width),
        height: String(box.height),
        preserveAspectRatio: 'none',
      },
    }
    return createElement('image', {
      ...placeOf(box),
      preserveAspectRatio: 'none',
      href: toBase64Uri('image/svg+xml', Buffer.from(writeSvg(sized))),
    })
  }
  // A drawing with no viewport has no picture of its own. It is shown as it was measured.
  const images = [
    viewport ? place(before, viewport) : place(reframe(before, viewport, next, 'visible'), next),
    place(after, next),
  ]
  async function agreeIn(window: Box, ...covers: SvgElement[]): Promise<boolean> {
    // Stretched, so that its sides lie between pixels: an image that ends there is cut sharply, and a shape is smoothed.
    const attributes = {
      xmlns: SVG_NAMESPACE,
      viewBox: formatViewBox(window),
      preserveAspectRatio: 'none',
    }
    const [first, second] = images.map((image) =>
      createDocument(createElement('svg', attributes, [image, ...covers])),
    )
    return (await browser.withPage((page) => comparePictures(page, first!, second!))).alike
  }
  if (!(await agreeIn(intersectionOf(viewport ?? next, next)!))) return false
  // In the rest of the old viewport, a crop must lose nothing but a background. What has passed is covered, with its
  // smoothed edge, since at this scale the seam between two shapes may fall on other pixels.
  const hasBackground = findElements(before).some((element) =>
    /background(?!\s*:\s*new)/.test(
      element.name === 'style' ? textOf(element) : (element.attributes.style ?? ''),
    ),
  )
  if (!viewport || !overhangs(viewport, next) || hasBackground) return true
  return agreeIn(
    viewport,
    createElement('rect', {
      ...placeOf(next),
      stroke: 'black',
      'stroke-width': '3',
      'vector-effect': 'non-scaling-stroke',
    }),
  )
}
