import { Worker } from 'node:worker_threads'
import type { ThreadMessage, ThreadRequest, ThreadResult } from './messages.ts'

/** A thread that has had nothing to do for this long gives its memory back. */
const IDLE_MILLISECONDS = 3000

/** A worker thread, as the main thread sees it. It keeps Node alive only while it has work. */
export class Thread {
  state: 'starting' | 'ready' | 'ended' | 'broken' = 'starting'
  readonly #worker: Worker
  readonly #waiting = new Map<number, (result: ThreadResult | undefined) => void>()
  readonly #idleTimer = setTimeout(() => this.#endIfIdle(), IDLE_MILLISECONDS).unref()
  #lastId = 0

  constructor(script: URL) {
    // The flags of the host's process are not meant for this script.
    this.#worker = new Worker(script, { execArgv: [] })
    this.#worker.on('message', (message: ThreadMessage) => this.#receive(message))
    this.#worker.on('error', () => (this.state = 'broken'))
    this.#worker.on('exit', () => {
      if (this.state !== 'ended') this.state = 'broken'
      for (const answer of this.#waiting.values()) answer(undefined)
    })
    this.#worker.unref()
  }

  /** How many drawings it has been given and not yet answered for. */
  get load(): number {
    return this.#waiting.size
  }

  bake(request: Omit<ThreadRequest, 'id'>): Promise<ThreadResult | undefined> {
    const id = ++this.#lastId
    this.#worker.postMessage({ ...request, id })
    this.#worker.ref()
    return new Promise((answer) => this.#waiting.set(id, answer))
  }

  #receive(message: ThreadMessage): void {
    this.#idleTimer.refresh()
    if (message === 'ready') return void (this.state = 'ready')
    this.#waiting.get(message.id)!(message.result)
    this.#waiting.delete(message.id)
    if (this.load === 0) this.#worker.unref()
  }

  #endIfIdle(): void {
    if (this.load > 0 || this.state !== 'ready') return
    this.state = 'ended'
    void this.#worker.terminate()
  }
}
