import { basename, isAbsolute, join, relative } from 'node:path'
import type { RsbuildPluginAPI } from '@rsbuild/core'
import type { Options } from '@svgbake/core'
import { hashOf, isSpriteFolder } from '@svgbake/core'
import type { Compiler, ResolveData, RuleSetRule } from 'webpack'
import { HostBaker } from '../host-baker.ts'
import { endBuild, stopBrowser } from '../builds.ts'
import { asSvgName, findSource, isFolderOfDrawings, toPosix } from '../paths.ts'
import type { Form } from '../request.ts'
import { COMPONENT_WORDS, FOLDER_NAME, FORMS, REQUEST_PATTERN, wordIn } from '../request.ts'
import { isSymbolSheet, mayServeAsSheet } from '../symbol-sheets.ts'
import { errorOf, STAGES_LOADER } from './context.ts'
import type { StageOptions } from './stages.ts'

const NAME = 'svgbake'

const FORM_WORD = wordIn([...FORMS, ...COMPONENT_WORDS])
const STYLE_SHEET = /\.(?:s?css|sass|less|styl)$/

/** The size up to which a rule of type `asset` makes a data URI, unless it says otherwise. */
const INLINE_LIMIT = 8096

/** A plugin for webpack and Rspack. Its type names neither, so that it fits both. */
export interface Plugin {
  apply: (compiler: object) => void
}

/** Rsbuild hides Rspack's log, so the line of totals goes to its own. */
export function setUpRsbuild(api: RsbuildPluginAPI, options: Options | undefined): void {
  const log = (summary: string): void => api.logger.info(summary)
  api.modifyRspackConfig(({ plugins }) => {
    plugins.push({ apply: (compiler: object) => applyPlugin(compiler, options, log) })
  })
}

type Log = (summary: string) => void

export function applyPlugin(eitherCompiler: object, options: Options | undefined, log?: Log): void {
  const compiler = eitherCompiler as Compiler
  const hostBaker = new HostBaker(options, compiler.context)
  const loader = STAGES_LOADER
  // The name of a loader's options is part of a module's identity, so the persistent cache follows them.
  const identity = hashOf(
    BUILD_ID,
    JSON.stringify(options ?? {}, (_, value: unknown) =>
      typeof value === 'function' || value instanceof RegExp ? String(value) : value,
    ),
    hostBaker.configFile ?? '',
  )
  const stage = (enforce: StageOptions['stage']): RuleSetRule => ({
    test: /\.svg$/i,
    enforce,
    use: [
      {
        loader,
        ident: `${NAME}-${enforce}-${identity.slice(0, 8)}`,
        options: { stage: enforce, hostBaker: () => hostBaker } satisfies StageOptions,
      },
    ],
  })
  const forms = (names: Form[], rule: RuleSetRule): RuleSetRule => ({
    test: /\.svg$/i,
    resourceQuery: wordIn(names),
    ...rule,
  })

  compiler.hooks.afterPlugins.tap(NAME, () =>
    keepSheetsAsFiles(compiler.options.module.rules as RuleSetRule[]),
  )
  // After the other plugins, which add rules too: the last rule that matches gives the type.
  compiler.hooks.afterPlugins.tap(
    NAME,
    () =>
      void compiler.options.module.rules.push(
        stage('pre'),
        stage('post'),
        // `asset` takes the generator options of any asset rule that the app has.
        forms(['url'], { type: 'asset', parser: { dataUrlCondition: { maxSize: 0 } } }),
        forms(['inline'], { type: 'asset', parser: { dataUrlCondition: { maxSize: 2 ** 31 } } }),
        forms(['no-inline'], { type: 'asset', parser: { dataUrlCondition: { maxSize: 0 } } }),
        forms(['bbox', 'meta', 'symbols', 'raw'], { type: 'javascript/auto' }),
      ),
  )
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tapPromise(NAME, (data) =>
      redirect(data, compiler, hostBaker.root, loader),
    )
  })
  followBuilds(compiler, hostBaker, log)
}

