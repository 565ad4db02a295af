import type { Box } from '@svgbake/svg'
import type { Segment } from './path-data.ts'
import { POWERS_OF_TEN } from './path-data.ts'

export function roundTo(value: number, decimals: number): number {
  const unit = POWERS_OF_TEN[decimals]!
  return Math.round(value * unit) / unit
}

function endOf(segment: Segment | undefined): [x: number, y: number] {
  return segment
    ? [segment.points[segment.points.length - 2]!, segment.points[segment.points.length - 1]!]
    : [0, 0]
}

function distance(from: [number, number], to: [number, number]): number {
  return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2)
}

/** The centre and radii of an arc: SVG 2, "Conversion from endpoint to center parameterization". */
function ellipseOf(
  [x1, y1]: [number, number],
  [x2, y2]: [number, number],
  [radiusX = 0, radiusY = 0, degrees = 0, large, sweep]: number[],
): number[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
  const [u, v] = [(cos * (x1 - x2) + sin * (y1 - y2)) / 2, (cos * (y1 - y2) - sin * (x1 - x2)) / 2]
  const span = Math.hypot(u / radiusX, v / radiusY)
  const [rx, ry] = [Math.abs(radiusX) * Math.max(span, 1), Math.abs(radiusY) * Math.max(span, 1)]
  const reach = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(1 / span ** 2 - 1, 0))
  const [cu, cv] = [(reach * rx * v) / ry, (-reach * ry * u) / rx]
  return [cos * cu - sin * cv + (x1 + x2) / 2, sin * cu + cos * cv + (y1 + y2) / 2, rx, ry]
}

/** Under a third of a circle, an arc stays close to its chord wherever its centre goes. */
function isShallow(
  from: [number, number],
  to: [number, number],
  [rx = 0, ry = 0, , large]: number[],
): boolean {
  return !large && distance(from, to) < 1.7 * Math.min(Math.abs(rx), Math.abs(ry))
}

