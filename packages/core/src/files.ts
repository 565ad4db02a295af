import { createHash, randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Limits } from '@svgbake/svg/limits'
import { limitError } from '@svgbake/svg/limits'
import { errorInFile, messageOf, SvgbakeError } from '@svgbake/svg/problems'

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex').slice(0, 32)
}

/** Reads a user's file. One that is too large is refused before it is read. */
export async function readInputFile(file: string, limits: Limits): Promise<Buffer> {
  try {
    if ((await stat(file)).size <= limits.fileSize) return await readFile(file)
  }
  catch (error) {
    const message = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'There is no such file.' : `The file cannot be read (${messageOf(error)}).`
    throw new SvgbakeError({ code: 'UNREADABLE', message, remedy: 'Check the path and its permissions.', file }, { cause: error })
  }
  throw errorInFile(limitError('fileSize', limits, 'The file has too many bytes'), file)
}

/** Writes a file, and the folders above it, so that a reader sees all of it or what was there before. */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.tmp`
  try {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(draft, content)
    await rename(draft, file)
  }
  catch (error) {
    await rm(draft, { force: true }).catch(() => {})
    throw new SvgbakeError({ code: 'UNWRITABLE', message: `The file cannot be written (${messageOf(error)}).`, remedy: 'Check the path, its permissions and the free space.', file }, { cause: error })
  }
}
