import type { Matrix } from './contours.ts'
import { invert, multiply } from './contours.ts'
import type { Glyph } from './shaping.ts'

export interface Grid {
  /** From a text's user units to pixels. */
  toPicture: Matrix
  /** How far from a pixel boundary a baseline is put, in pixels. */
  phase: number
}

/** In pixels. Chromium draws larger glyphs as paths, wherever they fall. */
const LARGEST_SNAPPED = 256
const STEPS_IN_A_PIXEL = 64

/**
 * A glyph as a rasteriser places it: its points on 64ths of a pixel, its origin on quarters, and a
 * baseline that runs along the pixels on their boundary. Half a 64th is added, so that later
 * rounding cannot tip an edge to the other side.
 */
export function snapToGrid(glyph: Glyph, { toPicture, phase }: Grid): Glyph {
  const [a, b, c, d, e, f] = multiply(toPicture, glyph.matrix)
  const scale = Math.hypot(a, b)
  if (!scale || scale * glyph.font.face.upem > LARGEST_SNAPPED + 1e-3) return glyph
  const snap = (offset: number, slope: number): number =>
    (Math.abs(slope) < 1e-9 ? Math.round(offset) + phase : Math.round(offset * 4) / 4) +
    0.5 / STEPS_IN_A_PIXEL
  const step = 1 / scale / STEPS_IN_A_PIXEL
  return {
    ...glyph,
    matrix: multiply(invert(toPicture), [a, b, c, d, snap(e, a), snap(f, b)]),
    outline: glyph.outline.map(({ type, values }) => ({
      type,
      values: values.map((value) => Math.round(value / step) * step),
    })),
  }
}
