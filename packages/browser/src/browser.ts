import type { BrowserOptions } from './options.ts'
import type { Page } from './page.ts'
import { PagePool } from './pool.ts'

/** A share in the process's Chromium. */
export interface Browser {
  /** Runs a job in a free page, within the deadline. After a crash it is run again. It must not ask for a second page: the pool may have one. */
  withPage: <T>(job: (page: Page) => Promise<T>) => Promise<T>
  /** Gives the share up; Chromium stops with the last. More work takes a new share. */
  release: () => Promise<void>
}

interface Shared {
  pool: PagePool
  users: Set<Browser>
}

/** On the global object, because a bundler may load this package twice: once for its config, once for a loader. */
const registry = ((globalThis as Record<symbol, unknown>)[Symbol.for(`svgbake.browsers.${BUILD_ID}`)] ??= new Map()) as Map<string, Shared>

/** Starts nothing: Chromium starts with the first job of any user. */
export function shareBrowser(options: BrowserOptions): Browser {
  const key = JSON.stringify([options.executablePath, options.args, options.wsEndpoint])
  const shared = registry.get(key) ?? { pool: new PagePool(options), users: new Set() }
  registry.set(key, shared)

  const browser: Browser = {
    withPage(job) {
      shared.users.add(browser)
      return shared.pool.run(job, options.timeout)
    },
    async release() {
      if (shared.users.delete(browser) && shared.users.size === 0) await shared.pool.close()
    },
  }
  return browser
}
