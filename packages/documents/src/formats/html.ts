import type { BakeOptions } from '@svgbake/core'
import type { SvgElement, SvgNode } from '@svgbake/svg'
import { createElement, createText, escapeAttribute, writeSvg } from '@svgbake/svg'
import type { Note, Warning } from '@svgbake/svg/problems'
import type { DefaultTreeAdapterTypes as Html } from 'parse5'
import { parse, parseFragment } from 'parse5'
import { SVG_URI } from '../data-uris.ts'
import { webEncoding, xmlEncoding } from '../declared-encodings.ts'
import { bakeCss, findInCss } from './css.ts'
import { bakeUri } from './data-uris.ts'
import type { DocumentContext } from './format.ts'
import { bakeSvg } from './format.ts'
import type { Span } from './spans.ts'
import { characterReference, leftAlone, shifted, textFormat } from './spans.ts'

/**
 * It is in its page already, whose rules, scripts and other drawings may rely on any of its
 * elements, ids and styles.
 */
const INLINE_OPTIONS: BakeOptions = { usage: 'inline', optimize: false, isolate: false }

/** A script, HTML, a binding such as `:fill` or `@click`, or `{{`, `{%`, `<%` or `<?`. */
const SCRIPT_OR_TEMPLATE = /<(?:script|foreignObject)|\s[:@]\w|\{\{|\{%|<[%?]/i

const NOT_PLAIN_SVG: Warning = {
  code: 'SVG_LEFT_ALONE',
  message:
    'This inline SVG holds a script, HTML or template syntax, or has no closing tag, so it is left as it is.',
  remedy: 'Move the drawing to a file of its own to bake it.',
}

const FONT_FROM_PAGE: Warning = {
  code: 'FONT_FROM_PAGE',
  message: 'Text in this inline SVG takes its font from the page, so it stays live.',
  remedy: 'Set font-family and font-size in the SVG.',
}

export default textFormat(findInHtml, htmlEncoding)

/** A browser asks `meta` first in HTML, and only the XML declaration in XHTML. */
function htmlEncoding(bytes: string, file: string): string | undefined {
  const declared = xmlEncoding(bytes)
  return (/\.xhtml?$/i.test(file) && declared) || metaEncoding(bytes) || declared
}

function metaEncoding(bytes: string): string | undefined {
  // Comments and scripts are matched to pass over what they hold.
  for (const [tag] of bytes.matchAll(/<!--[^]*?-->|<script\b[^]*?<\/script|<meta[\s/][^>]*>/gi)) {
    if (!/^<meta.*charset/is.test(tag)) continue
    const [meta] = parseFragment(tag).childNodes as Html.Element[]
    const attributes = new Map(meta?.attrs.map(({ name, value }) => [name, value]))
    const isContentType = attributes.get('http-equiv')?.toLowerCase() === 'content-type'
    const contentType = (isContentType && attributes.get('content')) || ''
    const label =
      attributes.get('charset') ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(contentType)?.[1]
    const encoding = webEncoding(label)
    if (encoding) return encoding
  }
  return undefined
}

/** Inline `svg` elements, and data URIs in attributes and styles. */
export function findInHtml(source: string): Span[] {
  return findIn(parse(source, { sourceCodeLocationInfo: true, scriptingEnabled: false }), source)
}

function findIn(node: Html.Node, source: string): Span[] {
  if (!('childNodes' in node)) return []
  if (!('tagName' in node)) return node.childNodes.flatMap((child) => findIn(child, source))
  if (node.tagName === 'svg') return inlineSvgSpans(node, source)
  const children = 'content' in node ? node.content.childNodes : node.childNodes
  const findInChild = node.tagName === 'style' ? styleSpans : findIn
  return [...attributeSpans(node), ...children.flatMap((child) => findInChild(child, source))]
}

function styleSpans({ sourceCodeLocation: location }: Html.ChildNode, source: string): Span[] {
  if (!location) return []
  const { startOffset, endOffset } = location
  return shifted(findInCss(source.slice(startOffset, endOffset)), startOffset)
}

function attributeSpans({ attrs, sourceCodeLocation }: Html.Element): Span[] {
  return attrs.flatMap(({ name, value }): Span[] => {
    const location = sourceCodeLocation?.attrs?.[name]
    const bake = bakerOfAttribute(name, value)
    if (!location || !bake) return []
    const replace = async (context: DocumentContext): Promise<string | undefined> => {
      const baked = await bake(value, context)
      return baked === value ? undefined : `="${escapeAttribute(baked)}"`
    }
    const start = location.startOffset + name.length
    return [{ start, end: location.endOffset, replace, escape: characterReference }]
  })
}

function bakerOfAttribute(name: string, value: string): typeof bakeUri | undefined {
  if (name === 'style' && /data:image\/svg/i.test(value)) return bakeCss
  if (name !== 'srcset' && SVG_URI.test(value)) return bakeUri
  return undefined
}

function inlineSvgSpans(node: Html.Element, source: string): Span[] {
  if (!node.sourceCodeLocation) return []
  const { startOffset: start, endOffset: end, endTag } = node.sourceCodeLocation
  if (!endTag || SCRIPT_OR_TEMPLATE.test(source.slice(start, end)))
    return [leftAlone(start, end, NOT_PLAIN_SVG)]
  const replace = (context: DocumentContext): Promise<string> => bakeInlineSvg(node, context)
  return [{ start, end, replace, escape: characterReference }]
}

/** Here the user has the page and can set the font, so the note about it becomes a warning. */
async function bakeInlineSvg(node: Html.Element, context: DocumentContext): Promise<string> {
  let takesPageFont = false
  const note = (found: Note): void => {
    if (found.code === FONT_FROM_PAGE.code) takesPageFont = true
    else context.note(found)
  }
  const svg = await bakeSvg(writeSvg(convert(node)), { ...context, note }, INLINE_OPTIONS)
  if (takesPageFont) context.warn(FONT_FROM_PAGE)
  return svg
}

function convert({ tagName, attrs, childNodes }: Html.Element): SvgElement {
  const attributes = Object.fromEntries(
    attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
  )
  return createElement(
    tagName,
    attributes,
    childNodes.flatMap((child): SvgNode[] => {
      if ('tagName' in child) return [convert(child)]
      return 'value' in child ? [createText(child.value)] : []
    }),
  )
}
