import type { Setting } from './outlines.ts'
import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'
import { lengthOf } from './path-geometry.ts'

/** As a share of the drawing's side. A notch in a thinner stroke is a few pixels. */
const WIDE_STROKE = 1 / 100

/** Whether a renderer draws the path by the last bits of its numbers, which must then stay as they are. */
export function hangsOnDigits(segments: Segment[], { pen, side }: Setting): boolean {
  if (pen.width === 0) return isSliver(segments, side)
  const isWide = side !== undefined && pen.width > side * WIDE_STROKE
  return hasChanceJoin(segments) || (isWide && hasBluntEnd(segments))
}

/** As a share of a coordinate: a few steps of single precision, and what is left of a zero after double precision. */
const LAST_BITS = 1e-6
const NOTHING = 1e-12

/**
 * Whether the path has a leg that is all but empty, or all but turns straight back. A renderer then draws or omits a
 * join by chance.
 */
function hasChanceJoin(segments: Segment[]): boolean {
  let x = 0
  let y = 0
  let lastX = 0
  let lastY = 0
  for (const { command, points, arc } of segments) {
    for (let at = 0; at < points.length; at += 2) {
      const dx = points[at]! - x
      const dy = points[at + 1]! - y
      x = points[at]!
      y = points[at + 1]!
      const length = lengthOf(dx, dy)
      const magnitude = Math.abs(x) + Math.abs(y) + length
      if (command === 'M' || arc) lastX = lastY = 0
      if (command === 'M' || length <= magnitude * NOTHING) continue
      if (length < magnitude * LAST_BITS) return true
      if (arc) continue
      // How far the leg ends beside the line of the one before.
      const offset = Math.abs(dx * lastY - dy * lastX)
      if (
        dx * lastX + dy * lastY < 0 &&
        offset > magnitude * NOTHING &&
        offset < 10 * magnitude * LAST_BITS
      )
        return true
      lastX = dx / length
      lastY = dy / length
    }
  }
  return false
}

/**
 * Whether a cubic curve has its last control point on its end, and not its first on its start. Skia then finds an
 * inflection just before the end or none, by the last bits of the numbers, and with one it cuts a notch into the stroke.
 */
function hasBluntEnd(segments: Segment[]): boolean {
  return segments.some(({ command, points }, index) => {
    if (command !== 'C' || points[2] !== points[4] || points[3] !== points[5]) return false
    const before = segments[index - 1]!
    return points[0] !== endX(before) || points[1] !== endY(before)
  })
}

/** As shares of the drawing's side. */
const SLIVER_LENGTH = 1 / 100
const SLIVER_WIDTH = 1 / 4000
const MOST_SLIVER_SEGMENTS = 6

/**
 * Whether the path goes out along a line and back, as tracers leave them. Chromium fills it with a faint line or with
 * nothing, by the last bits of its numbers.
 */
function isSliver(segments: Segment[], side: number | undefined): boolean {
  const { length: count } = segments
  if (side === undefined || count < 3 || count > MOST_SLIVER_SEGMENTS) return false
  const x = endX(segments[0]!)
  const y = endY(segments[0]!)
  let dx = 0
  let dy = 0
  for (const segment of segments) {
    if (segment.arc) return false
    if (lengthOf(endX(segment) - x, endY(segment) - y) <= lengthOf(dx, dy)) continue
    dx = endX(segment) - x
    dy = endY(segment) - y
  }
  const length = lengthOf(dx, dy)
  if (length < side * SLIVER_LENGTH) return false
  for (const { points } of segments) {
    for (let at = 0; at < points.length; at += 2) {
      const distance = Math.abs((points[at]! - x) * dy - (points[at + 1]! - y) * dx) / length
      if (distance > side * SLIVER_WIDTH) return false
    }
  }
  return true
}
