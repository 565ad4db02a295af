import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { clone, findElements } from '@svgbake/svg'
import type { Position } from '@svgbake/svg/problems'
import type { SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { findNeeds } from './needs.ts'
import { surveyFonts } from './survey.ts'

/** Live text whose size cannot be known here, because its font is not. */
export interface UnsizedText {
  /** A clause that names the first such font. */
  cause: string
  position: Position | undefined
  /** A copy of the drawing in which such text takes more room than it would in any usual font. */
  roomy: SvgDocument
}

export async function findUnsizedText(
  document: SvgDocument,
  job: Job,
): Promise<UnsizedText | undefined> {
  // Broken fonts are for the text step to report.
  const { survey } = await surveyFonts(document, { ...job, warn: () => {} })
  const { needs, hidden } = await findNeeds(document, survey, job)
  const texts = [...needs.keys()].filter(({ element }) => !hidden.has(element))
  const [first] = texts
  if (!first) return undefined
  const [gap] = needs.get(first)!.flatMap(({ gaps }) => gaps)
  const font = gap?.kind === 'missing' ? 'the missing font' : "the reader's font for"
  return {
    cause: gap
      ? `live text in ${font} "${gap.family}" has no one box`
      : 'live text with characters that no installed font draws has no one box',
    position: first.element.position,
    roomy: withRoomFor(texts, document),
  }
}

/** The letters of a wide font take about a third of an em more than those of a narrow one. */
function withRoomFor(texts: SurveyedText[], document: SvgDocument): SvgDocument {
  const spacings = new Map<SvgElement, string>()
  for (const { lineage, style } of texts.flatMap(({ clusters }) => clusters))
    spacings.set(lineage.at(-1)!, style['letter-spacing'].replace('normal', '0px'))
  const copy = clone(document)
  const twins = findElements(copy)
  for (const [index, element] of findElements(document).entries()) {
    if (!spacings.has(element)) continue
    const room = [
      `letter-spacing:calc(${spacings.get(element)} + .45em)`,
      'stroke:#000',
      'stroke-opacity:1',
      'stroke-width:.5em',
      'stroke-dasharray:none',
      'stroke-linejoin:round',
    ].map((declaration) => `;${declaration}!important`)
    twins[index]!.attributes.style = (element.attributes.style ?? '') + room.join('')
  }
  return copy
}
