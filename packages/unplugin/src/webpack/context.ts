import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import type { LoaderContext } from 'webpack'
import type { Channel } from '../channel.ts'
import type { Request } from '../request.ts'
import { usageOfRule } from '../usage.ts'

/** Runs a loader's work with webpack's own dependencies, warnings and errors. */
export async function withChannel<T>(
  loader: LoaderContext<unknown>,
  work: (channel: Channel) => Promise<T>,
): Promise<T> {
  try {
    return await work({
      watchFile: (file) =>
        existsSync(file) ? loader.addDependency(file) : loader.addMissingDependency(file),
      watchFolder: (folder) => loader.addContextDependency(folder),
      warn: (warning) => loader.emitWarning(errorOf(warning)),
      runAgain: () => loader.cacheable(false),
    })
  } catch (cause) {
    const error = errorInFile(cause, loader.resourcePath)
    throw error.code === 'INTERNAL' ? error : errorOf(error.problem)
  }
}

/** Without our own stack, which would bury the remedy. Older versions of Rspack show only `stack`. */
export function errorOf(problem: Problem): Error {
  const message = formatProblem(problem)
  return Object.assign(new Error(message), {
    name: 'SvgbakeError',
    code: problem.code,
    hideStack: true,
    stack: message,
  })
}

/** `javascript/auto`, `asset/resource` and so on. It is unknown in a worker thread. */
export function moduleTypeOf(loader: LoaderContext<unknown>): string | undefined {
  return loader._module?.type
}

export const PUBLIC_LOADER = ['loader.js', '../commonjs/loader.cjs'].map(fileBeside)
export const STAGES_LOADER = fileBeside('webpack-stages.js')

export function fileBeside(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url))
}

/** The request with the usage that follows from the app's rules, if its query does not tell. */
export function withUsage(request: Request, loader: LoaderContext<unknown>): Request {
  const others = loader.loaders
    .map(({ path }) => path)
    .filter((path) => ![...PUBLIC_LOADER, STAGES_LOADER].includes(path))
  const byRule = usageOfRule(moduleTypeOf(loader), others)
  return {
    ...request,
    usage: request.usage === undefined || request.usage === 'both' ? byRule : request.usage,
  }
}
