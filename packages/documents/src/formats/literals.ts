import { SVG_URI } from '../data-uris.ts'
import { bakeUri } from './data-uris.ts'
import { bakeSvg, WHOLE_SVG } from './format.ts'
import type { Span } from './spans.ts'

/** A string literal in a program. */
export interface Literal extends Omit<Span, 'replace'> {
  value: string
  /** Makes the literal for a new value. */
  write: (value: string) => string
}

/** The span of a literal, if its value is a whole SVG or an SVG data URI. */
export function literalSpans({ value, write, ...span }: Literal): Span[] {
  if (WHOLE_SVG.test(value))
    return [{ ...span, replace: async (context) => write(await bakeSvg(value, context)) }]
  // A bare `data:image/svg+xml,` is the start of a concatenation.
  if (!SVG_URI.test(value) || !/,.{20}/.test(value)) return []
  return [{ ...span, replace: async (context) => write(await bakeUri(value, context)) }]
}

/** A literal that JavaScript and Python read alike. */
export function quote(value: string, mark: string): string {
  const escaped = value
    .replaceAll('\\', '\\\\')
    .replaceAll(mark.charAt(0), `\\${mark.charAt(0)}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
  return mark + escaped + mark
}
