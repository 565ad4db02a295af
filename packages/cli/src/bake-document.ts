import type { BakeOptions, Baker, BakeResult } from '@svgbake/core'
import { readInputFile } from '@svgbake/core'
import { FORMATS } from '@svgbake/documents'
import type { Box } from '@svgbake/svg'
import type { Limits } from '@svgbake/svg/limits'
import type { Note, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { InputFile } from './inputs.ts'
import { isAddress } from './inputs.ts'

export interface DocumentFlags {
  format?: string
  dataUri?: boolean
  allowPrivate?: boolean
}

export interface BakedDocument {
  source: Buffer
  baked: Buffer
  /** What `baked` says, whatever its encoding. An ePub has none. */
  text?: string
  /** Only for an SVG file. */
  viewBox?: Box | null
  warnings: Warning[]
  notes: Note[]
}

const FETCH_TIMEOUT = 30_000

/** The format of an input, unless it is an SVG file. */
export function formatOf(
  { name }: InputFile,
  { format }: DocumentFlags,
): (typeof FORMATS)[string] | undefined {
  if (format) return FORMATS[format]
  return Object.values(FORMATS).find(({ extensions }) => extensions.test(name))
}

/** Bakes an SVG file, or the SVG inside a document of another format. */
export async function bakeDocument(
  input: InputFile,
  flags: DocumentFlags,
  baker: Baker,
  options: BakeOptions,
): Promise<BakedDocument> {
  const { limits, strict } = (await baker.settings()).optionsFor(undefined, options)
  const file = isAddress(input.file) ? undefined : input.file
  const source = await read(input, flags, limits)
  const bake = (svg: string | Uint8Array, more?: BakeOptions): Promise<BakeResult> =>
    baker.bake({ file, svg }, { ...options, ...more })

  const format = formatOf(input, flags)
  if (!format) {
    const usage = options.usage ?? (flags.dataUri ? 'image' : undefined)
    const { svg, viewBox, warnings, notes } = await bake(source, usage && { usage })
    const text = flags.dataUri ? await toDataUri(svg) : svg
    return { source, baked: Buffer.from(text), text, viewBox, warnings, notes }
  }

  const warnings: Warning[] = []
  const notes: Note[] = []
  const { default: bakeFormat } = await format.load()
  const { bytes, text } = await bakeFormat(source, {
    file: input.file,
    unpackedSize: limits.unpackedSize,
    warn: (warning) => warnings.push(warning),
    note: (note) => notes.push(note),
    bake,
  })
  if (strict && warnings[0]) throw new SvgbakeError(warnings[0])
  return { source, baked: bytes, text, warnings, notes }
}

async function toDataUri(svg: string): Promise<string> {
  const { toPlainUri } = await import('@svgbake/documents/data-uris')
  return toPlainUri(svg)
}

async function read(input: InputFile, flags: DocumentFlags, limits: Limits): Promise<Buffer> {
  if (input.svg) return Buffer.from(input.svg)
  if (isAddress(input.file)) return download(input.file, flags, limits.fileSize)
  return readInputFile(input.file, limits)
}

async function download(
  address: string,
  { allowPrivate }: DocumentFlags,
  maxBytes: number,
): Promise<Buffer> {
  const { fetchDocument, isPublicAddress } = await import('./remote.ts')
  return fetchDocument(address, {
    allows: allowPrivate ? () => true : isPublicAddress,
    maxBytes,
    timeout: FETCH_TIMEOUT,
  })
}
