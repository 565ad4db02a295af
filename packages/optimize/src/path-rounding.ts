import type { Pen } from './context.ts'
import { decimalsFor, POWERS_OF_TEN, roundTo } from './numbers.ts'
import type { Legs } from './path-corners.ts'
import { lazyLegsOf } from './path-corners.ts'
import type { Segment } from './path-data.ts'
import { endX, endY, mirrorOf } from './path-data.ts'
import { ellipseOf, isShallow, lengthOf } from './path-geometry.ts'

/** How exact a path must stay, in its own units. */
export interface Accuracy {
  /** How far a rewritten outline may stray. No rounding step is larger. */
  tolerance: number
  /** The decimal places of most points. */
  decimals: number
  /** The places of a point that is not rounded, which are more than a browser keeps. */
  allDecimals: number
  /** A straight line of this length gets one more place: along it, the least gap to a neighbour shows as a seam. */
  longEdge: number
  pen: Pen
}

/** The decimal places of each point. Points that coincide get the same, or a closed outline would gain a sliver. */
class Places {
  readonly #more = new Map<number, number>()

  /** The places of the point that has the most. */
  most: number

  constructor(private readonly accuracy: Accuracy) {
    this.most = accuracy.decimals
  }

  #keyOf(x: number, y: number): number {
    const unit = POWERS_OF_TEN[this.accuracy.decimals]!
    return Math.round(x * unit + 1e-6) * 4_000_037 + Math.round(y * unit + 1e-6)
  }

  at(x: number, y: number): number {
    const { decimals } = this.accuracy
    return this.#more.size === 0 ? decimals : (this.#more.get(this.#keyOf(x, y)) ?? decimals)
  }

  raise(x: number, y: number, decimals: number): void {
    if (decimals <= this.at(x, y)) return
    const kept = Math.min(decimals, this.accuracy.allDecimals)
    this.#more.set(this.#keyOf(x, y), kept)
    this.most = Math.max(this.most, kept)
  }
}

/**
 * Rounds the coordinates. Those on which much depends keep more places: the ends of an arc whose centre would jump, and
 * under a stroke the points of a short leg. With `smooths`, a control point may move to where a shorthand implies it.
 * Gives the places of the point that has the most.
 */
export function roundPath(
  segments: Segment[],
  accuracy: Accuracy,
  { smooths }: { smooths: boolean },
): number {
  const { decimals, tolerance, pen } = accuracy
  const places = new Places(accuracy)
  const isRounded = isOnGrid(segments, decimals)
  const legs = pen.width > 0 ? lazyLegsOf(segments, pen, tolerance) : undefined
  if (legs && !isRounded) protectLegs(legs(), places)
  for (let index = 1; index < segments.length && !isRounded; index++) {
    const segment = segments[index]!
    if (segment.arc) roundArc(segments[index - 1]!, segment, accuracy, places)
    else if (segment.points.length === 2 && segment.command !== 'M')
      protectEdge(segments[index - 1]!, segment, accuracy, places)
  }
  const step = 1 / POWERS_OF_TEN[decimals]!
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index]!
    const { points } = segment
    const isMirrored =
      smooths && index > 0 && mirrorControl(segments[index - 1]!, segment, step, legs)
    for (let at = isMirrored ? 2 : 0; at < points.length; at += 2) {
      const kept = places.at(points[at]!, points[at + 1]!)
      points[at] = roundTo(points[at]!, kept)
      points[at + 1] = roundTo(points[at + 1]!, kept)
    }
  }
  return places.most
}

/** Whether rounding would move nothing, as in a file that has been optimised before. */
function isOnGrid(segments: Segment[], decimals: number): boolean {
  const unit = POWERS_OF_TEN[decimals]!
  const areWhole = (values: number[]): boolean => {
    for (let at = 0; at < values.length; at++) {
      if (Math.abs(values[at]! * unit - Math.round(values[at]! * unit)) > 1e-6) return false
    }
    return true
  }
  return segments.every(({ points, arc }) => areWhole(points) && (!arc || areWhole(arc)))
}

function protectLegs(legs: Legs, places: Places): void {
  for (const { start, end } of legs.values()) {
    for (const { points, slack } of [start, end]) {
      const { 0: x1 = 0, 1: y1 = 0, 2: x2 = 0, 3: y2 = 0 } = points
      const decimals = decimalsFor((slack * lengthOf(x2 - x1, y2 - y1)) / Math.SQRT2)
      places.raise(x1, y1, decimals)
      places.raise(x2, y2, decimals)
    }
  }
}

function protectEdge(before: Segment, line: Segment, accuracy: Accuracy, places: Places): void {
  if (lengthOf(endX(line) - endX(before), endY(line) - endY(before)) < accuracy.longEdge) return
  const decimals = Math.max(accuracy.decimals, decimalsFor(accuracy.tolerance / 10))
  places.raise(endX(before), endY(before), decimals)
  places.raise(endX(line), endY(line), decimals)
}

