import type { SvgDocument } from '@svgbake/svg'
import { createText, hasElement, textOf, walk } from '@svgbake/svg'

const DECLARATION = /(?<![\w-])(visibility\s*:\s*)collapse\b/gi
const PASSES_TO_TEXT = /^(?:svg|g|a|switch|symbol|use|defs|mask|clipPath|pattern|marker)$/
const TABLE_PART = /(?:^|:)(?:tr|col|colgroup)$/

function inCss(css: string): string {
  return css.replace(DECLARATION, '$1hidden')
}

/**
 * Spells `visibility: collapse` as `hidden` wherever outlines may inherit it. The two mean the same outside an HTML
 * table, but WebKit paints a collapsed shape, although it hides collapsed text.
 */
export function hideCollapsed(document: SvgDocument): void {
  walk(document, (element) => {
    const { name, attributes } = element
    if (PASSES_TO_TEXT.test(name)) {
      if (/^\s*collapse\s*$/i.test(attributes.visibility ?? '')) attributes.visibility = 'hidden'
      if (attributes.style) attributes.style = inCss(attributes.style)
    } else if (attributes.attributeName === 'visibility') {
      for (const key of ['from', 'to', 'values'])
        if (attributes[key]) attributes[key] = attributes[key].replaceAll('collapse', 'hidden')
    } else if (name === 'style' && /collapse/i.test(textOf(element))) {
      if (!hasElement(document, (other) => TABLE_PART.test(other.name)))
        element.children = [createText(inCss(textOf(element)))]
    }
    return name !== 'foreignObject'
  })
}
