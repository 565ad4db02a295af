import { POWERS_OF_TEN, roundTo } from './numbers.ts'
import type { Legs } from './path-corners.ts'
import { lazyLegsOf, tangentOfArc, turnBetween } from './path-corners.ts'
import type { Segment } from './path-data.ts'
import { createSegment, endX, endY, mirrorOf, roomFor } from './path-data.ts'
import { isShallow, lengthOf } from './path-geometry.ts'
import type { Accuracy } from './path-rounding.ts'

/** Where a cubic curve is compared with a circle: the likeliest misses first. */
const SAMPLES = [0.25, 0.75, 0.5, 0.1, 0.9, 0.4, 0.6]
/** In tolerances. Browsers find a larger circle's centre in single precision, and miss it. */
const LARGEST_RADIUS = 1e5
/** The characters of an arc's rotation and flags. */
const ARC_EXTRAS = 7

interface Fitting {
  accuracy: Accuracy
  /** How far the new curve may be from the old. */
  tolerance: number
  /** The legs of a stroked path, which are worked out when first needed. */
  legs: (() => Legs) | undefined
}

/**
 * Replaces curves by the lines, circular arcs and quadratic curves that they are to within half a
 * tolerance, where that is shorter.
 */
export function simplifyCurves(segments: Segment[], accuracy: Accuracy): Segment[] {
  if (!segments.some(({ points, arc }) => arc ?? points.length > 2)) return segments
  const tolerance = accuracy.tolerance / 2
  const { pen } = accuracy
  const legs = pen.width > 0 ? lazyLegsOf(segments, pen, tolerance) : undefined
  const fitting = { accuracy, tolerance, legs }
  const originals: Segment[] = []
  const substitutes: (Segment | undefined)[] = []
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index]!
    if (segment.isShared || (segment.points.length === 2 && !segment.arc)) {
      originals.push(segment)
      substitutes.push(undefined)
      continue
    }
    const before = segments[index - 1]!
    const next = segments.at(index + 1)
    if (segment.arc) loosenRadius(before, segment, fitting)
    const line = segment.points.length > 2 ? asLine(before, segment, fitting) : undefined
    const arc =
      !line && segment.command === 'C' ? asArc(before, segment, segment, fitting) : undefined
    const longArc =
      arc && next?.command === 'C' && !next.isShared
        ? asArc(before, segment, next, fitting)
        : undefined
    if (longArc) index++
    const sure = line ?? longArc
    originals.push(sure ?? segment)
    substitutes.push(
      sure || segment.command !== 'C'
        ? undefined
        : shorterOf(before, arc, asQuadratic(before, segment, fitting), accuracy),
    )
  }
  return chooseShortest(originals, substitutes, accuracy)
}

function shorterOf(
  before: Segment,
  arc: Segment | undefined,
  quadratic: Segment | undefined,
  { decimals }: Accuracy,
): Segment | undefined {
  if (!arc || !quadratic) return arc ?? quadratic
  return costOf(before, arc, decimals) < costOf(before, quadratic, decimals) ? arc : quadratic
}

/** A substitute may cost the next curve its shorthand, so they are chosen for the whole path (Viterbi's algorithm). */
function chooseShortest(
  originals: Segment[],
  substitutes: (Segment | undefined)[],
  { decimals }: Accuracy,
): Segment[] {
  if (!substitutes.some(Boolean)) return originals
  const forms = [originals, substitutes]
  // For each segment and each of its two forms, the form of the segment before in the shortest path that ends so.
  const cameFrom = new Uint8Array(2 * originals.length)
  let totals = [0, Infinity]
  for (let index = 1; index < originals.length; index++) {
    const next = [Infinity, Infinity]
    const isChoice = substitutes[index] ?? substitutes[index - 1]
    for (let pair = 0; pair < 4; pair++) {
      const earlier = pair & 1
      const form = pair >> 1
      const before = forms[earlier]![index - 1]
      const segment = forms[form]![index]
      if (!before || !segment) continue
      const total = totals[earlier]! + (isChoice ? costOf(before, segment, decimals) : 0)
      if (total >= next[form]!) continue
      next[form] = total
      cameFrom[2 * index + form] = earlier
    }
    totals = next
  }
  let form = totals[1]! < totals[0]! ? 1 : 0
  for (let index = originals.length - 1; index > 0; index--) {
    originals[index] = forms[form]![index]!
    form = cameFrom[2 * index + form]!
  }
  return originals
}

/** About how many characters the segment takes, without its end point. */
function costOf(before: Segment, { command, points, arc }: Segment, decimals: number): number {
  if (arc) return 2 * charactersOf(arc[0]!, decimals) + ARC_EXTRAS
  if (command !== 'C' && command !== 'Q') return 0
  const miss = lengthOf(
    mirrorOf(before, command, 0) - points[0]!,
    mirrorOf(before, command, 1) - points[1]!,
  )
  let cost = 0
  for (let at = miss * POWERS_OF_TEN[decimals]! < 1 ? 2 : 0; at < points.length - 2; at += 2)
    cost +=
      charactersOf(points[at]! - endX(before), decimals) +
      charactersOf(points[at + 1]! - endY(before), decimals)
  return cost
}

