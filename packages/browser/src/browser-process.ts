import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import type { Socket } from 'node:net'
import type { Chromium } from './chromium.ts'
import { DEBUGGING_FORBIDDEN } from './diagnosis.ts'

const KEPT_OUTPUT_LENGTH = 8000
const LAST_WORDS_MILLISECONDS = 1000

/**
 * The process that puppeteer is about to start with this profile folder. Over a pipe, puppeteer hands it out only once
 * it works: what a failed one printed is lost, and one that cannot be run at all ends Node with an unhandled `error`.
 * So it is taken from Node's `child_process` diagnostics channel.
 */
export class BrowserProcess {
  /** Rejects when the process shows that it will never answer. */
  readonly refusal: Promise<never>
  readonly #killer = new AbortController()
  #refuse: (error: Error) => void = () => {}
  #child: ChildProcess | undefined
  #exit: Promise<unknown> | undefined
  #output = ''

  constructor(private readonly profile: string) {
    this.refusal = new Promise((_, reject) => (this.#refuse = reject))
    subscribe('child_process', this.#onNewProcess)
  }

  /** For puppeteer's `launch`, which knows how to end a tree of processes on each system. */
  get killSignal(): AbortSignal {
    return this.#killer.signal
  }

  get handles(): Chromium['handles'] {
    return this.#child ? [this.#child, ...this.#pipes] : []
  }

  get #pipes(): Socket[] {
    return (this.#child?.stdio ?? []).filter(Boolean) as Socket[]
  }

  readonly #onNewProcess = (message: unknown): void => {
    const { process: child } = message as { process: ChildProcess }
    // It is announced before it has its arguments, and a failure to run it comes a tick after this one.
    process.nextTick(() => {
      if (child.spawnargs?.some((flag) => flag.endsWith(this.profile))) this.adopt(child)
    })
  }

  /** Also for a runtime that lacks the channel, once puppeteer has handed the process out. */
  adopt(child: ChildProcess | null): void {
    if (this.#child || !child) return
    unsubscribe('child_process', this.#onNewProcess)
    this.#child = child
    this.#exit = once(child, 'exit').catch(() => {})
    child.on('error', (error) => {
      this.#output += error.message
      this.#refuse(error)
    })
    child.stderr?.on('data', (data: Buffer) => {
      this.#output = (this.#output + String(data)).slice(-KEPT_OUTPUT_LENGTH)
      if (DEBUGGING_FORBIDDEN.test(this.#output)) this.#refuse(new Error(this.#output))
    })
  }

  /** Ends a process that did not start, and gives what it printed, some of which may still be on the way. */
  async lastWords(): Promise<string> {
    this.kill()
    const errors = this.#child?.stderr
    if (errors && !errors.closed) {
      const signal = AbortSignal.timeout(LAST_WORDS_MILLISECONDS)
      await once(errors, 'close', { signal }).catch(() => {})
    }
    return this.#output
  }

  /** It has nothing to save, and a page that hangs would delay a polite exit. */
  kill(): void {
    this.#killer.abort()
  }

  async stop(): Promise<void> {
    unsubscribe('child_process', this.#onNewProcess)
    this.#child?.ref()
    this.kill()
    await this.#exit
    for (const pipe of this.#pipes) pipe.destroy()
  }
}
