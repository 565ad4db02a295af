import type { Warning } from '@svgbake/svg/problems'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { findDataUris } from './data-uris.ts'
import { findInHtml } from './html.ts'
import type { Span } from './spans.ts'
import { leftAlone, onOneLine, shifted, textFormat } from './spans.ts'

interface MarkdownNode {
  type: string
  children?: MarkdownNode[]
  position?: { start: { offset?: number }; end: { offset?: number } }
}

/** A node that is read as a whole, with its source. */
interface Leaf {
  type: string
  start: number
  text: string
}

const MIXED: Warning = {
  code: 'SVG_LEFT_ALONE',
  message: 'Markdown reads part of this SVG as its own, so it is left as it is.',
  remedy: 'Remove the blank lines from it, and put it in a block of its own.',
}

export default textFormat(findInMarkdown)

/** Raw HTML, and data URIs in images and link definitions. Code samples are left. */
function findInMarkdown(source: string): Span[] {
  // The parser drops a byte-order mark, which would shift its offsets.
  const leaves = leavesOf(fromMarkdown(source.replace(/^\uFEFF/, '\n')), source)
  const inLinks = leaves
    .filter(({ type }) => type === 'image' || type === 'definition')
    .flatMap(({ text, start }) => shifted(findDataUris(text), start))

  const page = pageOf(leaves)
  const inHtml = findInHtml(page).map((span) => {
    const isWhole = withoutSpace(page, span) === withoutSpace(source, span)
    return isWhole ? onOneLine(span) : leftAlone(span.start, span.end, MIXED)
  })
  return [...inLinks, ...inHtml]
}

function leavesOf({ type, children = [], position }: MarkdownNode, source: string): Leaf[] {
  if (!['image', 'definition', 'html', 'text'].includes(type))
    return children.flatMap((child) => leavesOf(child, source))
  const start = position?.start.offset ?? 0
  return [{ type, start, text: source.slice(start, position?.end.offset ?? 0) }]
}

/**
 * Markdown splits inline HTML at each tag, so it is read as a page of its own: the HTML and text,
 * with the rest blank.
 */
function pageOf(leaves: Leaf[]): string {
  let page = ''
  for (const { type, start, text } of leaves) {
    if (type === 'html') page = page.padEnd(start) + text
    if (type === 'text') page = page.padEnd(start) + text.replaceAll('<', ' ')
  }
  return page
}

function withoutSpace(text: string, { start, end }: Span): string {
  return text.slice(start, end).replace(/\s/g, '')
}
