import type { CDPSession, Protocol } from 'puppeteer-core'
import type { Chromium } from './chromium.ts'
import { Crash } from './chromium.ts'
import type { Answer, Call, Server } from './page/calls.ts'
import callsSource from './page/calls.ts?page-script'
import { splitIntoParts } from './page/parts.ts'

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

/** Whatever a drawing holds, it runs no script here and loads only what it carries. DevTools' own calls are exempt. */
const POLICY =
  "default-src 'none'; img-src data: blob:; font-src data: blob:; style-src 'unsafe-inline' data:; base-uri 'none'; form-action 'none'"

const CALL_METHOD = String(function (
  this: Record<string, (argument: unknown) => unknown>,
  name: string,
  argument: unknown,
) {
  return this[name]!(argument)
})

/** An empty HTML page. It is used again for later work, so a job removes what it adds to the document. */
export class Page {
  /** The id in the page of each script's server, by the script's source. */
  readonly #servers = new Map<string, Promise<string | undefined>>()
  #rendererHasCrashed = false
  /** How many jobs it has done. */
  jobs = 0

  private constructor(
    private readonly chromium: Chromium,
    private readonly targetId: string,
    private readonly session: CDPSession,
  ) {
    session.on('Inspector.targetCrashed', () => {
      this.#rendererHasCrashed = true
      // This rejects the calls that are under way, which Chromium would never answer.
      session.detach().catch(() => {})
    })
  }

  static async open(chromium: Chromium): Promise<Page> {
    const { browser, connection, browserContextId } = chromium
    let page: Page | undefined
    try {
      const { targetId } = await connection.send('Target.createTarget', {
        url: 'about:blank',
        browserContextId,
        newWindow: true,
      })
      const { targetInfo } = await connection.send('Target.getTargetInfo', { targetId })
      page = new Page(chromium, targetId, await connection.createSession(targetInfo))
      // This reports a crash that came before we attached. Any other command would wait for ever.
      await page.session.send('Inspector.enable')
      const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><body style="margin:0">`
      await page.session.send('Page.setDocumentContent', { frameId: targetId, html })
      return page
    } catch (cause) {
      const isCrash = !browser.connected || page?.hasCrashed || tellsOfCrash(cause)
      page?.close()
      throw isCrash ? new Crash('The page crashed as it opened.', { cause }) : cause
    }
  }

  get hasCrashed(): boolean {
    return this.#rendererHasCrashed || this.session.detached
  }

  /** The script's functions. It is loaded once a page, and keeps its state from one job to the next. */
  use<Exports>({ source }: PageScript<Exports>): Remote<Exports> {
    return new Proxy({} as Remote<Exports>, {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          this.#call(source, { name, args: args.map((value) => ({ value })) }),
    })
  }

  /** Does not wait: a page that hangs takes its time. */
  close(): void {
    this.chromium.connection.send('Target.closeTarget', { targetId: this.targetId }).catch(() => {})
  }

  async #call(source: string, call: Call): Promise<unknown> {
    const parts = splitIntoParts(JSON.stringify(call))
    const lastPart = parts.pop()
    const server = await this.#serverOf(source)
    // All are sent at once, so that no other call comes between them.
    const receiving = parts.map((part) => this.#ask(server, 'receive', part))
    const answering = this.#ask<Answer>(server, 'call', lastPart)
    const [answer] = await Promise.all([answering, ...receiving])

    let json = answer.firstPart
    for (const id of answer.otherParts) json += await this.#ask<string>(server, 'takePart', id)
    return (JSON.parse(json) as { value: unknown }).value
  }

  #serverOf(source: string): Promise<string | undefined> {
    let server = this.#servers.get(source)
    if (!server) {
      const expression = `${callsSource}.serve(${source})`
      server = this.#resultOf(this.session.send('Runtime.evaluate', { expression })).then(
        ({ objectId }) => objectId,
      )
      this.#servers.set(source, server)
    }
    return server
  }

  async #ask<T>(server: string | undefined, method: keyof Server, argument: unknown): Promise<T> {
    const result = await this.#resultOf(
      this.session.send('Runtime.callFunctionOn', {
        objectId: server,
        functionDeclaration: CALL_METHOD,
        arguments: [{ value: method }, { value: argument }],
        awaitPromise: true,
        returnByValue: true,
      }),
    )
    return result.value as T
  }

  async #resultOf(
    evaluation: Promise<Protocol.Runtime.EvaluateResponse>,
  ): Promise<Protocol.Runtime.RemoteObject> {
    const { result, exceptionDetails } = await evaluation.catch((cause: unknown) => {
      if (this.hasCrashed || tellsOfCrash(cause)) throw new Crash('The page crashed.', { cause })
      throw cause
    })
    if (!exceptionDetails) return result
    const firstLine = exceptionDetails.exception?.description?.split('\n')[0]
    throw new Error(firstLine?.replace(/^Error: /, '') ?? exceptionDetails.text)
  }
}

function tellsOfCrash(error: unknown): boolean {
  return error instanceof Error && /crashed/i.test(error.message)
}