/** A box that holds the path. It need not be the smallest. */
export function boundsOf(segments: Segment[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  let [controlX, controlY] = [0, 0]

  function add(x: number, y: number, radius = 0): void {
    left = Math.min(left, x - radius)
    top = Math.min(top, y - radius)
    right = Math.max(right, x + radius)
    bottom = Math.max(bottom, y + radius)
  }

  segments.forEach((segment, index) => {
    const { command, points, arc } = segment
    const before = segments[index - 1] ?? segment
    const fromX = before.points[before.points.length - 2]!
    const fromY = before.points[before.points.length - 1]!
    for (let at = 0; at < points.length; at += 2) add(points[at]!, points[at + 1]!)
    const follows =
      (command === 'S' || command === 'T') &&
      (command === 'S' ? 'CS' : 'QT').includes(before.command)
    const smoothX = follows ? 2 * fromX - controlX : fromX
    const smoothY = follows ? 2 * fromY - controlY : fromY
    if (follows) add(smoothX, smoothY)
    controlX = points.length > 2 ? points[points.length - 4]! : smoothX
    controlY = points.length > 2 ? points[points.length - 3]! : smoothY
    if (!arc) return
    const from = endOf(before)
    const to = endOf(segment)
    const [x = 0, y = 0, rx = 0, ry = 0] = ellipseOf(from, to, arc)
    if (rx === ry && !arc[3])
      add((from[0] + to[0]) / 2, (from[1] + to[1]) / 2, distance(from, to) / 2)
    else if (Number.isFinite(x + y)) add(x, y, Math.max(rx, ry))
  })
  return { x: left, y: top, width: right - left, height: bottom - top }
}

/**
 * Rounds the coordinates, but for those on which much depends: the ends of an arc whose centre would jump, and under
 * a stroke the points of a short leg, whose direction turns a cap or a join.
 */
export function roundPath(segments: Segment[], decimals: number, strokeWidth: number): void {
  // Each `T` mirrors the control point before it, so an error would grow along the path.
  if (segments.some(({ command }) => command === 'T')) return
  const step = 10 ** -decimals
  const round = (value: number): number => roundTo(value, decimals)
  const roundArc = (arc: number[]): number[] =>
    arc.map((value, index) => (index < 2 ? round(value) || value : value))
  const roundPoint = ([x, y]: [number, number]): [number, number] => [round(x), round(y)]

  function isDelicate(segment: Segment, from: [number, number]): boolean {
    const { points, arc, command } = segment
    if (command === 'M') return false
    for (let at = 0; strokeWidth > 0 && at < points.length; at += 2) {
      const leg = Math.hypot(
        points[at]! - (points[at - 2] ?? from[0]),
        points[at + 1]! - (points[at - 1] ?? from[1]),
      )
      if (leg > 0 && leg < Math.max(strokeWidth, 20 * step)) return true
    }
    const to = endOf(segment)
    if (!arc || isShallow(from, to, arc)) return false
    const exact = ellipseOf(from, to, arc)
    // A neighbour may keep either end from being rounded.
    return [from, roundPoint(from)].some((start) =>
      [to, roundPoint(to)].some((end) =>
        ellipseOf(start, end, roundArc(arc)).some(
          (value, index) => !(Math.abs(value - exact[index]!) <= step),
        ),
      ),
    )
  }

  const delicate = segments.map(
    (segment, index) =>
      (strokeWidth > 0 || segment.arc !== undefined) &&
      isDelicate(segment, endOf(segments[index - 1])),
  )
  const chords = segments.map((segment, index) =>
    segment.arc ? distance(endOf(segments[index - 1]), endOf(segment)) : 0,
  )
  // Points that coincide must go on doing so, or a closed outline gains a sliver.
  const fixed = new Set(
    segments
      .filter((_, index) => delicate[index] || delicate[index + 1])
      .map((segment) => keyOf(endOf(segment))),
  )
  segments.forEach((segment, index) => {
    if (delicate[index]) return
    const { points, arc } = segment
    if (arc) segment.arc = loosenRadius(roundArc(arc), chords[index]!, decimals)
    for (let at = 0; at < points.length; at += 2) {
      if (fixed.size > 0 && fixed.has(keyOf(points.slice(at, at + 2)))) continue
      points[at] = round(points[at]!)
      points[at + 1] = round(points[at + 1]!)
    }
  })
}

/** The radius of a flat arc hardly moves it, and so needs fewer digits than a coordinate. */
function loosenRadius(arc: number[], chord: number, decimals: number): number[] {
  const [radius = 0, other, , large = 0, sweep = 0] = arc
  if (radius !== other || large) return arc
  const heightAt = (value: number): number => value - Math.sqrt(value ** 2 - chord ** 2 / 4)
  for (let places = 0; places < decimals; places++) {
    const loose = roundTo(radius, places)
    if (loose > 0 && Math.abs(heightAt(loose) - heightAt(radius)) < 10 ** -decimals / 2)
      return [loose, loose, 0, 0, sweep]
  }
  return arc
}

function keyOf(point: number[]): string {
  return point.map((value) => value.toPrecision(10)).join()
}

/** Moves a control point that misses the mirror image of the one before by a rounding step, so that `S` can stand for it. */
export function smoothCurves(segments: Segment[], step: number): void {
  segments.forEach(({ command, points }, index) => {
    const before = segments[index - 1]
    if (command !== 'C' || (before?.command !== 'C' && before?.command !== 'S')) return
    const end = before.points.length - 2
    const x = 2 * before.points[end]! - before.points[end - 2]!
    const y = 2 * before.points[end + 1]! - before.points[end - 1]!
    if (Math.sqrt((x - points[0]!) ** 2 + (y - points[1]!) ** 2) < 1.5 * step)
      points.splice(0, 2, x, y)
  })
}

/** For a path that is only filled: makes lines of straight curves, and drops lines that draw nothing. */
export function simplifyFill(segments: Segment[], tolerance: number): Segment[] {
  return segments.filter((segment, index) => {
    const next = segments[index + 1]
    if (!'LCQ'.includes(segment.command) || next?.command === 'S' || next?.command === 'T')
      return true
    const from = endOf(segments[index - 1])
    const to = endOf(segment)
    const { 0: x, 1: y } = from
    const { 0: endX, 1: endY } = to
    const length = distance(from, to)
    for (let at = 0; at < segment.points.length - 2; at += 2) {
      const dx = segment.points[at]! - x
      const dy = segment.points[at + 1]! - y
      const along = (dx * (endX - x) + dy * (endY - y)) / length
      if (!(
        along >= 0 &&
        along <= length + tolerance &&
        Math.abs(dx * (endY - y) - dy * (endX - x)) <= tolerance * length
      ))
        return true
    }
    segment.command = 'L'
    segment.points = [endX, endY]
    const closes =
      next?.command === 'Z' &&
      Math.hypot(next.points[0]! - endX, next.points[1]! - endY) <= tolerance
    return segments[index - 1]?.command === 'M' || !(length === 0 || closes)
  })
}
