import type { Flaw, Gap } from '@svgbake/fonts'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import type { ResolvedRequest, Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'

/** What a text asks for in one font, and this machine lacks. */
export interface Need {
  font: ResolvedRequest
  /** The families that its characters would be drawn in, in the order of the list. */
  gaps: Gap[]
  /** The clusters that no face draws, by the flaw of the face that has them, if one does. */
  lacking: Map<Flaw | undefined, Set<string>>
}

function needsOf({ clusters }: SurveyedText, { fontsOf }: Survey): Need[] {
  const needs = new Map<ResolvedRequest, Need>()
  for (const { text, style } of clusters) {
    const font = fontsOf(style)
    const gaps = text.trim() === '' ? [] : font.gaps.get(text)!
    const isDrawn = font.choices.get(text) !== undefined
    if (isDrawn && gaps.length === 0) continue
    const need: Need = needs.get(font) ?? { font, gaps, lacking: new Map() }
    needs.set(font, need)
    if (gaps.length > need.gaps.length) need.gaps = gaps
    if (isDrawn) continue
    const flaw = font.refused.get(text)?.flaw
    need.lacking.set(flaw, (need.lacking.get(flaw) ?? new Set<string>()).add(text))
  }
  return [...needs.values()]
}

/** The needs of each text that has any, and which of those texts are never drawn, so that their needs do not matter. */
export async function findNeeds(
  document: SvgDocument,
  survey: Survey,
  job: Job,
): Promise<{ needs: Map<SurveyedText, Need[]>; hidden: Set<SvgElement> }> {
  const needs = new Map<SurveyedText, Need[]>()
  for (const text of [...survey.texts, ...survey.liveTexts]) {
    const own = needsOf(text, survey)
    if (own.length > 0) needs.set(text, own)
  }
  if (needs.size === 0) return { needs, hidden: new Set() }
  const { findHiddenTexts } = await import('@svgbake/text/survey')
  const hidden = await findHiddenTexts(document, survey, (work) => job.browser.withPage(work))
  return { needs, hidden }
}
