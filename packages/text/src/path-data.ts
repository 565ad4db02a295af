import type { Segment } from '@svgbake/optimize/path-data'
import { createSegment } from '@svgbake/optimize/path-data'
import { writePathData } from '@svgbake/optimize/path-writer'
import type { Matrix, Outline, Point } from './contours.ts'
import { pointsOf } from './contours.ts'

/** A glyph's path data around its origin. All but its first point is relative, so it reads the same in any place. */
export interface Shape {
  start: Point
  steps: string
}

/** In font units. */
const NEGLIGIBLE = 0.01
const MOST_SHAPES_A_GLYPH = 16

const shapes = new WeakMap<Outline, (Shape & { matrix: Matrix; decimals: number })[]>()

function hasSameAxes(m: Matrix, n: Matrix): boolean {
  return m[0] === n[0] && m[1] === n[1] && m[2] === n[2] && m[3] === n[3]
}

function toSegment(type: string, points: number[]): Segment {
  return createSegment(type as Segment['command'], points, undefined, true)
}

/** Whether a quadratic curve ends midway between its control point and the next one, as TrueType's mostly do. */
function leadsSmoothly(curve: Outline[number], next: Outline[number] | undefined): boolean {
  if (curve.type !== 'Q' || next?.type !== 'Q') return false
  return [0, 1].every((axis) => {
    const midway = (curve.values[axis]! + next.values[axis]!) / 2
    return Math.abs(midway - curve.values[2 + axis]!) < NEGLIGIBLE
  })
}

/**
 * Rounds an outline so that its smooth joins stay smooth, and can be written with `T`. Each such join is put where the
 * mirrored control point comes closest to the true one, so no error adds up.
 */
function roundOutline(outline: Outline, matrix: Matrix, decimals: number): Segment[] {
  const unit = 10 ** decimals
  const round = (value: number): number => Math.round(value * unit) / unit
  const segments: Segment[] = []
  let start: number[] = []
  let mirrored: Point | undefined
  for (const [index, command] of outline.entries()) {
    const next = outline[index + 1]
    let points = pointsOf(command.values, matrix).flat().map(round)
    if (mirrored) points.splice(0, 2, ...mirrored)
    mirrored = undefined
    if (leadsSmoothly(command, next)) {
      const [controlX, controlY] = points as Point
      const [nextX, nextY] = pointsOf(next!.values, matrix)[0]!
      const x = round((controlX + nextX) / 2)
      const y = round((controlY + nextY) / 2)
      points = [controlX, controlY, x, y]
      mirrored = [2 * x - controlX, 2 * y - controlY]
    }
    if (command.type === 'M') start = points
    if (command.type === 'Z') points = start
    const returnsToStart = points[0] === start[0] && points[1] === start[1]
    if (command.type === 'L' && next?.type === 'Z' && returnsToStart) continue
    segments.push(toSegment(command.type, points))
  }
  return segments
}

function writeRelative(segments: Segment[], decimals: number): string {
  return writePathData(segments, decimals, () => 'relative')
}

function writeMove(point: number[], decimals: number): string {
  return writeRelative([toSegment('M', point)], decimals)
}

/** Path data with the matrix applied. */
export function formatOutline(outline: Outline, matrix: Matrix, decimals: number): string {
  return writeRelative(roundOutline(outline, matrix, decimals), decimals)
}

/** The shape of a glyph under a matrix, whose translation is left out. Equal glyphs mostly get the same object. */
export function shapeOf(outline: Outline, matrix: Matrix, decimals: number): Shape {
  if (!shapes.has(outline)) shapes.set(outline, [])
  const known = shapes.get(outline)!
  const found = known.find((each) => each.decimals === decimals && hasSameAxes(each.matrix, matrix))
  if (found) return found
  const [a, b, c, d] = matrix
  const segments = roundOutline(outline, [a, b, c, d, 0, 0], decimals)
  const start = segments[0]!.points as Point
  const steps = writeRelative(segments, decimals).slice(writeMove(start, decimals).length)
  known.unshift({ start, steps, matrix, decimals })
  known.length = Math.min(known.length, MOST_SHAPES_A_GLYPH)
  return known[0]!
}

/** The path data of a shape whose origin is at this point. */
export function placeShape({ start, steps }: Shape, [x, y]: Point, decimals: number): string {
  return writeMove([x + start[0], y + start[1]], decimals) + steps
}
