import { isUtf8 } from 'node:buffer'
import type { BakeOptions } from '@svgbake/core'
import { cssUrlsOf, replaceCssUrls } from '@svgbake/svg'
import type { DataUri } from '@svgbake/svg/data-uri'
import { parseDataUri, toBase64Uri } from '@svgbake/svg/data-uri'
import type { Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import { idsOfFragment } from './fragments.ts'

/** Without a result, the URI stays. */
export type Bake = (svg: Uint8Array, options: BakeOptions) => Promise<string | undefined>

export const SVG_URI = /^\s*data:image\/svg\+xml[;,]/i

/** A URI with no character that HTML, Markdown, CSS or a string literal would read as its own. */
export function toPlainUri(svg: string): string {
  const text = encodeURIComponent(svg)
    .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
    .replace(/%(?:2F|3A|3D)/g, decodeURIComponent)
  return `data:image/svg+xml,${text}`
}

const COMMENT_CDATA_OR_TAG = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<[^!?](?:[^>"']|"[^"]*"|'[^']*')*>/gs
/** All but printable ASCII, what URLs, CSS strings or HTML would misread, and a final space. */
const NEEDS_ESCAPE = /[^ -~]+|["#%<>\\]| $/g

/** The shorter of base64 and percent form, for a CSS string in double quotes. */
export function toShortestUri(content: Buffer): string {
  const base64 = toBase64Uri('image/svg+xml', content)
  if (!isUtf8(content)) return base64
  // Within a tag that has no apostrophe, either quote means the same.
  const quoted = String(content).replace(COMMENT_CDATA_OR_TAG, (part) =>
    part.startsWith('<!') || part.includes("'") ? part : part.replaceAll('"', "'"),
  )
  const percent = `data:image/svg+xml,${quoted.replace(NEEDS_ESCAPE, encodeURIComponent)}`
  return percent.length <= base64.length ? percent : base64
}

/** Base64 stays base64, unless `write` is given, and a `#fragment` stays. */
export async function bakeDataUri(
  uri: string,
  bake: Bake,
  write?: (content: Buffer) => string,
): Promise<string> {
  // A `#` before the drawing's last tag ends is a colour's or a reference's, which people write
  // unescaped.
  const fragment = /^(?:.*(?:>|%3e))?[^#]*(.*)$/is.exec(uri)![1]!
  const parsed = parseDataUri(uri.slice(0, uri.length - fragment.length))
  if (!parsed) return uri
  const svg = await bake(inUtf8(parsed), { usage: 'image', keepIds: idsOfFragment(fragment) })
  if (svg === undefined) return uri
  if (write) return write(Buffer.from(svg)) + fragment
  const isBase64 = /^[^,]*;base64,/i.test(uri)
  const baked = isBase64 ? toBase64Uri('image/svg+xml', Buffer.from(svg)) : toPlainUri(svg)
  return baked + fragment
}

/** A URI's charset outranks the drawing's own declaration. An unknown one counts for nothing. */
function inUtf8({ bytes, charset = 'utf-8' }: DataUri): Uint8Array {
  if (/utf-?8|ascii/.test(charset)) return bytes
  try {
    return Buffer.from(new TextDecoder(charset).decode(bytes).replace(/^\s*<\?xml\s[^>]*>/, ''))
  } catch {
    return bytes
  }
}

/** The warning for a URI that holds no drawing. Any other failure is thrown on. */
function asBrokenUri(error: unknown): Warning {
  if (
    !(error instanceof SvgbakeError) ||
    !['MALFORMED_XML', 'NOT_SVG', 'BAD_ENCODING'].includes(error.code)
  )
    throw error
  return { code: error.code, message: error.problem.message, remedy: error.remedy }
}

/**
 * Bakes the SVG data URIs in a style sheet, declaration list or value. One that is no SVG stays,
 * with a warning.
 */
export async function bakeCssUris(
  css: string,
  bake: Bake,
  warn: (warning: Warning) => void,
): Promise<string> {
  const baked = new Map<string, string>()
  for (const address of new Set(cssUrlsOf(css))) {
    // An SVG font is no drawing.
    if (!SVG_URI.test(address) || isSvgFont(address)) continue
    try {
      baked.set(address, await bakeDataUri(address, bake))
    } catch (error) {
      warn(asBrokenUri(error))
    }
  }
  return replaceCssUrls(css, (address) => baked.get(address) ?? address)
}

function isSvgFont(uri: string): boolean {
  return Buffer.from(parseDataUri(uri)?.bytes ?? []).includes('<font-face')
}
