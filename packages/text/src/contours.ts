import type { Box } from '@svgbake/svg'
import type { SvgPathCommand } from 'harfbuzzjs'

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]
export type Outline = SvgPathCommand[]
export type Point = [x: number, y: number]

const CURVE_STEPS = 8

export function multiply(m: Matrix, n: Matrix): Matrix {
  return [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    m[0] * n[4] + m[2] * n[5] + m[4],
    m[1] * n[4] + m[3] * n[5] + m[5],
  ]
}

export function formatMatrix(matrix: Matrix): string {
  return `matrix(${matrix.map((value) => Number(value.toPrecision(7))).join(' ')})`
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / determinant) as Matrix
}

export function pointsOf(values: number[], [a, b, c, d, e, f]: Matrix): Point[] {
  const points: Point[] = []
  for (let at = 0; at < values.length; at += 2)
    points.push([
      a * values[at]! + c * values[at + 1]! + e,
      b * values[at]! + d * values[at + 1]! + f,
    ])
  return points
}

/** De Casteljau's construction. */
function pointOnCurve(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0]!
  const between = controls.slice(1).map(([x, y], index): Point => {
    const [fromX, fromY] = controls[index]!
    return [fromX + (x - fromX) * share, fromY + (y - fromY) * share]
  })
  return pointOnCurve(between, share)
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
    for (let step = 1; step <= CURVE_STEPS; step++)
      polygon.push(pointOnCurve(controls, step / CURVE_STEPS))
  }
  return polygons
}

export function boundsOf(outline: Outline, matrix: Matrix): Box {
  const points = flatten(outline, matrix).flat()
  const xs = points.map(([x]) => x)
  const ys = points.map(([, y]) => y)
  const x = Math.min(...xs)
  const y = Math.min(...ys)
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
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
