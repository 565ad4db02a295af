import type { Box, Sides } from '@svgbake/svg'
import { overhangOf, parseViewBox, unionOf } from '@svgbake/svg'
import { formatMatrix } from '../animated-values.ts'
import type { MeasureTarget } from '../painted-bounds.ts'
import { Measurement, tidy } from '../painted-bounds.ts'
import { Rasterizer } from '../raster.ts'
import { matrixToRoot, MeasureTargets, transformBox } from '../measure-targets.ts'
import { gatherDrawing } from './source.ts'
import type { Target } from './targets.ts'
import { badTarget, requirePage, resolveTarget, outermostSvgOf } from './targets.ts'

export interface MeasureOptions {
  /** `clipped`, the default, counts only the ink inside the viewBox. */
  mode?: 'clipped' | 'unclipped'
  /** Pixels a unit in the first pass, up to 2,048 pixels in all. The default is 3. */
  coarseFactor?: number
  /** Pixels a unit along the edges, up to 64 times those of the first pass. The default is 24. */
  fineFactor?: number
  /** Whether the drawing's size in the page multiplies both factors. The default is true. */
  useLayoutScale?: boolean
}

export interface Expansion extends Sides {
  fullBBox: Box | null
}

type Measure = (
  target: Element,
  mode?: MeasureOptions['mode'],
  adapt?: (subject: MeasureTarget) => MeasureTarget,
) => Promise<Box | null>

/** Copies the drawing once, for any number of measurements. */
async function prepare(
  root: SVGSVGElement,
  {
    mode: askedMode = 'clipped',
    coarseFactor = 3,
    fineFactor = 24,
    useLayoutScale = true,
  }: MeasureOptions,
): Promise<Measure> {
  const source = await gatherDrawing(root)
  const { a = 1, b = 0 } = root.getScreenCTM() ?? {}
  const scale = Math.hypot(a, b) || 1
  const factor = useLayoutScale ? scale : 1
  const rasterizer = new Rasterizer()
  const targets = new MeasureTargets(source, scale)
  return async (target, mode = askedMode, adapt = (subject) => subject) => {
    if (!targets.still.draws(target)) return null
    const measurement = new Measurement(
      adapt(targets.of(target)),
      { coarse: coarseFactor * factor, fine: fineFactor * factor },
      rasterizer,
    )
    return tidy(
      await (mode === 'clipped' ? measurement.within(source.viewport) : measurement.full()),
    )
  }
}

/** The painted box of an element in its root's user units, or `null` if it paints nothing. */
export function getSvgElementVisualBBoxTwoPassAggressive(
  target: Target,
  options: MeasureOptions = {},
): Promise<Box | null> {
  return getSvgElementsUnionVisualBBox([target], options)
}

/** The box around several elements of one drawing. */
export async function getSvgElementsUnionVisualBBox(
  targets: Iterable<Target>,
  options: MeasureOptions = {},
): Promise<Box | null> {
  requirePage()
  const elements = [...targets].map((target) => resolveTarget(target))
  const [root, other] = new Set(elements.map(outermostSvgOf))
  if (!root) throw badTarget('The list of targets is empty.', 'Give at least one.')
  if (other)
    throw badTarget(
      'The targets are in different svg roots, whose user units differ.',
      'Measure each drawing by itself.',
    )
  const measure = await prepare(root, options)
  const boxes: (Box | null)[] = []
  for (const element of elements) boxes.push(await measure(element))
  return tidy(unionOf(boxes))
}

export async function getSvgElementVisibleAndFullBBoxes(
  target: Target,
  options: MeasureOptions = {},
): Promise<{ visible: Box | null; full: Box | null }> {
  const element = resolveTarget(target)
  const measure = await prepare(outermostSvgOf(element), options)
  return { visible: await measure(element, 'clipped'), full: await measure(element, 'unclipped') }
}

/** How far the viewBox must grow on each side to hold all ink. */
export async function getSvgRootViewBoxExpansionForFullDrawing(
  svg: Target,
  options: MeasureOptions = {},
): Promise<Expansion> {
  const root = outermostSvgOf(resolveTarget(svg))
  const viewBox = parseViewBox(root.getAttribute('viewBox'))
  if (!viewBox)
    throw badTarget(
      'The svg element has no valid viewBox.',
      'Give it one; setViewBoxOnObjects can.',
    )
  const measure = await prepare(root, options)
  const fullBBox = await measure(root, 'unclipped')
  return { ...overhangOf(unionOf([viewBox, fullBBox])!, viewBox), fullBBox }
}

/** All ink of an element in its own coordinates, before its transform and its ancestors'. */
export async function getSvgElementLocalBBox(
  target: Target,
  options: MeasureOptions = {},
): Promise<Box | null> {
  const element = resolveTarget(target)
  const root = outermostSvgOf(element)
  const measure = await prepare(root, options)
  const back = matrixToRoot(element, root).inverse()
  if (Number.isNaN(back.a)) return null
  const undo = (content: string): string => `<g transform="${formatMatrix(back)}">${content}</g>`
  return measure(element, 'unclipped', ({ content, thickened, viewport, scale = 1 }) => ({
    content: undo(content),
    thickened: () => undo(thickened()),
    geometry: transformBox(element.getBBox(), new DOMMatrix()),
    viewport,
    scale: scale / Math.hypot(back.a, back.b),
  }))
}
