import { SvgbakeError } from '@svgbake/svg/problems'
import type { LimitFunction } from 'p-limit'
import pLimit from 'p-limit'
import type { Chromium } from './launch.ts'
import { startChromium } from './launch.ts'
import type { BrowserOptions } from './options.ts'
import { Page } from './page.ts'

/** One Chromium, started on first need, and the pages that work in it. */
export class PagePool {
  readonly #options: BrowserOptions
  readonly #limit: LimitFunction
  #chromium: Promise<Chromium> | undefined
  #idle: Page[] = []
  #working = 0

  constructor(options: BrowserOptions) {
    this.#options = options
    this.#limit = pLimit(options.pages)
  }

  run<T>(job: (page: Page) => Promise<T>, timeout: number): Promise<T> {
    return this.#limit(async () => {
      const chromium = await (this.#chromium ??= this.#start())
      chromium.holdProcess(++this.#working > 0)
      try {
        return await this.#runInPage(this.#idle.pop() ?? await Page.open(chromium.browser), job, timeout)
      }
      finally {
        chromium.holdProcess(--this.#working > 0)
      }
    })
  }

  /** A Chromium that dies is forgotten, so that a dev server's next job starts another. */
  #start(): Promise<Chromium> {
    const starting = startChromium(this.#options).then((chromium) => {
      chromium.browser.once('disconnected', () => {
        if (this.#chromium === starting) this.close().catch(() => {})
      })
      return chromium
    })
    return starting
  }

  async #runInPage<T>(page: Page, job: (page: Page) => Promise<T>, timeout: number): Promise<T> {
    let timer: NodeJS.Timeout | undefined
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new SvgbakeError({
        code: 'TIMEOUT',
        message: `Chromium did not finish with this drawing in ${timeout} ms.`,
        remedy: 'Simplify the drawing (large filters are the usual cause), or raise browser.timeout.',
      })), timeout)
    })
    try {
      const result = await Promise.race([job(page), deadline])
      this.#idle.push(page)
      return result
    }
    catch (error) {
      // The page may hang, or hold what the job left behind.
      page.tab.close().catch(() => {})
      throw error
    }
    finally {
      clearTimeout(timer)
    }
  }

  async close(): Promise<void> {
    const starting = this.#chromium
    this.#chromium = undefined
    this.#idle = []
    const chromium = await starting?.catch(() => undefined)
    chromium?.holdProcess(true)
    await chromium?.stop()
  }
}
