import type { Box } from '@svgbake/svg'
import type { Segment } from './path-data.ts'
import { endX, endY } from './path-data.ts'
import type { Matrix } from './transforms.ts'
import { isTranslation, stretchOf } from './transforms.ts'

export interface Ellipse {
  x: number
  y: number
  rx: number
  ry: number
}

/** `Math.hypot` guards against overflow, and takes several times as long. */
export function lengthOf(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy)
}

/** The centre and radii of an arc: SVG 2, "Conversion from endpoint to center parameterization". */
export function ellipseOf(x1: number, y1: number, x2: number, y2: number, arc: number[]): Ellipse {
  const { 0: radiusX = 0, 1: radiusY = 0, 2: degrees = 0, 3: large, 4: sweep } = arc
  const cos = Math.cos((degrees * Math.PI) / 180)
  const sin = Math.sin((degrees * Math.PI) / 180)
  const u = (cos * (x1 - x2) + sin * (y1 - y2)) / 2
  const v = (cos * (y1 - y2) - sin * (x1 - x2)) / 2
  const span = lengthOf(u / radiusX, v / radiusY)
  const rx = Math.abs(radiusX) * Math.max(span, 1)
  const ry = Math.abs(radiusY) * Math.max(span, 1)
  const reach = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(1 / span ** 2 - 1, 0))
  const cu = (reach * rx * v) / ry
  const cv = (-reach * ry * u) / rx
  return { x: cos * cu - sin * cv + (x1 + x2) / 2, y: sin * cu + cos * cv + (y1 + y2) / 2, rx, ry }
}

/** Under a third of a circle, an arc stays close to its chord wherever its centre goes. */
export function isShallow(chord: number, arc: number[]): boolean {
  return !arc[3] && chord < 1.7 * Math.min(Math.abs(arc[0]!), Math.abs(arc[1]!))
}

/** A box that holds the path. It need not be the smallest. */
export function boundsOf(segments: Segment[]): Box {
  let left = Infinity
  let top = Infinity
  let right = -Infinity
  let bottom = -Infinity
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index]!
    const points = segment.arc ? cornersOfArc(segments[index - 1]!, segment) : segment.points
    for (let at = 0; at < points.length; at += 2) {
      const x = points[at]!
      const y = points[at + 1]!
      if (x < left) left = x
      if (x > right) right = x
      if (y < top) top = y
      if (y > bottom) bottom = y
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top }
}

function cornersOfArc(before: Segment, segment: Segment): number[] {
  const arc = segment.arc!
  const fromX = endX(before)
  const fromY = endY(before)
  const toX = endX(segment)
  const toY = endY(segment)
  // Up to half a circle lies within the circle on its chord.
  const half = lengthOf(toX - fromX, toY - fromY) / 2
  const { x, y, rx, ry } =
    arc[0] === arc[1] && !arc[3]
      ? { x: (fromX + toX) / 2, y: (fromY + toY) / 2, rx: half, ry: half }
      : ellipseOf(fromX, fromY, toX, toY, arc)
  const radius = Math.max(rx, ry)
  return Number.isFinite(x + y) ? [x - radius, y - radius, x + radius, y + radius] : segment.points
}

/** Applies a matrix to the path, unless it has an arc that cannot take it. Gives whether it did. */
export function transformPath(segments: Segment[], matrix: Matrix): boolean {
  const [a, b, c, d, e, f] = matrix
  const { most, least } = stretchOf(matrix)
  const keepsCircles = most - least < most * 1e-9
  // The centre of a large arc hangs on the last bits of its ends.
  const fits = (arc: number[]): boolean =>
    !arc[3] && (isTranslation(matrix) || (keepsCircles && arc[0] === arc[1]))
  if (!segments.every(({ arc }) => !arc || fits(arc))) return false
  for (const { points, arc } of segments) {
    for (let at = 0; at < points.length; at += 2) {
      const x = points[at]!
      const y = points[at + 1]!
      points[at] = a * x + c * y + e
      points[at + 1] = b * x + d * y + f
    }
    if (!arc || isTranslation(matrix)) continue
    arc.fill(Number((arc[0]! * most).toPrecision(9)), 0, 2)
    if (a * d < b * c) arc[4] = 1 - arc[4]!
  }
  return true
}
