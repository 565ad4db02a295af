import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { writeAtomically } from './files.ts'

/** JSON values on disk, by key. */
export class Cache {
  constructor(readonly folder: string | false) {}

  /** The value, or `undefined` if it is missing or damaged. */
  async read<T>(key: string): Promise<T | undefined> {
    if (!this.folder) return undefined
    return readFile(join(this.folder, 'entries', `${key}.json`), 'utf8').then(text => JSON.parse(text) as T).catch(() => undefined)
  }

  async write(key: string, value: unknown): Promise<void> {
    if (this.folder) await writeAtomically(join(this.folder, 'entries', `${key}.json`), JSON.stringify(value))
  }
}
