import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { SvgDocument } from '@svgbake/svg'
import type { Faults } from './page/compare.ts'
import type { Piece } from './samples.ts'
import { Samples } from './samples.ts'
import type { SurveyedText, WithPage } from './survey.ts'
import type { Copy, ShownText, View } from './views.ts'
import { compareInView, magnify, needsCloseLook, sheetViews, wholeView } from './views.ts'

interface Candidate<Text> extends ShownText {
  /** The same outlines to more places, this many pixels from the rows where the browser puts its glyphs. */
  onGrid?: (phase: number) => Text
}

/** How one form of text is checked. */
export interface Method<Text> {
  /** The drawing with live text in the chosen fonts, and the drawing with these texts in their new form. */
  createCopies: (texts: Text[]) => [source: Copy, result: Copy]
  piecesOf: (text: Text) => Piece[] | undefined
  /** Whether the whole picture is compared with more pixels from the start. */
  isMagnified: boolean
}

export interface Verdicts<Text> {
  faithful: Text[]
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

/** Compares what one drawing has become with its live text. */
class Check<Text extends Candidate<Text>> {
  readonly rejected = new Map<SurveyedText, number>()

  constructor(
    private readonly method: Method<Text>,
    private readonly withPage: WithPage,
  ) {}

  /** Those of these texts that are right when each is shown by itself. */
  async passAlone(texts: Text[]): Promise<Text[]> {
    const passed: Text[] = []
    for (const [view, shown] of sheetViews(texts))
      passed.push(...(await this.#sift(view, shown, [])))
    return passed
  }

  /** Those of these texts with which the drawing stays the same. */
  async passTogether(view: View, texts: Text[]): Promise<Text[]> {
    if (texts.length === 0) return []
    const faults = await this.#compare(view, texts)
    if (isAlike(faults)) return texts
    const fitted = faults.total <= MOST_FROM_SMOOTHING && (await this.#fitToGrid(view, texts))
    if (fitted) return fitted
    // A stroke of less than a pixel is dark on one row or pale on two. With more pixels that fades, and a fault grows.
    if (!this.method.isMagnified && texts.some(({ layout }) => layout.isSmall))
      return this.#sift(magnify(view, MAGNIFICATION), texts, [])
    return this.#findFaulty(view, texts, [], faults)
  }

  /** `accepted`, and the candidates with which the picture stays the same. */
  async #sift(view: View, candidates: Text[], accepted: Text[]): Promise<Text[]> {
    if (candidates.length === 0) return accepted
    const all = [...accepted, ...candidates]
    const faults = await this.#compare(view, all)
    return isAlike(faults) ? all : this.#findFaulty(view, candidates, accepted, faults)
  }

  /** Rejects the candidates in whose own regions the faults lie, or else tries each half of them. */
  async #findFaulty(
    view: View,
    candidates: Text[],
    accepted: Text[],
    { total, inRegions }: Faults,
  ): Promise<Text[]> {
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
  async #fitToGrid(view: View, texts: Text[]): Promise<Text[] | undefined> {
    if (!texts.some(({ onGrid }) => onGrid)) return undefined
    for (const phase of PHASES) {
      const fitted = texts.map((text) => text.onGrid?.(phase) ?? text)
      if ((await this.#compare(view, fitted)).total <= ALLOWED_PIXELS) return fitted
    }
    return undefined
  }

  #compare(view: View, texts: Text[]): Promise<Faults> {
    return compareInView(view, this.method.createCopies(texts), texts, this.withPage)
  }
}

/**
 * Compares a result with the live text: first each text by itself where the picture does not show
 * it well, then the picture.
 */
export async function checkTexts<Text extends Candidate<Text>>(
  document: SvgDocument,
  texts: Text[],
  method: Method<Text>,
  withPage: WithPage,
): Promise<Verdicts<Text>> {
  const check = new Check(method, withPage)
  const unseen = texts.filter(needsCloseLook)
  const samples = new Samples(document, unseen, method.piecesOf)
  const chosen = new Set(samples.choose(unseen))
  const proved = await check.passAlone([...chosen])
  // A sample that failed proves nothing, so the texts that relied on it are shown after all.
  const others = unseen.filter((text) => !chosen.has(text))
  await check.passAlone(samples.notCoveredBy(proved, others))
  const left = texts.filter(({ text }) => !check.rejected.has(text))
  const view = magnify(wholeView(document, texts), method.isMagnified ? MAGNIFICATION : 1)
  return { faithful: await check.passTogether(view, left), rejected: check.rejected }
}
