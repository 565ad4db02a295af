import { findDataUris } from './data-uris.ts'
import type { Span } from './format.ts'
import { onOneLine, shifted, textFormat } from './format.ts'
import { findInHtml } from './html.ts'

/** A directive, or a line that ends in `::`, with the lines that are indented under it. */
const BLOCK = /^([ \t]*)(\.\. .*::.*|.*::[ \t]*)\r?\n((?:\1[ \t].*\r?\n?|\r?\n)*)/gm
const IMAGE = /^\.\. (?:\|.*\| )?(?:image|figure)::/
const CODE = /^(?!\.\. )|^\.\. (?:code|code-block|sourcecode|parsed-literal|raw)::/

export default textFormat(findInRst)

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
