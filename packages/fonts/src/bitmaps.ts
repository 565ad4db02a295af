import type { Box } from '@svgbake/svg'
import type { Tables } from './sfnt.ts'

/** A glyph's picture. Its box is in ems from the glyph's origin, with y downward. */
export interface Bitmap extends Box {
  png: Buffer
}

interface Strike {
  ppem: number
  read: (glyph: number) => Bitmap | undefined
}

function inEms(png: Buffer, left: number, top: number, ppem: number): Bitmap {
  return {
    png,
    x: left / ppem,
    y: -top / ppem,
    width: png.readUInt32BE(16) / ppem,
    height: png.readUInt32BE(20) / ppem,
  }
}

function sbixOffsets(sbix: Buffer): number[] {
  return Array.from({ length: sbix.readUInt32BE(4) }, (_, index) =>
    sbix.readUInt32BE(8 + 4 * index),
  )
}

function storedRecord(sbix: Buffer, strike: number, glyph: number): Buffer {
  const offsetOf = (each: number): number => strike + sbix.readUInt32BE(strike + 4 + 4 * each)
  return sbix.subarray(offsetOf(glyph), offsetOf(glyph + 1))
}

/** A glyph's origin, type and picture. One that is marked as a duplicate gives those of its original. */
function sbixRecord(sbix: Buffer, strike: number, glyph: number): Buffer {
  const record = storedRecord(sbix, strike, glyph)
  const isDuplicate = record.toString('latin1', 4, 8) === 'dupe'
  return isDuplicate ? storedRecord(sbix, strike, record.readUInt16BE(8)) : record
}

/** Apple's format. */
function sbixStrikes(sbix: Buffer): Strike[] {
  return sbixOffsets(sbix).map((strike) => ({
    ppem: sbix.readUInt16BE(strike),
    read(glyph) {
      const record = sbixRecord(sbix, strike, glyph)
      if (record.toString('latin1', 4, 8) !== 'png ') return undefined
      const png = record.subarray(8)
      return inEms(
        png,
        record.readInt16BE(0),
        record.readInt16BE(2) + png.readUInt32BE(20),
        this.ppem,
      )
    },
  }))
}

/**
 * Google's format, with the index formats (1, 3) and image formats (17, 18) in which each glyph has
 * its own metrics.
 */
function cbdtStrikes(index: Buffer, data: Buffer): Strike[] {
  return Array.from({ length: index.readUInt32BE(4) }, (_, place) => 8 + 48 * place).map(
    (strike) => ({
      ppem: index.readUInt8(strike + 45),
      read(glyph) {
        const list = index.readUInt32BE(strike)
        const entry = Array.from(
          { length: index.readUInt32BE(strike + 8) },
          (_, place) => list + 8 * place,
        ).find((at) => index.readUInt16BE(at) <= glyph && glyph <= index.readUInt16BE(at + 2))
        if (entry === undefined) return undefined
        const table = list + index.readUInt32BE(entry + 4)
        const width = { 1: 4, 3: 2 }[index.readUInt16BE(table)]
        const header = { 17: 5, 18: 8 }[index.readUInt16BE(table + 2)]
        if (!width || !header) return undefined
        const offsetOf = (each: number): number =>
          index.readUInt32BE(table + 4) +
          index.readUIntBE(table + 8 + width * (each - index.readUInt16BE(entry)), width)
        const start = offsetOf(glyph)
        const end = offsetOf(glyph + 1)
        if (end <= start) return undefined
        const png = data.subarray(
          start + header + 4,
          start + header + 4 + data.readUInt32BE(start + header),
        )
        return inEms(png, data.readInt8(start + 2), data.readInt8(start + 3), this.ppem)
      },
    }),
  )
}

function strikesOf(tables: Tables): Strike[] {
  const sbix = tables.get('sbix')
  if (sbix) return sbixStrikes(sbix)
  const index = tables.get('CBLC')
  const data = tables.get('CBDT')
  return index && data ? cbdtStrikes(index, data) : []
}

/**
 * The picture that a browser takes for a glyph of this many pixels: the smallest that is large
 * enough, else the largest.
 */
export function findBitmap(tables: Tables, glyph: number, pixels: number): Bitmap | undefined {
  const found = strikesOf(tables)
    .filter((strike) => strike.read(glyph))
    .sort((a, b) => a.ppem - b.ppem)
  return (found.find(({ ppem }) => ppem >= pixels) ?? found.at(-1))?.read(glyph)
}

/** An `sbix` table with the pictures of these glyphs alone. That of Apple's emoji font has over 100 MB. */
export function pruneSbix(sbix: Buffer, glyphCount: number, kept: Set<number>): Buffer {
  const offsets = sbixOffsets(sbix)
  const header = Buffer.from(sbix.subarray(0, 8 + 4 * offsets.length))
  let length = header.length
  const strikes = offsets.map((strike, place) => {
    const directory = Buffer.alloc(8 + 4 * glyphCount)
    sbix.copy(directory, 0, strike, strike + 4)
    const records: Buffer[] = []
    let end = directory.length
    for (let glyph = 0; glyph <= glyphCount; glyph++) {
      directory.writeUInt32BE(end, 4 + 4 * glyph)
      if (!kept.has(glyph)) continue
      records.push(sbixRecord(sbix, strike, glyph))
      end += records.at(-1)!.length
    }
    header.writeUInt32BE(length, 8 + 4 * place)
    length += end
    return Buffer.concat([directory, ...records])
  })
  return Buffer.concat([header, ...strikes])
}
