import type { BakeOptions, BakeResult } from '@svgbake/core'
import type { Note, Problem, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'

/** What a format may ask for while it works on one document. */
export interface DocumentContext {
  file: string
  bake: (svg: string | Uint8Array, options?: BakeOptions) => Promise<BakeResult>
  warn: (warning: Warning) => void
  note: (note: Note) => void
  /** Bytes that a packed document may unpack to. */
  unpackedSize: number
}

export interface EditedDocument {
  /** In the encoding that it came in. */
  bytes: Buffer
  /** What the bytes say, unless it is a packed document. */
  text?: string
}

/** Bakes the SVG in a document. */
export type Format = (content: Uint8Array, context: DocumentContext) => Promise<EditedDocument>

/** An `svg` element, with nothing around it but a prolog and white space. */
export const WHOLE_SVG =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:(?:<!--[^]*?-->|<!DOCTYPE[^>]*>)\s*)*<svg[\s>][^]*<\/svg>\s*$/

export async function bakeSvg(
  svg: string | Uint8Array,
  context: DocumentContext,
  options?: BakeOptions,
): Promise<string> {
  const result = await context.bake(svg, options)
  result.warnings.forEach(context.warn)
  result.notes.forEach(context.note)
  return result.svg
}

/**
 * Does work on a part of a document, and gives that part's place to its warnings, its notes and its
 * error.
 */
export async function atPlace<T>(
  place: Pick<Problem, 'file' | 'line' | 'column'>,
  context: DocumentContext,
  work: (context: DocumentContext) => Promise<T>,
): Promise<T> {
  try {
    return await work({
      ...context,
      warn: (warning) => context.warn({ ...warning, ...place }),
      note: (note) => context.note({ ...note, ...place }),
    })
  } catch (error) {
    if (!(error instanceof SvgbakeError)) throw error
    throw new SvgbakeError({ ...error.problem, ...place }, { cause: error })
  }
}
