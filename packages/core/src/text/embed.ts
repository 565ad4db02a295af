import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { hasElement } from '@svgbake/svg'
import { applyEmbedding, planEmbedding } from '@svgbake/text/embed'
import type { TextForm } from '../baked.ts'
import { chooseFonts } from '../fonts/drawable.ts'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'
import { findWithWords, leavesTextToScript, runsScript } from '../steps/other-text.ts'
import { findPageTexts } from '../steps/page-text.ts'
import type { Converted } from '../steps/text.ts'
import { replaceByOutlines, warnOfKeptText } from './outline.ts'

/** Says once for each reason that text was outlined, and warns of each label, which cannot be. */
function reportRefused(refused: Map<SvgElement, string>, job: Job): void {
  const said = new Set<string>()
  for (const [element, reason] of refused) {
    if (element.name === 'foreignObject') warnOfKeptText(element, reason, job)
    // A text that could not be outlined either has had its warning.
    if (element.name === 'foreignObject' || element.name === 'text' || said.has(reason)) continue
    said.add(reason)
    job.note({
      code: 'TEXT_OUTLINED',
      ...element.position,
      message: `Some text is outlined and not embedded: ${reason}.`,
      remedy: 'To keep its words selectable, give it another font.',
    })
  }
}

/** The texts that a script or the page may change. */
async function findChangeableTexts(document: SvgDocument, job: Job): Promise<Set<SvgElement>> {
  const quiet = { ...job, note: () => {} }
  if (leavesTextToScript(document, quiet)) return new Set(findWithWords(document, 'text'))
  return findPageTexts(document, quiet)
}

function formOf({
  embeds,
  outlines,
}: {
  embeds: boolean
  outlines: boolean
}): TextForm | undefined {
  if (embeds) return outlines ? 'mixed' : 'embed'
  return outlines ? 'outline' : undefined
}

/** Keeps text live, in subsets of its fonts that the file carries. What cannot be embedded is outlined. */
export async function embedFonts(document: SvgDocument, job: Job): Promise<Converted> {
  const { options } = job
  const { survey, drawable } = await chooseFonts(document, new Set(), job)
  const hasScript = hasElement(document, runsScript)
  const worded = new Set([
    ...findWithWords(document, 'text'),
    ...findWithWords(document, 'foreignObject'),
  ])
  const { embedding, embedded, refused, leftToPage } = await planEmbedding(
    document,
    survey,
    drawable,
    (work) => job.browser.withPage(work),
    {
      mayBeChanged: hasScript || mayBeInlined(options),
      takesPageFont: mayBeInlined(options) && options.pageText === 'keep',
    },
  )
  const [first] = leftToPage
  if (first) {
    job.note({
      code: 'TEXT_LEFT_TO_PAGE',
      ...first.position,
      message: 'Text that names no font takes that of the page, so none is embedded for it.',
      remedy: 'To embed one all the same, give it a font-family, or add ?text=embed to the import.',
    })
  }

  // Outlines would take such text away from the script or the page that may change it.
  const left = await findChangeableTexts(document, job)
  const others = survey.texts.filter(({ element }) => refused.has(element))
  for (const { element } of others.filter((text) => left.has(text.element)))
    warnOfKeptText(element, refused.get(element)!, job)
  await replaceByOutlines(
    document,
    survey,
    others.filter(({ element }) => !left.has(element)),
    job,
  )
  applyEmbedding(document, embedding)
  reportRefused(refused, job)

  const outlined = others.filter(({ element }) => element.name !== 'text').length
  const drawn = survey.liveTexts.filter(({ element }) => worded.has(element)).length
  return {
    document,
    form: formOf({ embeds: embedded.size > 0 || embedding.rules !== '', outlines: outlined > 0 }),
    unsettled: drawn - embedded.size - outlined - leftToPage.size,
  }
}
