import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { withoutOtherPictures } from './colour-subset.ts'
import type { FontData } from './face.ts'
import { codePointsOf } from './ranges.ts'
import { writeFace } from './sfnt.ts'

type Subsetter = Record<string, (...args: number[]) => number>

const NO_HINTING = 0x01
const RETAIN_GLYPH_IDS = 0x02
const KEEP_UNKNOWN_TABLES = 0x20
const DROPPED_TABLES = 3
const LAYOUT_FEATURES = 6
const KERN_TAG = 0x6b65726e
const WRITABLE = 2
/** The units `ex` and `ch` are measured on `x` and `0`, and the dotted circle carries a stray mark. */
const ALWAYS = ' x0水\u00A0\u2010\u25CC'
/** The subsetter drops or garbles colour and Apple's layout tables. */
const KEPT_WHOLE = ['COLR', 'CBDT', 'sbix', 'SVG ', 'morx', 'kerx']
const MOST_LOADED = 32

let instance: Promise<WebAssembly.Exports> | undefined
/** The fonts in the subsetter's memory, oldest first. */
const loaded = new Map<string, { pointer: number; face: number }>()

async function load(): Promise<WebAssembly.Exports> {
  const file = join(
    dirname(createRequire(import.meta.url).resolve('harfbuzzjs')),
    'harfbuzz-subset.wasm',
  )
  const { exports } = (await WebAssembly.instantiate(await readFile(file))).instance
  ;(exports as Subsetter)._initialize?.()
  return exports
}

/** A face cut down to these clusters. Chromium decodes it for every picture, and a whole font may be 20 MB. */
export async function subsetFont(data: FontData, clusters: string[]): Promise<Uint8Array> {
  if (KEPT_WHOLE.some((tag) => data.tables.has(tag))) return withoutOtherPictures(data, clusters)
  const exports = await (instance ??= load())
  const call = (name: string, ...args: number[]): number => (exports as Subsetter)[name]!(...args)
  const heap = (): Uint8Array => new Uint8Array((exports.memory as WebAssembly.Memory).buffer)

  if (!loaded.has(data.hash)) {
    for (const [hash, { face, pointer }] of [...loaded].slice(0, -MOST_LOADED)) {
      call('hb_face_destroy', face)
      call('free', pointer)
      loaded.delete(hash)
    }
    const whole = writeFace(data.tables)
    const pointer = call('malloc', whole.length)
    if (!pointer) return whole
    heap().set(whole, pointer)
    const blob = call('hb_blob_create', pointer, whole.length, WRITABLE, 0, 0)
    loaded.set(data.hash, { pointer, face: call('hb_face_create', blob, 0) })
    call('hb_blob_destroy', blob)
  }

  const text = clusters.join('')
  const input = call('hb_subset_input_create_or_fail')
  // The subsetter cannot renumber the glyphs in a `kern` table.
  call(
    'hb_subset_input_set_flags',
    input,
    NO_HINTING | (data.tables.has('kern') ? RETAIN_GLYPH_IDS | KEEP_UNKNOWN_TABLES : 0),
  )
  call('hb_set_del', call('hb_subset_input_set', input, DROPPED_TABLES), KERN_TAG)
  for (const step of ['hb_set_clear', 'hb_set_invert'])
    call(step, call('hb_subset_input_set', input, LAYOUT_FEATURES))
  for (const point of codePointsOf(
    ALWAYS + text + text.normalize('NFC') + text.normalize('NFKD') + text.toUpperCase(),
  ))
    call('hb_set_add', call('hb_subset_input_unicode_set', input), point)
  const part = call('hb_subset_or_fail', loaded.get(data.hash)!.face, input)
  call('hb_subset_input_destroy', input)
  if (!part) return writeFace(data.tables)
  const result = call('hb_face_reference_blob', part)
  const start = call('hb_blob_get_data', result, 0)
  const bytes = heap().slice(start, start + call('hb_blob_get_length', result))
  call('hb_blob_destroy', result)
  call('hb_face_destroy', part)
  return bytes
}
