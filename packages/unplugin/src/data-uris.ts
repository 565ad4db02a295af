import type { Warning } from '@svgbake/core'
import { parseDataUri, replaceCssUrls, SvgbakeError, toBase64Uri } from '@svgbake/svg'

export type Bake = (svg: Uint8Array) => Promise<string>

export const SVG_URI = /^\s*data:image\/svg\+xml[;,]/i

/** A URI with no character that HTML, Markdown, CSS or a string literal would read as its own. */
export function toPlainUri(svg: string): string {
  const text = encodeURIComponent(svg).replace(/[!'()*]/g, mark => `%${mark.charCodeAt(0).toString(16)}`).replace(/%(?:2F|3A|3D)/g, decodeURIComponent)
  return `data:image/svg+xml,${text}`
}

/** Base64 stays base64, and a `#fragment` stays. */
export async function bakeDataUri(uri: string, bake: Bake): Promise<string> {
  const [fragment = ''] = /#(?!.*%3e)[\w%.:()=,;-]*$/i.exec(uri) ?? []
  const parsed = parseDataUri(uri.slice(0, uri.length - fragment.length))
  if (!parsed) return uri
  const svg = await bake(parsed.bytes)
  return (/^[^,]*;base64,/i.test(uri) ? toBase64Uri('image/svg+xml', Buffer.from(svg)) : toPlainUri(svg)) + fragment
}

/** Bakes the SVG data URIs in a style sheet, declaration list or value. One that is no SVG stays, with a warning. */
export async function bakeCssUris(css: string, bake: Bake, warn: (warning: Warning) => void): Promise<string> {
  const baked = new Map<string, string>()
  replaceCssUrls(css, (address) => {
    // An SVG font is no drawing.
    if (SVG_URI.test(address) && !isSvgFont(address)) baked.set(address, address)
    return address
  })
  for (const address of baked.keys()) {
    try {
      baked.set(address, await bakeDataUri(address, bake))
    }
    catch (error) {
      if (!(error instanceof SvgbakeError) || !['MALFORMED_XML', 'NOT_SVG'].includes(error.code)) throw error
      warn({ code: error.code, message: error.problem.message, remedy: error.remedy })
    }
  }
  return replaceCssUrls(css, address => baked.get(address) ?? address)
}

function isSvgFont(uri: string): boolean {
  return Buffer.from(parseDataUri(uri)?.bytes ?? []).includes('<font-face')
}
