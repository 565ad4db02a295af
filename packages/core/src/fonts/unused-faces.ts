import { dropEmbeddedFaces, parseFamilies } from '@svgbake/fonts/embedded'
import type { SvgDocument } from '@svgbake/svg'
import type { Survey } from '@svgbake/text/survey'

/** After outlining, removes the `@font-face` rules that no live `text` asks for. */
export function dropUnusedFaces(document: SvgDocument, survey: Survey): void {
  const live = survey.texts.filter(({ element }) => element.name === 'text')
  // Which fonts such a text needs in its other states is not known.
  if (live.some(({ obstacle }) => obstacle)) return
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
