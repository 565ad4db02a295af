/** Chromium, or the process of a page, has gone. */
export class Crash extends Error {}

interface Message {
  id?: number
  method?: string
  sessionId?: string
  params?: { sessionId?: string }
  result?: unknown
  error?: { message: string }
}

interface Call {
  sessionId: string | undefined
  resolve: (result: unknown) => void
  reject: (error: Error) => void
}

/**
 * A client for the few commands of the DevTools protocol that we need. Importing puppeteer takes as long as starting
 * Chromium, and every cold build would pay for it.
 */
export class DevTools {
  readonly #calls = new Map<number, Call>()
  readonly #lostSessions = new Set<string>()
  #lastId = 0
  #isClosed = false
  onClose: (() => void) | undefined

  constructor(private readonly write: (message: string) => void) {}

  /** A command to the browser, or with `sessionId` to a page. */
  send<T>(method: string, params: object = {}, sessionId?: string): Promise<T> {
    if (this.hasLost(sessionId)) return Promise.reject(new Crash())
    return new Promise((resolve, reject) => {
      this.#calls.set(++this.#lastId, { sessionId, resolve: resolve as Call['resolve'], reject })
      this.write(JSON.stringify({ id: this.#lastId, method, params, sessionId }))
    })
  }

  hasLost(sessionId?: string): boolean {
    return this.#isClosed || (sessionId !== undefined && this.#lostSessions.has(sessionId))
  }

  receive(text: string): void {
    const { id = 0, method, sessionId, params, result, error } = JSON.parse(text) as Message
    const call = this.#calls.get(id)
    this.#calls.delete(id)
    if (error) call?.reject(/crashed/i.test(error.message) ? new Crash() : new Error(error.message))
    else call?.resolve(result)
    const lost =
      method === 'Inspector.targetCrashed'
        ? sessionId
        : method === 'Target.detachedFromTarget'
          ? params?.sessionId
          : undefined
    if (lost === undefined) return
    this.#lostSessions.add(lost)
    this.#abandonCalls()
  }

  close(): void {
    if (this.#isClosed) return
    this.#isClosed = true
    this.onClose?.()
    this.#abandonCalls()
  }

  /** Those that will never be answered. */
  #abandonCalls(): void {
    for (const [id, { sessionId, reject }] of this.#calls) {
      if (this.hasLost(sessionId) && this.#calls.delete(id)) reject(new Crash())
    }
  }
}

/** A running Chromium. */
export interface Chromium {
  devTools: DevTools
  /** Where our pages are opened, in a browser that others may use too. */
  browserContextId?: string
  /** The handles that keep Node from exiting. */
  handles: { ref: () => unknown; unref: () => unknown }[]
  stop: () => Promise<void>
}
