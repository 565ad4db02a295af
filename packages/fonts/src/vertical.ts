import type * as hb from 'harfbuzzjs'
import type { Tables } from './sfnt.ts'

/**
 * How far above its baseline the top of an upright glyph's cell is, in font units. Our HarfBuzz is
 * built without these tables.
 */
export function verticalOriginOf(tables: Tables, font: hb.Font, glyph: number): number {
  const origins = tables.get('VORG')
  if (origins) {
    for (let at = 8; at + 4 <= origins.length; at += 4)
      if (origins.readUInt16BE(at) === glyph) return origins.readInt16BE(at + 2)
    return origins.readInt16BE(4)
  }
  const metrics = tables.get('vmtx')
  // The first glyphs have an advance and a bearing, and the rest only a bearing.
  const long = tables.get('vhea')?.readUInt16BE(34) ?? 0
  const at = glyph < long ? 4 * glyph + 2 : 2 * (long + glyph)
  return metrics && at + 2 <= metrics.length
    ? metrics.readInt16BE(at) + (font.glyphExtents(glyph)?.yBearing ?? 0)
    : font.hExtents().ascender
}
