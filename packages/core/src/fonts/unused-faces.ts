import { dropEmbeddedFaces, parseFamilies } from '@svgbake/fonts/embedded'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { hasElement, textOf } from '@svgbake/svg'
import type { Survey } from '@svgbake/text/survey'

/** Not inside a name or base64. */
const FONT_UNIT = /(?<![\w#/+])\d+(?:ex|ch|cap|ic|lh)(?![\w/+=])/

/** Outlines have these worked in. */
const TEXT_DECLARATION = /(?:font[\w-]*|-spacing|baseline-shift)\s*:[^;}]*/g

/** Whether a length of this element, or in this style sheet, may still be measured in a font. */
function usesFontUnit(element: SvgElement): boolean {
  const declarations = Object.entries(element.attributes).map(([name, value]) => `${name}:${value}`)
  const css = element.name === 'style' ? textOf(element) : declarations.join(';')
  return FONT_UNIT.test(css.replace(TEXT_DECLARATION, ''))
}

/** After outlining, removes the `@font-face` rules that no live `text` asks for. */
export function dropUnusedFaces(document: SvgDocument, survey: Survey): void {
  const live = survey.texts.filter(({ element }) => element.name === 'text')
  // Which fonts such a text needs in its other states is not known.
  if (live.some(({ obstacle }) => obstacle)) return
  if (hasElement(document, usesFontUnit)) return
  const styles = new Set(
    live.flatMap(({ element, styleOf, clusters }) => [
      styleOf(element),
      ...clusters.map(({ style }) => style),
    ]),
  )
  dropEmbeddedFaces(
    document,
    [...styles].flatMap((style) => parseFamilies(style['font-family'])),
  )
}
