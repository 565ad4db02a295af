import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, hasElement, textOf } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'
import { findPageTexts } from './page-text.ts'

const holdsWords =
  (name: string) =>
  (element: SvgElement): boolean =>
    element.name === name && textOf(element).trim() !== ''

export function hasText(document: SvgDocument): boolean {
  return hasElement(document, holdsWords('text'))
}

export async function outlineText(document: SvgDocument, job: Job): Promise<SvgDocument> {
  if (job.options.text === 'keep') return document
  const [label] = findElements(document, holdsWords('foreignObject'))
  if (label) {
    job.warn({
      code: 'TEXT_IN_HTML',
      ...label.position,
      message: "HTML labels in <foreignObject> stay live, so they depend on the reader's fonts.",
      remedy:
        "Export the drawing with SVG labels (in Mermaid, htmlLabels: false), or set text to 'keep'.",
    })
  }
  const pageTexts = await findPageTexts(document, job)
  if (findElements(document, holdsWords('text')).every((text) => pageTexts.has(text)))
    return document

  // Only a drawing with text loads the fonts and HarfBuzz.
  const [
    { selectDrawable },
    { surveyFonts },
    { findLockMismatch, readFontLock },
    { replaceText },
    { dropEmbeddedFaces, parseFamilies },
  ] = await Promise.all([
    import('../fonts/drawable.ts'),
    import('../fonts/survey.ts'),
    import('@svgbake/fonts'),
    import('@svgbake/text/outline'),
    import('@svgbake/fonts/embedded'),
  ])
  const { survey, uses } = await surveyFonts(document, job)
  const lock = await readFontLock(job.options.fonts.lock)
  const mismatch = lock && findLockMismatch(uses, lock)
  if (mismatch) throw new SvgbakeError(mismatch)

  // The text that stands in for HTML labels is covered by their warning.
  const wanted = survey.texts.filter(
    (text) => !pageTexts.has(text.element) && !(label && text.unused),
  )
  const drawable = await selectDrawable(wanted, survey, job)
  for (const [{ element }, reason] of await replaceText(
    document,
    survey,
    drawable,
    (work) => job.browser.withPage(work),
    { sharesGlyphs: job.sharesGlyphs ?? false, mayBeRestyled: mayBeInlined(job.options) },
  )) {
    job.warn({
      code: 'TEXT_KEPT',
      ...element.position,
      message: `The text ${JSON.stringify(textOf(element).trim().replace(/\s+/g, ' ').slice(0, 40))} stays live: ${reason}.`,
      remedy:
        "It depends on the reader's fonts. Outline it in your editor, or set text to 'keep' for this file.",
    })
  }
  const live = survey.texts.filter(({ element }) => element.name === 'text')
  // Which fonts an HTML label needs is not known, nor which a text needs in its other states.
  if (!label && !live.some(({ obstacle }) => obstacle)) {
    dropEmbeddedFaces(
      document,
      live
        .flatMap(({ element, styleOf, clusters }) => [
          styleOf(element),
          ...new Set(clusters.map(({ style }) => style)),
        ])
        .flatMap((style) => parseFamilies(style['font-family'])),
    )
  }
  return document
}
