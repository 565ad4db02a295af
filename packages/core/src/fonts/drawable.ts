import type { Gap } from '@svgbake/fonts'
import {
  findLockMismatch,
  missingCharacters,
  missingFamily,
  readFontLock,
  unmappedKeyword,
} from '@svgbake/fonts'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import type { Position, Problem } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { catalogueOf } from './catalogues.ts'
import type { Need } from './needs.ts'
import { findNeeds } from './needs.ts'
import { surveyFonts } from './survey.ts'

const STAYS_LIVE = 'The text stays live.'

/**
 * Chooses the fonts of a drawing, and holds them against the lock. Gives the texts, but for those that are `left`,
 * that can be drawn in the font that they ask for, or in the one that `fonts.missing` allows. Reports the others.
 */
export async function chooseFonts(
  document: SvgDocument,
  left: Set<SvgElement>,
  job: Job,
): Promise<{ survey: Survey; drawable: SurveyedText[] }> {
  const { survey, uses } = await surveyFonts(document, job)
  const lock = await readFontLock(job.options.fonts.lock)
  const mismatch = lock && findLockMismatch(uses, lock)
  if (mismatch) throw new SvgbakeError(mismatch)

  const { needs, hidden } = await findNeeds(document, survey, job)
  const policy = new FontPolicy(job)
  const drawable: SurveyedText[] = []
  const texts = job.options.text === 'embed' ? survey.liveTexts : survey.texts
  for (const text of texts.filter(({ element }) => !left.has(element))) {
    const { position } = text.element
    // Hidden text is left as it is, for a page that shows it.
    if (needs.has(text) && hidden.has(text.element)) continue
    const verdicts: boolean[] = []
    for (const need of needs.get(text) ?? []) verdicts.push(await policy.allows(need, position))
    if (verdicts.includes(false)) continue
    policy.reportUnaskedFaces(text, survey)
    drawable.push(text)
  }
  return { survey, drawable }
}

/** Applies `fonts.missing` to one drawing, and says each thing once. */
class FontPolicy {
  readonly #said = new Set<string>()
  readonly #missingFamilies = new Map<string, Problem>()

  constructor(private readonly job: Job) {}

  /** Whether a text may be drawn without what it lacks. */
  async allows(need: Need, position: Position | undefined): Promise<boolean> {
    const { missing } = this.job.options.fonts
    const [first] = need.gaps
    const keyword = need.gaps.find(({ kind }) => kind !== 'missing')
    if (first?.kind === 'missing') {
      const problem = { ...(await this.#missingFamily(first)), ...position }
      if (missing === 'error' && !need.font.found && !keyword) this.#fail(problem)
      if (missing !== 'fallback') {
        this.#say('warn', problem, STAYS_LIVE)
        return false
      }
      this.#say('warn', problem, 'The next family of its list is used, or serif after the last.')
    }
    if (keyword) {
      this.#reportKeyword(keyword, position)
      return false
    }
    for (const [flaw, clusters] of need.lacking) {
      const problem = { ...missingCharacters([...clusters].join(''), flaw), ...position }
      if (missing === 'error' && !flaw) this.#fail(problem)
      this.#say('warn', problem, STAYS_LIVE)
    }
    return need.lacking.size === 0
  }

  reportUnaskedFaces({ clusters, element }: SurveyedText, { fontsOf }: Survey): void {
    for (const { text, style } of clusters) {
      const choice = fontsOf(style).choices.get(text)
      if (!choice?.unasked) continue
      const [family] = choice.face.families
      const advice = { remedy: 'Name a font for them in fonts.fallback.', ...element.position }
      if (choice.face.source === 'system') {
        const message = `Characters that the asked fonts lack are drawn with this machine's "${family}". Another machine may choose another font.`
        this.#say('warn', { code: 'FONT_FROM_SYSTEM', message, ...advice })
      } else {
        const message = `Characters that the asked fonts lack are drawn with "${family}".`
        this.#say('note', { code: 'FONT_FALLBACK', message, ...advice })
      }
    }
  }

  #reportKeyword({ kind, family }: Gap, position: Position | undefined): void {
    if (kind === 'generic') {
      this.#say('warn', { ...unmappedKeyword(family), ...position }, STAYS_LIVE)
      return
    }
    this.#say('note', {
      code: 'TEXT_IN_READERS_FONT',
      ...position,
      message: `Text in "${family}" asks for the font of the reader's system, so it stays live.`,
      remedy: `To outline it, choose its font in fonts.aliases: { '${family}': 'FAMILY' }.`,
    })
  }

  async #missingFamily({ family }: Gap): Promise<Problem> {
    const problem =
      this.#missingFamilies.get(family) ??
      (await missingFamily(family, catalogueOf(this.job, this.job.options.fonts)))
    this.#missingFamilies.set(family, problem)
    return problem
  }

  #fail(problem: Problem): never {
    const remedy = `${problem.remedy} With fonts.missing (--missing-font) set to 'keep', such text stays live.`
    throw new SvgbakeError({ ...problem, remedy })
  }

  #say(channel: 'warn' | 'note', problem: Problem, outcome?: string): void {
    const message = outcome ? `${problem.message} ${outcome}` : problem.message
    if (!this.#said.has(message)) this.job[channel]({ ...problem, message })
    this.#said.add(message)
  }
}
