import type { Box } from '@svgbake/svg'
import { formatViewBox, padBox, parseLength, UNDRAWN } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { MeasureOptions } from './boxes.ts'
import { getSvgElementsUnionVisualBBox } from './boxes.ts'
import { Edits } from './edits.ts'
import { viewportInPage } from './source.ts'
import type { Target } from './targets.ts'
import { badTarget, resolveTarget, outermostSvgOf } from './targets.ts'

/** Whether each element with an id is shown. */
export type VisibilityList = Record<string, boolean>

export interface ReframeOptions {
  /**
   * `stretch`, the default, takes the objects' box as it is. The others keep the viewBox's
   * proportions: `meet` holds the box, `slice` fills with it.
   */
  aspect?: 'stretch' | 'meet' | 'slice'
  /**
   * How the browser fits the new viewBox into the element. By default `preserveAspectRatio` is left
   * alone.
   */
  aspectRatioMode?: 'meet' | 'slice'
  /**
   * Where the objects sit when there is room to spare, such as `xMinYMax`. The default is
   * `xMidYMid`.
   */
  align?: `x${'Min' | 'Mid' | 'Max'}Y${'Min' | 'Mid' | 'Max'}`
  /** User units, or text such as `'8px'` on the screen or `'5%'` of the box's longer side. */
  margin?: number | string
  /** `show` shows the objects and hides all else, and `hide` hides them. */
  visibility?: 'unchanged' | 'show' | 'hide'
  /** A saved list to put back, before `visibility` applies. */
  visibilityList?: VisibilityList | null
  /** Whether the result has the list as it was before this call. */
  saveVisibilityList?: boolean
  /** Works out the result and changes nothing. */
  dryRun?: boolean
  bboxOptions?: MeasureOptions
}

export interface Reframed {
  newViewBox: string
  oldViewBox: string
  bbox: Box
  visibilityList: VisibilityList | null
  /** Undoes all that the call changed. */
  restore: () => void
}

const SHARES: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 }

/** Points the viewBox of a drawing in the page at some of its elements. */
export async function setViewBoxOnObjects(
  svg: Target,
  ids: Target | Target[],
  options: ReframeOptions = {},
): Promise<Reframed> {
  const {
    aspect = 'stretch',
    aspectRatioMode,
    align = 'xMidYMid',
    margin = 0,
    visibility = 'unchanged',
  } = options
  const root = outermostSvgOf(resolveTarget(svg))
  const objects = [ids].flat().map((id) => resolveTarget(id, root))
  check('aspect', aspect, /^(?:stretch|meet|slice)$/, 'stretch, meet or slice')
  check('aspectRatioMode', aspectRatioMode ?? 'meet', /^(?:meet|slice)$/, 'meet or slice')
  check('align', align, /^xM(?:in|id|ax)YM(?:in|id|ax)$/, 'like xMidYMid')
  check('visibility', visibility, /^(?:unchanged|show|hide)$/, 'unchanged, show or hide')
  check('margin', String(margin), /^-?[\d.]+(?:px|%)?$/, 'a number, or one with px or %')

  const old = viewportInPage(root)
  const withIds = [...root.querySelectorAll<SVGElement>('[id]')]
  const visibilityList = options.saveVisibilityList
    ? Object.fromEntries(withIds.map((element) => [element.id, element.style?.display !== 'none']))
    : null
  const edits = new Edits()
  const restore = (): void => edits.undo()

  // What is about to be shown must be measured as shown.
  const saved = options.visibilityList ?? {}
  for (const element of withIds.filter(({ id }) => Object.hasOwn(saved, id))) {
    if (saved[element.id]) edits.show(element)
    else edits.hide(element)
  }
  const holders = [...root.querySelectorAll<SVGElement>('*')].filter((element) =>
    objects.some((object) => element.contains(object)),
  )
  if (visibility === 'show') for (const element of holders) edits.show(element)
  const bbox = await getSvgElementsUnionVisualBBox(objects, {
    mode: 'unclipped',
    ...options.bboxOptions,
  }).catch((error: unknown) => {
    restore()
    throw error
  })
  if (!bbox || options.dryRun) restore()
  if (!bbox)
    throw badTarget(
      'The objects paint nothing, so there is nothing to frame.',
      'Check that they are shown, and not inside defs or a symbol.',
    )

  const newViewBox = formatViewBox(
    fit(padBox(bbox, marginOf(margin, bbox, root)), old, aspect, align),
  )
  if (!options.dryRun) {
    if (visibility === 'hide') for (const element of objects) edits.hide(element)
    if (visibility === 'show')
      for (const element of othersThan(objects, holders, root)) edits.hide(element)
    edits.set(root, 'viewBox', newViewBox)
    if (aspectRatioMode) edits.set(root, 'preserveAspectRatio', `${align} ${aspectRatioMode}`)
  }
  return { newViewBox, oldViewBox: formatViewBox(old), bbox, visibilityList, restore }
}

function check(name: string, value: string, allowed: RegExp, expected: string): void {
  if (!allowed.test(value))
    throw new SvgbakeError({
      code: 'BAD_OPTION',
      message: `${name} is "${value}".`,
      remedy: `Give ${expected}.`,
    })
}

/**
 * The drawn elements beside the objects. Hiding one that an object repeats through `use` would hide
 * the object too.
 */
function othersThan(objects: Element[], holders: SVGElement[], root: SVGSVGElement): SVGElement[] {
  const repeated = objects
    .flatMap((object) => [object, ...object.querySelectorAll('use')])
    .flatMap(
      (use) => root.getElementById((use as SVGUseElement).href?.baseVal.slice(1) ?? '') ?? [],
    )
  return [root, ...holders.filter((holder) => !objects.some((object) => object.contains(holder)))]
    .flatMap((holder) => [...holder.children] as SVGElement[])
    .filter(
      (child) =>
        'getBBox' in child &&
        !UNDRAWN.test(child.localName) &&
        !holders.includes(child) &&
        !repeated.some((original) => child.contains(original)),
    )
}

function marginOf(margin: number | string, box: Box, root: SVGSVGElement): number {
  const { value = 0, unit } = parseLength(String(margin)) ?? {}
  if (unit === '%') return (value / 100) * Math.max(box.width, box.height)
  return unit === 'px' ? value / (root.getScreenCTM()?.a || 1) : value
}

function fit(box: Box, proportions: Box, aspect: string, align: string): Box {
  if (aspect === 'stretch') return box
  const scales = [box.width / proportions.width, box.height / proportions.height]
  const scale = aspect === 'meet' ? Math.max(...scales) : Math.min(...scales)
  const width = proportions.width * scale
  const height = proportions.height * scale
  return {
    x: box.x + (box.width - width) * SHARES[align.slice(1, 4)]!,
    y: box.y + (box.height - height) * SHARES[align.slice(5)]!,
    width,
    height,
  }
}
