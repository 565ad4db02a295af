import type { FontSource } from '@svgbake/fonts'
import { formatUnicodeRange, nameOfFace } from '@svgbake/fonts'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { mayEmbedFonts } from '../options/usage.ts'
import { readDrawing } from '../steps/read.ts'
import { hasLabels, hasText } from '../steps/text.ts'
import type { Need } from './needs.ts'
import { findNeeds } from './needs.ts'
import { surveyFonts } from './survey.ts'

/** Neighbouring characters of a text that one face draws. */
export interface FontRun {
  text: string
  line?: number
  family: string
  /** `null` where no font has the characters. */
  face: string | null
  source: FontSource | null
  /**
   * The family that is asked for before this face, and is not here. The text then stays live,
   * unless `fonts.missing` is `fallback`.
   */
  insteadOf?: string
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
  const needsFonts = hasText(document) || (mayEmbedFonts(job.options) && hasLabels(document))
  if (!needsFonts) return { runs: [], missingFamilies: [], missingCharacters: '' }
  const { survey } = await surveyFonts(document, job)
  const { needs, hidden } = await findNeeds(document, survey, job)
  const unmet = [...needs]
    .filter(([{ element }]) => !hidden.has(element))
    .flatMap(([, own]) => own)
    .filter((need) => !isLeftToReader(need))
  const unfound = unmet.filter(({ font }) => !font.found)
  const characters = unmet.flatMap(({ lacking }) => [...(lacking.get(undefined) ?? [])])
  return {
    runs: survey.texts.flatMap((text) => runsOf(text, survey)),
    missingFamilies: [...new Set(unfound.map(({ font }) => font.request.families.join(', ')))],
    missingCharacters: formatUnicodeRange(characters.join('')),
  }
}

function isLeftToReader({ gaps }: Need): boolean {
  return gaps.some(({ kind }) => kind !== 'missing')
}

function runsOf({ element, clusters }: SurveyedText, { fontsOf }: Survey): FontRun[] {
  const runs: FontRun[] = []
  for (const { text, style } of clusters) {
    const { request, choices, gaps } = fontsOf(style)
    const choice = choices.get(text)
    const [gap] = gaps.get(text)!
    const run = {
      text,
      line: element.position?.line,
      family: request.families.join(', '),
      face: choice ? nameOfFace(choice.face) : null,
      source: choice?.face.source ?? null,
      ...(gap && { insteadOf: gap.family }),
    }
    const last = runs.at(-1)
    if (last?.face === run.face && last.family === run.family) last.text += text
    else runs.push(run)
  }
  return runs
}
