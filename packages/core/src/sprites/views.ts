import type { Box, Size, SvgElement } from '@svgbake/svg'
import { createElement, formatViewBox, longerSide, placeOf } from '@svgbake/svg'

type Attributes = Record<string, string>

/** The longer side of a view, and the distance from one to the next. */
const VIEW_SIDE = 24
const VIEW_STEP = 32

/** Shows a symbol in a box, and nothing of it outside. */
export function placeSymbol(id: string, { overflow }: Attributes, box: Box): SvgElement {
  const href = `#${id}`
  return overflow
    ? createElement('svg', placeOf(box), [createElement('use', { href })])
    : createElement('use', { href, ...placeOf(box) })
}

/** A size of this shape with the given longer side. */
export function scaleToSide(shape: Size, side: number): Size {
  const scale = side / longerSide(shape)
  return { width: shape.width * scale, height: shape.height * scale }
}

/** An image of another shape than its view also shows what lies beside or above it. On a diagonal, that is nothing. */
export function boxOfView(shape: Size, index: number): Box {
  return { x: index * VIEW_STEP, y: index * VIEW_STEP, ...scaleToSide(shape, VIEW_SIDE) }
}

export function createView(id: string, { preserveAspectRatio }: Attributes, box: Box): SvgElement {
  const fit = preserveAspectRatio ? { preserveAspectRatio } : undefined
  return createElement('view', { id, viewBox: formatViewBox(box), ...fit })
}
