import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { REPOSITORY } from '../../../../tests/support/project.ts'
import { openFont } from '../../../fonts/src/face.ts'
import { readFaces, writeFace } from '../../../fonts/src/sfnt.ts'

export const packageFolder = (id, scope = '@fontsource') =>
  join(REPOSITORY, 'node_modules', scope, id)

export const fontFile = (id, variant = 'latin-400-normal.woff2', scope = undefined) =>
  readFileSync(join(packageFolder(id, scope), `files/${id}-${variant}`))

export const fontFace = (family, bytes, descriptors = '') =>
  `@font-face{font-family:${family};src:url(data:font/ttf;base64,${bytes.toString('base64')});${descriptors}}`

/** A WOFF2 file as plain TrueType, with these tables added. */
export async function plainFont(bytes, tables = {}) {
  return writeFace(new Map([...(await readFaces(bytes))[0], ...Object.entries(tables)]))
}

/** Big-endian numbers of one width in bytes. */
const numbers =
  (width) =>
  (...values) =>
    Buffer.concat(
      values.map((value) => {
        const bytes = Buffer.alloc(width)
        bytes[value < 0 ? 'writeIntBE' : 'writeUIntBE'](value, 0, width)
        return bytes
      }),
    )
const [u8, u16, u24, u32] = [1, 2, 3, 4].map(numbers)
const pack = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

/** A TTC file of plain fonts. */
export function collectionOf(...fonts) {
  let offset = 12 + 4 * fonts.length
  const starts = []
  const moved = fonts.map((font) => {
    const copy = Buffer.from(font)
    for (let table = 0; table < copy.readUInt16BE(4); table++)
      copy.writeUInt32BE(copy.readUInt32BE(20 + 16 * table) + offset, 20 + 16 * table)
    starts.push(offset)
    offset += copy.length
    return copy
  })
  return pack('ttcf', u32(0x10000, fonts.length, ...starts), ...moved)
}

const BASE = fontFile('arimo', 'latin-700-normal.woff2')
const base = await openFont(BASE, 0)
const { Font } = await import('harfbuzzjs')
const glyphOf = (letter) => new Font(base.shaper()).glyph(letter.codePointAt(0))

/** Arimo, with one character, which has the glyph of a letter. Encoding 0 makes it a symbol font. */
export function fontWith(character, letter, { encoding = 10, base = BASE } = {}) {
  const point = character.codePointAt(0)
  const subtable = pack(u16(12, 0), u32(28, 0, 1, point, point, glyphOf(letter)))
  return plainFont(base, { cmap: pack(u16(0, 1, 3, encoding), u32(12), subtable) })
}

/** Red, green, blue. */
const CPAL = pack(
  u16(0, 3, 1, 3),
  u32(14),
  u16(0),
  u8(0, 0, 255, 255, 0, 160, 0, 255, 255, 0, 0, 255),
)
const colourLine = pack(u8(0), u16(2, 0, 0, 0x4000, 0x4000, 2, 0x4000))

/** The paints of a COLR version 1 table. */
export const paints = {
  solid: (colour) => pack(u8(2), u16(colour, 0x4000)),
  linear: pack(u8(4), u24(16), u16(0, 0, 1400, 0, 0, 1400), colourLine),
  radial: pack(u8(6), u24(16), u16(700, 700, 0, 700, 700, 900), colourLine),
  sweep: pack(u8(8), u24(12), u16(700, 700, -0x4000, 0x4000), colourLine),
  glyph: (letter, paint) => pack(u8(10), u24(6), u16(glyphOf(letter)), paint),
  composite: (source, mode, backdrop) =>
    pack(u8(32), u24(8), u8(mode), u24(8 + source.length), source, backdrop),
}

/** Arimo, in which `A` has this paint. */
export const colrFont = (paint) =>
  plainFont(BASE, {
    CPAL,
    COLR: pack(
      u16(1, 0),
      u32(0, 0),
      u16(0),
      u32(34, 0, 0, 0, 0),
      u32(1),
      u16(glyphOf('A')),
      u32(10),
      paint,
    ),
  })

/** Arimo, in which `A` is a red `O` under a blue `I`. */
export const layeredFont = () =>
  plainFont(BASE, {
    CPAL,
    COLR: pack(
      u16(0, 1),
      u32(14, 20),
      u16(2),
      u16(glyphOf('A'), 0, 2),
      u16(glyphOf('O'), 0, glyphOf('I'), 2),
    ),
  })

/** A square that is red above and blue below. */
function picture(side) {
  const png = new PNG({ width: side, height: side })
  for (let pixel = 0; pixel < side * side; pixel++)
    png.data.set(pixel < (side * side) / 2 ? [255, 0, 0, 255] : [0, 0, 255, 255], pixel * 4)
  return PNG.sync.write(png)
}

/** Arimo, in which `A` is a picture in Apple's format. */
export function sbixFont() {
  const record = pack(u16(8, -12), 'png ', picture(96))
  const count = base.tables.get('maxp').readUInt16BE(4)
  const offsets = Array.from(
    { length: count + 1 },
    (_, glyph) => 8 + 4 * count + (glyph > glyphOf('A') ? record.length : 0),
  )
  return plainFont(BASE, {
    sbix: pack(u16(1, 1), u32(1, 12), u16(128, 72), u32(...offsets), record),
  })
}

/** A font with the one picture `A`, in Google's format. It has no outlines. */
export function cbdtFont() {
  const png = picture(96)
  const record = pack(u8(96, 96, 8, 84, 110), u32(png.length), png)
  const line = u8(116, -27, 110, 0, 0, 0, 0, 0, 0, 0, 0, 0)
  const glyph = glyphOf('A')
  const CBLC = pack(
    u16(3, 0),
    u32(1),
    u32(56, 24, 1, 0),
    line,
    line,
    u16(glyph, glyph),
    u8(128, 128, 32, 1),
    u16(glyph, glyph),
    u32(8),
    u16(1, 17),
    u32(4, 0, record.length),
  )
  return writeFace(
    new Map([
      ...[...base.tables].filter(([tag]) => !['glyf', 'loca'].includes(tag)),
      ['CBLC', CBLC],
      ['CBDT', pack(u16(3, 0), record)],
    ]),
  )
}
