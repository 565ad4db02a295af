import type { Box } from '@svgbake/svg/boxes'

export interface Tolerance {
  /** How far two values of a colour channel may be apart, of 255. */
  channel: number
  /** How many pixels an edge may move. 0 compares each pixel with its twin alone. */
  reach: number
}

/** How much of the contrast around a pixel anti-aliasing may add to it or take from it. */
const EDGE_SLACK = 0.45

/**
 * Marks the pixels in which two pictures of one size differ. A pixel differs if either picture has a value there that
 * is outside the range of the other picture's values nearby, so smoothing an edge differently does not count and
 * moving it does.
 */
export function markDifferences(first: ImageData, second: ImageData, tolerance: Tolerance): Uint8Array {
  const { width, height } = first
  const [a, b] = [new Uint32Array(first.data.buffer), new Uint32Array(second.data.buffer)]
  const marks = new Uint8Array(width * height)

  function isForeign(value: number, other: Uint32Array, index: number, shift: number): boolean {
    const { reach, channel } = tolerance
    const [column, row] = [index % width, Math.floor(index / width)]
    let [low, high] = [255, 0]
    for (let y = Math.max(row - reach, 0); y <= Math.min(row + reach, height - 1); y++) {
      for (let x = Math.max(column - reach, 0); x <= Math.min(column + reach, width - 1); x++) {
        const near = channelOf(other[y * width + x]!, shift)
        if (near < low) low = near
        if (near > high) high = near
      }
    }
    return Math.max(low - value, value - high) > channel + (high - low) * EDGE_SLACK
  }

  for (let index = 0; index < a.length; index++) {
    if (a[index] === b[index]) continue
    for (let shift = 0; shift < 32 && !marks[index]; shift += 8) {
      const inA = channelOf(a[index]!, shift)
      const inB = channelOf(b[index]!, shift)
      if (Math.abs(inA - inB) > tolerance.channel && (isForeign(inA, b, index, shift) || isForeign(inB, a, index, shift))) marks[index] = 1
    }
  }
  return marks
}

/** One channel of an RGBA pixel, weighted by alpha: the colour of a clear pixel does not show. */
function channelOf(pixel: number, shift: number): number {
  const alpha = pixel >>> 24
  return shift === 24 ? alpha : ((pixel >>> shift) & 255) * alpha / 255
}

export function isBlank({ data }: ImageData): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]) return false
  return true
}

export interface Difference {
  /** How many pixels differ. */
  pixels: number
  /** Where they are, in pixels. */
  bounds: Box | null
}

export function summarise(marks: Uint8Array, width: number): Difference {
  let [pixels, left, right, top, bottom] = [0, width, 0, -1, 0]
  for (let index = marks.indexOf(1); index !== -1; index = marks.indexOf(1, index + 1)) {
    pixels++
    bottom = Math.floor(index / width)
    if (top === -1) top = bottom
    left = Math.min(left, index % width)
    right = Math.max(right, index % width)
  }
  return { pixels, bounds: pixels > 0 ? { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } : null }
}
