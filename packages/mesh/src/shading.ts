import type { Color, Mesh, Point } from './grid.ts'
import { distanceBetween } from './surface.ts'

/** The colour at a place in a patch. `u` runs across and `v` down, each from 0 to 1. */
export type Shading = (u: number, v: number) => Color

/** A corner's place, and one channel of its colour. */
interface Knot {
  point: Point
  value: number
}

/** One channel at one of a patch's four corners. The slopes are per side of the patch. */
interface Corner {
  across: number
  down: number
  value: number
  slopeAcross: number
  slopeDown: number
}

const ALPHA = 3

export function shadingOf(mesh: Mesh, row: number, column: number): Shading {
  const channels = [0, 1, 2, ALPHA].map((channel) => {
    const corners = cornersOf(mesh, row, column, channel)
    // Inkscape blends opacity in straight lines, whatever the type.
    return { corners, blend: mesh.bicubic && channel !== ALPHA ? blendCubic : blendLinear }
  })
  return (u, v) => channels.map(({ corners, blend }) => blend(corners, u, v)) as Color
}

function blendLinear(corners: Corner[], u: number, v: number): number {
  let sum = 0
  for (const { across, down, value } of corners)
    sum += value * nearness(u, across) * nearness(v, down)
  return sum
}

/** Hermite's interpolation, from the value and the slopes at each corner. */
function blendCubic(corners: Corner[], u: number, v: number): number {
  let sum = 0
  for (const { across, down, value, slopeAcross, slopeDown } of corners) {
    const weightAcross = nearness(smoothStep(u), across)
    const weightDown = nearness(smoothStep(v), down)
    sum += (value * weightAcross + slopeAcross * slopeWeight(u, across)) * weightDown
    sum += slopeDown * weightAcross * slopeWeight(v, down)
  }
  return sum
}

/** 1 at this end of a side, which is 0 or 1, and 0 at the other. */
function nearness(t: number, end: number): number {
  return end === 1 ? t : 1 - t
}

function smoothStep(t: number): number {
  return t * t * (3 - 2 * t)
}

function slopeWeight(t: number, end: number): number {
  return t * (1 - t) * (1 - end - t)
}

function cornersOf(mesh: Mesh, row: number, column: number, channel: number): Corner[] {
  const knotAt = (y: number, x: number): Knot => ({
    point: cornerAt(mesh, y, x),
    value: mesh.corners[y]![x]![channel]!,
  })
  return [0, 1].flatMap((down) =>
    [0, 1].map((across) => {
      const y = row + down
      const x = column + across
      const inRow = mesh.corners[y]!.map((_, index) => knotAt(y, index))
      const inColumn = mesh.corners.map((_, index) => knotAt(index, x))
      return {
        across,
        down,
        value: knotAt(y, x).value,
        slopeAcross: slopeAt(inRow, x) * gapOf(inRow, column),
        slopeDown: slopeAt(inColumn, y) * gapOf(inColumn, row),
      }
    }),
  )
}

/** The last row and column of corners belong to the patches before them. */
function cornerAt({ patches }: Mesh, row: number, column: number): Point {
  const isBelow = row === patches.length
  const isRight = column === patches[0]!.length
  const [top, , bottom] = patches[isBelow ? row - 1 : row]![isRight ? column - 1 : column]!
  // The bottom edge runs from right to left.
  if (isBelow) return isRight ? bottom[0] : bottom[3]
  return isRight ? top[3] : top[0]
}

function gapOf(knots: Knot[], from: number): number {
  return distanceBetween(knots[from]!.point, knots[from + 1]!.point)
}

/** The slope of the straight line from one knot to the next. */
function chordOf(knots: Knot[], from: number): number {
  const gap = gapOf(knots, from)
  return gap === 0 ? 0 : (knots[from + 1]!.value - knots[from]!.value) / gap
}

/** As Inkscape draws it: flat at a peak, never so steep as to overshoot, and a parabola at the rim. */
function slopeAt(knots: Knot[], index: number): number {
  if (knots.length === 2) return chordOf(knots, 0)
  if (index === 0) return 2 * chordOf(knots, 0) - slopeAt(knots, 1)
  if (index === knots.length - 1) return 2 * chordOf(knots, index - 1) - slopeAt(knots, index - 1)
  const before = chordOf(knots, index - 1)
  const after = chordOf(knots, index)
  if (before * after <= 0) return 0
  const steepest = 3 * Math.min(Math.abs(before), Math.abs(after))
  return Math.sign(after) * Math.min(Math.abs(before + after) / 2, steepest)
}
