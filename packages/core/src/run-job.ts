import { relative, resolve, sep } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { FontUse } from '@svgbake/fonts'
import type { Note, Problem, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import { hashOf, hashOfFile } from './files.ts'
import { describeOptions, describeTools } from './job-key.ts'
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

/** Each job starts in a turn of the event loop of its own. A run of them would else keep Chromium, a server and Ctrl-C waiting. */
function nextTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => setImmediate()))
}

/** Gives the cached result of an request if all that it read is unchanged, and else does the work. The result must be JSON. */
export async function runJob<T extends object>(
  resources: Resources,
  request: JobRequest,
  work: (job: Job) => Promise<T>,
): Promise<T & Outcome> {
  const { root, cache } = resources
  const { file, options } = request
  const portable = (path: string): string => relative(root, path).replaceAll(sep, '/')
  const description = describeOptions(options, portable)
  const key = hashOf(
    describeTools(),
    request.task,
    file ? portable(file) : '',
    request.content,
    description.text,
  )

  const toStored = (problem: Problem): Problem => ({
    ...problem,
    file: problem.file && portable(problem.file),
  })
  const fromStored = (problem: Problem): Problem => ({
    ...problem,
    file: problem.file ? resolve(root, problem.file) : file,
  })

  async function produce(): Promise<Entry<T>> {
    const warnings: Warning[] = []
    const notes: Note[] = []
    const read = new Map<string, string>()
    let isCacheable = description.isLasting
    const fonts: FontUse[] = []
    await nextTurn()
    const start = performance.now()
    const result = await work({
      ...resources,
      file,
      options,
      warn: (warning) => warnings.push(toStored(warning)),
      note: (note) => notes.push(toStored(note)),
      // Hashed before it is read: if it changes in between, the entry is stale and not wrong.
      dependOn: (path) =>
        read.has(portable(path)) || read.set(portable(path), hashOfFile(path, options.limits)),
      skipCache: () => (isCacheable = false),
      dependOnFont: (use) => fonts.push(use),
    })
    const entry = {
      result,
      warnings,
      notes,
      dependencies: [...read],
      fonts,
      milliseconds: Math.round(performance.now() - start),
    }
    if (!isCacheable) return entry
    await cache.write(key, entry).catch(() => {
      warnings.push({
        code: 'CACHE_UNWRITABLE',
        message: 'The cache cannot be written, so this file will be baked again.',
        remedy: 'Set cache to a writable folder, or to false.',
      })
    })
    return entry
  }

  const locate = async ({ fonts }: Entry<T>): Promise<string[] | undefined> =>
    fonts.length === 0
      ? []
      : (await import('./fonts/catalogues.ts')).locateFonts(fonts, resources, options)

  const isCurrent = ({ dependencies }: Entry<T>): boolean =>
    dependencies.every(([path, hash]) => hashOfFile(resolve(root, path), options.limits) === hash)

  const stored = await cache.read<Entry<T>>(key)
  const storedFonts = stored && isCurrent(stored) ? await locate(stored) : undefined
  let entry = stored && storedFonts ? stored : await cache.share(key, produce)
  // Work that was under way may have read a file before the change that brought this request.
  if (entry !== stored && !isCurrent(entry)) entry = await cache.share(key, produce)
  const fontFiles = storedFonts ?? (await locate(entry)) ?? []
  const warnings = entry.warnings.map(fromStored)
  if (options.strict && warnings[0]) throw new SvgbakeError(warnings[0])
  const dependencies = [
    ...(file ? [file] : []),
    ...entry.dependencies.map(([path]) => resolve(root, path)),
    ...fontFiles,
  ]
  return {
    ...entry.result,
    warnings,
    notes: entry.notes.map(fromStored),
    dependencies,
    fonts: entry.fonts,
    cached: entry === stored,
    milliseconds: entry.milliseconds,
  }
}
