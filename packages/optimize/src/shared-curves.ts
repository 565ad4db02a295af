import { openingAt } from './path-corners.ts'
import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'

/** As shares of the drawing's side: a shorter curve leaves no seam to speak of, and nearer points are one. */
const SHORTEST = 1 / 200
const NEAR = 1 / 1000
/** Curves in one cell count as one. It is larger than `NEAR`, so that few pairs lie on the two sides of a border. */
const CELL = 4 * NEAR
/** In radians. */
const WIDEST_SLIT = 0.2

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
    for (let index = 1; index < segments.length && side !== undefined; index++) {
      const before = segments[index - 1]!
      const segment = segments[index]!
      if (index > 1 && turnsBack(segments[index - 2]!, before, segment, side))
        before.isShared = segment.isShared = true
      const key = this.#shared.size > 0 ? keyOf(before, segment, side) : undefined
      if (key !== undefined && this.#shared.has(key)) segment.isShared = true
    }
  }
}

/** Whether two segments go out and come back. Cutting shapes leaves such slits, with a curve of another kind on each side. */
function turnsBack(start: Segment, out: Segment, back: Segment, side: number): boolean {
  return (
    out.command !== 'M' &&
    back.command !== 'M' &&
    distanceOf(start, back) < side * NEAR &&
    distanceOf(start, out) >= side * SHORTEST &&
    openingAt(start, out, back) < WIDEST_SLIT
  )
}

/** Between the ends of two segments, along the axes. */
function distanceOf(first: Segment, second: Segment): number {
  return Math.abs(endX(second) - endX(first)) + Math.abs(endY(second) - endY(first))
}

/**
 * A small integer, which a set finds fastest. It is the same for a curve and for an arc that runs along it. Two curves
 * with one key are merely left as they are.
 */
function keyOf(before: Segment, curve: Segment, side: number): number | undefined {
  if (curve.points.length === 2 && !curve.arc) return undefined
  if (distanceOf(before, curve) < side * SHORTEST) return undefined
  const x = endX(before)
  const y = endY(before)
  const dx = endX(curve) - x
  const dy = endY(curve) - y
  const bulge = bulgeOf(curve, x, y, dx, dy)
  const middle =
    Math.imul(cellOf(x + dx / 2, side), 73856093) ^ Math.imul(cellOf(y + dy / 2, side), 19349663)
  const offset =
    Math.imul(cellOf(bulge * dy, side), 83492791) ^ Math.imul(cellOf(bulge * dx, side), 2654435)
  return (middle ^ offset) >> 1
}

/** How far the middle of a curve lies to the left of its chord, in lengths of the chord. */
function bulgeOf({ points, arc }: Segment, x: number, y: number, dx: number, dy: number): number {
  const square = dx * dx + dy * dy
  if (arc) {
    const radius = Math.max(Math.abs(arc[0]!) / Math.sqrt(square), 0.5)
    const rise = Math.sqrt(radius * radius - 0.25)
    return (arc[4] ? 1 : -1) * (arc[3] ? radius + rise : radius - rise)
  }
  const last = points.length - 4
  const handles =
    (points[0]! + points[last]! - 2 * x) * dy - (points[1]! + points[last + 1]! - 2 * y) * dx
  return ((last === 0 ? 1 / 4 : 3 / 8) * handles) / square
}

function cellOf(value: number, side: number): number {
  return Math.round(value / (side * CELL) + 0.123)
}
