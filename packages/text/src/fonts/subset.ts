import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Choice } from './fallback.ts'
import { codePointsOf } from './ranges.ts'

type Subsetter = Record<string, (...args: number[]) => number>

const RETAIN_GLYPH_IDS = 0x02
const KEEP_UNKNOWN_TABLES = 0x20
const DROPPED_TABLES = 3
const LAYOUT_FEATURES = 6
const KERN_TAG = 0x6B65726E
const WRITABLE = 2
/** Most text needs no more, so one subset serves most drawings. The dotted circle carries a stray mark. */
const ALWAYS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}\u00A0\u25CC`
const MOST_KEPT = 64

let instance: Promise<WebAssembly.Exports> | undefined
const subsets = new Map<string, Uint8Array>()

async function load(): Promise<WebAssembly.Exports> {
  const file = join(dirname(createRequire(import.meta.url).resolve('harfbuzzjs')), 'harfbuzz-subset.wasm')
  const { exports } = (await WebAssembly.instantiate(await readFile(file))).instance
  ;(exports as Subsetter)._initialize?.()
  return exports
}

/** A face cut down to a text's characters. It travels to the page several times a drawing, and a whole font may be 20 MB. */
export async function subsetFont({ face, data }: Choice, text: string): Promise<Uint8Array> {
  const points = [...new Set(codePointsOf(ALWAYS + text + text.normalize('NFC') + text.normalize('NFD') + text.toUpperCase()))].sort()
  const key = `${data.hash}:${points.join()}`
  const exports = await (instance ??= load())
  const known = subsets.get(key)
  if (known) return known
  const call = (name: string, ...args: number[]): number => (exports as Subsetter)[name]!(...args)
  const heap = (): Uint8Array => new Uint8Array((exports.memory as WebAssembly.Memory).buffer)

  const pointer = call('malloc', data.bytes.length)
  if (!pointer) return data.bytes
  heap().set(data.bytes, pointer)
  const blob = call('hb_blob_create', pointer, data.bytes.length, WRITABLE, 0, 0)
  const whole = call('hb_face_create', blob, face.index)
  const input = call('hb_subset_input_create_or_fail')
  call('hb_subset_input_set_flags', input, RETAIN_GLYPH_IDS | KEEP_UNKNOWN_TABLES)
  call('hb_set_del', call('hb_subset_input_set', input, DROPPED_TABLES), KERN_TAG)
  for (const step of ['hb_set_clear', 'hb_set_invert']) call(step, call('hb_subset_input_set', input, LAYOUT_FEATURES))
  for (const point of points) call('hb_set_add', call('hb_subset_input_unicode_set', input), point)
  const part = call('hb_subset_or_fail', whole, input)
  let bytes = data.bytes
  if (part) {
    const result = call('hb_face_reference_blob', part)
    const start = call('hb_blob_get_data', result, 0)
    bytes = heap().slice(start, start + call('hb_blob_get_length', result))
    call('hb_blob_destroy', result)
    call('hb_face_destroy', part)
  }
  call('hb_subset_input_destroy', input)
  call('hb_face_destroy', whole)
  call('hb_blob_destroy', blob)
  call('free', pointer)
  if (subsets.size >= MOST_KEPT) subsets.clear()
  subsets.set(key, bytes)
  return bytes
}
