import type { FontData } from './face.ts'
import { pruneKernTable } from './kern-table.ts'
import type { Range } from './ranges.ts'
import type { Tables } from './sfnt.ts'
import { readFaces, writeFace } from './sfnt.ts'
import { canSubset, runSubsetter } from './subsetter.ts'

/** What some text needs of a face. */
export interface FaceNeeds {
  characters: string
  /** The tags of the features that its styles ask for. */
  features: string[]
  isVertical: boolean
  /** The part of each axis that it uses. An axis that is not named stays whole. */
  axes: Record<string, Range>
}

/** Bits of `fsType`: https://learn.microsoft.com/typography/opentype/spec/os2#fstype */
const RESTRICTED = 0x0002
const USAGE = 0x000e
const NO_SUBSETTING = 0x0100
const BITMAPS_ONLY = 0x0200

/** A shaper applies these unasked, but only around U+2044 and in vertical text. They bring many glyphs. */
const FRACTION_FEATURES = ['frac', 'numr', 'dnom']
const VERTICAL_FEATURES = ['vert', 'vrt2', 'vkrn', 'vpal', 'valt', 'vhal', 'vchw']

/** TrueType instructions that turn on dropout control, then push a zero and pop it. */
const IDLE_PROGRAM = Buffer.from([0xb8, 0x01, 0xff, 0x85, 0xb0, 0x04, 0x8d, 0xb0, 0x00, 0x21])
const MAX_STACK_ELEMENTS = 24

/**
 * FreeType hints a font by itself if its `prep` table has fewer than 8 bytes, which spoils the
 * spacing of enlarged labels.
 */
function preventAutohinting(tables: Tables): void {
  tables.set('prep', IDLE_PROGRAM)
  tables.get('maxp')!.writeUInt16BE(1, MAX_STACK_ELEMENTS)
}

/** Why no subset of a font may or can be embedded, as a clause about the font. */
export function findEmbeddingBan(data: FontData): string | undefined {
  const os2 = data.tables.get('OS/2')
  const fsType = os2 && os2.length >= 10 ? os2.readUInt16BE(8) : 0
  // Of several permissions, the widest holds.
  if ((fsType & USAGE) === RESTRICTED || fsType & BITMAPS_ONLY) return 'forbids embedding (fsType)'
  if (fsType & NO_SUBSETTING) return 'forbids subsetting (fsType)'
  return canSubset(data) ? undefined : 'has colour or Apple tables, which not every browser draws'
}

/** Browsers refuse a font with no outline at all, such as one that only lends its space and its metrics. */
function withInk(characters: string, data: FontData): string {
  const hasInk = (character: string): boolean =>
    data.characters.has(character.codePointAt(0)!) &&
    data.hasOutlines(character) &&
    /\S/.test(character)
  if ([...characters].some(hasInk)) return characters
  const all = Array.from(data.characters, (point) => String.fromCodePoint(point))
  return characters + (['.', ...all].find(hasInk) ?? '')
}

/** A plain font file with what is needed of a font, or `undefined` if the font cannot be cut down. */
export async function createWebFont(
  data: FontData,
  needs: FaceNeeds,
): Promise<Uint8Array | undefined> {
  const dropped = [
    ...(needs.characters.includes('\u2044') ? [] : FRACTION_FEATURES),
    ...(needs.isVertical ? [] : VERTICAL_FEATURES),
  ]
  // Shapers read the old table only where the new one has no kerning.
  const hasNewKerning = data.shaper().getTableFeatureTags('GPOS').includes('kern')
  const kern = hasNewKerning ? undefined : data.tables.get('kern')
  const request = {
    characters: withInk(needs.characters, data),
    features: { added: needs.features, dropped },
    keepsGlyphIds: kern !== undefined,
  }
  // The axes of some fonts cannot be narrowed.
  const subset =
    (await runSubsetter(data, { ...request, axes: needs.axes })) ??
    (await runSubsetter(data, request))
  if (!subset) return undefined
  const tables = (await readFaces(subset))[0]!
  if (kern) tables.set('kern', pruneKernTable(kern, tables))
  if (tables.has('glyf')) preventAutohinting(tables)
  return writeFace(tables)
}

export async function toWoff2(font: Uint8Array): Promise<Uint8Array> {
  return (await import('woff2-encoder')).compress(font)
}
