import type { Level, ShrinkOptions, MarkupSurvey } from '@svgbake/optimize'
import { estimateRoughSaving, findLoss, shrink, surveyOf } from '@svgbake/optimize'
import type { SvgDocument } from '@svgbake/svg'
import { rootOf, walk, writeSvg } from '@svgbake/svg'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Config } from 'svgo'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'

/** A smaller document, and the evidence that it needs to be shipped. */
export interface Candidate {
  document: SvgDocument
  /**
   * Two blank pictures show `no difference`, which is enough for what is safe by its rules, but
   * they are not `the same`.
   */
  needs: 'nothing' | 'no difference' | 'the same' | 'the same enlarged'
  onFailure?: (finding: 'changed' | 'unseen') => void
}

/**
 * Rounding opens the way for a little more each time, so without this a baked file would change
 * whenever it is baked.
 */
const LEAST_GAIN = 0.01
/** A source that is replaced, or checked for having been, must come to rest at the first bake. */
const LEAST_GAIN_IN_PLACE = 0.03
/**
 * The bytes that rough rounding must save to be worth drawing a file enlarged, unless the smallest
 * result is asked for.
 */
const WORTH_ENLARGING = 20_000
/** More path data than this takes Chromium seconds, and hundreds of megabytes. */
const MOST_TO_ENLARGE = 500_000
/** In bytes. Such a file is mostly an embedded image, and a few bytes less are not worth drawing it twice. */
const SLOW_TO_DRAW = 5_000_000

const sizeOf = (document: SvgDocument): number => Buffer.byteLength(writeSvg(document))

/** The ways to shrink one document, in the order in which they are tried. Each is made only when its turn comes. */
export class Candidates {
  readonly #survey: MarkupSurvey
  readonly #options: ShrinkOptions

  constructor(
    private readonly source: SvgDocument,
    private readonly job: Job,
  ) {
    const { precision, elements, id, keepIds, keepSource } = job.options
    const inline = mayBeInlined(job.options)
    const standsAlone = !job.sharesGlyphs
    this.#survey = surveyOf(source, keepIds)
    this.#options = { precision, elements, id, keepIds, keepSource, inline, standsAlone }
  }

  async *usual(): AsyncGenerator<Candidate, void> {
    const { optimize, precision } = this.job.options
    if (typeof optimize === 'object') yield* this.#byConfig(optimize)
    if (this.#survey.opaque) return yield* this.#layout()
    if (precision !== undefined) yield this.#byPrecision(precision)

    const coarse = this.#at('coarse')
    if (this.#gainsTooLittle(coarse)) return yield* this.#layout()
    if (this.#survey.plain) {
      if (this.#isWorthEnlarging(coarse))
        yield { document: this.#at('rough'), needs: 'the same enlarged' }
      yield { document: coarse, needs: 'nothing' }
      return
    }
    yield { document: coarse, needs: 'the same' }
    yield { document: this.#at('fine'), needs: 'no difference' }
    yield { document: this.#at('spelling'), needs: 'no difference' }
    yield* this.#layout()
  }

  /** What `optimize: 'smallest'` adds, from the smallest up. */
  async *smallerThan(usual: SvgDocument): AsyncGenerator<Candidate, void> {
    const { opaque, dynamic, zooms } = this.#survey
    if (opaque || !this.#mayBeRough()) return
    const ours = [usual, this.#at('rough'), this.#at('coarse')]
    const { runPreset } = await import('@svgbake/optimize/svgo')
    // No still shows what svgo does to a hover, to motion or to a detail that is zoomed in on.
    const inputs = dynamic || zooms ? [] : [...ours.slice(0, 2), this.#at('spelling')]
    const theirs = inputs.flatMap(
      (input) => runPreset(input, this.#options, this.job.options.limits) ?? [],
    )
    const bySize = new Map([...ours, ...theirs].map((document) => [sizeOf(document), document]))
    const limit = sizeOf(usual)
    for (const [size, document] of [...bySize].sort(([a], [b]) => a - b)) {
      if (size < limit) yield { document, needs: 'the same enlarged' }
    }
  }

  #at(level: Level): SvgDocument {
    return shrink(this.source, this.#survey, level, { ...this.#options, precision: undefined })
  }

  #mayBeRough(): boolean {
    const { inline, standsAlone, precision } = this.#options
    return !inline && standsAlone === true && precision === undefined
  }

  #isWorthEnlarging(coarse: SvgDocument): boolean {
    if (!this.#mayBeRough()) return false
    let length = 0
    walk(coarse, ({ attributes }) => void (length += attributes.d?.length ?? 0))
    if (length < WORTH_ENLARGING || length > MOST_TO_ENLARGE) return false
    return estimateRoughSaving(coarse, this.#survey) >= WORTH_ENLARGING
  }

  /**
   * A file that has been optimised before often gains nothing. Then only its indentation goes,
   * which needs no check.
   */
  #gainsTooLittle(candidate: SvgDocument): boolean {
    const isIndented = rootOf(this.source).children.some(({ type }) => type === 'text')
    if (isIndented && this.#survey.plain) return false
    const leastGain = this.#options.keepSource ? LEAST_GAIN_IN_PLACE : LEAST_GAIN
    const size = sizeOf(candidate)
    const takesAnyGain = isIndented && size < SLOW_TO_DRAW
    return sizeOf(this.#at('layout')) * (takesAnyGain ? 1 : 1 - leastGain) <= size
  }

  *#layout(): Generator<Candidate, void> {
    // An element that holds only white space is not `:empty`.
    if (!/:empty/i.test(this.#survey.css)) yield { document: this.#at('layout'), needs: 'nothing' }
  }

  async *#byConfig(config: Config): AsyncGenerator<Candidate, void> {
    const reject = (cause: string): void =>
      this.job.warn({
        code: 'SVGO_CONFIG_REJECTED',
        message: `The svgo config ${cause}. The built-in optimising is used instead.`,
        remedy: 'Turn off the plugin at fault, or set optimize: true for this file in overrides.',
      })
    const document = await applyConfig(this.source, config, this.job)
    const loss = findLoss(this.source, document, this.#options)
    if (loss) return reject(`removes ${loss}`)
    const causes = {
      changed: 'changes the picture',
      unseen: 'cannot be checked, since the drawing shows nothing',
    }
    yield { document, needs: 'the same', onFailure: (finding) => reject(causes[finding]) }
  }

  #byPrecision(precision: number): Candidate {
    return {
      document: shrink(this.source, this.#survey, 'coarse', this.#options),
      needs: 'the same',
      onFailure: () =>
        this.job.warn({
          code: 'PRECISION_REJECTED',
          message: `With ${precision} decimal places the picture is not seen to stay the same. More are kept.`,
          remedy: "Raise precision, or leave it out so that it follows from the drawing's scale.",
        }),
    }
  }
}

async function applyConfig(
  document: SvgDocument,
  config: Config,
  { options, file }: Job,
): Promise<SvgDocument> {
  const { runSvgoConfig } = await import('@svgbake/optimize/svgo')
  try {
    return runSvgoConfig(
      document,
      { path: file, floatPrecision: options.precision, ...config },
      options.limits,
    )
  } catch (cause) {
    throw new SvgbakeError(
      {
        code: 'SVGO_FAILED',
        message: `svgo failed with this config: ${messageOf(cause)}`,
        remedy: 'Correct the optimize option, or set it to true.',
      },
      { cause },
    )
  }
}
