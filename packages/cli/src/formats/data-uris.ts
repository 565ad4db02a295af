import { parseDataUri, toBase64Uri } from '@svgbake/svg'
import type { Kitchen, Span } from './format.ts'
import { bakeSvg } from './format.ts'

export const SVG_URI = /^\s*data:image\/svg\+xml[;,]/i

/** A URI with no character that HTML, Markdown, CSS or a string literal would read as its own. */
export function toPlainUri(svg: string): string {
  const text = encodeURIComponent(svg).replace(/[!'()*]/g, mark => `%${mark.charCodeAt(0).toString(16)}`).replace(/%(?:2F|3A|3D)/g, decodeURIComponent)
  return `data:image/svg+xml,${text}`
}

/** Base64 stays base64, and a `#fragment` stays. */
export async function bakeDataUri(uri: string, kitchen: Kitchen): Promise<string | undefined> {
  const [fragment = ''] = /#[\w%.:()=,;-]*$/.exec(uri) ?? []
  const parsed = parseDataUri(uri.slice(0, uri.length - fragment.length))
  if (!parsed) return undefined
  const svg = await bakeSvg(parsed.bytes, kitchen)
  return (/^[^,]*;base64,/i.test(uri) ? toBase64Uri('image/svg+xml', Buffer.from(svg)) : toPlainUri(svg)) + fragment
}

/** The data URIs in free text: each ends with its closing tag, or with its base64. */
export function findDataUris(text: string): Span[] {
  const pattern = /data:image\/svg\+xml[\w;=-]*?(?:;base64,[\w+/=%]+|,.*?(?:<|%3c)(?:\/|%2f)svg(?:>|%3e)(?![<%]))/gi
  return [...text.matchAll(pattern)].map(({ 0: uri, index }) => ({ start: index, end: index + uri.length, replace: kitchen => bakeDataUri(uri, kitchen) }))
}
