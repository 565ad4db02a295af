import type { BakeOptions } from '@svgbake/core'
import { bakeDataUri } from '../data-uris.ts'
import type { DocumentContext } from './format.ts'
import { bakeSvg } from './format.ts'
import type { Span } from './spans.ts'

/** A data URI is shown as an image, and its fragment may name a part of it. */
export function imageOptions(uris: string[]): BakeOptions {
  const keepIds = uris.flatMap((uri) => /#([\p{L}\p{N}_.:-]+)\s*$/u.exec(uri)?.[1] ?? [])
  return keepIds.length > 0 ? { usage: 'image', keepIds } : { usage: 'image' }
}

export function bakeUri(uri: string, context: DocumentContext): Promise<string> {
  return bakeDataUri(uri, (svg) => bakeSvg(svg, context, imageOptions([uri])))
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
