import type { Dirent } from 'node:fs'
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename, isAbsolute, join, relative, sep } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { SvgbakeError } from '@svgbake/svg/problems'
import pLimit from 'p-limit'
import { reportError, showProgress, withGroupedWarnings } from './report.ts'

export interface InputFile {
  /** The path as the user would write it. */
  file: string
  /** The path below the folder or glob that gave it: its place in an output folder. */
  name: string
  /** The content, if it came from stdin or an argument. */
  svg?: Uint8Array
}

/** Enough to keep every page busy while other files are read, parsed and written. */
const FILES_AT_ONCE = 16

/** An argument that is a drawing itself: a data URI, a `url()`, or base64 that starts as `<svg` or `<?xml` does. */
const LITERAL = /^(?:data:|url\(|(?:PHN2Z|PD94bW)[\w+/=]+$)/

export function isAddress(text: string): boolean {
  return /^https?:\/\//i.test(text) && URL.canParse(text)
}

/** The files that paths, folders and globs name. One that names nothing is reported, and the others go on. */
export async function findInputs(patterns: string[]): Promise<InputFile[]> {
  const inputs = new Map<string, InputFile>()
  for (const pattern of patterns) {
    const found = await expand(pattern)
    if (found.length === 0)
      reportError(
        new SvgbakeError({
          code: 'UNREADABLE',
          message: 'No SVG file is there.',
          remedy: 'Check the path.',
          file: pattern,
        }),
      )
    for (const input of found.sort((a, b) => (a.file < b.file ? -1 : 1)))
      inputs.set(input.file, input)
  }
  return [...inputs.values()]
}

async function expand(pattern: string): Promise<InputFile[]> {
  if (pattern === '-')
    return [{ file: 'stdin', name: 'stdin.svg', svg: await buffer(process.stdin) }]
  if (isAddress(pattern))
    return [{ file: pattern, name: basename(new URL(pattern).pathname) || 'index.svg' }]
  if (LITERAL.test(pattern))
    return [{ file: 'argument', name: 'argument.txt', svg: Buffer.from(pattern) }]
  const stats = await stat(pattern).catch(() => undefined)
  if (stats?.isDirectory())
    return drawingsIn(pattern).map((name) => ({ file: join(pattern, name), name }))
  if (stats) return [{ file: pattern, name: basename(pattern) }]
  return expandGlob(pattern)
}

async function expandGlob(pattern: string): Promise<InputFile[]> {
  const { default: glob } = await import('fast-glob')
  // On Windows a backslash parts folders, and no shell has expanded the pattern.
  const { folder, rest } = splitAtGlob(pattern.replaceAll(sep, '/'))
  const options = { cwd: folder || '.', caseSensitiveMatch: process.platform !== 'win32' }
  const files = (await glob(rest, options)).map((name) => (folder + name).replaceAll('/', sep))

  const bases = glob.generateTasks(rest).map(({ base }) => join(folder, base))
  // Alternatives such as `{a,b}` keep their whole paths, where these can go in an output folder.
  const isBelowHere = !isAbsolute(folder) && !folder.startsWith('..')
  const sharedBase = isBelowHere ? '.' : folder
  const base = bases.length === 1 ? bases[0]! : sharedBase
  return files.map((file) => ({ file, name: relative(base, file).replaceAll(sep, '/') }))
}

/** The folders at the start that exist are no pattern, though they be called `Program Files (x86)` or `[id]`. */
function splitAtGlob(pattern: string): { folder: string; rest: string } {
  let length = 0
  for (const { index } of pattern.matchAll(/\//g)) {
    const start = pattern.slice(0, index + 1)
    if (start.includes('*')) break
    if (existsSync(start)) length = start.length
  }
  return { folder: pattern.slice(0, length), rest: pattern.slice(length) || '.' }
}

function drawingsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry
    if (name.startsWith('.') || name === 'node_modules') return []
    if (isFolderToEnter(entry, folder))
      return drawingsIn(join(folder, name)).map((inner) => `${name}/${inner}`)
    return /\.svgz?$/i.test(name) ? [name] : []
  })
}

function isFolderToEnter(entry: Dirent, parent: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory()
  const link = join(parent, entry.name)
  if (!statSync(link, { throwIfNoEntry: false })?.isDirectory()) return false
  // A link that leads back up would never end.
  const leadsUp = join(realpathSync(parent), sep).startsWith(join(realpathSync(link), sep))
  return !leadsUp
}

/** Works on the files in parallel, and gives the results in their order. A failure is reported and gives none. */
export async function forEachInput<Item extends InputFile, T>(
  inputs: Item[],
  work: (input: Item) => Promise<T>,
): Promise<[file: string, result: T][]> {
  let done = 0
  async function workOn(input: Item): Promise<[string, T][]> {
    try {
      return [[input.file, await work(input)]]
    } catch (error) {
      reportError(error, input.file)
      return []
    } finally {
      showProgress(++done, inputs.length)
    }
  }
  const limit = pLimit(FILES_AT_ONCE)
  const workOnAll = (): Promise<[string, T][][]> =>
    Promise.all(inputs.map((input) => limit(workOn, input)))
  const results = await (inputs.length > 1 ? withGroupedWarnings(workOnAll) : workOnAll())
  return results.flat()
}
