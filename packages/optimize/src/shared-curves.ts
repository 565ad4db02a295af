import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'

/**
 * As shares of the drawing's side: a shorter curve leaves no seam to speak of, and curves that are
 * this close count as one.
 */
const SHORTEST = 1 / 200
const CELL = 1 / 1000

/**
 * Finds the curves that occur twice, in either direction. Two shapes meet along such a curve, or
 * one lies exactly on the other. A renderer flattens each kind of curve in its own way, so a seam
 * would open if only one were rewritten.
 */
export class SharedCurves {
  readonly #seen = new Set<number>()
  readonly #shared = new Set<number>()

  add(segments: Segment[], side: number | undefined): void {
    for (let index = 1; index < segments.length && side !== undefined; index++) {
      const key = keyOf(segments[index - 1]!, segments[index]!, side)
      if (key === undefined) continue
      if (this.#seen.has(key)) this.#shared.add(key)
      else this.#seen.add(key)
    }
  }

  /** Marks those of a path, once all paths have been added. */
  mark(segments: Segment[], side: number | undefined): void {
    if (this.#shared.size === 0 || side === undefined) return
    for (let index = 1; index < segments.length; index++) {
      const key = keyOf(segments[index - 1]!, segments[index]!, side)
      if (key !== undefined && this.#shared.has(key)) segments[index]!.isShared = true
    }
  }
}

/** A small integer, which a set finds fastest. Two curves with one key are merely left as they are. */
function keyOf(before: Segment, curve: Segment, side: number): number | undefined {
  const { points } = curve
  if (points.length === 2 && !curve.arc) return undefined
  const x = endX(before)
  const y = endY(before)
  if (Math.abs(endX(curve) - x) + Math.abs(endY(curve) - y) < side * SHORTEST) return undefined
  const last = Math.max(points.length - 4, 0)
  const ends =
    Math.imul(cellOf(x + endX(curve), side), 73856093) ^
    Math.imul(cellOf(y + endY(curve), side), 19349663)
  const controls = curve.arc
    ? cellOf(Math.abs(endX(curve) - x), side)
    : Math.imul(cellOf(points[0]! + points[last]!, side), 83492791) ^
      Math.imul(cellOf(points[1]! + points[last + 1]!, side), 2654435)
  return (ends ^ controls) >> 1
}

function cellOf(sum: number, side: number): number {
  return Math.round(sum / (side * CELL) + 0.123)
}
