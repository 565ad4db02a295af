import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { SvgDocument } from '@svgbake/svg'
import type { Conversion } from './conversion.ts'
import { applyConversions } from './conversion.ts'
import type { Faults } from './page/compare.ts'
import type { CreateReference } from './reference.ts'
import { Samples } from './samples.ts'
import type { SurveyedText, WithPage } from './survey.ts'
import type { View } from './views.ts'
import { compareInView, magnify, needsCloseLook, sheetViews, wholeView } from './views.ts'

export interface Verdicts {
  faithful: Conversion[]
  /** The other texts, with the number of pixels that differ. */
  rejected: Map<SurveyedText, number>
}

const ALLOWED_PIXELS = DEFAULT_COMPARISON.allowedPixels
/**
 * Where texts lie on each other or on a thin line, the smoothing of their edges can be all that differs: glyphs sit on
 * whole pixels, and a path's edges on quarters. These shifts from the grid, in pixels, are tried once a drawing.
 */
const PHASES = [0, 3 / 32, -1 / 8]
const MOST_FROM_SMOOTHING = 3000
const MAGNIFICATION = 3

/** Each text may add a stray pixel, but a few texts together no more than one alone. */
function isAlike({ total, inRegions }: Faults): boolean {
  const allowed = Math.max(ALLOWED_PIXELS, inRegions.length)
  return total <= allowed && inRegions.every((pixels) => pixels <= ALLOWED_PIXELS)
}

/** Compares the outlines of one drawing with its live text. */
class Check {
  readonly rejected = new Map<SurveyedText, number>()

  constructor(
    private readonly createReference: CreateReference,
    private readonly withPage: WithPage,
  ) {}

  /** Those of these texts that are right when each is shown by itself. */
  async passAlone(conversions: Conversion[]): Promise<Conversion[]> {
    const passed: Conversion[] = []
    for (const [view, shown] of sheetViews(conversions))
      passed.push(...(await this.#sift(view, shown, [])))
    return passed
  }

  /** Those of these texts with which the drawing stays the same. */
  async passTogether(view: View, conversions: Conversion[]): Promise<Conversion[]> {
    if (conversions.length === 0) return []
    const faults = await this.#compare(view, conversions)
    if (isAlike(faults)) return conversions
    const fitted = faults.total <= MOST_FROM_SMOOTHING && (await this.#fitToGrid(view, conversions))
    if (fitted) return fitted
    // A stroke of less than a pixel is dark on one row or pale on two. With more pixels that fades, and a fault grows.
    if (conversions.some(({ layout }) => layout.isSmall))
      return this.#sift(magnify(view, MAGNIFICATION), conversions, [])
    return this.#findFaulty(view, conversions, [], faults)
  }

  /** `accepted`, and the candidates with which the picture stays the same. */
  async #sift(view: View, candidates: Conversion[], accepted: Conversion[]): Promise<Conversion[]> {
    if (candidates.length === 0) return accepted
    const all = [...accepted, ...candidates]
    const faults = await this.#compare(view, all)
    return isAlike(faults) ? all : this.#findFaulty(view, candidates, accepted, faults)
  }

  /** Rejects the candidates in whose own regions the faults lie, or else tries each half of them. */
  async #findFaulty(
    view: View,
    candidates: Conversion[],
    accepted: Conversion[],
    { total, inRegions }: Faults,
  ): Promise<Conversion[]> {
    if (candidates.length === 1) {
      this.rejected.set(candidates[0]!.text, total)
      return accepted
    }
    for (const [index, pixels] of inRegions.slice(accepted.length).entries())
      if (pixels > ALLOWED_PIXELS) this.rejected.set(candidates[index]!.text, pixels)
    const unsuspected = candidates.filter(({ text }) => !this.rejected.has(text))
    if (unsuspected.length < candidates.length) return this.#sift(view, unsuspected, accepted)

    const half = Math.ceil(candidates.length / 2)
    const withFirstHalf = await this.#sift(view, candidates.slice(0, half), accepted)
    return this.#sift(view, candidates.slice(half), withFirstHalf)
  }

  /** The same texts, placed as the browser rasterises glyphs, if that removes the difference. */
  async #fitToGrid(view: View, conversions: Conversion[]): Promise<Conversion[] | undefined> {
    if (!conversions.some(({ onGrid }) => onGrid)) return undefined
    for (const phase of PHASES) {
      const fitted = conversions.map((conversion) => conversion.onGrid?.(phase) ?? conversion)
      if ((await this.#compare(view, fitted)).total <= ALLOWED_PIXELS) return fitted
    }
    return undefined
  }

  #compare(view: View, conversions: Conversion[]): Promise<Faults> {
    const [outlined, twins] = this.createReference(conversions.map(({ text }) => text))
    applyConversions(outlined, conversions, { twins })
    return compareInView(
      view,
      [this.createReference(), [outlined, twins]],
      conversions,
      this.withPage,
    )
  }
}

/** Compares outlines with the live text: first by itself where the picture does not show it well, then in the picture. */
export async function checkOutlines(
  document: SvgDocument,
  conversions: Conversion[],
  createReference: CreateReference,
  withPage: WithPage,
): Promise<Verdicts> {
  const check = new Check(createReference, withPage)
  const isLeft = ({ text }: Conversion): boolean => !check.rejected.has(text)
  const unseen = conversions.filter(needsCloseLook)
  const samples = new Samples(document, unseen)
  const chosen = new Set(samples.choose(unseen))
  const proved = await check.passAlone([...chosen])
  // A sample that failed proves nothing, so the texts that relied on it are shown after all.
  const others = unseen.filter((conversion) => !chosen.has(conversion))
  await check.passAlone(samples.notCoveredBy(proved, others))
  const faithful = await check.passTogether(
    wholeView(document, conversions),
    conversions.filter(isLeft),
  )
  return { faithful, rejected: check.rejected }
}
