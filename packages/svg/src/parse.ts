import { decodeHTMLStrict } from 'entities/decode'
import type { Limits } from './limits.ts'
import { parseXmlSvg } from './parse-xml.ts'
import type { SvgDocument } from './tree.ts'

/**
 * Parses SVG markup, HTML's entities included. Their table weighs 50 KB, so code for a web page
 * calls `parseXmlSvg`.
 */
export function parseSvg(markup: string, limits?: Limits): SvgDocument {
  return parseXmlSvg(markup, limits, resolveHtmlEntity)
}

/** `&nbsp;` and its kin are not XML, but markup copied from an HTML page has them. */
function resolveHtmlEntity(entity: string): string | undefined {
  const text = decodeHTMLStrict(entity)
  return text === entity ? undefined : text
}
