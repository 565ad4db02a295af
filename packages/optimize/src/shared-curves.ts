import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'

/**
 * As shares of the drawing's side: a shorter curve leaves no seam to speak of, and curves that are
 * this close count as one.
 */
const SHORTEST = 1 / 200
const CELL = 1 / 1000

/**
 * Marks the curves that occur twice, in either direction. Two shapes meet along such a curve, or
 * one lies exactly on the other. A renderer flattens each kind of curve in its own way, so a seam
 * would open if only one were rewritten.
 */
export function markSharedCurves(paths: { segments: Segment[]; side: number | undefined }[]): void {
  const seen = new Map<number, Segment>()
  for (const { segments, side } of paths) {
    if (side === undefined) continue
    const cellOf = (sum: number): number => Math.round(sum / (side * CELL) + 0.123)
    for (let index = 1; index < segments.length; index++) {
      const curve = segments[index]!
      const { points } = curve
      if (points.length === 2 && !curve.arc) continue
      const x = endX(segments[index - 1]!)
      const y = endY(segments[index - 1]!)
      if (Math.abs(endX(curve) - x) + Math.abs(endY(curve) - y) < side * SHORTEST) continue
      const last = Math.max(points.length - 4, 0)
      const ends =
        Math.imul(cellOf(x + endX(curve)), 73856093) ^ Math.imul(cellOf(y + endY(curve)), 19349663)
      const controls = curve.arc
        ? cellOf(Math.abs(endX(curve) - x))
        : Math.imul(cellOf(points[0]! + points[last]!), 83492791) ^
          Math.imul(cellOf(points[1]! + points[last + 1]!), 2654435)
      // A small integer, which a map finds fastest. Two curves with one key are merely left as they are.
      const key = (ends ^ controls) >> 1
      const twin = seen.get(key)
      if (twin) twin.isShared = curve.isShared = true
      else seen.set(key, curve)
    }
  }
}
