import { readdirSync, realpathSync, statSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename, join, relative, sep } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { SvgbakeError } from '@svgbake/svg/problems'
import pLimit from 'p-limit'
import { reportError, showProgress } from './report.ts'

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
  const { default: glob } = await import('fast-glob')
  const tasks = glob.generateTasks(pattern)
  const base = tasks.length === 1 && tasks[0] ? tasks[0].base : '.'
  return (await glob(pattern)).map((file) => ({ file, name: relative(base, file) }))
}

function drawingsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry
    if (name.startsWith('.') || name === 'node_modules') return []
    // A link that leads back up would never end.
    const isFolder = entry.isSymbolicLink()
      ? statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() &&
        !`${realpathSync(folder)}${sep}`.startsWith(realpathSync(join(folder, name)) + sep)
      : entry.isDirectory()
    return isFolder
      ? drawingsIn(join(folder, name)).map((inner) => `${name}/${inner}`)
      : /\.svgz?$/i.test(name)
        ? [name]
        : []
  })
}

/** Works on the files in parallel, and gives the results in their order. A failure is reported and gives none. */
export async function forEachInput<Item extends InputFile, T>(
  inputs: Item[],
  work: (input: Item) => Promise<T>,
): Promise<[file: string, result: T][]> {
  const limit = pLimit(FILES_AT_ONCE)
  let done = 0
  const results = await Promise.all(
    inputs.map((input) =>
      limit(async (): Promise<[string, T][]> => {
        try {
          return [[input.file, await work(input)]]
        } catch (error) {
          reportError(error, input.file)
          return []
        } finally {
          showProgress(++done, inputs.length)
        }
      }),
    ),
  )
  return results.flat()
}
