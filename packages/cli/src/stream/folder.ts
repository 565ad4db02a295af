import { watch } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { readInputFile } from '@svgbake/core'
import { compareFrameNames, isFrameName } from '@svgbake/core/frames/sources'
import type { Limits } from '@svgbake/svg/limits'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { FrameSink } from './frame-baker.ts'

const BEAT_MS = 20
/** Network and container mounts send no events, so the folder is also listed. */
const LISTING_MS = 1000
/** How long a file that does not bake may lie unchanged before it counts as bad, and not as half-written. */
const WRITING_MS = 1000
/** How long one that keeps changing may hold up the others. */
const PATIENCE_MS = 10_000

export async function checkFolder(folder: string): Promise<void> {
  await readdir(folder).catch((cause: unknown) => {
    throw new SvgbakeError(
      {
        code: 'UNREADABLE',
        message: 'This is not a folder that can be read.',
        remedy: 'Create the folder, or leave it out and write frames to stdin.',
        file: folder,
      },
      { cause },
    )
  })
}

export async function wouldBeFrame(file: string, folder: string): Promise<boolean> {
  return (
    isFrameName(basename(file)) &&
    (await realpath(dirname(file)).catch(() => '')) === (await realpath(folder))
  )
}

/** Takes the files that are there in number order, then each that appears or is written again. */
export async function watchFolder(
  folder: string,
  limits: Limits,
  sink: FrameSink,
  signal: AbortSignal,
): Promise<void> {
  const taken = new Map<string, string | undefined>()
  const touched = new Set<string>()

  async function take(name: string): Promise<void> {
    const file = resolve(folder, name)
    for (const deadline = Date.now() + PATIENCE_MS; !signal.aborted;) {
      const state = await stateOf(file)
      if (!state) return void taken.delete(name)
      if (state.version === taken.get(name)) return
      try {
        const svg = await readInputFile(file, limits)
        if ((await stateOf(file))?.version !== state.version && Date.now() < deadline) continue
        taken.set(name, state.version)
        return await sink.add({ file, svg })
      } catch (error) {
        taken.set(name, state.version)
        if (Date.now() > deadline || !(await changesSoon(file, state)))
          return sink.refuse(error, file)
      }
    }
  }

  try {
    watch(folder, { signal }, (_, name) => name && touched.add(name)).on('error', () => {})
  } catch {
    // The system has no watchers left. The listing still finds new files.
  }
  for (let listedAt = 0; !signal.aborted; await sleep(BEAT_MS)) {
    if (Date.now() - listedAt > LISTING_MS) {
      listedAt = Date.now()
      for (const name of await readdir(folder).catch(() => []))
        if (!taken.has(name)) touched.add(name)
    }
    const names = [...touched].filter(isFrameName).sort().sort(compareFrameNames)
    touched.clear()
    for (const name of names) await take(name)
  }
}

interface State {
  version: string
  changedAt: number
}

async function stateOf(file: string): Promise<State | undefined> {
  const entry = await stat(file).catch(() => undefined)
  return entry?.isFile()
    ? { version: `${entry.ino} ${entry.size} ${entry.mtimeMs}`, changedAt: entry.ctimeMs }
    : undefined
}

async function changesSoon(file: string, { version, changedAt }: State): Promise<boolean> {
  const deadline = Math.min(changedAt, Date.now()) + WRITING_MS
  while ((await stateOf(file))?.version === version) {
    if (Date.now() > deadline) return false
    await sleep(BEAT_MS)
  }
  return true
}
