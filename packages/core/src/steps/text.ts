import type { Catalogue } from '@svgbake/fonts'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, hasElement, textOf } from '@svgbake/svg'
import type { Problem } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'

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
  if (!hasText(document)) return document

  // Only a drawing with text loads the fonts and HarfBuzz.
  const [
    { catalogueOf },
    { surveyFonts },
    { findLockMismatch, readFontLock },
    { replaceText },
    { dropEmbeddedFaces, parseFamilies },
  ] = await Promise.all([
    import('../fonts/catalogues.ts'),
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
  const wanted = survey.texts.filter((text) => !label || !text.unused)
  const drawable = await selectDrawable(wanted, survey, catalogueOf(job, job.options.fonts), job)
  for (const [{ element }, reason] of await replaceText(
    document,
    survey,
    drawable,
    (work) => job.browser.withPage(work),
    job.sharesGlyphs ?? false,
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

/** Applies `fonts.missing`, and gives the texts that have a font for every character. */
async function selectDrawable(
  texts: SurveyedText[],
  { fontsOf }: Survey,
  catalogue: Catalogue,
  job: Job,
): Promise<SurveyedText[]> {
  const { missingCharacters, missingFamily } = await import('@svgbake/fonts')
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
