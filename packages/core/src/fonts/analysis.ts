import type { Choice, FontSource } from '@svgbake/fonts'
import { formatUnicodeRange, nameOfFace } from '@svgbake/fonts'
import type { Job } from '../job.ts'
import { readDrawing } from '../steps/read.ts'
import { hasText } from '../steps/text.ts'
import { surveyFonts } from './survey.ts'

/** Neighbouring characters of a text that one face draws. */
export interface FontRun {
  text: string
  line?: number
  family: string
  /** `null` where no font has the characters. */
  face: string | null
  source: FontSource | null
}

export interface FontAnalysis {
  runs: FontRun[]
  /** The `font-family` lists of which no family exists. */
  missingFamilies: string[]
  /** The characters that no font has, as a CSS `unicode-range`. */
  missingCharacters: string
}

export async function analyzeFonts(content: string | Uint8Array, job: Job): Promise<FontAnalysis> {
  const document = readDrawing(content, job)
  if (!hasText(document)) return { runs: [], missingFamilies: [], missingCharacters: '' }
  const { texts, fonts, fontsOf } = (await surveyFonts(document, job)).survey
  const runs = texts.flatMap(({ element, clusters }) => {
    const found: FontRun[] = []
    for (const { text, style } of clusters) {
      const { request, choices } = fontsOf(style)
      const choice: Choice | undefined = choices.get(text)
      const run = {
        text,
        line: element.position?.line,
        family: request.families.join(', '),
        face: choice ? nameOfFace(choice.face) : null,
        source: choice?.face.source ?? null,
      }
      const last = found.at(-1)
      if (last?.face === run.face && last.family === run.family) last.text += text
      else found.push(run)
    }
    return found
  })
  return {
    runs,
    missingFamilies: [
      ...new Set(
        fonts
          .filter(({ found, choices }) => !found && choices.size > 0)
          .map(({ request }) => request.families.join(', ')),
      ),
    ],
    missingCharacters: formatUnicodeRange(
      runs
        .filter(({ face }) => !face)
        .map(({ text }) => text)
        .join(''),
    ),
  }
}
