import type { Box } from '@svgbake/svg'
import { intersectionOf, longerSide, padBox, snapOutward, unionOf } from '@svgbake/svg'
import { Rasterizer } from './raster.ts'
import type { BoxEdge, DrawnWindow } from './scene.ts'
import { createScene, EDGES, pixelFor, positionOf, square } from './scene.ts'

const PIXELS = 512
/** How far the thickened drawing reaches past the real one, in pixels. */
export const HALO = 3
/** Marks that turn out to be nothing, such as a filled line, before a side is given up. */
const TRIES = 4
/** Each level is about 64 times as close as the last. */
const LEVELS = 3

/**
 * Adds to `known` the ink that is too small to mark a pixel. `thickened` is the drawing with every
 * painted shape drawn at least two pixels wide: it shows where to look, and `measure` tells what is
 * really there.
 */
export async function addSpecks(
  known: Box | null,
  region: Box,
  thickened: string,
  measure: (window: Box) => Promise<Box | null>,
): Promise<Box | null> {
  function drawMarks(window: Box): Promise<DrawnWindow> {
    const pixel = pixelFor(longerSide(window), PIXELS)
    const scene = createScene(thickened, new Rasterizer(), 1 / pixel)
    return scene(snapOutward(window, pixel), square(pixel))
  }

  async function examine(mark: Box, edge: BoxEdge, level: number): Promise<Box | null> {
    const window = intersectionOf(padBox(mark, HALO * mark.width), region)
    const ink = window && (await measure(window))
    if (ink || !window || level === LEVELS) return ink
    const closer = (await drawMarks(window)).outermost(edge)
    return closer && examine(closer, edge, level + 1)
  }

  const marks = await drawMarks(region)
  const halo = HALO * marks.pixel.width
  for (const edge of EDGES) {
    let mark = marks.outermost(edge)
    for (let tries = 0; mark && tries < TRIES; tries++) {
      const position = positionOf(mark, edge)
      if (known && edge.outward * (position - positionOf(known, edge)) <= halo) break
      const ink = await examine(mark, edge, 1)
      known = unionOf([known, ink])
      mark = ink ? null : marks.outermost(edge, position - edge.outward * (halo + mark.width))
    }
  }
  return known
}
