import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { clone, textOf, writeSvg } from '@svgbake/svg'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'
import { findWithWords, leavesTextToScript, warnOfHtmlLabel } from '../steps/other-text.ts'
import { findPageTexts } from '../steps/page-text.ts'
import type { Converted } from '../steps/text.ts'

/** In bytes. Below this growth it is not worth the time to find out what embedding would take. */
const NOTABLE_GROWTH = 20_000

export function warnOfKeptText(element: SvgElement, reason: string, job: Job): void {
  const words = textOf(element).trim().replace(/\s+/g, ' ').slice(0, 40)
  job.warn({
    code: 'TEXT_KEPT',
    ...element.position,
    message: `The text ${JSON.stringify(words)} stays live: ${reason}.`,
    remedy:
      "It depends on the reader's fonts. Outline it in your editor, or set text to 'keep' for this file.",
  })
}

/** Outlines these texts, and warns of each that stays live. */
export async function replaceByOutlines(
  document: SvgDocument,
  survey: Survey,
  texts: SurveyedText[],
  job: Job,
): Promise<void> {
  const { replaceText } = await import('@svgbake/text/outline')
  const kept = await replaceText(document, survey, texts, (work) => job.browser.withPage(work), {
    sharesGlyphs: job.sharesGlyphs ?? false,
    mayBeRestyled: mayBeInlined(job.options),
  })
  for (const [{ element }, reason] of kept) warnOfKeptText(element, reason, job)
}

export async function outlineText(document: SvgDocument, job: Job): Promise<Converted> {
  const labels = findWithWords(document, 'foreignObject')
  if (labels[0]) warnOfHtmlLabel(labels[0], job)
  const worded = findWithWords(document, 'text')
  if (worded.length === 0 || leavesTextToScript(document, job))
    return { document, unsettled: labels.length + worded.length }
  const pageTexts = await findPageTexts(document, job)
  if (worded.every((text) => pageTexts.has(text))) return { document, unsettled: labels.length }

  const [{ chooseFonts }, { dropUnusedFaces }] = await Promise.all([
    import('../fonts/drawable.ts'),
    import('../fonts/unused-faces.ts'),
  ])
  // The outliner loads while the browser reads the styles.
  const [{ survey, drawable }] = await Promise.all([
    chooseFonts(document, pageTexts, job),
    import('@svgbake/text/outline'),
  ])
  // The text that stands in for HTML labels is covered by their warning.
  const texts = labels[0] ? drawable.filter(({ unused }) => !unused) : drawable
  const source = clone(document)
  await replaceByOutlines(document, survey, texts, job)
  // Which fonts an HTML label needs is not known.
  if (!labels[0]) dropUnusedFaces(document, survey)

  const outlined = texts.filter(({ element }) => element.name !== 'text')
  if (outlined.length > 0 && !job.isPart && !labels[0]) {
    const markup = writeSvg(document)
    if (markup.length - writeSvg(source).length > NOTABLE_GROWTH) {
      const { noteIfEmbeddingIsSmaller } = await import('./size-note.ts')
      await noteIfEmbeddingIsSmaller({ source, outlined: markup }, survey, outlined, job)
    }
  }
  const live = survey.texts.filter(
    ({ element, unused }) => element.name === 'text' && !unused && !pageTexts.has(element),
  )
  const form = outlined.length > 0 ? 'outline' : undefined
  return { document, form, unsettled: labels.length + live.length }
}
