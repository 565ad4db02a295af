import type { Color, Edge, Mesh, Patch, Point } from './grid.ts'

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

/** The colours of one patch, as a function of the place in it. */
export function shadingOf(
  mesh: Mesh,
  row: number,
  column: number,
): (u: number, v: number) => Color {
  const { corners } = mesh
  const channels = [0, 1, 2, 3].map((channel) => {
    // Inkscape blends opacity in straight lines, whatever the type.
    const cubic = mesh.bicubic && channel < 3
    const terms = [0, 1].flatMap((down) =>
      [0, 1].map((across) => {
        const [y, x] = [row + down, column + across]
        const inRow = corners[y]!.map((color, index): Knot => [
          cornerAt(mesh, y, index),
          color[channel]!,
        ])
        const inColumn = corners.map((colors, index): Knot => [
          cornerAt(mesh, index, x),
          colors[x]![channel]!,
        ])
        const [slopeU, slopeV] = cubic
          ? [slopeAt(inRow, x) * gapOf(inRow, column), slopeAt(inColumn, y) * gapOf(inColumn, row)]
          : [0, 0]
        return { across, down, value: corners[y]![x]![channel]!, slopeU, slopeV }
      }),
    )
    // Hermite's weights for the value and for the slope at one end.
    const weight = (t: number, end: number): number =>
      Math.abs(1 - end - (cubic ? t * t * (3 - 2 * t) : t))
    const bend = (t: number, end: number): number => t * (1 - t) * (1 - end - t)
    return (u: number, v: number) =>
      terms.reduce(
        (sum, { across, down, value, slopeU, slopeV }) =>
          sum +
          (value * weight(u, across) + slopeU * bend(u, across)) * weight(v, down) +
          slopeV * weight(u, across) * bend(v, down),
        0,
      )
  })
  return (u, v) => channels.map((channel) => channel(u, v)) as Color
}

/** A corner's place, and one channel of its colour. */
type Knot = [Point, number]

function cornerAt({ patches }: Mesh, row: number, column: number): Point {
  const [y, x] = [Math.min(row, patches.length - 1), Math.min(column, patches[0]!.length - 1)]
  return patches[y]![x]![row > y ? (column > x ? 2 : 3) : column - x]![0]
}

function gapOf(knots: Knot[], from: number): number {
  const [[a], [b]] = [knots[from]!, knots[from + 1]!]
  return Math.hypot(a[0] - b[0], a[1] - b[1])
}

/** As Inkscape draws it: flat at a peak, never so steep as to overshoot, and a parabola at the rim. */
function slopeAt(knots: Knot[], index: number): number {
  const chord = (from: number): number =>
    (knots[from + 1]![1] - knots[from]![1]) / (gapOf(knots, from) || Infinity)
  if (knots.length === 2) return chord(0)
  if (index === 0) return 2 * chord(0) - slopeAt(knots, 1)
  if (index === knots.length - 1) return 2 * chord(index - 1) - slopeAt(knots, index - 1)
  const [before, after] = [chord(index - 1), chord(index)]
  return before * after > 0
    ? Math.sign(after) *
        Math.min(Math.abs(before + after) / 2, 3 * Math.abs(before), 3 * Math.abs(after))
    : 0
}
