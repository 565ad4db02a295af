import * as hb from 'harfbuzzjs'
import type { FontData } from './face.ts'

/** A face at one point of its axes. */
export interface FaceInstance {
  font: hb.Font
  outlineOf: (glyph: number) => hb.SvgPathCommand[]
}

const MOST_KEPT = 16
const instances = new WeakMap<FontData, Map<string, FaceInstance>>()

/** Instances are kept, because HarfBuzz prepares its shaping and draws each outline through calls into JavaScript. */
export function instanceOf(data: FontData, axes: Record<string, number>): FaceInstance {
  const known = instances.get(data) ?? new Map<string, FaceInstance>()
  const key = data.tables.has('fvar') ? JSON.stringify(axes) : ''
  if (!known.has(key)) {
    if (known.size >= MOST_KEPT) known.clear()
    const font = new hb.Font(data.shaper())
    font.setVariations(Object.entries(axes).map(([tag, value]) => new hb.Variation(tag, value)))
    const outlines: hb.SvgPathCommand[][] = []
    instances.set(
      data,
      known.set(key, { font, outlineOf: (glyph) => (outlines[glyph] ??= font.glyphToJson(glyph)) }),
    )
  }
  return known.get(key)!
}
