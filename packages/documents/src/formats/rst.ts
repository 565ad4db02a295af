import { codingLineEncoding } from '../declared-encodings.ts'
import { findDataUris } from './data-uris.ts'
import { findInHtml } from './html.ts'
import type { Span } from './spans.ts'
import { onOneLine, shifted, textFormat } from './spans.ts'

/** A directive, or a line that ends in `::`, with the lines that are indented under it. */
const BLOCK = /^([ \t]*)(\.\. .*::.*|.*::[ \t]*)\r?\n((?:\1[ \t].*\r?\n?|\r?\n)*)/gm
/** An image or figure directive, also as a substitution: `.. |logo| image::`. */
const IMAGE = /^\.\. (?:\|.*\| )?(?:image|figure)::/
/** The head of a literal block: a line that is no directive, or a directive for code. */
const CODE = /^(?!\.\. )|^\.\. (?:code|code-block|sourcecode|parsed-literal|raw)::/

export default textFormat(findInRst, codingLineEncoding)

/** `raw:: html` blocks, and data URIs of images and figures. Literal and code blocks are left. */
function findInRst(source: string): Span[] {
  return [...`${source}\n`.matchAll(BLOCK)].flatMap(
    ({ 0: block, 2: head = '', 3: body = '', index }) => {
      const bodyStart = index + block.length - body.length
      if (/^\.\. raw::\s*html\b/.test(head))
        return shifted(findInHtml(body).map(onOneLine), bodyStart)
      if (IMAGE.test(head)) return shifted(findDataUris(block), index)
      return CODE.test(head) ? [] : shifted(findInRst(body), bodyStart)
    },
  )
}
