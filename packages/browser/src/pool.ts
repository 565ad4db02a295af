import { SvgbakeError } from '@svgbake/svg/problems'
import type { LimitFunction } from 'p-limit'
import pLimit from 'p-limit'
import type { Chromium } from './launch.ts'
import type { BrowserOptions } from './options.ts'
import { Page } from './page.ts'

/** A job is tried again after a crash, which may have been another job's fault. */
const ATTEMPTS = 3
/** How long a failed start is remembered: the files of a build share it, and a dev server tries again later. */
const FAILURE_MILLISECONDS = 3000

/** One Chromium, started on first need, and the pages that work in it. */
export class PagePool {
  readonly #options: BrowserOptions
  readonly #limit: LimitFunction
  #chromium: Promise<Chromium> | undefined
  #idle: Page[] = []
  readonly #stopping = new Set<Promise<void>>()

  constructor(options: BrowserOptions) {
    this.#options = options
    this.#limit = pLimit(options.pages)
  }

  run<T>(job: (page: Page) => Promise<T>, timeout: number): Promise<T> {
    return this.#limit(async () => {
      for (let attempt = 1; ; attempt++) {
        const chromium = await (this.#chromium ??= this.#start())
        const release = chromium.hold()
        try {
          return await this.#runInPage(chromium, job, timeout)
        }
        catch (error) {
          if (!(error instanceof Crash)) throw error
          if (attempt === ATTEMPTS) {
            const remedy = 'Give it more memory (in Docker, also --shm-size), lower browser.pages, or simplify the drawing.'
            throw new SvgbakeError({ code: 'BROWSER_CRASHED', message: `Chromium crashed ${ATTEMPTS} times on this drawing.`, remedy }, { cause: error })
          }
        }
        finally {
          release()
        }
      }
    })
  }

  #start(): Promise<Chromium> {
    const forget = (): void => {
      if (this.#chromium === starting) void this.close()
    }
    const starting = import('./launch.ts').then(({ startChromium }) => startChromium(this.#options))
    starting.then(({ browser }) => browser.once('disconnected', forget), () => setTimeout(forget, FAILURE_MILLISECONDS).unref())
    return starting
  }

  async #runInPage<T>({ browser, context }: Chromium, job: (page: Page) => Promise<T>, timeout: number): Promise<T> {
    let interrupt!: (error: Error) => void
    const interruption = new Promise<never>((_, reject) => interrupt = reject)
    const crash = (): void => interrupt(new Crash())
    const timer = setTimeout(() => interrupt(new SvgbakeError({
      code: 'TIMEOUT',
      message: `Chromium did not finish with this drawing in ${timeout} ms.`,
      remedy: 'Simplify the drawing (large filters are the usual cause), or raise browser.timeout.',
    })), timeout)
    browser.on('disconnected', crash)
    const opening = Promise.resolve(this.#idle.pop() ?? Page.open(context))
    let page: Page | undefined
    try {
      page = await Promise.race([opening, interruption])
      const result = await Promise.race([page.run(job, crash), interruption])
      if (browser.connected) this.#idle.push(page)
      return result
    }
    catch (error) {
      // The page may hang, or hold what the job left behind.
      opening.then(({ tab }) => tab.close()).catch(() => {})
      const isLost = !browser.connected || page?.crashed || (error as Error).name === 'TargetCloseError'
      throw isLost && !(error instanceof SvgbakeError) ? new Crash() : error
    }
    finally {
      clearTimeout(timer)
      browser.off('disconnected', crash)
    }
  }

  /** Resolves when no Chromium of this pool is left. */
  async close(): Promise<void> {
    const stopping = this.#chromium?.then(chromium => chromium.stop()).catch(() => {}).finally(() => this.#stopping.delete(stopping!))
    if (stopping) this.#stopping.add(stopping)
    this.#chromium = undefined
    this.#idle = []
    await Promise.all(this.#stopping)
  }
}

class Crash extends Error {}
