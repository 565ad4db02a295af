import type { Box } from '@svgbake/svg'
import type { SvgPathCommand } from 'harfbuzzjs'

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]
export type Outline = SvgPathCommand[]
type Point = [x: number, y: number]

const CURVE_STEPS = 8

export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]
}

export function formatMatrix(matrix: Matrix): string {
  return `matrix(${matrix.map((value) => Number(value.toPrecision(7))).join(' ')})`
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / determinant) as Matrix
}

function pointsOf(values: number[], [a, b, c, d, e, f]: Matrix): Point[] {
  const points: Point[] = []
  for (let at = 0; at < values.length; at += 2)
    points.push([
      a * values[at]! + c * values[at + 1]! + e,
      b * values[at]! + d * values[at + 1]! + f,
    ])
  return points
}

/** Each contour as a polygon. */
export function flatten(outline: Outline, matrix: Matrix): Point[][] {
  const polygons: Point[][] = []
  for (const { type, values } of outline) {
    const points = pointsOf(values, matrix)
    if (type === 'M') polygons.push([])
    const polygon = polygons.at(-1) ?? []
    if (points.length < 2) {
      polygon.push(...points)
      continue
    }
    const controls = [polygon.at(-1)!, ...points]
    for (let step = 1; step <= CURVE_STEPS; step++) {
      // De Casteljau's construction.
      let level = controls
      while (level.length > 1)
        level = level
          .slice(1)
          .map(([x, y], index, _, [fromX, fromY] = level[index]!) => [
            fromX + ((x - fromX) * step) / CURVE_STEPS,
            fromY + ((y - fromY) * step) / CURVE_STEPS,
          ])
      polygon.push(level[0]!)
    }
  }
  return polygons
}

export function boundsOf(outline: Outline, matrix: Matrix): Box {
  const points = flatten(outline, matrix).flat()
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)]
  const [x, y] = [Math.min(...xs), Math.min(...ys)]
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}

/**
 * Path data with the matrix applied, so that strokes and paint servers stay in the text's own units. Its steps are
 * relative, and taken between rounded points so that no error adds up.
 */
export function formatOutline(outline: Outline, matrix: Matrix, decimals: number): string {
  const unit = 10 ** decimals
  let [d, x, y] = ['', 0, 0]
  for (const { type, values } of outline) {
    const points = pointsOf(values, matrix).map(
      (point) => point.map((value) => Math.round(value * unit)) as Point,
    )
    let [command, steps] =
      type === 'M'
        ? ['M', points.flat()]
        : [type.toLowerCase(), points.flatMap((point) => [point[0] - x, point[1] - y])]
    if (command === 'l' && steps.includes(0))
      [command, steps] = steps[1] === 0 ? ['h', steps.slice(0, 1)] : ['v', steps.slice(1)]
    d +=
      command +
      steps
        .map((step) => step / unit)
        .join(' ')
        .replace(/(?<!\d)0\./g, '.')
        .replaceAll(' -', '-')
    ;[x, y] = points.at(-1) ?? [x, y]
  }
  return d
}

export function rectangle(x: number, y: number, width: number, height: number): Outline {
  const corners = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]
  return [
    ...corners.map((values, index) => ({ type: index ? 'L' : 'M', values })),
    { type: 'Z', values: [] },
  ]
}

/** Synthetic bold: moves every edge of the control polygons outward by half of `extra`. */
export function embolden(outline: Outline, extra: number): Outline {
  const result = outline.map(({ type, values }) => ({ type, values: [...values] }))
  const contours: { x: number; y: number; values: number[]; at: number }[][] = []
  for (const { type, values } of result) {
    if (type === 'M') contours.push([])
    for (let at = 0; at < values.length; at += 2)
      contours.at(-1)?.push({ x: values[at]!, y: values[at + 1]!, values, at })
  }
  const area = contours
    .flatMap((points) =>
      points.map((point, index) => {
        const next = points[(index + 1) % points.length]!
        return point.x * next.y - next.x * point.y
      }),
    )
    .reduce((sum, part) => sum + part, 0)
  for (const points of contours) {
    points.forEach(({ x, y, values, at }, index) => {
      const others = [...points.slice(index + 1), ...points.slice(0, index)].filter(
        (other) => other.x !== x || other.y !== y,
      )
      const [next, previous] = [others[0], others.at(-1)]
      if (!next || !previous) return
      const [into, onward] = [
        Math.atan2(y - previous.y, x - previous.x),
        Math.atan2(next.y - y, next.x - x),
      ]
      // The limit keeps a sharp corner from growing a spike.
      const reach = (Math.sign(area) * extra) / 2 / Math.max(1 + Math.cos(onward - into), 0.25)
      values[at] = x + (Math.sin(into) + Math.sin(onward)) * reach
      values[at + 1] = y - (Math.cos(into) + Math.cos(onward)) * reach
    })
  }
  return result
}
