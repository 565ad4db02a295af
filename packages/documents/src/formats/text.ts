import { findDataUris } from './data-uris.ts'
import { bakeSvg, WHOLE_SVG } from './format.ts'
import type { Span } from './spans.ts'
import { textFormat } from './spans.ts'

/** Data URIs, bare or in `url()`; or a text that is nothing but an SVG in base64. */
export default textFormat((source): Span[] => {
  const decoded = /^[\w+/=\s]+$/.test(source) ? Buffer.from(source, 'base64') : undefined
  if (!decoded || !WHOLE_SVG.test(decoded.toString())) return findDataUris(source)
  return [
    {
      start: source.search(/\S/),
      end: source.trimEnd().length,
      replace: async (context) => Buffer.from(await bakeSvg(decoded, context)).toString('base64'),
    },
  ]
})
