import { fromMarkdown } from 'mdast-util-from-markdown'
import { findDataUris } from './data-uris.ts'
import type { Span } from './format.ts'
import { leftAlone, onOneLine, shifted, textFormat } from './format.ts'
import { findInHtml } from './html.ts'

interface Node {
  type: string
  children?: Node[]
  position?: { start: { offset?: number }; end: { offset?: number } }
}

/** Raw HTML, and data URIs in links and images. Code samples are left. */
export default textFormat((source) => {
  const links: Span[] = []
  let page = ''

  function visit({ type, children = [], position }: Node): void {
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
    const text = source.slice(start, end)
    if (type === 'image' || type === 'definition') links.push(...shifted(findDataUris(text), start))
    // Markdown splits inline HTML at each tag, so it is read as a page of its own: the HTML and text, with the rest blank.
    else if (type === 'html' || type === 'text')
      page = page.padEnd(start) + (type === 'html' ? text : text.replaceAll('<', ' '))
    else children.forEach(visit)
  }

  // The parser drops a byte-order mark, which would shift its offsets.
  visit(fromMarkdown(source.replace(/^\uFEFF/, '\n')))
  const isWhole = ({ start, end }: Span): boolean =>
    page.slice(start, end).replace(/\s/g, '') === source.slice(start, end).replace(/\s/g, '')
  return [
    ...links,
    ...findInHtml(page).map((span) =>
      isWhole(span) ? onOneLine(span) : leftAlone(span.start, span.end, MIXED),
    ),
  ]
})

const MIXED = {
  code: 'SVG_LEFT_ALONE',
  message: 'Markdown reads part of this SVG as its own, so it is left as it is.',
  remedy: 'Remove the blank lines from it, and put it in a block of its own.',
}
