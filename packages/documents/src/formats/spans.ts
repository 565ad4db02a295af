import type { Position, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import MagicString from 'magic-string'
import type { FindEncoding } from '../declared-encodings.ts'
import type { TextEdit } from '../source-text.ts'
import { SourceText } from '../source-text.ts'
import type { DocumentContext, Format } from './format.ts'
import { atPlace } from './format.ts'

/** A stretch of a document that holds SVG. */
export interface Span {
  start: number
  end: number
  /** The baked text, escaped for its place; `undefined` leaves the span as it is. */
  replace: (context: DocumentContext) => Promise<string | undefined>
  /**
   * How a character is written there if the document's encoding lacks it. By default, as in an
   * address.
   */
  escape?: (character: string) => string
}

export type FindSpans = (source: string, file: string) => Span[]

export const INTERPOLATED: Warning = {
  code: 'SVG_LEFT_ALONE',
  message: 'This SVG is put together at run time, so it is left as it is.',
  remedy:
    'Pass the changing values in as CSS variables or attributes, and keep the markup in one literal.',
}

const UNREADABLE_BYTES: Warning = {
  code: 'SVG_LEFT_ALONE',
  message:
    'This SVG has bytes that are not in the declared encoding, or without one in UTF-8, so it is left as it is.',
  remedy: "Declare the document's encoding, or save it as UTF-8.",
}

/** The format of a text in which these spans are replaced. Every other byte stays. */
export function textFormat(findSpans: FindSpans, findEncoding?: FindEncoding): Format {
  return async (content, context) => {
    const source = await SourceText.read(content, (bytes) => findEncoding?.(bytes, context.file))
    const spans = findSpans(source.text, context.file).sort((a, b) => a.start - b.start)
    const edits: TextEdit[] = []
    for (const span of spans) {
      const place = { file: context.file, ...positionOf(span.start, source.text) }
      const text = await atPlace(place, context, (inSpan) => replacementOf(span, source, inSpan))
      if (text !== undefined) edits.push({ start: span.start, end: span.end, text })
    }

    const edited = new MagicString(source.text)
    for (const { start, end, text } of edits) edited.update(start, end, text)
    const result = { bytes: source.bytesWith(edits), text: edited.toString() }
    source.check(result.bytes, result.text)
    return result
  }
}

async function replacementOf(
  { start, end, replace, escape = encodeURIComponent }: Span,
  source: SourceText,
  context: DocumentContext,
): Promise<string | undefined> {
  if (source.isDamaged(start, end)) {
    context.warn(UNREADABLE_BYTES)
    return undefined
  }
  try {
    const text = await replace(context)
    const isChanged = text !== undefined && text !== source.text.slice(start, end)
    return isChanged ? source.fit(text, escape) : undefined
  } catch (error) {
    if (!(error instanceof SvgbakeError && error.code === 'TEMPLATE')) throw error
    context.warn(INTERPOLATED)
    return undefined
  }
}

function positionOf(offset: number, text: string): Position {
  const before = text.slice(0, offset)
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') }
}

export function shifted(spans: Span[], offset: number): Span[] {
  return spans.map((span) => ({ ...span, start: span.start + offset, end: span.end + offset }))
}

/** A span that is left as it is, with a warning. */
export function leftAlone(start: number, end: number, warning: Warning): Span {
  return {
    start,
    end,
    async replace(context) {
      context.warn(warning)
      return undefined
    },
  }
}

/** A line break in new markup could end the block of Markdown or reStructuredText that holds it. */
export function onOneLine(span: Span): Span {
  return {
    ...span,
    async replace(context) {
      const text = await span.replace(context)
      return text?.startsWith('<svg') ? text.replace(/\n[ \t]*/g, ' ') : text
    },
  }
}

/** For HTML, XML and JSX. */
export function characterReference(character: string): string {
  return `&#x${character.codePointAt(0)!.toString(16)};`
}
