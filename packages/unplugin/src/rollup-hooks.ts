import { basename, dirname, isAbsolute, relative } from 'node:path'
import { hashOf } from '@svgbake/core'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import { withAddedFragments } from './added-fragments.ts'
import type { Channel } from './channel.ts'
import { findDirect, findReal, findSource, isFolderOfDrawings, toPosix } from './paths.ts'
import type { Request } from './request.ts'
import { REQUEST_PATTERN } from './request.ts'

/** What Rollup, Rolldown and Vite's dev server have in common. */
export interface Context {
  addWatchFile: (file: string) => void
  warn: (log: Log) => void
  resolve: (
    source: string,
    importer?: string,
    options?: { skipSelf?: boolean; custom?: Record<string, unknown> },
  ) => Promise<{ id: string; external?: boolean | string } | null>
}

interface Log {
  message: string
  code: string
  id?: string
  loc?: { file: string | undefined; line: number; column: number }
}

export const VIRTUAL = /^\0svgbake\//

/** The same wherever the project is, and ending in the source's name, which a chunk may take. */
export function virtualId(request: Request, root: string): string {
  const key = hashOf(
    JSON.stringify({ ...request, path: toPosix(relative(root, request.path)) }),
  ).slice(0, 16)
  return `\0svgbake/${key}/${basename(request.path)
    .replace(/\.\w+$/, '')
    .replace(/[^\w-]/g, '_')}.js`
}

/** The request with the path of its source, unless that is missing, external or another plugin's invention. */
export async function locate(
  context: Context,
  request: Request,
  importer: string,
): Promise<Request | undefined> {
  const directory = dirname(importer.replace(/\?.*/, ''))
  const direct = request.path.startsWith('.') ? findDirect(request.path, directory) : undefined
  const path = direct ?? (await askHost(context, request, importer, directory))
  if (!path || (request.isFolder && !isFolderOfDrawings(path))) return undefined
  return withAddedFragments({ ...request, path }, importer)
}

async function askHost(
  context: Context,
  { path, isFolder, hasOurQuery }: Request,
  importer: string,
  directory: string,
): Promise<string | undefined> {
  const resolving = context.resolve(path, importer, { skipSelf: true, custom: { svgbake: true } })
  // A resolver may refuse a folder outright, but an alias gives its path all the same.
  const resolved = await (isFolder ? resolving.catch(() => null) : resolving)
  if (!resolved) return findSource(path, directory)
  if (resolved.external && !isFolder && !hasOurQuery) return undefined
  const id = resolved.id.replace(/\?.*/, '')
  if (isAbsolute(id)) return findReal(id)
  const isInvented = !resolved.external && !isFolder
  return isInvented ? undefined : findSource(id, directory)
}

/** In watch mode Rollup would keep an importer's resolutions, and with them the file of an earlier bake. */
export const resolveAgain = {
  shouldTransformCachedModule: ({
    resolvedSources,
  }: {
    resolvedSources: Record<string, { id: string }>
  }): true | null =>
    Object.values(resolvedSources).some(({ id }) => REQUEST_PATTERN.test(id) || VIRTUAL.test(id)) ||
    null,
}

export function channelOf(context: Pick<Context, 'addWatchFile' | 'warn'>): Channel {
  const watch = (path: string): void => context.addWatchFile(toPosix(path))
  return { watchFile: watch, watchFolder: watch, warn: (warning) => context.warn(logOf(warning)) }
}

/** Runs a hook's work, and gives its failure the place that the host shows. */
export async function withPlace<T>(file: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (cause) {
    const error = errorInFile(cause, file)
    throw Object.assign(new Error(error.message, { cause: error.cause }), logOf(error.problem))
  }
}

function logOf(problem: Problem): Log {
  const { code, file, line, column = 1 } = problem
  return {
    message: formatProblem(problem),
    code,
    id: file,
    ...(line && { loc: { file, line, column: column - 1 } }),
  }
}
