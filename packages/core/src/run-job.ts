import { resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { FontUse } from '@svgbake/fonts'
import type { Note, Problem, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import { hashOf, hashOfFile } from './files.ts'
import { describeOptions, describeTools, portablePath } from './job-key.ts'
import type { Job, Outcome, Resources } from './job.ts'
import type { ResolvedBakeOptions } from './options/types.ts'

export interface JobRequest {
  /** Names the work, with any arguments that it has beside the content and the options. */
  task: string
  file: string | undefined
  content: string | Uint8Array
  options: ResolvedBakeOptions
}

/** A result in the cache. Its paths are relative to the root, so that it holds on another machine. */
interface Entry<T> {
  result: T
  warnings: Warning[]
  notes: Note[]
  dependencies: [path: string, hash: string][]
  fonts: FontUse[]
  milliseconds: number
}

let lastTurn: Promise<void> = Promise.resolve()

/**
 * Each job starts in a turn of the event loop of its own. A run of them would else keep Chromium, a
 * server and Ctrl-C waiting.
 */
function nextTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => setImmediate()))
}

/**
 * Gives the cached result of a request if all that it read is unchanged, and else does the work.
 * The result must be JSON.
 */
export async function runJob<T extends object>(
  resources: Resources,
  request: JobRequest,
  work: (job: Job) => Promise<T>,
): Promise<T & Outcome> {
  const { root, cache } = resources
  const { task, file, content, options } = request
  const { hash, isLasting } = describeOptions(options, root)
  const key = hashOf(
    `${describeTools()}\n${task}\n${file ? portablePath(file, root) : ''}\n${hash}`,
    content,
  )
  const isCurrent = ({ dependencies }: Entry<T>): boolean =>
    dependencies.every(([path, hash]) => hashOfFile(resolve(root, path), options.limits) === hash)

  const stored = await cache.read<Entry<T>>(key)
  const storedFonts = stored && isCurrent(stored) && (await locateFonts(stored, resources, options))
  if (stored && storedFonts)
    return outcomeOf(stored, { fontFiles: storedFonts, cached: true }, root, request)

  const produce = (): Promise<Entry<T>> =>
    cache.share(key, async () => {
      const { entry, isCacheable } = await doWork(resources, request, work)
      if (isCacheable && isLasting)
        await cache.write(key, entry).catch(() => entry.warnings.push(UNWRITABLE))
      return entry
    })
  let entry = await produce()
  // Work that was under way may have read a file before the change that brought this request.
  if (!isCurrent(entry)) entry = await produce()
  const fontFiles = (await locateFonts(entry, resources, options)) ?? []
  return outcomeOf(entry, { fontFiles, cached: false }, root, request)
}

const UNWRITABLE: Warning = {
  code: 'CACHE_UNWRITABLE',
  message: 'The cache cannot be written, so this file will be baked again.',
  remedy: 'Set cache to a writable folder, or to false.',
}

async function doWork<T>(
  resources: Resources,
  { file, options }: JobRequest,
  work: (job: Job) => Promise<T>,
): Promise<{ entry: Entry<T>; isCacheable: boolean }> {
  const { root, browser, cache } = resources
  const toStored = (problem: Problem): Problem => ({
    ...problem,
    file: problem.file && portablePath(problem.file, root),
  })
  const warnings: Warning[] = []
  const notes: Note[] = []
  const fonts: FontUse[] = []
  const read = new Map<string, string>()
  let isCacheable = true
  await nextTurn()
  const start = performance.now()
  const result = await work({
    root,
    browser,
    cache,
    file,
    options,
    warn: (warning) => warnings.push(toStored(warning)),
    note: (note) => notes.push(toStored(note)),
    dependOn(path) {
      const portable = portablePath(path, root)
      // Hashed before it is read: if it changes in between, the entry is stale and not wrong.
      if (!read.has(portable)) read.set(portable, hashOfFile(path, options.limits))
    },
    skipCache: () => (isCacheable = false),
    dependOnFont: (use) => fonts.push(use),
  })
  const milliseconds = Math.round(performance.now() - start)
  return {
    entry: { result, warnings, notes, dependencies: [...read], fonts, milliseconds },
    isCacheable,
  }
}

/** The files of an entry's fonts, or `undefined` if a font no longer resolves as it did. */
async function locateFonts(
  { fonts }: Entry<unknown>,
  resources: Resources,
  options: ResolvedBakeOptions,
): Promise<string[] | undefined> {
  if (fonts.length === 0) return []
  return (await import('./fonts/catalogues.ts')).locateFonts(fonts, resources, options)
}

function outcomeOf<T>(
  entry: Entry<T>,
  { fontFiles, cached }: { fontFiles: string[]; cached: boolean },
  root: string,
  { file, options }: JobRequest,
): T & Outcome {
  const fromStored = (problem: Problem): Problem => ({
    ...problem,
    file: problem.file ? resolve(root, problem.file) : file,
  })
  const warnings = entry.warnings.map(fromStored)
  if (options.strict && warnings[0]) throw new SvgbakeError(warnings[0])
  const linked = entry.dependencies.map(([path]) => resolve(root, path))
  // A spread that more properties follow is several times as slow, which shows in a warm build.
  return Object.assign({}, entry.result, {
    warnings,
    notes: entry.notes.map(fromStored),
    dependencies: [...(file ? [file] : []), ...linked, ...fontFiles],
    fonts: entry.fonts,
    cached,
    milliseconds: entry.milliseconds,
  })
}
