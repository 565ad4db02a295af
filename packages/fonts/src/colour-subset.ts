import * as hb from 'harfbuzzjs'
import { pruneSbix } from './bitmaps.ts'
import type { FontData } from './face.ts'
import type { Tables } from './sfnt.ts'
import { writeFace } from './sfnt.ts'

/** An emoji is shaped by itself. Letters may take other glyphs beside their neighbours. */
const STANDS_ALONE = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20E3|^\s+$/u

/** Flags of a composite glyph's component. */
const ARGUMENTS_ARE_WORDS = 0x01
const HAS_SCALE = 0x08
const MORE_COMPONENTS = 0x20
const HAS_TWO_SCALES = 0x40
const HAS_MATRIX = 0x80
/** The place of `indexToLocFormat` in the `head` table. */
const LOCA_FORMAT = 50

/**
 * Takes the layers of the glyph being painted. HarfBuzz's callbacks take up slots in a table, so
 * one set serves every glyph.
 */
let layers = new Set<number>()
let layerCollector: hb.PaintFuncs | undefined

/**
 * A font that the subsetter cannot take, with the pictures of these clusters alone, for Chromium to draw. Every glyph
 * keeps its number. Noto Color Emoji has 25 MB, and Chromium would decode them for each picture of the check.
 */
export function withoutOtherPictures(data: FontData, clusters: string[]): Uint8Array {
  const tables = new Map(data.tables)
  // Chromium does not draw it.
  tables.delete('SVG ')
  const font = new hb.Font(data.shaper())
  const glyphs = new Set(clusters.flatMap((cluster) => glyphsOf(cluster, font)))
  const count = tables.get('maxp')!.readUInt16BE(4)
  const sbix = tables.get('sbix')
  if (sbix) tables.set('sbix', pruneSbix(sbix, count, glyphs))
  if (tables.has('COLR') && clusters.every((cluster) => STANDS_ALONE.test(cluster)))
    keepOutlines(tables, count, withLayers(glyphs, font))
  return writeFace(tables)
}

function glyphsOf(cluster: string, font: hb.Font): number[] {
  const buffer = new hb.Buffer()
  buffer.addText(cluster)
  buffer.guessSegmentProperties()
  hb.shape(font, buffer)
  return buffer.getGlyphInfos().map(({ codepoint }) => codepoint)
}

function withLayers(glyphs: Set<number>, font: hb.Font): Set<number> {
  if (!layerCollector) {
    layerCollector = new hb.PaintFuncs()
    layerCollector.setPushClipGlyphFunc((glyph) => void layers.add(glyph))
  }
  layers = new Set(glyphs)
  for (const glyph of glyphs) font.paintGlyph(glyph, layerCollector)
  return layers
}

function componentsOf(outline: Buffer): number[] {
  const isComposite = outline.length > 10 && outline.readInt16BE(0) < 0
  const components: number[] = []
  for (let at = 10, more = isComposite; more && at + 4 <= outline.length;) {
    const flags = outline.readUInt16BE(at)
    components.push(outline.readUInt16BE(at + 2))
    at += flags & ARGUMENTS_ARE_WORDS ? 8 : 6
    if (flags & HAS_SCALE) at += 2
    if (flags & HAS_TWO_SCALES) at += 4
    if (flags & HAS_MATRIX) at += 8
    more = (flags & MORE_COMPONENTS) !== 0
  }
  return components
}

/** Empties every TrueType outline but these and their components. */
function keepOutlines(tables: Tables, count: number, glyphs: Set<number>): void {
  const glyf = tables.get('glyf')
  const loca = tables.get('loca')
  const head = Buffer.from(tables.get('head')!)
  const isLong = head.readUInt16BE(LOCA_FORMAT) === 1
  if (!glyf || !loca || loca.length < (count + 1) * (isLong ? 4 : 2)) return
  const startOf = (glyph: number): number =>
    isLong ? loca.readUInt32BE(4 * glyph) : 2 * loca.readUInt16BE(2 * glyph)
  const outlineOf = (glyph: number): Buffer =>
    glyph < count ? glyf.subarray(startOf(glyph), startOf(glyph + 1)) : Buffer.alloc(0)

  const kept = new Set(glyphs)
  for (const glyph of kept) for (const part of componentsOf(outlineOf(glyph))) kept.add(part)
  const outlines: Buffer[] = []
  const offsets = Buffer.alloc(4 * (count + 1))
  for (let glyph = 0, end = 0; glyph < count; glyph++) {
    if (kept.has(glyph)) {
      outlines.push(outlineOf(glyph))
      end += outlineOf(glyph).length
    }
    offsets.writeUInt32BE(end, 4 * (glyph + 1))
  }
  head.writeUInt16BE(1, LOCA_FORMAT)
  // Chromium refuses an empty table.
  const padding = Buffer.alloc(4)
  tables.set('glyf', Buffer.concat([...outlines, padding]))
  tables.set('loca', offsets)
  tables.set('head', head)
}
