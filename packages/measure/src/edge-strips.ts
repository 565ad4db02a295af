import type { Box, Size } from '@svgbake/svg'
import type { BoxEdge, Scene } from './scene.ts'
import { positionOf } from './scene.ts'

/**
 * A sharp tip is too thin to mark a coarse pixel, and a blur marks too many, so a strip may have to
 * move.
 */
const MAX_MOVES = 12

export interface EdgeStrip {
  /** The strip spans this box from end to end. */
  around: Box
  /** How exactly the edge is known so far. */
  doubt: number
  pixel: Size
  /** The strip does not go past this. */
  limit: number
}

/**
 * Finds an edge more exactly by drawing only a thin strip along it, so that the cost follows the
 * perimeter.
 */
export async function sharpenEdge(
  scene: Scene,
  edge: BoxEdge,
  rough: number,
  { around, doubt, pixel, limit }: EdgeStrip,
): Promise<number> {
  const { start, size, outward } = edge
  const depth = 4 * doubt
  const withinLimit = (position: number): number =>
    outward * Math.min(outward * position, outward * limit)
  let outer = withinLimit(rough + (outward * depth) / 2)
  let found: number | undefined
  for (let moves = 0; moves <= MAX_MOVES; moves++) {
    const strip = { ...around, [start]: outward > 0 ? outer - depth : outer, [size]: depth }
    const outermost = (await scene(strip, pixel)).outermost(edge)
    if (!outermost && found !== undefined) break
    if (!outermost) {
      outer -= outward * depth
      continue
    }
    const movedInward = found === undefined && moves > 0
    found = positionOf(outermost, edge)
    if (movedInward || outer === limit || Math.abs(found - outer) > pixel[size] / 2) break
    outer = withinLimit(outer + outward * depth)
  }
  return found ?? rough
}
