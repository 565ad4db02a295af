import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { textOf } from '@svgbake/svg'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'
import {
  findWithWords,
  leavesTextToScript,
  warnOfFlowedText,
  warnOfHtmlLabel,
} from './other-text.ts'
import { findPageTexts } from './page-text.ts'

export function hasText(document: SvgDocument): boolean {
  return findWithWords(document, 'text').length > 0
}

export async function outlineText(document: SvgDocument, job: Job): Promise<SvgDocument> {
  warnOfFlowedText(document, job)
  if (job.options.text === 'keep') return document
  const [label] = findWithWords(document, 'foreignObject')
  if (label) warnOfHtmlLabel(label, job)
  if (!hasText(document) || leavesTextToScript(document, job)) return document
  const pageTexts = await findPageTexts(document, job)
  if (findWithWords(document, 'text').every((text) => pageTexts.has(text))) return document

  // Only a drawing with text to convert loads the fonts and HarfBuzz.
  const [{ chooseFonts }, { dropUnusedFaces }] = await Promise.all([
    import('../fonts/drawable.ts'),
    import('../fonts/unused-faces.ts'),
  ])
  const { survey, drawable } = await chooseFonts(document, pageTexts, job)
  // The text that stands in for HTML labels is covered by their warning.
  const texts = label ? drawable.filter(({ unused }) => !unused) : drawable
  await replaceByOutlines(document, survey, texts, job)
  // Which fonts an HTML label needs is not known.
  if (!label) dropUnusedFaces(document, survey)
  return document
}

async function replaceByOutlines(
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

function warnOfKeptText(text: SvgElement, reason: string, job: Job): void {
  const words = textOf(text).trim().replace(/\s+/g, ' ').slice(0, 40)
  job.warn({
    code: 'TEXT_KEPT',
    ...text.position,
    message: `The text ${JSON.stringify(words)} stays live: ${reason}.`,
    remedy:
      "It depends on the reader's fonts. Outline it in your editor, or set text to 'keep' for this file.",
  })
}
