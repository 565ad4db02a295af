import { parser } from '@lezer/python'
import { codingLineEncoding } from '../declared-encodings.ts'
import { WHOLE_SVG } from './format.ts'
import { literalSpans, quote } from './literals.ts'
import type { Span } from './spans.ts'
import { INTERPOLATED, leftAlone, textFormat } from './spans.ts'

/** Captures the prefix, the quotes and the body. */
const LITERAL = /^([a-z]*)("""|'''|"|')([^]*)\2$/i
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|\r\n|[^])/g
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

export default textFormat(findInPython, codingLineEncoding)

function findInPython(source: string): Span[] {
  const spans: Span[] = []
  parser.parse(source).iterate({
    enter({ name, from, to }) {
      if (name !== 'String' && name !== 'FormatString') return true
      spans.push(...spansOfLiteral(source, from, to))
      return false
    },
  })
  return spans
}

function spansOfLiteral(source: string, start: number, end: number): Span[] {
  const [, prefix = '', mark = '"', body = ''] = LITERAL.exec(source.slice(start, end)) ?? []
  const value = /r/i.test(prefix) ? body : body.replace(ESCAPE, unescape)
  const isFormatString = /[ft]/i.test(prefix)
  if (WHOLE_SVG.test(value) && (isFormatString || FILLED_IN_LATER.test(value)))
    return [leftAlone(start, end, INTERPOLATED)]
  if (isFormatString) return []

  if (/b/i.test(prefix)) {
    const write = (text: string): string => `b${asBytes(quote(text, mark))}`
    return literalSpans({ start, end, value: Buffer.from(value, 'latin1').toString(), write })
  }
  const write = (text: string): string => prefix.replace(/r/i, '') + quote(text, mark)
  return literalSpans({ start, end, value, write, escape })
}

function unescape(whole: string, code: string): string {
  if (/^[xuU]./.test(code)) return String.fromCodePoint(Number.parseInt(code.slice(1), 16))
  if (/^[0-7]/.test(code)) return String.fromCodePoint(Number.parseInt(code, 8))
  return SIMPLE_ESCAPES[code] ?? whole
}

function escape(character: string): string {
  const hex = character.codePointAt(0)!.toString(16)
  return hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`
}

function asBytes(literal: string): string {
  return Buffer.from(literal)
    .toString('latin1')
    .replace(/[\x80-\xFF]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)
}