/** Where a rule makes data URIs of small files, a sheet of symbols stays a file. */
function keepSheetsAsFiles(rules: RuleSetRule['rules'] = []): void {
  for (const [index, rule] of rules.entries()) {
    if (!rule || typeof rule !== 'object') continue
    const copy = {
      ...rule,
      ...(rule.oneOf && { oneOf: [...rule.oneOf] }),
      ...(rule.rules && { rules: [...rule.rules] }),
    }
    keepSheetsAsFiles(copy.oneOf)
    keepSheetsAsFiles(copy.rules)
    if (copy.type === 'asset') copy.rules = [...(copy.rules ?? []), sheetRuleFor(copy)]
    rules[index] = copy
  }
}

function sheetRuleFor({ parser }: RuleSetRule): RuleSetRule {
  const condition = parser?.dataUrlCondition as { maxSize?: number } | (() => boolean) | undefined
  const limit = typeof condition === 'function' ? Infinity : (condition?.maxSize ?? INLINE_LIMIT)
  return {
    test: (path: string) =>
      /\.svg$/i.test(path) && (isSymbolSheet(path) || mayServeAsSheet(path, path, limit)),
    type: 'asset',
    parser: { dataUrlCondition: { maxSize: 0 } },
  }
}

/**
 * A folder is no module, and an `.svgz` would keep its extension. Each goes on under the name of an SVG file, with
 * any file as its resource and the real source in the query.
 */
async function redirect(
  data: ResolveData,
  compiler: Compiler,
  root: string,
  anyFile: string,
): Promise<void> {
  const [, specifier = '', query = '', fragment = ''] = REQUEST_PATTERN.exec(data.request) ?? []
  if (specifier.includes('!')) return
  // As in the other hosts, a path written on Windows holds everywhere.
  if (/^\.\.?\\/.test(specifier)) data.request = toPosix(specifier) + query + fragment
  const isFolder = FOLDER_NAME.test(specifier)
  if (!isFolder && !/\.svgz$/i.test(specifier)) return
  const resolver = compiler.resolverFactory.get('normal', {
    resolveToContext: isFolder,
    preferRelative: true,
  })
  const found = await new Promise<string | false | undefined>((resolve) =>
    resolver.resolve({}, data.context, specifier, {}, (_, path) => resolve(path)),
  )
  const path = found || (await findSource(specifier, data.context))
  if (!path || (isFolder && !isFolderOfDrawings(path))) return
  const words = queryWithForm(path, query, data)
  const source = relative(root, path)
  const name = join(isAbsolute(source) ? root : join(path, '..'), basename(asSvgName(path)))
  data.request = `${name}${words}${fragment}!=!${anyFile}${words}&svgbake-source=${encodeURIComponent(toPosix(source)).replaceAll('!', '%21')}${fragment}`
}

/** The rules go by the query, so it must name the form that a folder has by default. */
function queryWithForm(path: string, query: string, data: ResolveData): string {
  if (FORM_WORD.test(query)) return query
  // Rspack does not tell the type of a dependency.
  const isInCss = data.dependencyType === 'url' || STYLE_SHEET.test(data.contextInfo.issuer)
  const form = isSpriteFolder(path) && !isInCss ? 'symbols' : 'url'
  return query ? `${query}&${form}` : `?${form}`
}

/** Also for the loader alone, which meets its compiler when that is running already. */
export function followBuilds(compiler: Compiler, hostBaker: HostBaker, log?: Log): void {
  // From now and not from its run, so that compilers which wait for one another make one build.
  hostBaker.beginBuild()
  const begin = (): void => hostBaker.beginBuild()
  const logInWebpack: Log = (summary) =>
    compiler.getInfrastructureLogger(NAME).info(summary.replace(`${NAME}: `, ''))
  const close = (): Promise<void> => {
    endBuild(hostBaker)
    return stopBrowser()
  }
  compiler.hooks.run.tap(NAME, begin)
  compiler.hooks.watchRun.tap(NAME, begin)
  compiler.hooks.afterCompile.tap(NAME, (compilation) => {
    // A child compiler inherits this hook.
    if (compilation.compiler.isChild()) return
    for (const warning of hostBaker.warnings.release()) compilation.warnings.push(errorOf(warning))
  })
  compiler.hooks.done.tapPromise(NAME, async (stats) => {
    const summary = endBuild(hostBaker)
    if (summary && !stats.hasErrors()) (log ?? logInWebpack)(summary)
    if (!compiler.watchMode) await stopBrowser()
  })
  compiler.hooks.failed.tap(NAME, () => void close())
  compiler.hooks.watchClose.tap(NAME, () => void close())
  compiler.hooks.shutdown.tapPromise(NAME, close)
}
