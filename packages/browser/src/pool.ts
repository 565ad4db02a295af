import { SvgbakeError } from '@svgbake/svg/problems'
import type { LimitFunction } from 'p-limit'
import pLimit from 'p-limit'
import type { Chromium } from './devtools.ts'
import { Crash } from './devtools.ts'
import { launchChromium } from './launch.ts'
import type { BrowserOptions } from './options.ts'
import { Page } from './page.ts'

/** A job is tried again after a crash, which may have been another job's fault. */
const ATTEMPTS = 3
/** A page keeps the documents of the images that it has drawn, and gets larger and slower with each. */
const JOBS_A_PAGE = 100
/** How long a failed start is remembered: the files of a build share it, and a dev server tries again later. */
const FAILURE_MILLISECONDS = 3000

/** One Chromium, started on first need, and the pages that work in it. */
export class PagePool {
  readonly #options: BrowserOptions
  readonly #limit: LimitFunction
  #chromium: Promise<Chromium> | undefined
  #idle: Page[] = []
  #working = 0
  readonly #stopping = new Set<Promise<void>>()

  constructor(options: BrowserOptions) {
    this.#options = options
    this.#limit = pLimit(options.pages)
  }

  run<T>(job: (page: Page) => Promise<T>, timeout: number): Promise<T> {
    return this.#limit(async () => {
      for (let attempt = 1; ; attempt++) {
        const chromium = await (this.#chromium ??= this.#start())
        // An idle Chromium must not keep Node from exiting: not every host says when a build ends.
        this.#working++
        for (const handle of chromium.handles) handle.ref()
        try {
          return await this.#runInPage(chromium, job, timeout)
        } catch (error) {
          if (!(error instanceof Crash)) throw error
          if (attempt === ATTEMPTS) {
            const remedy =
              'Give it more memory (in Docker, also --shm-size), lower browser.pages, or simplify the drawing.'
            throw new SvgbakeError(
              {
                code: 'BROWSER_CRASHED',
                message: `Chromium crashed ${ATTEMPTS} times on this drawing.`,
                remedy,
              },
              { cause: error },
            )
          }
        } finally {
          if (--this.#working === 0) for (const handle of chromium.handles) handle.unref()
        }
      }
    })
  }

  #start(): Promise<Chromium> {
    const forget = (): void => {
      if (this.#chromium === starting) void this.close()
    }
    const { wsEndpoint, timeout } = this.#options
    const starting = wsEndpoint
      ? import('./connect.ts').then(({ connectChromium }) => connectChromium(wsEndpoint, timeout))
      : launchChromium(this.#options)
    starting.then(
      ({ devTools }) => (devTools.onClose = forget),
      () => setTimeout(forget, FAILURE_MILLISECONDS).unref(),
    )
    return starting
  }

  async #runInPage<T>(
    chromium: Chromium,
    job: (page: Page) => Promise<T>,
    timeout: number,
  ): Promise<T> {
    let timer: NodeJS.Timeout | undefined
    const deadline = new Promise<never>(
      (_, reject) =>
        (timer = setTimeout(
          () =>
            reject(
              new SvgbakeError({
                code: 'TIMEOUT',
                message: `Chromium did not finish with this drawing in ${timeout} ms.`,
                remedy:
                  'Simplify the drawing (large filters are the usual cause), or raise browser.timeout.',
              }),
            ),
          timeout,
        )),
    )
    this.#idle = this.#idle.filter((page) => !page.hasCrashed)
    const opening = Promise.resolve(this.#idle.pop() ?? Page.open(chromium))
    try {
      const [page, result] = await Promise.race([
        opening.then(async (page) => [page, await job(page)] as const),
        deadline,
      ])
      // The job may have taken the crash for a fault of the drawing.
      if (page.hasCrashed) throw new Crash()
      if (++page.jobs < JOBS_A_PAGE) this.#idle.push(page)
      else page.close().catch(() => {})
      return result
    } catch (error) {
      // The page may hang, or hold what the job left behind.
      opening.then((page) => page.close()).catch(() => {})
      throw error
    } finally {
      clearTimeout(timer)
    }
  }

  /** Resolves when no Chromium of this pool is left. */
  async close(): Promise<void> {
    const stopping = this.#chromium
      ?.then((chromium) => chromium.stop())
      .catch(() => {})
      .finally(() => this.#stopping.delete(stopping!))
    if (stopping) this.#stopping.add(stopping)
    this.#chromium = undefined
    this.#idle = []
    await Promise.all(this.#stopping)
  }
}
