import { readdirSync, readFileSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import type { Options } from '@svgbake/core'
import { hashOf } from '@svgbake/core'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import type { BuildOptions, OnResolveArgs, PartialMessage, PluginBuild } from 'esbuild'
import { withAddedFragments } from '../added-fragments.ts'
import { aliasesOf, applyAlias } from '../aliases.ts'
import type { Channel } from '../channel.ts'
import { HostBaker } from '../host-baker.ts'
import { endBuild, stopBrowser } from '../builds.ts'
import { createModule, isScript } from '../modules.ts'
import {
  asSvgName,
  decodePath,
  findReal,
  findSource,
  isFolderOfDrawings,
  toPosix,
} from '../paths.ts'
import type { Request } from '../request.ts'
import {
  asAddress,
  parseRequest,
  queryFor,
  REQUEST_PATTERN,
  unansweredComponent,
} from '../request.ts'
import type { Usage } from '../usage.ts'
import { usageOfType } from '../usage.ts'

const NAME = 'svgbake'

interface Data {
  /** `true` while we ask esbuild where a source is. */
  svgbake?: Request | true
}

export function setUpEsbuild(build: PluginBuild, options: Options | undefined): void {
  const { initialOptions } = build
  const hostBaker = new HostBaker(options, initialOptions.absWorkingDir ?? process.cwd())
  const appLoader = initialOptions.loader?.['.svg']
  const plainUsage = usageOfPlainImport(initialOptions)
  initialOptions.loader = { '.svg': 'file', ...initialOptions.loader }

  build.onStart(() => hostBaker.beginBuild())

  build.onResolve({ filter: REQUEST_PATTERN }, async (args) => {
    if (
      (args.pluginData as Data | undefined)?.svgbake === true ||
      args.kind === 'entry-point' ||
      /^(?:data:|(?:\w+:)?\/\/)/.test(args.path)
    )
      return undefined
    return answer(args.importer, async (channel) => {
      const found = await locate(
        build,
        parseRequest(args.kind === 'url-token' ? decodePath(args.path) : args.path),
        args,
      )
      if (!found) return {}
      const request =
        args.kind === 'url-token'
          ? asAddress(found)
          : withAddedFragments({ ...found, usage: found.usage ?? plainUsage }, args.importer)
      const unanswered = unansweredComponent(request)
      // A plugin that speaks of SVG would have made the usage `both`.
      if (unanswered && plainUsage === 'image') channel.warn(unanswered)
      const pluginData: Data = { svgbake: request }
      const suffix = request.fragment || undefined
      if (request.form) {
        const key = hashOf(
          toPosix(relative(hostBaker.root, request.path)),
          queryFor(request, request.form),
          ...(request.mayBeNamed ?? []),
        ).slice(0, 16)
        return {
          namespace: NAME,
          path: `${key}/${basename(asSvgName(request.path))}`,
          suffix,
          pluginData,
        }
      }
      // The source keeps its path where it can, for `[dir]` and the metafile. Another plugin would read it unbaked.
      if (appLoader && initialOptions.plugins?.length === 1 && !request.hasOurQuery)
        return {
          path: request.path,
          suffix: request.hostQuery + request.fragment || undefined,
          pluginData,
        }
      return {
        path: resolve(await hostBaker.fileOf(request, channel)),
        suffix: request.hostQuery + request.fragment || undefined,
      }
    })
  })

  build.onLoad({ filter: /\.svg$/i }, ({ pluginData }) => {
    const request = (pluginData as Data | undefined)?.svgbake
    if (typeof request !== 'object') return undefined
    return answer(request.path, async (channel) => {
      if (request.form === 'inline' || !isScript(request)) {
        const loader = request.form === 'inline' ? 'dataurl' : request.form ? 'file' : appLoader
        return { contents: await hostBaker.contentOf(request, channel), loader } as const
      }
      const contents = await createModule(
        request,
        hostBaker,
        channel,
        () => toPosix(request.path) + queryFor(request, 'no-inline') + request.fragment,
      )
      return { contents, loader: 'js', resolveDir: hostBaker.root } as const
    })
  })

  build.onEnd(async ({ errors }) => {
    const summary = endBuild(hostBaker)
    // esbuild has no channel for a note, and writes its own log to stderr.
    if (
      summary &&
      errors.length === 0 &&
      !['silent', 'error'].includes(initialOptions.logLevel ?? '')
    )
      console.error(summary)
    return { warnings: hostBaker.warnings.release().map(messageOf) }
  })
  build.onDispose(() => void stopBrowser())
}

/** What another plugin makes of a file cannot be seen, so one that speaks of SVG may do anything. */
function usageOfPlainImport({ loader, plugins = [] }: BuildOptions): Usage {
  const others = plugins.filter(({ name }) => name !== NAME)
  if (others.some(({ name, setup }) => /svg/i.test(name + String(setup)))) return 'both'
  return usageOfType(loader?.['.svg']) ?? 'image'
}

async function locate(
  build: PluginBuild,
  request: Request,
  args: OnResolveArgs,
): Promise<Request | undefined> {
  if (request.isFolder) {
    const path = await findFolder(build.initialOptions, request.path, args)
    return path && isFolderOfDrawings(path) ? { ...request, path } : undefined
  }
  const { importer, resolveDir, kind } = args
  const { namespace, external, path } = await build.resolve(toPosix(request.path), {
    importer,
    resolveDir,
    kind,
    pluginData: { svgbake: true },
  })
  return namespace === 'file' && !external ? { ...request, path } : undefined
}

/** esbuild's resolver finds only files. */
async function findFolder(
  { alias, absWorkingDir = process.cwd() }: BuildOptions,
  specifier: string,
  { resolveDir, kind }: OnResolveArgs,
): Promise<string | undefined> {
  const unaliased = applyAlias(specifier, aliasesOf(alias))
  if (unaliased !== specifier) return findSource(unaliased, absWorkingDir)
  const found = await findSource(specifier, resolveDir)
  return found ?? (kind === 'url-token' ? findReal(join(resolveDir, specifier)) : undefined)
}

/** Adds to a hook's result what it read and its problems. A failure too has files to watch, so it is not thrown. */
async function answer<T extends object>(
  file: string,
  work: (channel: Channel) => Promise<T>,
): Promise<Partial<T>> {
  const report = {
    watchFiles: [] as string[],
    watchDirs: [] as string[],
    warnings: [] as PartialMessage[],
  }
  const channel: Channel = {
    watchFile: (file) => report.watchFiles.push(file),
    watchFolder(folder) {
      // esbuild compares only a folder's list of names.
      report.watchDirs.push(folder)
      report.watchFiles.push(
        ...readdirSync(folder, { withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map(({ name }) => join(folder, name)),
      )
    },
    warn: (warning) => report.warnings.push(messageOf(warning)),
  }
  const result = await work(channel).catch((error: unknown) => ({
    errors: [messageOf(errorInFile(error, file).problem)],
  }))
  return { ...result, ...report } as Partial<T>
}

function messageOf(problem: Problem): PartialMessage {
  const { file, line, column = 1, ...cause } = problem
  if (!file || !line || /\.svgz$/i.test(file))
    return { id: problem.code, text: formatProblem(problem) }
  const lineText = readFileSync(file, 'utf8').split(/\r?\n/)[line - 1] ?? ''
  // esbuild counts columns in bytes.
  return {
    id: problem.code,
    text: formatProblem(cause),
    location: { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column - 1)) },
  }
}
