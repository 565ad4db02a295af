import type { Outline } from './contours.ts'

/** A point of an outline, and where its coordinates are kept. */
interface Corner {
  x: number
  y: number
  values: number[]
  at: number
}

/** Keeps a sharp corner from growing a spike. */
const SHARPEST = 0.25

const emboldened = new WeakMap<Outline, Outline>()

function contoursOf(outline: Outline): Corner[][] {
  const contours: Corner[][] = []
  for (const { type, values } of outline) {
    if (type === 'M') contours.push([])
    for (let at = 0; at < values.length; at += 2)
      contours.at(-1)?.push({ x: values[at]!, y: values[at + 1]!, values, at })
  }
  return contours
}

/** 1 if the outer contours run anticlockwise, and -1 if they run clockwise. */
function windingOf(contours: Corner[][]): number {
  let area = 0
  for (const corners of contours) {
    for (const [index, { x, y }] of corners.entries()) {
      const next = corners[(index + 1) % corners.length]!
      area += x * next.y - next.x * y
    }
  }
  return Math.sign(area)
}

function moveEdges(corners: Corner[], distance: number): void {
  for (const [index, { x, y, values, at }] of corners.entries()) {
    const others = [...corners.slice(index + 1), ...corners.slice(0, index)].filter(
      (other) => other.x !== x || other.y !== y,
    )
    const next = others[0]
    const previous = others.at(-1)
    if (!next || !previous) continue
    const into = Math.atan2(y - previous.y, x - previous.x)
    const onward = Math.atan2(next.y - y, next.x - x)
    const reach = distance / Math.max(1 + Math.cos(onward - into), SHARPEST)
    values[at] = x + (Math.sin(into) + Math.sin(onward)) * reach
    values[at + 1] = y - (Math.cos(into) + Math.cos(onward)) * reach
  }
}

/** Moves every edge of the control polygons outward, so that stems gain a 32nd of an em. */
export function embolden(outline: Outline, unitsPerEm: number): Outline {
  const known = emboldened.get(outline)
  if (known) return known
  const result = outline.map(({ type, values }) => ({ type, values: [...values] }))
  const contours = contoursOf(result)
  const distance = (windingOf(contours) * unitsPerEm) / 64
  for (const corners of contours) moveEdges(corners, distance)
  emboldened.set(outline, result)
  return result
}
