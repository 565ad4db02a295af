import { boundsScript } from '@svgbake/browser/bounds'
import type { Box, SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { createElement, formatViewBox, frameOf, hasElement, isElement, mapIds, padBox, rootOf, snapOutward, unionOf, writeSvg } from '@svgbake/svg'
import type { Job } from '../job.ts'

/** Where the ink is, in the user units of the root. A box is `null` where nothing is painted. */
export interface Boxes {
  /** The ink inside the viewBox. */
  visible: Box | null
  /** All ink. */
  full: Box | null
  viewBox: Box | null
  /** The full box of each painted element that has an id. */
  elements: Record<string, Box>
}

/** The size that a browser gives an image without one. */
const DEFAULT_FRAME: Box = { x: 0, y: 0, width: 300, height: 150 }

export async function measureBoxes(document: SvgDocument, { browser, options }: Job): Promise<Boxes> {
  const root = rootOf(document)
  const viewBox = frameOf(root)
  const frame = viewBox ?? DEFAULT_FRAME
  const { x, y, width, height } = frame
  // Nested, at its own frame, so that percentages keep their meaning.
  const placed = { viewBox: formatViewBox(frame), x: `${x}`, y: `${y}`, width: `${width}`, height: `${height}` }
  const unclipped = (element: SvgElement): SvgElement => ({ ...element, attributes: { ...element.attributes, ...placed, overflow: 'visible' } })

  const measure = (element: SvgElement, within?: Box): Promise<Box | null> => browser.withPage(async (page) => {
    const [bounds, markup] = [page.use(boundsScript), writeSvg(within ? createElement('svg', placed, [unclipped(element)]) : unclipped(element))]
    if (within) return tidy(await bounds.paintedBounds(markup, within, false))
    const [geometry] = await bounds.geometricBounds(markup, [])
    const guess = unionOf([geometry.width || geometry.height ? geometry : null, viewBox]) ?? frame
    return tidy(await bounds.paintedBounds(markup, padBox(guess, Math.max(guess.width, guess.height) / 4), true))
  })

  const [inFrame, all] = await Promise.all([viewBox && measure(root, viewBox), measure(root)])
  const full = tidy(unionOf([all, inFrame]))
  const elements: Record<string, Box> = {}
  for (const [id, element] of options.elements ? mapIds(root) : []) {
    const box = options.elements === true || (options.elements && options.elements.includes(id)) ? await measure(isolate(root, element)) : null
    if (box) elements[id] = box
  }
  return { visible: viewBox ? inFrame : full, full, viewBox, elements }
}

/** A copy that draws only `target`. The rest stays in `defs`, where references still find it. */
function isolate(element: SvgElement, target: SvgElement): SvgElement {
  if (element === target) return element
  const children = element.children.filter(isElement).map((child): SvgNode =>
    child === target || hasElement(child, candidate => candidate === target) ? isolate(child, target) : createElement('defs', {}, [child]))
  return { ...element, children }
}

/** About four digits, rounded outward so that no ink is cut. */
function tidy(box: Box | null): Box | null {
  return box && snapOutward(box, 10 ** (Math.floor(Math.log10(Math.max(box.width, box.height))) - 3))
}
