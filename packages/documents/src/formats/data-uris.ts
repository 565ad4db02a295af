import { bakeDataUri } from '../data-uris.ts'
import type { DocumentContext } from './format.ts'
import { bakeSvg } from './format.ts'
import type { Span } from './spans.ts'

export function bakeUri(uri: string, context: DocumentContext): Promise<string> {
  return bakeDataUri(uri, (svg, options) => bakeSvg(svg, context, options))
}

/** The data URIs in free text: each ends with its closing tag, or with its base64. */
export function findDataUris(text: string): Span[] {
  const pattern =
    /data:image\/svg\+xml[\w;=-]*?(?:;base64,[\w+/=%]+|,.*?(?:<|%3c)(?:\/|%2f)svg(?:>|%3e)(?![<%]))/gi
  return [...text.matchAll(pattern)].map(({ 0: uri, index }) => ({
    start: index,
    end: index + uri.length,
    replace: (context) => bakeUri(uri, context),
  }))
}