function charactersOf(value: number, decimals: number): number {
  let steps = Math.round(Math.abs(value) * POWERS_OF_TEN[decimals]!)
  if (steps === 0) return 2
  let places = decimals
  for (; places > 0 && steps % 10 === 0; places--) steps /= 10
  let digits = places
  while (steps >= POWERS_OF_TEN[digits]!) digits++
  // With the point, and a sign or a space.
  return digits + (places > 0 ? 1 : 0) + 1
}

/** Whether a stroke's caps and joins stay when the curves from `first` to `last` get these directions at their ends. */
function keepsCorners(
  first: Segment,
  last: Segment,
  { legs }: Fitting,
  anglesOf: () => [start: number, end: number],
): boolean {
  if (!legs) return true
  const start = legs().get(first)?.start
  const end = legs().get(last)?.end
  if (!start || !end) return false
  const angles = anglesOf()
  return (
    turnBetween(start.angle, angles[0]) <= start.slack &&
    turnBetween(end.angle, angles[1]) <= end.slack
  )
}

/** Whether the control points lie beside the chord, in its direction and no further from it than `width`. */
function followsChord(before: Segment, curve: Segment, width: number): boolean {
  const { points } = curve
  const dx = endX(curve) - endX(before)
  const dy = endY(curve) - endY(before)
  const chord = lengthOf(dx, dy)
  for (let at = 0; at < points.length - 2; at += 2) {
    const x = points[at]! - endX(before)
    const y = points[at + 1]! - endY(before)
    const along = (x * dx + y * dy) / chord
    if (!(
      along >= -1e-9 * chord &&
      along <= chord * (1 + 1e-9) &&
      Math.abs(x * dy - y * dx) <= width * chord
    ))
      return false
  }
  return true
}

function asLine(before: Segment, curve: Segment, fitting: Fitting): Segment | undefined {
  const { points, wasRelative } = curve
  // A curve strays at most three quarters as far as its control points.
  if (followsChord(before, curve, fitting.tolerance / 0.75)) {
    const angle = Math.atan2(endY(curve) - endY(before), endX(curve) - endX(before))
    if (!keepsCorners(curve, curve, fitting, () => [angle, angle])) return undefined
  } else if (fitting.legs || !isPoint(before, curve)) return undefined
  return createSegment('L', points.slice(-2), undefined, wasRelative)
}

function isPoint(before: Segment, { points }: Segment): boolean {
  for (let at = 0; at < points.length; at += 2) {
    if (points[at] !== endX(before) || points[at + 1] !== endY(before)) return false
  }
  return true
}

function asQuadratic(before: Segment, curve: Segment, fitting: Fitting): Segment | undefined {
  const { 0: x1 = 0, 1: y1 = 0, 2: x2 = 0, 3: y2 = 0, 4: x3 = 0, 5: y3 = 0 } = curve.points
  const x0 = endX(before)
  const y0 = endY(before)
  // The largest distance between the two curves, at equal parameters.
  const miss = (Math.sqrt(3) / 36) * lengthOf(x3 - 3 * x2 + 3 * x1 - x0, y3 - 3 * y2 + 3 * y1 - y0)
  if (miss > fitting.tolerance || !isGentle(before, curve, fitting)) return undefined
  const x = (3 * (x1 + x2) - x0 - x3) / 4
  const y = (3 * (y1 + y2) - y0 - y3) / 4
  const anglesOf = (): [number, number] => [Math.atan2(y - y0, x - x0), Math.atan2(y3 - y, x3 - x)]
  if (!keepsCorners(curve, curve, fitting, anglesOf)) return undefined
  const points = curve.points.slice(2)
  points[0] = x
  points[1] = y
  return createSegment('Q', points, undefined, curve.wasRelative)
}

/** Renderers stroke each kind of curve in their own way where it bends more tightly than the pen is wide. */
function isGentle(before: Segment, curve: Segment, { accuracy }: Fitting): boolean {
  const { width } = accuracy.pen
  const chord = lengthOf(endX(curve) - endX(before), endY(curve) - endY(before))
  return width === 0 || (chord > width && followsChord(before, curve, chord / 2))
}

/** The x (0) or y (1) of a cubic curve at `t`. */
function pointAt(before: Segment, { points }: Segment, t: number, axis: 0 | 1): number {
  const s = 1 - t
  const start = before.points[before.points.length - 2 + axis]!
  return (
    s * s * (s * start + 3 * t * points[axis]!) +
    t * t * (3 * s * points[2 + axis]! + t * points[4 + axis]!)
  )
}

function liesOnCircle(
  before: Segment,
  curve: Segment,
  x: number,
  y: number,
  radius: number,
  tolerance: number,
): boolean {
  for (let sample = 0; sample < SAMPLES.length; sample++) {
    const t = SAMPLES[sample]!
    const distance = lengthOf(pointAt(before, curve, t, 0) - x, pointAt(before, curve, t, 1) - y)
    if (!(Math.abs(distance - radius) <= tolerance)) return false
  }
  return true
}

