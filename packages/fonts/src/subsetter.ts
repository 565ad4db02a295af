import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { FontData } from './face.ts'
import type { Range } from './ranges.ts'
import { codePointsOf } from './ranges.ts'
import { writeFace } from './sfnt.ts'

export interface SubsetRequest {
  characters: string
  /**
   * The layout features to keep beside those that a shaper applies unasked, and those of them to
   * drop. All by default.
   */
  features?: { added: string[]; dropped: string[] }
  /** The part to keep of each of these axes. */
  axes?: Record<string, Range>
  /** Whether every glyph keeps its number, as a table needs that the subsetter cannot rewrite. */
  keepsGlyphIds: boolean
}

type Call = (name: string, ...args: number[]) => number

/** From hb-subset.h. */
const NO_HINTING = 0x01
const RETAIN_GLYPH_IDS = 0x02
const NOTDEF_OUTLINE = 0x40
const LAYOUT_FEATURES = 6
const WRITABLE = 2

/** The subsetter drops or garbles colour and Apple's layout tables. */
const UNKNOWN_TABLES = ['COLR', 'CBDT', 'sbix', 'SVG ', 'morx', 'kerx']
const MOST_LOADED = 32

let loading: Promise<WebAssembly.Exports> | undefined
/** The fonts in the subsetter's memory, oldest first. */
const loaded = new Map<string, { pointer: number; face: number }>()

async function load(): Promise<WebAssembly.Exports> {
  const folder = dirname(createRequire(import.meta.url).resolve('harfbuzzjs'))
  const code = await readFile(join(folder, 'harfbuzz-subset.wasm'))
  const { exports } = (await WebAssembly.instantiate(code)).instance
  ;(exports._initialize as (() => void) | undefined)?.()
  return exports
}

function numberOfTag(tag: string): number {
  return Buffer.from(tag, 'latin1').readUInt32BE()
}

/** The subsetter's handle of a font, or 0 if there is no room for it. */
function loadFace(data: FontData, call: Call, memory: WebAssembly.Memory): number {
  const known = loaded.get(data.hash)
  if (known) return known.face
  for (const [hash, { face, pointer }] of [...loaded].slice(0, -MOST_LOADED)) {
    call('hb_face_destroy', face)
    call('free', pointer)
    loaded.delete(hash)
  }
  const whole = writeFace(data.tables)
  const pointer = call('malloc', whole.length)
  if (!pointer) return 0
  new Uint8Array(memory.buffer).set(whole, pointer)
  const blob = call('hb_blob_create', pointer, whole.length, WRITABLE, 0, 0)
  const face = call('hb_face_create', blob, 0)
  call('hb_blob_destroy', blob)
  loaded.set(data.hash, { pointer, face })
  return face
}

function createInput(request: SubsetRequest, face: number, call: Call): number {
  const { characters, features, axes = {}, keepsGlyphIds } = request
  const input = call('hb_subset_input_create_or_fail')
  // A character that no font has is drawn with the first font's box.
  const flags = NO_HINTING | NOTDEF_OUTLINE | (keepsGlyphIds ? RETAIN_GLYPH_IDS : 0)
  call('hb_subset_input_set_flags', input, flags)
  const points = call('hb_subset_input_unicode_set', input)
  for (const point of codePointsOf(characters)) call('hb_set_add', points, point)

  const tags = call('hb_subset_input_set', input, LAYOUT_FEATURES)
  if (features) {
    for (const tag of features.dropped) call('hb_set_del', tags, numberOfTag(tag))
    for (const tag of features.added) call('hb_set_add', tags, numberOfTag(tag))
  } else {
    call('hb_set_clear', tags)
    call('hb_set_invert', tags)
  }
  // NaN keeps the font's default, or the end of the range that is nearest to it.
  for (const [tag, [low, high]] of Object.entries(axes))
    call('hb_subset_input_set_axis_range', input, face, numberOfTag(tag), low, high, Number.NaN)
  return input
}

export function canSubset({ tables }: FontData): boolean {
  return !UNKNOWN_TABLES.some((tag) => tables.has(tag))
}

/** Has HarfBuzz cut a font down. The result has no hinting and no `kern` table. */
export async function runSubsetter(
  data: FontData,
  request: SubsetRequest,
): Promise<Uint8Array | undefined> {
  const exports = await (loading ??= load())
  const call: Call = (name, ...args) => (exports[name] as (...args: number[]) => number)(...args)
  const memory = exports.memory as WebAssembly.Memory
  const face = loadFace(data, call, memory)
  if (!face) return undefined
  const input = createInput(request, face, call)
  const subset = call('hb_subset_or_fail', face, input)
  call('hb_subset_input_destroy', input)
  if (!subset) return undefined
  const blob = call('hb_face_reference_blob', subset)
  const start = call('hb_blob_get_data', blob, 0)
  const bytes = new Uint8Array(memory.buffer).slice(start, start + call('hb_blob_get_length', blob))
  call('hb_blob_destroy', blob)
  call('hb_face_destroy', subset)
  return bytes
}
