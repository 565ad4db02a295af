import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { readdir, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { writeAtomically } from './files.ts'

const DAY = 24 * 60 * 60 * 1000
const KEPT_DAYS = 30

/** JSON values on disk, by key. Any number of processes may share the folder. */
export class Cache {
  readonly #inFlight = new Map<string, Promise<unknown>>()

  constructor(readonly folder: string | false) {}

  /** The value, or `undefined` if it is missing or damaged. */
  async read<T>(key: string): Promise<T | undefined> {
    if (!this.folder) return undefined
    const file = join(this.folder, 'entries', `${key}.json`)
    let value: T | undefined
    try {
      // Synchronous, which for small files is several times as fast as the thread pool.
      const stats = statSync(file, { throwIfNoEntry: false })
      if (!stats) return undefined
      const stored = JSON.parse(readFileSync(file, 'utf8')) as { key: string; value: T }
      if (stored.key === key) value = stored.value
      if (Date.now() - stats.mtimeMs > DAY) utimesSync(file, new Date(), new Date())
    } catch {
      // A damaged entry is a miss, and a read-only one still a hit.
    }
    return value
  }

  async write(key: string, value: unknown): Promise<void> {
    if (!this.folder) return
    const file = join(this.folder, 'entries', `${key}.json`)
    const text = JSON.stringify({ key, value })
    try {
      // A new entry has one writer and needs no draft: until it is whole it is no JSON, and so a miss.
      writeFileSync(file, text, { flag: 'wx' })
    } catch {
      await writeAtomically(file, text)
    }
  }

  /** Does the work, unless work with this key is under way: then it gives a copy of that one's result. */
  share<T>(key: string, work: () => Promise<T>): Promise<T> {
    const running = this.#inFlight.get(key) as Promise<T> | undefined
    if (running) return running.then((value) => structuredClone(value))
    const started = work().finally(() => this.#inFlight.delete(key))
    this.#inFlight.set(key, started)
    return started
  }

  /** Removes the entries that no build has used for a month. */
  async prune(): Promise<void> {
    if (this.folder) await pruneFolder(join(this.folder, 'entries'))
  }
}

/** Removes what is a month old from a folder of ours, at most once a day. It never fails. */
export async function pruneFolder(folder: string): Promise<void> {
  const ageOf = (name: string): Promise<number> =>
    stat(join(folder, name)).then(
      ({ mtimeMs }) => Date.now() - mtimeMs,
      () => Infinity,
    )
  if ((await ageOf('.pruned')) < DAY) return
  try {
    await writeFile(join(folder, '.pruned'), '')
    for (const name of await readdir(folder)) {
      // Only names that we made: the folder is the user's choice.
      if (/^[\da-f]{16}/.test(name) && (await ageOf(name)) > KEPT_DAYS * DAY)
        await rm(join(folder, name), { recursive: true, force: true })
    }
  } catch {
    // There is no such folder yet, or it is read-only.
  }
}
