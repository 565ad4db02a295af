import type { Picture } from '@svgbake/measure/raster'
import { pictureOf } from '@svgbake/measure/raster'
import type { Box } from '@svgbake/svg'
import { unionOf } from '@svgbake/svg'

export { pictureOf }

export interface Tolerance {
  /** How far two values of a colour channel may be apart, of 255. */
  channel: number
  /** How many pixels an edge may move. 0 compares each pixel with its twin alone. */
  reach: number
}

/** What baking is checked with, and so what the inspector shows. */
export const DEFAULT_TOLERANCE: Tolerance = { channel: 16, reach: 1 }
/** In pixels: the side of the square in which pictures are compared. */
export const COMPARED_SIZE = 800

/** How much of the contrast around a pixel anti-aliasing may add to it or take from it. */
const EDGE_SLACK = 0.45

/**
 * The indices of the pixels in which two pictures of one size differ. A pixel differs if either
 * picture has a value there that is outside the range of the other picture's values nearby, so
 * smoothing an edge differently does not count and moving it does.
 */
export function findDifferences(
  { pixels: a, width, height }: Picture,
  { pixels: b }: Picture,
  tolerance: Tolerance,
): number[] {
  const differing: number[] = []

  function isForeign(value: number, other: Uint32Array, index: number, shift: number): boolean {
    const { reach, channel } = tolerance
    const [column, row] = [index % width, Math.floor(index / width)]
    let [low, high] = [255, 0]
    for (let y = Math.max(row - reach, 0); y <= Math.min(row + reach, height - 1); y++) {
      for (let x = Math.max(column - reach, 0); x <= Math.min(column + reach, width - 1); x++) {
        const near = (other[y * width + x]! >>> shift) & 255
        if (near < low) low = near
        if (near > high) high = near
      }
    }
    return Math.max(low - value, value - high) > channel + (high - low) * EDGE_SLACK
  }

  for (let index = 0; index < a.length; index++) {
    if (a[index] === b[index]) continue
    for (let shift = 0; shift < 32; shift += 8) {
      const inA = (a[index]! >>> shift) & 255
      const inB = (b[index]! >>> shift) & 255
      if (
        Math.abs(inA - inB) <= tolerance.channel ||
        !(isForeign(inA, b, index, shift) || isForeign(inB, a, index, shift))
      )
        continue
      differing.push(index)
      break
    }
  }
  return differing
}

export interface Difference {
  /** How many pixels differ. */
  pixels: number
  /** Where they are, in pixels. */
  bounds: Box | null
}

export function summarise(differing: number[], width: number): Difference {
  return {
    pixels: differing.length,
    bounds: unionOf(
      differing.map((index) => ({
        x: index % width,
        y: Math.floor(index / width),
        width: 1,
        height: 1,
      })),
    ),
  }
}
