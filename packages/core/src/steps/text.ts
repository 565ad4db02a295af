import type { SvgDocument } from '@svgbake/svg'
import type { TextForm } from '../baked.ts'
import type { Job } from '../job.ts'
import { findWithWords, warnOfFlowedText } from './other-text.ts'

/** A drawing whose text has been dealt with. */
export interface Converted {
  document: SvgDocument
  form?: TextForm
  /** How many of its texts and labels still depend on the reader's fonts, though no page is meant to choose them. */
  unsettled: number
}

type Converter = (document: SvgDocument, job: Job) => Promise<Converted>

/** Only a drawing with text to convert loads the fonts and HarfBuzz. */
const CONVERTERS: Record<'outline' | 'embed' | 'smallest', () => Promise<Converter>> = {
  outline: async () => (await import('../text/outline.ts')).outlineText,
  embed: async () => (await import('../text/embed.ts')).embedFonts,
  smallest: async () => (await import('../text/smallest.ts')).convertToSmallest,
}

export function hasText(document: SvgDocument): boolean {
  return findWithWords(document, 'text').length > 0
}

export function hasLabels(document: SvgDocument): boolean {
  return findWithWords(document, 'foreignObject').length > 0
}

export async function convertText(source: SvgDocument, job: Job): Promise<SvgDocument> {
  warnOfFlowedText(source, job)
  if (job.options.text === 'keep' || !(hasText(source) || hasLabels(source))) return source
  const choice = job.isPart ? 'outline' : job.options.text
  const convert = await CONVERTERS[choice]()
  const { document, form } = await convert(source, {
    ...job,
    options: { ...job.options, text: choice },
  })
  if (form) job.reportTextForm?.(form)
  if (form && choice !== job.options.text) {
    job.note({
      code: 'TEXT_OUTLINED',
      message:
        'The text is outlined: the frames of an animation and the symbols of a sprite sheet carry no fonts.',
      remedy: "To leave it live, set text to 'keep'.",
    })
  }
  return document
}
