import type { Chromium, DevTools } from './devtools.ts'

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

interface Evaluation {
  result: { objectId?: string; value?: unknown }
  exceptionDetails?: { text: string; exception?: { description?: string } }
}

/** Whatever a drawing holds, it runs no script here and loads only what it carries. DevTools' own calls are exempt. */
const POLICY =
  "default-src 'none'; img-src data: blob:; font-src data: blob:; style-src 'unsafe-inline' data:; base-uri 'none'; form-action 'none'"

const CALL = String(function (
  this: Record<string, (...args: unknown[]) => unknown>,
  name: string,
  ...args: unknown[]
) {
  return this[name]!(...args)
})

/** An empty HTML page. It is used again for later work, so a job removes what it adds to the document. */
export class Page {
  readonly #modules = new Map<string, Promise<Evaluation['result']>>()
  /** How many jobs it has done. */
  jobs = 0

  private constructor(
    private readonly devTools: DevTools,
    private readonly targetId: string,
    private readonly sessionId: string,
  ) {}

  static async open({ devTools, browserContextId }: Chromium): Promise<Page> {
    const { targetId } = await devTools.send<{ targetId: string }>('Target.createTarget', {
      url: 'about:blank',
      browserContextId,
      newWindow: true,
    })
    const { sessionId } = await devTools.send<{ sessionId: string }>('Target.attachToTarget', {
      targetId,
      flatten: true,
    })
    // This reports a crash that came before we attached. Any other command would wait for ever.
    await devTools.send('Inspector.enable', {}, sessionId)
    const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><body style="margin:0">`
    await devTools.send('Page.setDocumentContent', { frameId: targetId, html }, sessionId)
    return new Page(devTools, targetId, sessionId)
  }

  get hasCrashed(): boolean {
    return this.devTools.hasLost(this.sessionId)
  }

  /** The script's functions. It is loaded once a page, and keeps its state from one job to the next. */
  use<Exports>({ source }: PageScript<Exports>): Remote<Exports> {
    return new Proxy({} as Remote<Exports>, {
      get:
        (_, name: string) =>
        async (...args: unknown[]) => {
          if (!this.#modules.has(source))
            this.#modules.set(source, this.#evaluate('Runtime.evaluate', { expression: source }))
          const { objectId } = await this.#modules.get(source)!
          const call = {
            objectId,
            functionDeclaration: CALL,
            arguments: [name, ...args].map((value) => ({ value })),
            awaitPromise: true,
            returnByValue: true,
          }
          return (await this.#evaluate('Runtime.callFunctionOn', call)).value
        },
    })
  }

  async #evaluate(method: string, params: object): Promise<Evaluation['result']> {
    const { result, exceptionDetails } = await this.devTools.send<Evaluation>(
      method,
      params,
      this.sessionId,
    )
    if (exceptionDetails)
      throw new Error(
        exceptionDetails.exception?.description?.split('\n')[0]?.replace(/^Error: /, '') ??
          exceptionDetails.text,
      )
    return result
  }

  close(): Promise<void> {
    return this.devTools.send('Target.closeTarget', { targetId: this.targetId })
  }
}
