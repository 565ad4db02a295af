import { SVG_URI } from '../data-uris.ts'
import { bakeUri } from './data-uris.ts'
import type { Span } from './format.ts'
import { bakeSvg, WHOLE_SVG } from './format.ts'

/** The span of a string literal in a program, if its value is a whole SVG or an SVG data URI. `write` makes the new literal. */
export function literalSpans(
  value: string,
  start: number,
  end: number,
  write: (value: string) => string,
): Span[] {
  if (WHOLE_SVG.test(value))
    return [{ start, end, replace: async (context) => write(await bakeSvg(value, context)) }]
  // A bare `data:image/svg+xml,` is the start of a concatenation.
  if (!SVG_URI.test(value) || !/,.{20}/.test(value)) return []
  return [{ start, end, replace: async (context) => write(await bakeUri(value, context)) }]
}

/** A literal that JavaScript and Python read alike. */
export function quote(value: string, mark: string): string {
  return (
    mark +
    value
      .replaceAll('\\', '\\\\')
      .replaceAll(mark.charAt(0), `\\${mark.charAt(0)}`)
      .replaceAll('\n', '\\n')
      .replaceAll('\r', '\\r') +
    mark
  )
}