/** Rounds the radii, with as many places for them and for the ends as keep the centre where it is. */
function roundArc(before: Segment, segment: Segment, accuracy: Accuracy, places: Places): void {
  const arc = segment.arc!
  const ends = [endX(before), endY(before), endX(segment), endY(segment)]
  const { 0: x1 = 0, 1: y1 = 0, 2: x2 = 0, 3: y2 = 0 } = ends
  for (let decimals = accuracy.decimals; decimals < accuracy.allDecimals; decimals++) {
    const rounded = arc.slice()
    // A radius of zero would make a line.
    rounded[0] = roundTo(arc[0]!, decimals) || arc[0]!
    rounded[1] = roundTo(arc[1]!, decimals) || arc[1]!
    if (
      isShallow(lengthOf(x2 - x1, y2 - y1), arc) ||
      keepsCentre(ends, arc, rounded, decimals, accuracy)
    ) {
      segment.arc = rounded
      places.raise(x1, y1, decimals)
      return places.raise(x2, y2, decimals)
    }
  }
  places.raise(x1, y1, accuracy.allDecimals)
  places.raise(x2, y2, accuracy.allDecimals)
}

function keepsCentre(
  ends: number[],
  arc: number[],
  rounded: number[],
  decimals: number,
  { tolerance, allDecimals }: Accuracy,
): boolean {
  const { 0: x1 = 0, 1: y1 = 0, 2: x2 = 0, 3: y2 = 0 } = ends
  const exact = ellipseOf(x1, y1, x2, y2, arc)
  const areEndsRounded = ends.every(
    (value) => Math.abs(roundTo(value, decimals) - value) < tolerance * 1e-6,
  )
  // A neighbour may give either end any number of places more.
  const most = areEndsRounded ? decimals : allDecimals
  for (let first = decimals; first <= most; first++) {
    for (let second = decimals; second <= most; second++) {
      const { x, y, rx, ry } = ellipseOf(
        roundTo(x1, first),
        roundTo(y1, first),
        roundTo(x2, second),
        roundTo(y2, second),
        rounded,
      )
      const shift =
        lengthOf(x - exact.x, y - exact.y) +
        Math.max(Math.abs(rx - exact.rx), Math.abs(ry - exact.ry))
      if (!(shift <= 1.5 * tolerance)) return false
    }
  }
  return true
}

/**
 * Puts a curve's first control point at the mirror image of the one before, if it is about as near
 * as rounding leaves it.
 */
function mirrorControl(
  before: Segment,
  segment: Segment,
  step: number,
  legs: (() => Legs) | undefined,
): boolean {
  const { command, points } = segment
  if (command !== before.command || (command !== 'C' && command !== 'Q')) return false
  const x = mirrorOf(before, command, 0)
  const y = mirrorOf(before, command, 1)
  const miss = lengthOf(x - points[0]!, y - points[1]!)
  if (miss > 1.6 * step || segment.isShared) return false
  const ends = miss > step * 1e-6 ? legs?.().get(segment) : undefined
  if (ends) {
    const startLeg = lengthOf(points[0]! - endX(before), points[1]! - endY(before))
    // A quadratic curve's control point also sets the direction at its end, as a cubic's does if the next one is on it.
    const endLeg = lengthOf(points[0]! - endX(segment), points[1]! - endY(segment))
    if (!(miss <= ends.start.slack * startLeg && miss <= ends.end.slack * endLeg)) return false
  }
  points[0] = x
  points[1] = y
  return true
}

/** Drops what draws nothing, and joins level or upright lines that continue each other. The path must be rounded. */
export function dropIdleSegments(segments: Segment[], { pen, tolerance }: Accuracy): Segment[] {
  const noise = tolerance * 1e-6
  const coincide = (a: Segment, b: Segment): boolean =>
    Math.abs(endX(a) - endX(b)) + Math.abs(endY(a) - endY(b)) < noise
  const kept: Segment[] = []
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index]!
    const before = kept.at(-1)
    const next = segments.at(index + 1)
    if (before && segment.command === 'M') {
      // Some browsers count a lone move in the element's box.
      if ((!next || next.command === 'M') && coincide(before, segment)) continue
    } else if (before && segment.command === 'L') {
      if (pen.width === 0 && coincide(before, segment) && !startsSubpath(before)) continue
      if (next?.command === 'L' && liesBetween(before, segment, next)) continue
    } else if (before?.command === 'L' && segment.command === 'Z') {
      // `Z` draws this line itself.
      if (coincide(before, segment) && !startsSubpath(kept[kept.length - 2]!)) kept.pop()
    }
    kept.push(segment)
  }
  return kept
}

function startsSubpath({ command }: Segment): boolean {
  return command === 'M' || command === 'Z'
}

function liesBetween(before: Segment, line: Segment, next: Segment): boolean {
  const x = endX(line)
  const y = endY(line)
  if (y === endY(before) && y === endY(next)) return (x - endX(before)) * (endX(next) - x) > 0
  return x === endX(before) && x === endX(next) && (y - endY(before)) * (endY(next) - y) > 0
}
