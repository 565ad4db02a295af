import { lstatSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { onExit } from 'signal-exit'

/** Where the browsers that svgbake unpacks or downloads are kept, for all of a user's projects. */
export function userCacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'svgbake')
}

/**
 * For a user with no home to write to. It has the same name in every run, so that one copy of a
 * browser serves them all.
 */
export function userTemporaryFolder(): string {
  const uid = process.getuid?.()
  const folder = join(tmpdir(), `svgbake-${uid}`)
  if (!lstatSync(folder, { throwIfNoEntry: false }))
    mkdirSync(folder, { recursive: true, mode: 0o700 })
  const stats = lstatSync(folder)
  const othersMayWrite = (stats.mode & 0o022) !== 0
  if (stats.isDirectory() && stats.uid === uid && !othersMayWrite) return folder

  // Anyone can take that name first, and a program that they put there must not be run.
  const forThisRun = mkdtempSync(`${folder}-`)
  onExit(() => removeFolder(forThisRun), { alwaysLast: true })
  return forThisRun
}

export function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  } catch {
    // Windows keeps the files of a dying process locked for a while. They are in the temporary folder.
  }
}
