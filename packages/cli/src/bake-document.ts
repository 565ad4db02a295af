import type { BakeOptions, Baker } from '@svgbake/core'
import { readInputFile } from '@svgbake/core'
import { FORMATS } from '@svgbake/documents'
import type { Box } from '@svgbake/svg'
import type { Warning } from '@svgbake/svg/problems'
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
  /** Only for an SVG file. */
  viewBox?: Box | null
  warnings: Warning[]
}

const FETCH_TIMEOUT = 30_000

/** Bakes an SVG file, or the SVG inside a document of another format. */
export async function bakeDocument(
  input: InputFile,
  flags: DocumentFlags,
  baker: Baker,
  options: BakeOptions,
): Promise<BakedDocument> {
  const { limits, strict } = (await baker.settings()).optionsFor(undefined, options)
  const file = isAddress(input.file) ? undefined : input.file
  const source = Buffer.from(
    input.svg ??
      (file
        ? await readInputFile(file, limits)
        : await download(input.file, flags, limits.fileSize)),
  )
  const format = flags.format
    ? FORMATS[flags.format]
    : Object.values(FORMATS).find(({ extensions }) => extensions.test(input.name))
  const bake = (svg: string | Uint8Array, more?: BakeOptions): ReturnType<Baker['bake']> =>
    baker.bake({ file, svg }, { ...options, ...more })

  if (!format) {
    const { svg, viewBox, warnings } = await bake(source)
    return {
      source,
      baked: Buffer.from(
        flags.dataUri ? (await import('@svgbake/documents/data-uris')).toPlainUri(svg) : svg,
      ),
      viewBox,
      warnings,
    }
  }

  const warnings: Warning[] = []
  const baked = await (
    await format.load()
  ).default(source, {
    file: input.file,
    unpackedSize: limits.unpackedSize,
    warn: (warning) => warnings.push(warning),
    bake,
  })
  if (strict && warnings[0]) throw new SvgbakeError(warnings[0])
  return { source, baked: Buffer.from(baked), warnings }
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
