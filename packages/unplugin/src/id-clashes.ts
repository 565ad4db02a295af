import type { Warning } from '@svgbake/svg/problems'

/** How many ids, or other files, a warning names. */
const NAMED = 3

/** The definitions of a build's inlined files. */
export class IdClashes {
  /** For each id, the hash of its definition in each file. */
  readonly #hashes = new Map<string, Map<string, string>>()

  /** Replaces what is known of a file. */
  record(file: string, definitions: Record<string, string>): void {
    for (const files of this.#hashes.values()) files.delete(file)
    for (const [id, hash] of Object.entries(definitions))
      this.#hashes.set(id, (this.#hashes.get(id) ?? new Map<string, string>()).set(file, hash))
  }

  /** A warning for each set of files that disagree on any of these ids. */
  find(ids: Iterable<string> = this.#hashes.keys()): Warning[] {
    const clashes = new Map<string, { files: string[]; ids: string[] }>()
    for (const id of [...ids].sort()) {
      const hashes = this.#hashes.get(id)!
      if (new Set(hashes.values()).size < 2) continue
      const files = [...hashes.keys()].sort()
      const clash = clashes.get(files.join('\n')) ?? { files, ids: [] }
      clash.ids.push(`"${id}"`)
      clashes.set(files.join('\n'), clash)
    }
    return [...clashes.values()].map(({ files: [file, ...others], ids }) => ({
      code: 'ID_CLASH',
      file,
      message: `This file and ${listOf(others)} are inlined, and define the ${ids.length > 1 ? 'ids' : 'id'} ${listOf(ids)} differently. In one page, each gets the definition that comes first.`,
      remedy: 'Give it another name in each file, or show the files as images.',
    }))
  }
}

function listOf(names: string[]): string {
  const more = names.length > NAMED ? ` and ${names.length - NAMED} more` : ''
  return names.slice(0, NAMED).join(', ') + more
}
