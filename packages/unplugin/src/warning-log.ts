import type { Warning } from '@svgbake/core'
import { causeOf, groupWarnings } from '@svgbake/core'
import { formatProblem } from '@svgbake/svg/problems'
import type { Channel } from './channel.ts'
import { IdClashes } from './id-clashes.ts'

/** The warnings of a build: each once, and those with a common cause as one. */
export class WarningLog {
  readonly #said = new Set<string>()
  /** Set while a build runs whose host says when it ends. */
  #held: Warning[] | undefined
  #clashes = new IdClashes()

  constructor(readonly root: string) {}

  /** After a change to the project, what is still wrong is said again. */
  forget(): void {
    this.#said.clear()
  }

  /** Begins a build: warnings with a common cause wait for `release`. */
  hold(): void {
    this.#held ??= []
    this.#clashes = new IdClashes()
  }

  release(): Warning[] {
    const held = this.#held ? [...this.#held, ...this.#clashes.find()] : []
    this.#held = undefined
    return groupWarnings(held, this.root)
  }

  /** Where no build ends, as in a dev server, the first warning of a cause stands for the others. */
  warn(warning: Warning, channel: Channel): void {
    const cause = causeOf(warning)
    if (cause && this.#held) {
      channel.runAgain?.()
      this.#held.push(warning)
      return
    }
    const key = cause ?? formatProblem(warning)
    // Data URIs have no file to tell them apart.
    if (warning.file && this.#said.has(key)) return
    this.#said.add(key)
    channel.warn(warning)
  }

  /** Records an inlined file's definitions, and gives their clashes. A build warns of all clashes when it ends. */
  recordDefinitions(
    file: string,
    definitions: Record<string, string>,
    channel: Channel,
  ): Warning[] {
    const ids = Object.keys(definitions)
    if (ids.length > 0) channel.runAgain?.()
    this.#clashes.record(file, definitions)
    const clashes = this.#clashes.find(ids)
    if (!this.#held) for (const clash of clashes) this.warn(clash, channel)
    return clashes
  }
}
