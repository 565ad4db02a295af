import { createHash } from 'node:crypto'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { clone, createElement, findElements, rootOf, writeSvg } from '@svgbake/svg'
import { shareGlyphs } from './glyph-sharing.ts'
import type { Outlines } from './markup.ts'
import type { TextLayout } from './page/layout.ts'
import { adaptSelectors, ROLE } from './selectors.ts'
import type { SurveyedText } from './survey.ts'

/** A text with the outlines that may replace it. */
export interface Conversion extends Outlines {
  text: SurveyedText
  layout: TextLayout
  /** Whether a clip path holds or uses it. */
  clips: boolean
  /** The same outlines to more places, this many pixels from the rows where the browser puts its glyphs. */
  onGrid?: (phase: number) => Conversion
}

/** An id that follows from the content. Drawings that are inlined in one page then share an id only for equal things. */
export function idFor(definition: SvgElement): string {
  return `t${createHash('sha256').update(writeSvg(definition)).digest('base64url').replace(/[-_]/g, '').slice(0, 7)}`
}

/** Puts outlines in the place of their texts. `find` gives a text's element in this document. */
export function applyConversions(
  document: SvgDocument,
  conversions: Conversion[],
  find: (element: SvgElement) => SvgElement,
  sharesGlyphs = false,
): void {
  if (conversions.length === 0) return
  const needsRoles = adaptSelectors(document)
  const { glyphs, rewrite } = shareGlyphs(
    conversions.flatMap(({ runs }) => [...runs]),
    idFor,
    sharesGlyphs,
  )
  const definitions = new Map(
    [...conversions.flatMap((conversion) => conversion.definitions), ...glyphs].map(
      (definition) => [definition.attributes.id, clone(definition)],
    ),
  )
  const made = conversions.map(({ text, element }) =>
    Object.assign(find(text.element), rewrite(element)),
  )
  if (definitions.size > 0) {
    made.push(createElement('defs', { [ROLE]: '' }, [...definitions.values()]))
    rootOf(document).children.push(made.at(-1)!)
  }
  if (!needsRoles)
    for (const element of made.flatMap((top) => [top, ...findElements(top)]))
      delete element.attributes[ROLE]
}
