import { createHash } from 'node:crypto'
import type * as HarfBuzz from 'harfbuzzjs'
import type { Range } from './ranges.ts'
import { toRanges } from './ranges.ts'
import type { Tables } from './sfnt.ts'
import { readFaces, writeFace } from './sfnt.ts'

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
  /** The axes of this file, where a package has the same font in several files. */
  axes?: string[]
  /** The characters that it may draw, where they are known without opening it. */
  ranges?: Range[]
  /** Whether its letters have one width, where that is known without opening it. */
  monospaced?: boolean
}

export interface Face extends FaceDescription {
  source: FontSource
  file?: string
  /** Of the `@font-face` rule that gave it, if one did. */
  descriptors?: Record<string, string | undefined>
  /** Whether that rule applies only under a condition, such as a media query. */
  conditional?: boolean
  open: () => Promise<FontData>
}

export interface FontData {
  tables: Tables
  hash: string
  characters: Set<number>
  /** What the font says of itself, whatever a `@font-face` rule or a file name says. */
  own: FaceDescription
  /** The face in HarfBuzz, made on first use. */
  shaper: () => HarfBuzz.Face
  /** Whether any glyph of this text has a plain outline. */
  hasOutlines: (text: string) => boolean
}

const WIDTH_CLASSES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200]
const DESCRIBING_TABLES = ['cmap', 'fvar', 'head', 'hhea', 'hmtx', 'maxp', 'name', 'OS/2']
/** Illustrator's CEF subsets have none of these. HarfBuzz would draw nothing from one, and browsers refuse it. */
const REQUIRED_TABLES = ['head', 'hhea', 'hmtx', 'maxp']
const PICTURE_TABLES = ['sbix', 'CBDT', 'SVG ']
const PANOSE_PROPORTION = 35
const PANOSE_MONOSPACED = 9

/** HarfBuzz copies what it is given into memory that never shrinks, so it gets only the tables for the task. */
function loadTables(
  hb: typeof HarfBuzz,
  tables: Tables,
  isNeeded: (tag: string) => boolean,
): HarfBuzz.Face {
  return new hb.Face(new hb.Blob(writeFace(new Map([...tables].filter(([tag]) => isNeeded(tag))))))
}

/**
 * By its letters, since many fonts set the flag wrongly. One that has none, such as a file for one
 * range, is taken at its word.
 */
function isMonospaced(font: HarfBuzz.Font, tables: Tables): boolean {
  const narrow = font.glyph('i'.charCodeAt(0))
  const wide = font.glyph('M'.charCodeAt(0))
  if (narrow && wide) return font.glyphHAdvance(narrow) === font.glyphHAdvance(wide)
  const isFixedPitch = tables.get('post')?.subarray(12, 16).some(Boolean)
  return isFixedPitch || tables.get('OS/2')?.[PANOSE_PROPORTION] === PANOSE_MONOSPACED
}

function hasOutlines(hb: typeof HarfBuzz, face: HarfBuzz.Face, text: string): boolean {
  const font = new hb.Font(face)
  const buffer = new hb.Buffer()
  buffer.addText(text)
  buffer.guessSegmentProperties()
  hb.shape(font, buffer)
  return buffer.getGlyphInfos().some(({ codepoint }) => font.glyphToJson(codepoint).length > 0)
}

function describe(
  hb: typeof HarfBuzz,
  tables: Tables,
  index: number,
): FaceDescription & { ranges: Range[] } {
  const lacking = REQUIRED_TABLES.find((tag) => !tables.has(tag))
  if (lacking) throw new Error(`it has no "${lacking}" table`)
  const face = loadTables(hb, tables, (tag) => DESCRIBING_TABLES.includes(tag))
  const entries = face
    .listNames()
    .sort((a, b) => Number(b.language.startsWith('en')) - Number(a.language.startsWith('en')))
  const named = (...ids: number[]): string[] => [
    ...new Set(
      ids.flatMap((id) =>
        entries
          .filter((entry) => entry.nameId === id)
          .map((entry) => face.getName(id, entry.language)),
      ),
    ),
  ]
  const ranges = toRanges(face.collectUnicodes())
  if (ranges.length === 0) throw new Error('it has no characters')
  const os2 = tables.get('OS/2')
  const field = (offset: number): number =>
    os2 && os2.length > offset + 1 ? os2.readUInt16BE(offset) : 0
  const { wght, wdth } = face.getAxisInfos()
  const weight = field(4) || 400
  const stretch = WIDTH_CLASSES[field(6)] ?? 100
  return {
    families: named(16, 1),
    names: named(6, 4),
    weight: wght ? [wght.min, wght.max] : [weight, weight],
    stretch: wdth ? [wdth.min, wdth.max] : [stretch, stretch],
    // The italic and the oblique bit of fsSelection.
    italic: (field(62) & 0x201) !== 0,
    monospaced: isMonospaced(new hb.Font(face), tables),
    index,
    ranges,
  }
}

export async function openFont(file: Uint8Array, index: number): Promise<FontData> {
  const [hb, { [index]: tables }] = await Promise.all([import('harfbuzzjs'), readFaces(file)])
  if (!tables) throw new Error(`it has no face ${index}`)
  const own = describe(hb, tables, index)
  const characters = new Set<number>()
  for (const [first, last] of own.ranges)
    for (let point = first; point <= last; point++) characters.add(point)
  let face: HarfBuzz.Face | undefined
  const shaper = (): HarfBuzz.Face =>
    (face ??= loadTables(hb, tables, (tag) => !PICTURE_TABLES.includes(tag)))
  return {
    tables,
    characters,
    own,
    // Font locks hold this value.
    hash: createHash('sha256')
      .update(file)
      .update(index ? String(index) : '')
      .digest('hex')
      .slice(0, 32),
    shaper,
    hasOutlines: (text) => hasOutlines(hb, shaper(), text),
  }
}

/** The faces in a font file. Throws if it is broken. */
export async function describeFaces(file: Uint8Array): Promise<FaceDescription[]> {
  const [hb, faces] = await Promise.all([import('harfbuzzjs'), readFaces(file)])
  return faces.map((tables, index) => describe(hb, tables, index))
}

export function nameOfFace({ names, families }: FaceDescription): string {
  return names[0] ?? families[0] ?? 'unnamed'
}
