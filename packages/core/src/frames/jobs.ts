import { comparePictures } from '@svgbake/browser/pictures'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { parseSvg, rootOf, writeSvg } from '@svgbake/svg'
import type { Warning } from '@svgbake/svg/problems'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import pLimit from 'p-limit'
import { readInputFile } from '../files.ts'
import type { Job, Outcome } from '../job.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'
import type { JobRequest } from '../run-job.ts'
import { runJob } from '../run-job.ts'
import type { Input, Session } from '../session.ts'
import type { Boxes } from '../steps/measure.ts'
import { measureBoxes } from '../steps/measure.ts'
import type { Effort, PreparedFrame } from './prepare.ts'
import { prepareFrame } from './prepare.ts'
import type { Staged } from './stage.ts'
import { stageFrames } from './stage.ts'

export type FrameInput = Input & { file: string }

/** The cached jobs of one animation, and what they report. */
export class FrameJobs {
  readonly outcomes: Outcome[] = []
  readonly #limit: ReturnType<typeof pLimit>
  /** By what was compared. A held frame is drawn once, and so is one that a second merging leaves alone. */
  readonly #verdicts = new Map<string, Promise<boolean>>()
  readonly #pageStarts: Promise<unknown>[] = []
  readonly #frameOptions: ResolvedBakeOptions

  constructor(
    readonly session: Pick<Session, 'settings' | 'resources'>,
    readonly options: ResolvedBakeOptions,
  ) {
    this.#limit = pLimit(session.settings.browser.pages + 1)
    const { keepXmlSpace, digits, cdigits } = options.frames
    this.#frameOptions = {
      ...options,
      // These concern the whole animation, so that a new rate or stage bakes no frame again.
      frame: undefined,
      viewBox: 'repair',
      padding: 0,
      elements: false,
      color: undefined,
      colors: {},
      frames: { ...session.settings.optionsFor(undefined).frames, keepXmlSpace, digits, cdigits },
      // A frame loses its ids, classes and scripts, so no page can address its parts, however the animation is used.
      usage: 'image',
      pageText: 'convert',
      keepIds: [],
      keepSource: false,
    }
  }

  /** Bakes the frames and a backdrop, and puts them on the stage of the first frame. */
  stage(
    frames: FrameInput[],
    settings: { backdrop?: FrameInput; plays: boolean },
  ): Promise<Staged> {
    return stageFrames(this, frames, settings).finally(() => Promise.all(this.#pageStarts))
  }

  /** Works on a few items at a time. After a failure it starts no more, and throws that of the first item. */
  async each<T, R>(items: T[], work: (item: T, index: number) => Promise<R>): Promise<R[]> {
    let failed = false
    const attempt = async (item: T, index: number): Promise<R | undefined> => {
      try {
        return failed ? undefined : await work(item, index)
      } catch (error) {
        failed = true
        throw error
      }
    }
    const results = await Promise.allSettled(
      items.map((item, index) => this.#limit(attempt, item, index)),
    )
    return results.map((result) => {
      if (result.status === 'rejected') throw result.reason
      return result.value as R
    })
  }

  async prepare({ file, svg }: FrameInput, effort: Effort): Promise<PreparedFrame & Outcome> {
    const options = this.#frameOptions
    const content = svg ?? (await readInputFile(file, options.limits))
    return this.#run({ task: `prepare frame ${effort}`, file, content, options }, (job) =>
      prepareFrame(content, job, { effort, expectDrawing: () => this.#startPage() }),
    )
  }

  async measure(
    document: SvgDocument,
    file: string,
    ids: ResolvedBakeOptions['elements'] = false,
  ): Promise<Boxes> {
    const options = { ...this.#frameOptions, elements: ids }
    const { visible, full, viewBox, elements } = await this.#run(
      { task: 'measure frame', file, content: writeSvg(document), options },
      (job) => measureBoxes(document, job),
    )
    return { visible, full, viewBox, elements }
  }

  /** Whether two documents look alike. `key` stands for both, which are made only if there is no verdict for it yet. */
  compare(key: string, file: string, make: () => [SvgDocument, SvgDocument]): Promise<boolean> {
    if (!this.#verdicts.has(key)) {
      const verdict = this.#run(
        { task: 'check frame', file, content: key, options: this.#frameOptions },
        ({ browser }) => browser.withPage((page) => comparePictures(page, ...make())),
      )
      this.#verdicts.set(
        key,
        verdict.then(({ alike }) => alike),
      )
    }
    return this.#verdicts.get(key)!
  }

  warn(warning: Warning): void {
    if (this.options.strict) throw new SvgbakeError(warning)
    this.outcomes.push({
      warnings: [warning],
      notes: [],
      dependencies: [],
      fonts: [],
      cached: true,
      milliseconds: 0,
    })
  }

  parse(svg: string): SvgElement {
    return rootOf(parseSvg(svg, this.options.limits))
  }

  /** Lets Chromium start while frames are optimised. If it cannot, the first drawing tells. */
  #startPage(): void {
    const { settings, resources } = this.session
    if (this.#pageStarts.length < settings.browser.pages)
      this.#pageStarts.push(resources.browser.withPage(async () => {}).catch(() => {}))
  }

  async #run<T extends object>(
    request: JobRequest,
    work: (job: Job) => Promise<T>,
  ): Promise<T & Outcome> {
    try {
      return await runJob(this.session.resources, request, work)
    } catch (error) {
      throw errorInFile(error, request.file)
    }
  }
}
