import type { SvgPathCommand } from 'harfbuzzjs'

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]
export type Outline = SvgPathCommand[]

export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f]
}

export function formatMatrix(matrix: Matrix): string {
  return `matrix(${matrix.map(value => Number(value.toPrecision(7))).join(' ')})`
}

/** Path data with the matrix applied, so that strokes and paint servers stay in the text's own units. */
export function formatOutline(outline: Outline, [a, b, c, d, e, f]: Matrix, decimals: number): string {
  return outline.map(({ type, values }) => type + values.map((value, index) => {
    const placed = index % 2 ? b * values[index - 1]! + d * value + f : a * value + c * values[index + 1]! + e
    return Number(placed.toFixed(decimals))
  }).join(' ')).join('')
}

export function rectangle(x: number, y: number, width: number, height: number): Outline {
  const corners = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]]
  return [...corners.map((values, index) => ({ type: index ? 'L' : 'M', values })), { type: 'Z', values: [] }]
}

/** Synthetic bold: moves every edge of the control polygons outward by half of `extra`. */
export function embolden(outline: Outline, extra: number): Outline {
  const result = outline.map(({ type, values }) => ({ type, values: [...values] }))
  const contours: { x: number, y: number, values: number[], at: number }[][] = []
  for (const { type, values } of result) {
    if (type === 'M') contours.push([])
    for (let at = 0; at < values.length; at += 2) contours.at(-1)?.push({ x: values[at]!, y: values[at + 1]!, values, at })
  }
  const area = contours.flatMap(points => points.map((point, index) => {
    const next = points[(index + 1) % points.length]!
    return point.x * next.y - next.x * point.y
  })).reduce((sum, part) => sum + part, 0)
  for (const points of contours) {
    points.forEach(({ x, y, values, at }, index) => {
      const others = [...points.slice(index + 1), ...points.slice(0, index)].filter(other => other.x !== x || other.y !== y)
      const [next, previous] = [others[0], others.at(-1)]
      if (!next || !previous) return
      const [into, onward] = [Math.atan2(y - previous.y, x - previous.x), Math.atan2(next.y - y, next.x - x)]
      // The limit keeps a sharp corner from growing a spike.
      const reach = Math.sign(area) * extra / 2 / Math.max(1 + Math.cos(onward - into), 0.25)
      values[at] = x + (Math.sin(into) + Math.sin(onward)) * reach
      values[at + 1] = y - (Math.cos(into) + Math.cos(onward)) * reach
    })
  }
  return result
}