/**
 * One arc for one cubic curve, or for two in a row, with the radius of the fewest digits. It is
 * shallow, or half a circle.
 */
function asArc(
  before: Segment,
  first: Segment,
  last: Segment,
  fitting: Fitting,
): Segment | undefined {
  const { tolerance, accuracy } = fitting
  const x1 = endX(before)
  const y1 = endY(before)
  const x2 = endX(last)
  const y2 = endY(last)
  const midX = first === last ? pointAt(before, first, 0.5, 0) : endX(first)
  const midY = first === last ? pointAt(before, first, 0.5, 1) : endY(first)
  const chord = lengthOf(x2 - x1, y2 - y1)
  const cross = (midX - x1) * (y2 - midY) - (midY - y1) * (x2 - midX)
  const radius =
    (lengthOf(midX - x1, midY - y1) * lengthOf(x2 - midX, y2 - midY) * chord) / Math.abs(2 * cross)
  if (!(radius < LARGEST_RADIUS * tolerance)) return undefined
  const sweep = cross > 0 ? 1 : 0
  const hugs = (candidate: number): boolean => {
    const rise =
      ((sweep ? 1 : -1) * Math.sqrt(Math.max(candidate ** 2 - chord ** 2 / 4, 0))) / chord
    const x = (x1 + x2) / 2 - rise * (y2 - y1)
    const y = (y1 + y2) / 2 + rise * (x2 - x1)
    const actual = Math.max(candidate, chord / 2)
    return (
      liesOnCircle(before, first, x, y, actual, tolerance) &&
      (first === last || liesOnCircle(first, last, x, y, actual, tolerance))
    )
  }
  const isHalf = first !== last && radius - chord / 2 < tolerance
  if (!(isHalf ? hugs(0) : chord < 1.69 * radius && hugs(radius))) return undefined
  if (!followsChord(before, first, Infinity) || !isGentle(before, first, fitting)) return undefined
  if (
    first !== last &&
    !(
      followsChord(first, last, Infinity) &&
      isGentle(first, last, fitting) &&
      turnsOneWay(before, first, last, sweep)
    )
  )
    return undefined

  for (let places = 0; places <= accuracy.decimals; places++) {
    const unit = POWERS_OF_TEN[places]!
    // A radius that is too small grows until it spans the chord, which makes half a circle however
    // the ends are rounded.
    const rounded = isHalf
      ? Math.floor((chord / 2 - 2 * accuracy.tolerance) * unit) / unit
      : roundTo(radius, places)
    const arc = circularArc(rounded, sweep)
    if (rounded <= 0 || !(isHalf || (isShallow(chord, arc) && hugs(rounded)))) continue
    const ends = [x1, y1, x2, y2]
    if (
      keepsCorners(first, last, fitting, () => [
        tangentOfArc(ends, arc, 0),
        tangentOfArc(ends, arc, 2),
      ])
    )
      return createSegment('A', last.points.slice(-2), arc, last.wasRelative)
  }
  return undefined
}

function circularArc(radius: number, sweep: number): number[] {
  const arc = roomFor(5)
  arc[0] = arc[1] = radius
  arc[2] = arc[3] = 0
  arc[4] = sweep
  return arc
}

/** Whether both curves bulge to the side of the arc. Otherwise one of them goes back along the circle. */
function turnsOneWay(before: Segment, first: Segment, last: Segment, sweep: number): boolean {
  const sweepOf = (from: Segment, curve: Segment): number => {
    const x = pointAt(from, curve, 0.5, 0)
    const y = pointAt(from, curve, 0.5, 1)
    return (x - endX(from)) * (endY(curve) - y) > (y - endY(from)) * (endX(curve) - x) ? 1 : 0
  }
  return sweepOf(before, first) === sweep && sweepOf(first, last) === sweep
}

/**
 * The radius of a flat arc hardly moves it, and so needs fewer digits than a coordinate. A circle
 * needs no rotation.
 */
function loosenRadius(before: Segment, segment: Segment, fitting: Fitting): void {
  const arc = segment.arc!
  const radius = arc[0]!
  if (radius !== arc[1] || radius <= 0) return
  arc[2] = 0
  const ends = [endX(before), endY(before), endX(segment), endY(segment)]
  const chord = lengthOf(ends[2]! - ends[0]!, ends[3]! - ends[1]!)
  if (Number.isInteger(radius) || !isShallow(chord, arc)) return
  const heightAt = (value: number): number => value - Math.sqrt(value ** 2 - chord ** 2 / 4)
  for (let places = 0; places < fitting.accuracy.decimals; places++) {
    const loose = circularArc(roundTo(radius, places), arc[4]!)
    const fits =
      isShallow(chord, loose) &&
      Math.abs(heightAt(loose[0]!) - heightAt(radius)) < fitting.tolerance &&
      keepsCorners(segment, segment, fitting, () => [
        tangentOfArc(ends, loose, 0),
        tangentOfArc(ends, loose, 2),
      ])
    if (fits) return void (segment.arc = loose)
  }
}
