import { parser } from '@lezer/python'
import type { Span } from './format.ts'
import { INTERPOLATED, leftAlone, textFormat, WHOLE_SVG } from './format.ts'
import { literalSpans, quote } from './literals.ts'

const LITERAL = /^([a-z]*)("""|'''|"|')([^]*)\2$/i
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|(\r\n|[^]))/g
const SIMPLE_ESCAPES: Record<string, string> = {
  '\n': '',
  '\r\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  n: '\n',
  r: '\r',
  t: '\t',
}
/** Fields for `format()`, `%` or `Template`, and named escapes, which need Unicode's tables. */
const FILLED_IN_LATER =
  /\{[\w.[\]]*(?:![rsa])?(?::[\d.,]*[dfg])?\}|%(?:\(\w+\))?[\d.]*[sdfr]\b|\$\w|\\N\{/

export default textFormat((source) => {
  const spans: Span[] = []
  parser.parse(source).iterate({
    enter({ name, from, to }) {
      const [, prefix = '', mark = '"', body = ''] =
        name === 'String' || name === 'FormatString'
          ? (LITERAL.exec(source.slice(from, to)) ?? [])
          : []
      if (!body) return true
      const value = /r/i.test(prefix) ? body : body.replace(ESCAPE, unescape)
      if (WHOLE_SVG.test(value) && (name === 'FormatString' || FILLED_IN_LATER.test(value)))
        spans.push(leftAlone(from, to, INTERPOLATED))
      else if (name === 'String' && /b/i.test(prefix))
        spans.push(
          ...literalSpans(
            Buffer.from(value, 'latin1').toString(),
            from,
            to,
            (text) => `b${asBytes(quote(text, mark))}`,
          ),
        )
      else if (name === 'String')
        spans.push(...literalSpans(value, from, to, (text) => quote(text, mark)))
      return false
    },
  })
  return spans
})

function unescape(
  whole: string,
  x?: string,
  u?: string,
  long?: string,
  octal?: string,
  simple = '',
): string {
  const hex = x ?? u ?? long
  if (hex ?? octal)
    return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal ?? '', 8))
  return SIMPLE_ESCAPES[simple] ?? whole
}

function asBytes(literal: string): string {
  return Buffer.from(literal)
    .toString('latin1')
    .replace(/[\x80-\xFF]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)
}
