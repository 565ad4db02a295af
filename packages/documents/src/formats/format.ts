import type { BakeOptions, BakeResult } from '@svgbake/core'
import type { Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import MagicString from 'magic-string'

/** What a format may ask for while it works on one document. */
export interface DocumentContext {
  file: string
  bake: (svg: string | Uint8Array, options?: BakeOptions) => Promise<BakeResult>
  warn: (warning: Warning) => void
  /** Bytes that a packed document may unpack to. */
  unpackedSize: number
}

/** Bakes the SVG in a document. */
export type Format = (content: Uint8Array, context: DocumentContext) => Promise<Uint8Array | string>

/** A stretch of a document that holds SVG. */
export interface Span {
  start: number
  end: number
  /** The baked text, escaped for its place; `undefined` leaves the span as it is. */
  replace: (context: DocumentContext) => Promise<string | undefined>
}

export type FindSpans = (source: string, file: string) => Span[]

export const WHOLE_SVG =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:(?:<!--[^]*?-->|<!DOCTYPE[^>]*>)\s*)*<svg[\s>][^]*<\/svg>\s*$/

export async function bakeSvg(
  svg: string | Uint8Array,
  context: DocumentContext,
  options?: BakeOptions,
): Promise<string> {
  const result = await context.bake(svg, options)
  result.warnings.forEach(context.warn)
  return result.svg
}

/** Replaces the spans. Every other byte stays, and a problem gets its span's place in the document. */
async function replaceSpans(
  source: string,
  spans: Span[],
  context: DocumentContext,
): Promise<string> {
  const edited = new MagicString(source)
  for (const { start, end, replace } of spans) {
    const before = source.slice(0, start)
    const place = {
      file: context.file,
      line: before.split('\n').length,
      column: start - before.lastIndexOf('\n'),
    }
    const text = await replace({
      ...context,
      warn: (warning) => context.warn({ ...warning, ...place }),
    }).catch((error: unknown) => {
      throw error instanceof SvgbakeError
        ? new SvgbakeError({ ...error.problem, ...place }, { cause: error })
        : error
    })
    if (text !== undefined) edited.update(start, end, text)
  }
  return edited.toString()
}

/** The text of a document, with its byte-order mark, so that writing it back gives the same bytes. */
export function readText(content: Uint8Array): string {
  try {
    if (content.includes(0)) throw new TypeError('UTF-16 or binary')
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(content)
  } catch {
    throw new SvgbakeError({
      code: 'BAD_ENCODING',
      message: 'The document is not UTF-8, so it cannot be edited in place.',
      remedy: 'Save it as UTF-8.',
    })
  }
}

export function textFormat(find: FindSpans): Format {
  return (content, context) => {
    const source = readText(content)
    return replaceSpans(source, find(source, context.file), context)
  }
}

export function shifted(spans: Span[], offset: number): Span[] {
  return spans.map((span) => ({ ...span, start: span.start + offset, end: span.end + offset }))
}

/** A span that is left as it is, with a warning. */
export function leftAlone(start: number, end: number, warning: Warning): Span {
  return { start, end, replace: async (context) => void context.warn(warning) }
}

export const INTERPOLATED: Warning = {
  code: 'SVG_LEFT_ALONE',
  message: 'This SVG is put together at run time, so it is left as it is.',
  remedy:
    'Pass the changing values in as CSS variables or attributes, and keep the markup in one literal.',
}

/** A line break in new markup could end the block of Markdown or reStructuredText that holds it. */
export function onOneLine(span: Span): Span {
  return {
    ...span,
    replace: async (context) =>
      (await span.replace(context))?.replace(/^<svg[^]*/, (svg) => svg.replace(/\n[ \t]*/g, ' ')),
  }
}
