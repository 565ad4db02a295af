import { createHash, randomUUID } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import type { Limits } from '@svgbake/svg/limits'
import { limitError } from '@svgbake/svg/limits'
import { errorInFile, messageOf, SvgbakeError } from '@svgbake/svg/problems'

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex').slice(0, 32)
}

/** A hash of a file's content, or a word for why it has none. */
export function hashOfFile(file: string, limits: Limits): string {
  try {
    const stats = statSync(file)
    return stats.isFile() && stats.size <= limits.fileSize ? hashOf(readFileSync(file)) : 'refused'
  } catch {
    return 'missing'
  }
}

/** Reads a user's file. One that is too large is refused before it is read. */
export async function readInputFile(file: string, limits: Limits): Promise<Buffer> {
  try {
    if (statSync(file).size <= limits.fileSize) return readFileSync(file)
  } catch (error) {
    const message =
      (error as NodeJS.ErrnoException).code === 'ENOENT'
        ? 'There is no such file.'
        : `The file cannot be read (${messageOf(error)}).`
    throw new SvgbakeError(
      { code: 'UNREADABLE', message, remedy: 'Check the path and its permissions.', file },
      { cause: error },
    )
  }
  throw errorInFile(limitError('fileSize', limits, 'The file has too many bytes'), file)
}

/**
 * Writes a file, and the folders above it, so that a reader sees all of it or what was there before.
 * It takes one turn of the event loop, so an exit or a handled signal leaves no draft behind.
 */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.tmp`
  try {
    if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true })
    writeFileSync(draft, content)
    renameSync(draft, file)
  } catch (error) {
    if (existsSync(draft)) rmSync(draft)
    throw new SvgbakeError(
      {
        code: 'UNWRITABLE',
        message: `The file cannot be written (${messageOf(error)}).`,
        remedy: 'Check the path, its permissions and the free space.',
        file,
      },
      { cause: error },
    )
  }
}
