import { missingCharacters, missingFamily } from '@svgbake/fonts'
import type { Problem } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { catalogueOf } from './catalogues.ts'

/** Applies `fonts.missing`, and gives the texts that have a font for every character. */
export async function selectDrawable(
  texts: SurveyedText[],
  { fontsOf }: Survey,
  job: Job,
): Promise<SurveyedText[]> {
  const catalogue = catalogueOf(job, job.options.fonts)
  const { missing } = job.options.fonts
  const reported = new Set<string>()
  const drawable: SurveyedText[] = []
  for (const text of texts) {
    const warn = (problem: Problem): void => {
      if (!reported.has(problem.message)) job.warn({ ...problem, ...text.element.position })
      reported.add(problem.message)
    }
    const report = (problem: Problem, outcome: string): void => {
      if (missing === 'error') throw new SvgbakeError({ ...problem, ...text.element.position })
      warn({ ...problem, message: `${problem.message} ${outcome}` })
    }
    const unfound = [
      ...new Set(
        text.clusters.filter((cluster) => cluster.text.trim()).map(({ style }) => fontsOf(style)),
      ),
    ].filter(({ found }) => !found)
    for (const { request } of unfound)
      report(
        await missingFamily(request.families, catalogue),
        missing === 'keep' ? 'The text stays live.' : 'The serif font is used.',
      )
    const lacking = new Set<string>()
    for (const cluster of text.clusters) {
      const choice = fontsOf(cluster.style).choices.get(cluster.text)
      if (!choice) lacking.add(cluster.text)
      if (choice?.unasked && choice.face.source === 'system') {
        warn({
          code: 'FONT_FROM_SYSTEM',
          message: `Characters that the asked fonts lack are drawn with this machine's "${choice.face.families[0]}". Another machine may choose another font.`,
          remedy: 'Name a font for them in fonts.fallback.',
        })
      }
    }
    if (lacking.size > 0) report(missingCharacters([...lacking].join('')), 'The text stays live.')
    else if (unfound.length === 0 || missing === 'fallback') drawable.push(text)
  }
  return drawable
}
