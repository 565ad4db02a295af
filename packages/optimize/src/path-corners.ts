import type { Pen } from './context.ts'
import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'
import { ellipseOf, lengthOf } from './path-geometry.ts'

/** One end of a segment under a stroke. Its direction turns a cap or a join. */
export interface Leg {
  /** The direction of travel, in radians. */
  angle: number
  /** The two points that set the direction, as x and y of each. */
  points: number[]
  /** By how many radians it may turn before the stroke's edge moves too far. */
  slack: number
}

export type Legs = Map<Segment, { start: Leg; end: Leg }>

/**
 * Within this many radians of turning straight back, renderers draw a round join or leave it out by
 * the last digits.
 */
const REVERSAL = 0.05
/**
 * A round cap or join has no direction, but a short leg that turns further makes a cusp, which
 * renderers stroke badly.
 */
const ROUND_SLACK = 0.5

/** Gives the legs of each segment that has a length. Many paths need none, so they are worked out at the first call. */
export function lazyLegsOf(segments: Segment[], pen: Pen, tolerance: number): () => Legs {
  let legs: Legs | undefined
  return () => (legs ??= legsOf(segments, pen, tolerance))
}

function legsOf(segments: Segment[], pen: Pen, tolerance: number): Legs {
  const legs: Legs = new Map()
  const capSlack = pen.hasRoundCaps ? ROUND_SLACK : (2 * tolerance) / pen.width
  let first: Leg | undefined
  let last: Leg | undefined
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index]!
    const ends =
      segment.command === 'M' ? undefined : endsOf(segments[index - 1]!, segment, tolerance * 1e-6)
    if (ends) {
      ends.start.slack = ends.end.slack = capSlack
      if (last) join(last, ends.start, pen, tolerance)
      legs.set(segment, ends)
      first ??= ends.start
      last = ends.end
    }
    if (segment.command === 'Z' && first && last) join(last, first, pen, tolerance)
    if (segment.command === 'Z' || segment.command === 'M') first = last = undefined
  }
  return legs
}

function join(incoming: Leg, outgoing: Leg, { width, miterLimit }: Pen, tolerance: number): void {
  const opening = Math.PI - turnBetween(incoming.angle, outgoing.angle)
  let slack = opening < REVERSAL ? opening / 4 : ROUND_SLACK
  if (miterLimit > 0) {
    const miter = 1 / Math.sin(opening / 2)
    slack = (2 * tolerance) / (width * (miter <= miterLimit ? miter ** 2 : 1))
    // At the limit, the point of a miter comes or goes all at once.
    if ((miterLimit - 1) * width > 2 * tolerance)
      slack = Math.min(slack, Math.abs(opening - 2 * Math.asin(1 / miterLimit)) / 4)
  }
  incoming.slack = outgoing.slack = slack
}

/** The angle of the corner at the end of `incoming`: 0 if the path turns straight back, and π if it has none. */
export function openingAt(before: Segment, incoming: Segment, outgoing: Segment): number {
  const from = endsOf(before, incoming, 0)?.end
  const to = endsOf(incoming, outgoing, 0)?.start
  return Math.PI - (from && to ? turnBetween(from.angle, to.angle) : 0)
}

/** From 0 to π. */
export function turnBetween(from: number, to: number): number {
  const turn = Math.abs(to - from) % (2 * Math.PI)
  return Math.min(turn, 2 * Math.PI - turn)
}

/** Points that are no further apart than `noise` coincide. */
function endsOf(
  before: Segment,
  segment: Segment,
  noise: number,
): { start: Leg; end: Leg } | undefined {
  const points = [endX(before), endY(before), ...segment.points]
  const last = points.length - 2
  const isApart = (from: number, to: number): boolean =>
    lengthOf(points[to]! - points[from]!, points[to + 1]! - points[from + 1]!) > noise
  const legOf = (from: number, to: number): Leg => ({
    angle: Math.atan2(points[to + 1]! - points[from + 1]!, points[to]! - points[from]!),
    points: [points[from]!, points[from + 1]!, points[to]!, points[to + 1]!],
    slack: 0,
  })
  let second = 2
  while (second <= last && !isApart(0, second)) second += 2
  if (second > last) return undefined
  let secondLast = last - 2
  while (secondLast > 0 && !isApart(secondLast, last)) secondLast -= 2
  const ends = { start: legOf(0, second), end: legOf(secondLast, last) }
  const { arc } = segment
  if (arc?.[0] && arc[1]) {
    ends.start.angle = tangentOfArc(points, arc, 0)
    ends.end.angle = tangentOfArc(points, arc, 2)
  }
  return ends
}

/** The direction of an arc between two points, at the one with this index. */
export function tangentOfArc(points: number[], arc: number[], at: 0 | 2): number {
  const { x, y, rx, ry } = ellipseOf(points[0]!, points[1]!, points[2]!, points[3]!, arc)
  const rotation = (arc[2]! * Math.PI) / 180
  const dx = points[at]! - x
  const dy = points[at + 1]! - y
  const u = Math.cos(rotation) * dx + Math.sin(rotation) * dy
  const v = Math.cos(rotation) * dy - Math.sin(rotation) * dx
  const sign = arc[4] ? 1 : -1
  return rotation + Math.atan2((sign * u * ry) / rx, (-sign * v * rx) / ry)
}
