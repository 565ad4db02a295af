import type { BakeResult, Warning } from '@svgbake/core'
import { causeOf, groupWarnings } from '@svgbake/core'
import { formatProblem } from '@svgbake/svg/problems'
import type { Channel } from './host-baker.ts'

/** The warnings of a build: each once, and those with a common cause as one. */
export class WarningLog {
  readonly #said = new Set<string>()
  /** Set while a build runs whose host says when it ends. */
  #held: Warning[] | undefined
  /** For each id, the hash of its definition in each inlined file. */
  readonly #definitions = new Map<string, Map<string, string>>()
  readonly #idsOf = new Map<string, string[]>()

  constructor(readonly root: string) {}

  /** After a change to the project, what is still wrong is said again. */
  forget(): void {
    this.#said.clear()
  }

  /** Begins a build: warnings with a common cause wait for `release`. */
  hold(): void {
    this.#held ??= []
    this.#definitions.clear()
  }

  release(): Warning[] {
    const held = this.#held ?? []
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

  /** Records an inlined file's definitions, and gives a warning for each id that now has two. */
  findClashes(file: string, { definitions = {} }: BakeResult, channel: Channel): Warning[] {
    for (const id of this.#idsOf.get(file) ?? []) this.#definitions.get(id)?.delete(file)
    this.#idsOf.set(file, Object.keys(definitions))
    return Object.entries(definitions).flatMap(([id, hash]) => {
      channel.runAgain?.()
      const files = this.#definitions.get(id) ?? new Map<string, string>()
      this.#definitions.set(id, files.set(file, hash))
      const other = [...files.keys()].find((each) => files.get(each) !== hash)
      if (other === undefined) return []
      const [first, second] = [file, other].sort()
      return {
        code: 'ID_CLASH',
        file: first,
        message: `This file and ${second} are both inlined, and define the id "${id}" differently. In one page, both get the one that comes first.`,
        remedy: 'Rename it in one of them, or show one as an image.',
      }
    })
  }
}
