import type { Box } from '@svgbake/svg'
import type { Pen } from './context.ts'
import { decimalsFor } from './numbers.ts'
import { simplifyCurves } from './path-curves.ts'
import type { Segment } from './path-data.ts'
import { boundsOf } from './path-geometry.ts'
import { modesOf } from './path-modes.ts'
import type { Accuracy } from './path-rounding.ts'
import { dropIdleSegments, roundPath } from './path-rounding.ts'
import { writePathData } from './path-writer.ts'

/** How coarsely coordinates are rounded. */
export interface Rounding {
  /** How far a rewritten outline may stray, as a share of the drawing's side. */
  resolution: number
  /** The largest rounding step, as such a share too. It is no larger than the resolution. */
  step: number
  /** Decimal places, where the user has fixed them. */
  precision: number | undefined
}

/** What the accuracy of a shape depends on. */
export interface Setting {
  /** The drawing's side in the shape's units, if that is known. */
  side: number | undefined
  pen: Pen
  /** Whether something is laid out on the shape's box. */
  usesBox: boolean
  /** Whether a page may show the shape by itself, and so larger. */
  isShownAlone: boolean
  /** Whether its curves and lines must stay the ones they are. */
  keepsSegments?: boolean
}

/** A path that is ready to be written. */
export interface PreparedPath {
  segments: Segment[]
  bounds: Box
  /** Enough places for every coordinate. */
  decimals: number
  /** Under a stroke, points that are nearer to each other than this are one. Otherwise 0. */
  leastGap: number
}

/** Further from the origin, in sides, single precision makes a relative coordinate differ from an absolute one. */
const FAR = 200
/** As a share of the drawing's side. */
const LONG_EDGE = 1 / 50

/** How exact a shape with these bounds must stay, or `undefined` if its numbers must not be touched at all. */
export function accuracyOf(
  bounds: Box,
  setting: Setting,
  { resolution, step, precision }: Rounding,
): Accuracy | undefined {
  const { side, pen } = setting
  const size = Math.max(bounds.width, bounds.height)
  const distance = Math.max(Math.abs(bounds.x), Math.abs(bounds.y))
  if (!(size > 1e-9 && size < 1e9) || distance > FAR * (side ?? 10 * size)) return undefined
  const allDecimals = decimalsFor(size * 1e-8)
  if (precision !== undefined) {
    const decimals = Math.min(precision, allDecimals)
    const known = pen.width < Infinity ? pen : { ...pen, width: 0 }
    return { tolerance: 10 ** -decimals, decimals, allDecimals, longEdge: Infinity, pen: known }
  }
  if (side === undefined || pen.width === Infinity)
    return { tolerance: 0, decimals: allDecimals, allDecimals, longEdge: Infinity, pen }

  let tolerance = resolution * (setting.isShownAlone ? Math.min(side, 10 * size) : side)
  if (setting.usesBox) {
    // A box with no height paints nothing, and a stroke that is wider than the box magnifies what is laid out on it.
    const thickness = Math.min(bounds.width, bounds.height)
    tolerance = Math.min(tolerance * Math.min(thickness / pen.width || 1, 1), thickness / 10)
  }
  const decimals = Math.min(decimalsFor((tolerance * step) / resolution), allDecimals)
  return { tolerance, decimals, allDecimals, longEdge: side * LONG_EDGE, pen }
}

/** Simplifies and rounds a path. It may change the segments that it is given. */
export function outlineOf(
  source: Segment[],
  setting: Setting,
  rounding: Rounding,
): PreparedPath | undefined {
  const bounds = boundsOf(source)
  const accuracy = accuracyOf(bounds, setting, rounding)
  if (!accuracy) return undefined
  let segments = source
  let decimals = accuracy.allDecimals
  if (accuracy.tolerance > 0) {
    // Markers and dashes follow the segments.
    const keepsSegments = setting.keepsSegments ?? setting.pen.width === Infinity
    if (!keepsSegments && rounding.precision === undefined)
      segments = simplifyCurves(segments, accuracy)
    decimals = roundPath(segments, accuracy, { smooths: setting.pen.width < Infinity })
    if (!keepsSegments) segments = dropIdleSegments(segments, accuracy)
  }
  const leastGap = setting.pen.width > 0 ? 10 ** (2 - accuracy.allDecimals) : 0
  return { segments, bounds, decimals, leastGap }
}

export function writeOutline({ segments, decimals, leastGap }: PreparedPath): string {
  const modes = modesOf(segments, leastGap)
  return writePathData(segments, decimals, (index) => modes[index]!)
}
