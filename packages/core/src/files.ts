import { createHash, randomUUID } from 'node:crypto'
import {
  chmodSync,
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'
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
    const content = readUpTo(file, limits.fileSize)
    if (content) return content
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

/** `undefined` for a larger file. It asks for the size once, where `statSync` and `readFileSync` would both. */
function readUpTo(file: string, mostBytes: number): Buffer | undefined {
  const descriptor = openSync(file, 'r')
  try {
    const { size } = fstatSync(descriptor)
    if (size > mostBytes) return undefined
    // With a byte to spare, to notice a pipe or a file that has grown.
    const buffer = Buffer.allocUnsafe(size + 1)
    const start = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, null))
    return start.length === size ? start : Buffer.concat([start, readFileSync(descriptor)])
  } finally {
    closeSync(descriptor)
  }
}

/**
 * Writes a file, and the folders above it, so that a reader sees all of it or what was there before.
 * It takes one turn of the event loop unless the file is locked, so an exit or a handled signal leaves no draft behind.
 */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.tmp`
  try {
    writeWithFolders(draft, content)
    // A script stays executable, and a private file private.
    const existing = statSync(file, { throwIfNoEntry: false })
    if (existing?.isFile() && existing.mode !== statSync(draft).mode)
      chmodSync(draft, existing.mode)
    waitingDrafts.delete(file)
    if (!renameUnlessLocked(draft, file)) await renameWhenFree(draft, file)
  } catch (error) {
    removeDraft(draft)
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

function writeWithFolders(file: string, content: string | Uint8Array): void {
  try {
    writeFileSync(file, content)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, content)
  }
}

/** What a rename fails with while a virus scanner, an indexer or an editor on Windows has either file open. */
const LOCK_CODES = new Set(['EPERM', 'EACCES', 'EBUSY'])
const PAUSES_WHILE_LOCKED = [10, 20, 50, 100, 200, 400, 800, 800, 800, 800]

/**
 * By the file that each is to replace. A later write of that file takes the entry away, so that the
 * newer content wins.
 */
const waitingDrafts = new Map<string, string>()

function renameUnlessLocked(draft: string, file: string): boolean {
  try {
    renameSync(draft, file)
    return true
  } catch (error) {
    if (LOCK_CODES.has((error as NodeJS.ErrnoException).code ?? '')) return false
    throw error
  }
}

async function renameWhenFree(draft: string, file: string): Promise<void> {
  waitingDrafts.set(file, draft)
  const { onExit } = await import('signal-exit')
  const forget = onExit(() => removeDraft(draft))
  try {
    for (const pause of PAUSES_WHILE_LOCKED) {
      await setTimeout(pause)
      if (waitingDrafts.get(file) !== draft) return removeDraft(draft)
      if (renameUnlessLocked(draft, file)) return
    }
    renameSync(draft, file)
  } finally {
    forget()
    if (waitingDrafts.get(file) === draft) waitingDrafts.delete(file)
  }
}

function removeDraft(draft: string): void {
  try {
    rmSync(draft, { force: true })
  } catch {
    // It is locked too, or was never made. The error that matters is the write's.
  }
}
