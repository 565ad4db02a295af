import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import { inflate } from 'node:zlib'
import type { Range } from './ranges.ts'
import { toRanges } from './ranges.ts'

export type FontSource = 'document' | 'dirs' | 'fontsource' | 'system' | 'default'

/** What matching needs to know of a face. It is JSON, so the catalogue can be cached. */
export interface FaceDescription {
  families: string[]
  /** The PostScript name, then the full name. */
  names: string[]
  weight: Range
  /** In percent. */
  stretch: Range
  italic: boolean
  /** The face's place in a collection. */
  index: number
  /** The characters that it may draw, where they are known without opening it. */
  ranges?: Range[]
}

export interface Face extends FaceDescription {
  source: FontSource
  file?: string
  open: () => Promise<FontData>
}

export interface FontData {
  /** Plain TrueType or OpenType, or a collection of them. */
  bytes: Uint8Array
  hash: string
  characters: Set<number>
}

const WIDTH_CLASSES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200]

/** HarfBuzz takes WOFF and WOFF2 for empty fonts, so they are unpacked first. */
async function unpack(packed: Uint8Array): Promise<Buffer> {
  const bytes = Buffer.from(packed)
  const signature = bytes.toString('latin1', 0, 4)
  if (signature === 'wOF2') return Buffer.from(await (await import('woff2-encoder/decompress')).default(bytes))
  if (signature !== 'wOFF') return bytes
  const count = bytes.readUInt16BE(12)
  const directory = Buffer.alloc(12 + 16 * count)
  bytes.copy(directory, 0, 4, 8)
  directory.writeUInt16BE(count, 4)
  const tables: Buffer[] = []
  for (let table = 0, offset = directory.length; table < count; table++) {
    const [tag = 0, start = 0, stored = 0, length = 0, checksum = 0] = [0, 4, 8, 12, 16].map(field => bytes.readUInt32BE(44 + 20 * table + field))
    const raw = bytes.subarray(start, start + stored)
    const data = stored < length ? await promisify(inflate)(raw, { maxOutputLength: length }) : raw
    const padding = Buffer.alloc(-data.length & 3)
    for (const [field, value] of [tag, checksum, offset, data.length].entries()) directory.writeUInt32BE(value, 12 + 16 * table + 4 * field)
    tables.push(data, padding)
    offset += data.length + padding.length
  }
  return Buffer.concat([directory, ...tables])
}

export async function openFont(packed: Uint8Array, index: number): Promise<FontData> {
  const [hb, bytes] = await Promise.all([import('harfbuzzjs'), unpack(packed)])
  const characters = new Set(new hb.Face(new hb.Blob(bytes), index).collectUnicodes())
  if (characters.size === 0) throw new Error('it is not a font, or it has no characters')
  return { bytes, characters, hash: createHash('sha256').update(packed).update(index ? String(index) : '').digest('hex').slice(0, 32) }
}

/** The faces in a font file. Throws if it is broken. */
export async function describeFaces(packed: Uint8Array): Promise<FaceDescription[]> {
  const [hb, bytes] = await Promise.all([import('harfbuzzjs'), unpack(packed)])
  const blob = new hb.Blob(bytes)
  const count = bytes.toString('latin1', 0, 4) === 'ttcf' ? Math.min(bytes.readUInt32BE(8), 256) : 1
  return Array.from({ length: count }, (_, index) => {
    const face = new hb.Face(blob, index)
    const entries = face.listNames().sort((a, b) => Number(b.language.startsWith('en')) - Number(a.language.startsWith('en')))
    const named = (...ids: number[]): string[] =>
      [...new Set(ids.flatMap(id => entries.filter(entry => entry.nameId === id).map(entry => face.getName(id, entry.language))))]
    const ranges = toRanges(face.collectUnicodes())
    if (ranges.length === 0) throw new Error('it is not a font, or it has no characters')
    const os2 = Buffer.from(face.referenceTable('OS/2') ?? [])
    const field = (offset: number): number => os2.length > offset + 1 ? os2.readUInt16BE(offset) : 0
    const { wght, wdth } = face.getAxisInfos()
    const [weight, stretch] = [field(4) || 400, WIDTH_CLASSES[field(6)] ?? 100]
    return {
      families: named(16, 1),
      names: named(6, 4),
      weight: wght ? [wght.min, wght.max] : [weight, weight],
      stretch: wdth ? [wdth.min, wdth.max] : [stretch, stretch],
      // The italic and the oblique bit of fsSelection.
      italic: (field(62) & 0x201) !== 0,
      index,
      ranges,
    }
  })
}

export function nameOfFace({ names, families }: FaceDescription): string {
  return names[0] ?? families[0] ?? 'unnamed'
}
