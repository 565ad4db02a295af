import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, textOf } from '@svgbake/svg'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'

/** The texts of an inlined drawing that the page may style or rewrite. They stay live, with a note. */
export async function findPageTexts(document: SvgDocument, job: Job): Promise<Set<SvgElement>> {
  if (!mayBeInlined(job.options)) return new Set()
  const texts = findElements(document, (each) => each.name === 'text' && /\{\{/.test(textOf(each)))
  for (const { position } of texts) {
    job.note({
      code: 'TEXT_LEFT_TO_PAGE',
      ...position,
      message: 'The text holds a placeholder, so it stays live.',
      remedy: 'To outline it anyway, add ?text=outline to the import.',
    })
  }
  return new Set(texts)
}
