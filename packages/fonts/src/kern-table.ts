import type { Tables } from './sfnt.ts'

/** In bytes, in a subtable of format 0: https://learn.microsoft.com/typography/opentype/spec/kern */
const HEADER = 14
const PAIR = 6

/** Whether a subset that kept its glyph numbers has a glyph. Those that it left out have no advance. */
function hasGlyph(subset: Tables, glyph: number): boolean {
  const advances = subset.get('hhea')!.readUInt16BE(34)
  const isInFont = glyph < subset.get('maxp')!.readUInt16BE(4)
  return isInFont && subset.get('hmtx')!.readUInt16BE(4 * Math.min(glyph, advances - 1)) > 0
}

function prunePairs(subtable: Buffer, subset: Tables): Buffer {
  const pairs: Buffer[] = []
  for (let at = HEADER; at + PAIR <= subtable.length; at += PAIR) {
    const glyphs = [subtable.readUInt16BE(at), subtable.readUInt16BE(at + 2)]
    if (glyphs.every((glyph) => hasGlyph(subset, glyph)))
      pairs.push(subtable.subarray(at, at + PAIR))
  }
  const header = Buffer.from(subtable.subarray(0, HEADER))
  const level = Math.floor(Math.log2(pairs.length || 1))
  const searchRange = PAIR << level
  header.writeUInt16BE((HEADER + PAIR * pairs.length) & 0xffff, 2)
  header.writeUInt16BE(pairs.length, 6)
  header.writeUInt16BE(searchRange & 0xffff, 8)
  header.writeUInt16BE(level, 10)
  header.writeUInt16BE(Math.max(PAIR * pairs.length - searchRange, 0) & 0xffff, 12)
  return Buffer.concat([header, ...pairs])
}

/** A `kern` table with the pairs of a subset's glyphs alone. One of another version or format stays whole. */
export function pruneKernTable(kern: Buffer, subset: Tables): Buffer {
  if (kern.length < 4 || kern.readUInt16BE(0) !== 0) return kern
  const subtables: Buffer[] = []
  let at = 4
  while (subtables.length < kern.readUInt16BE(2)) {
    if (at + HEADER > kern.length || kern[at + 4] !== 0) return kern
    // The length in the header overflows in a large table.
    const end = at + HEADER + PAIR * kern.readUInt16BE(at + 6)
    subtables.push(prunePairs(kern.subarray(at, end), subset))
    at = end
  }
  return Buffer.concat([kern.subarray(0, 4), ...subtables])
}
