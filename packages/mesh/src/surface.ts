import type { Edge, Patch, Point } from './grid.ts'

function bezier([a, b, c, d]: Edge, t: number, axis: 0 | 1): number {
  const s = 1 - t
  return s * s * s * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t * t * t * d[axis]
}

/** A Coons patch: the blends between opposite edges, less the blend between the corners. */
export function pointAt([top, right, bottom, left]: Patch, u: number, v: number): Point {
  const along = (axis: 0 | 1): number =>
    (1 - v) * bezier(top, u, axis) +
    v * bezier(bottom, 1 - u, axis) +
    (1 - u) * bezier(left, 1 - v, axis) +
    u * bezier(right, v, axis) -
    (1 - v) * ((1 - u) * top[0][axis] + u * top[3][axis]) -
    v * ((1 - u) * bottom[3][axis] + u * bottom[0][axis])
  return [along(0), along(1)]
}

/** The places from 0 to 1 that cut a patch's side into so many cells. */
export function stepsOf(cells: number): number[] {
  return Array.from({ length: cells + 1 }, (_, index) => index / cells)
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1])
}
