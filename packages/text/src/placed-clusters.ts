import type { Choice } from '@svgbake/fonts'
import type { Cluster } from './characters.ts'
import type { Matrix } from './contours.ts'
import type { LineMetrics, Placement } from './page/layout.ts'

export interface PlacedCluster extends Cluster {
  choice: Choice
  primary: Choice
  placement: Placement
  metrics: LineMetrics
}

export type Flow = 'ltr' | 'rtl' | 'upright'

const RADIANS = Math.PI / 180

/** Chromium reports a character that has run off its path as a point at the origin. */
export function isOffPath({ placement }: PlacedCluster): boolean {
  return placement[0] === 0 && placement.slice(0, 6).every((value) => value === 0)
}

export function advanceOf({ placement }: PlacedCluster): number {
  return Math.hypot(placement[2] - placement[0], placement[3] - placement[1])
}

/**
 * Which way a cluster advances, against its rotation. The browser has done the bidi algorithm; this
 * reads its answer.
 */
export function flowOf([startX, startY, endX, endY, , , rotation]: Placement): Flow | undefined {
  if (Math.abs(endX - startX) + Math.abs(endY - startY) < 1e-6) return undefined
  const alignment = Math.cos(Math.atan2(endY - startY, endX - startX) - rotation * RADIANS)
  if (Math.abs(alignment) <= 0.5) return 'upright'
  return alignment > 0 ? 'ltr' : 'rtl'
}

/**
 * The axes of a cluster: their origin is on the baseline at the left edge, or for upright text at
 * the top of the centre line.
 */
export function axesOfCluster(cluster: PlacedCluster, flow = flowOf(cluster.placement)): Matrix {
  const [, , , , centreX, centreY, rotation] = cluster.placement
  const { ascent, descent } = cluster.metrics
  const cos = Math.cos(rotation * RADIANS)
  const sin = Math.sin(rotation * RADIANS)
  // The start lies on the dominant baseline, whichever that is. The cell's centre leads to the alphabetic one.
  const half = advanceOf(cluster) / 2
  const x = flow === 'upright' ? 0 : -half
  const y = flow === 'upright' ? -half : (ascent - descent) / 2
  return [cos, sin, -sin, cos, centreX + cos * x - sin * y, centreY + sin * x + cos * y]
}
