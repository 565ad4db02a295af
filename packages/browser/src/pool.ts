import { SvgbakeError } from '@svgbake/svg/problems'
import type { LimitFunction } from 'p-limit'
import pLimit from 'p-limit'
import type { BrowserIdentity, Chromium } from './chromium.ts'
import { Crash } from './chromium.ts'
import { withDeadline } from './deadline.ts'
import { launchChromium } from './launch.ts'
import type { BrowserOptions } from './options.ts'
import { Page } from './page.ts'

type PageJob<T> = (page: Page) => Promise<T>

/** A job is tried again after a crash, which may have been another job's fault. */
const ATTEMPTS = 3
/** A page keeps the documents of the images that it has drawn, and gets larger and slower with each. */
const JOBS_A_PAGE = 100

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

  run<T>(job: PageJob<T>, timeout: number): Promise<T> {
    return this.#limit(async () => {
      for (let attempt = 1; ; attempt++) {
        try {
          return await this.#withChromium((chromium) => this.#runInPage(chromium, job, timeout))
        } catch (error) {
          if (!(error instanceof Crash)) throw error
          if (attempt === ATTEMPTS) throw crashedTooOften(error)
        }
      }
    })
  }

  identify(): Promise<BrowserIdentity> {
    return this.#withChromium(async ({ executable, passedOver }) => ({ executable, passedOver }))
  }

  /** Resolves when no Chromium of this pool is left. */
  async close(): Promise<void> {
    if (this.#chromium) {
      const stopping = this.#chromium.then((chromium) => chromium.stop()).catch(() => {})
      this.#stopping.add(stopping)
      void stopping.then(() => this.#stopping.delete(stopping))
    }
    this.#chromium = undefined
    this.#idle = []
    await Promise.all(this.#stopping)
  }

  /** Chromium keeps Node from exiting only while it works: not every host says when a build ends. */
  async #withChromium<T>(work: (chromium: Chromium) => Promise<T>): Promise<T> {
    this.#chromium ??= this.#start()
    const chromium = await this.#chromium
    this.#working++
    for (const handle of chromium.handles) handle.ref()
    try {
      return await work(chromium)
    } finally {
      this.#working--
      if (this.#working === 0) for (const handle of chromium.handles) handle.unref()
    }
  }

  #start(): Promise<Chromium> {
    const startTime = performance.now()
    const starting = startChromium(this.#options)
    const forget = (): void => {
      if (this.#chromium === starting) void this.close()
    }
    starting.then(
      ({ browser }) => (browser.connected ? browser.once('disconnected', forget) : forget()),
      () => setTimeout(forget, pauseAfterFailure(performance.now() - startTime)).unref(),
    )
    return starting
  }

  async #runInPage<T>(chromium: Chromium, job: PageJob<T>, timeout: number): Promise<T> {
    this.#idle = this.#idle.filter((page) => !page.hasCrashed)
    const opening = Promise.resolve(this.#idle.pop() ?? Page.open(chromium))
    try {
      const result = await withDeadline(opening.then(job), timeout, () => timedOut(timeout))
      const page = await opening
      // The job may have taken the crash for a fault of the drawing.
      if (page.hasCrashed) throw new Crash()
      page.jobs++
      if (page.jobs < JOBS_A_PAGE) this.#idle.push(page)
      else page.close()
      return result
    } catch (error) {
      // The page may hang, or hold what the job left behind.
      opening.then((page) => page.close()).catch(() => {})
      throw error
    }
  }
}

async function startChromium(options: BrowserOptions): Promise<Chromium> {
  if (!options.wsEndpoint) return launchChromium(options)
  const { connectChromium } = await import('./connect.ts')
  return connectChromium(options.wsEndpoint, options.timeout)
}

/**
 * How long a failed start is the answer to every job. A build of many files then spends little of its time on trying
 * again, and a dev server still notices a browser that was installed meanwhile.
 */
function pauseAfterFailure(millisecondsToFail: number): number {
  return Math.max(10_000, 10 * millisecondsToFail)
}

function timedOut(timeout: number): SvgbakeError {
  return new SvgbakeError({
    code: 'TIMEOUT',
    message: `Chromium did not finish with this drawing in ${timeout} ms.`,
    remedy:
      'Simplify the drawing (large filters and very many elements take longest), or raise browser.timeout.',
  })
}

function crashedTooOften(cause: Crash): SvgbakeError {
  return new SvgbakeError(
    {
      code: 'BROWSER_CRASHED',
      message: `Chromium crashed ${ATTEMPTS} times on this drawing.`,
      remedy:
        'Give it more memory (in Docker, also --shm-size), lower browser.pages, or simplify the drawing.',
    },
    { cause },
  )
}
