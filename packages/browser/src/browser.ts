import type { BrowserIdentity } from './chromium.ts'
import type { BrowserOptions } from './options.ts'
import type { Page } from './page.ts'
import type { PagePool } from './pool.ts'

/** A share in the process's Chromium. */
export interface Browser {
  /**
   * Runs a job in a free page, within the deadline. After a crash it is run again. It must not ask
   * for a second page: the pool may have one.
   */
  withPage: <T>(job: (page: Page) => Promise<T>) => Promise<T>
  /** Starts it if need be, and tells which browser it is. */
  identify: () => Promise<BrowserIdentity>
  /** Gives the share up; Chromium stops with the last. More work takes a new share. */
  release: () => Promise<void>
}

interface Shared {
  /** Loaded with the first job, so that a build which needs no browser does not wait for it. */
  pool?: Promise<PagePool>
  users: Set<Browser>
}

const REGISTRY_KEY = Symbol.for(`svgbake.browsers.${BUILD_ID}`)

/** On the global object, because a bundler may load this package twice: once for its config, once for a loader. */
const globals = globalThis as { [REGISTRY_KEY]?: Map<string, Shared> }
const registry = (globals[REGISTRY_KEY] ??= new Map<string, Shared>())

/** Starts nothing: Chromium starts with the first job of any user. */
export function shareBrowser(options: BrowserOptions): Browser {
  const key = JSON.stringify([options.executablePath, options.args, options.wsEndpoint])
  const shared: Shared = registry.get(key) ?? { users: new Set() }
  registry.set(key, shared)

  function takeShare(): Promise<PagePool> {
    shared.users.add(browser)
    return (shared.pool ??= import('./pool.ts').then(({ PagePool }) => new PagePool(options)))
  }

  const browser: Browser = {
    withPage: async (job) => (await takeShare()).run(job, options.timeout),
    identify: async () => (await takeShare()).identify(),
    async release() {
      const hadShare = shared.users.delete(browser)
      if (hadShare && shared.users.size === 0) await (await shared.pool)?.close()
    },
  }
  return browser
}
