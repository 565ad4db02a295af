import { readdirSync, readFileSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import type { Options } from '@svgbake/core'
import { hashOf } from '@svgbake/core'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import type { BuildOptions, OnResolveArgs, PartialMessage, Plugin, PluginBuild } from 'esbuild'
import type { Channel } from '../host-baker.ts'
import { HostBaker } from '../host-baker.ts'
import { beginBuild, endBuild, stopBrowser } from '../builds.ts'
import { createModule, isScript } from '../modules.ts'
import { asSvgName, decodePath, findReal, findSource, toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { parseRequest, queryFor, REQUEST_PATTERN } from '../request.ts'
import type { Usage } from '../usage.ts'

const NAME = 'svgbake'

interface Data {
  /** `true` while we ask esbuild where a source is. */
  svgbake?: Request | true
}

function svgbake(options?: Options): Plugin {
  return {
    name: NAME,
    setup: (build) =>
      setUp(build, new HostBaker(options, build.initialOptions.absWorkingDir ?? process.cwd())),
  }
}

function setUp(build: PluginBuild, hostBaker: HostBaker): void {
  const { initialOptions } = build
  const appLoader = initialOptions.loader?.['.svg']
  const plainUsage = usageOfPlainImport(initialOptions)
  initialOptions.loader = { '.svg': 'file', ...initialOptions.loader }

  build.onStart(() => {
    hostBaker.refresh()
    hostBaker.warnings.hold()
    beginBuild(hostBaker)
  })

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
      const isAddress = args.kind === 'url-token'
      const request = {
        ...found,
        usage: isAddress ? 'image' : (found.usage ?? plainUsage),
      } as const
      const pluginData: Data = { svgbake: request }
      const suffix = request.fragment || undefined
      if (request.form) {
        const key = hashOf(
          toPosix(relative(hostBaker.root, request.path)),
          queryFor(request, request.form),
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
  const type = loader?.['.svg'] ?? 'file'
  if (type === 'text') return 'inline'
  return ['file', 'copy', 'dataurl'].includes(type) ? 'image' : 'both'
}

async function locate(
  build: PluginBuild,
  request: Request,
  { importer, resolveDir, kind }: OnResolveArgs,
): Promise<Request | undefined> {
  let path: string | undefined
  if (request.isFolder) {
    const [name, target] =
      Object.entries(build.initialOptions.alias ?? {}).find(([name]) =>
        `${request.path}/`.startsWith(`${name}/`),
      ) ?? []
    path = name
      ? await findSource(
          target + request.path.slice(name.length),
          build.initialOptions.absWorkingDir ?? process.cwd(),
        )
      : ((await findSource(request.path, resolveDir)) ??
        (kind === 'url-token' ? findReal(join(resolveDir, request.path)) : undefined))
  } else {
    const resolved = await build.resolve(toPosix(request.path), {
      importer,
      resolveDir,
      kind,
      pluginData: { svgbake: true },
    })
    if (resolved.namespace === 'file' && !resolved.external) path = resolved.path
  }
  return path ? { ...request, path } : undefined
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

export default svgbake
export { svgbake as 'module.exports' }
