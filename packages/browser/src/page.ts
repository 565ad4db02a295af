import type { BrowserContext, JSHandle, Page as Tab } from 'puppeteer-core'

/** A module bundled for the page, with the type of its exports. */
export interface PageScript<Exports> {
  source: string
  /** Never set: it only carries the type. */
  exports?: Exports
}

/** A module's functions, called from Node. Arguments and results travel as JSON. */
export type Remote<Exports> = {
  [Name in keyof Exports]: Exports[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

type Functions = Record<string, (...args: unknown[]) => unknown>

/** Whatever a drawing holds, it runs no script here and loads only what it carries. DevTools' own calls are exempt. */
const POLICY = 'default-src \'none\'; img-src data: blob:; font-src data: blob:; style-src \'unsafe-inline\' data:; base-uri \'none\'; form-action \'none\''

/** An empty HTML page. It is used again for later work, so a job removes what it adds to the document. */
export class Page {
  readonly #modules = new Map<string, Promise<JSHandle>>()

  #onCrash: (() => void) | undefined
  /** Whether its process has died. Calls to such a page never return. */
  crashed = false

  private constructor(readonly tab: Tab) {
    tab.on('error', () => {
      this.crashed = true
      this.#onCrash?.()
    })
  }

  static async open(context: BrowserContext): Promise<Page> {
    const tab = await context.newPage()
    await tab.setContent(`<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><body style="margin:0">`)
    return new Page(tab)
  }

  async run<T>(job: (page: Page) => Promise<T>, onCrash: () => void): Promise<T> {
    this.#onCrash = onCrash
    if (this.crashed) onCrash()
    return job(this)
  }

  /** The script's functions. It is loaded once a page, and keeps its state from one job to the next. */
  use<Exports>({ source }: PageScript<Exports>): Remote<Exports> {
    const loaded = this.#modules.get(source) ?? this.tab.evaluateHandle(source)
    this.#modules.set(source, loaded)
    return new Proxy({} as Remote<Exports>, {
      get: (_, name: string) => async (...args: unknown[]) =>
        (await loaded).evaluate((exports, name, ...args) => (exports as Functions)[name]?.(...args), name, ...args),
    })
  }
}
