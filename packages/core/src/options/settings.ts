import { dirname, resolve } from 'node:path'
import { errorInFile } from '@svgbake/svg/problems'
import { findConfigFile, readConfigFile } from './config-file.ts'
import { badValue, checked, isRecord, list, string } from './kinds.ts'
import { applyLayer, defaultsOf } from './layers.ts'
import type { Matcher } from './patterns.ts'
import { createMatcher } from './patterns.ts'
import type { Table } from './table.ts'
import { BAKE_OPTIONS, BUILD_OPTIONS } from './table.ts'
import type { BakeOptions, Options, ResolvedBakeOptions, ResolvedBuildOptions } from './types.ts'

/** A build's options, read and checked. */
export interface Settings extends Omit<ResolvedBuildOptions, 'include' | 'exclude'> {
  root: string
  configFile: string | undefined
  /** Whether `include` names the file; `undefined` if there is no `include`. */
  includes: (file: string) => boolean | undefined
  excludes: (file: string) => boolean
  /** One file's options: the build's, then the overrides that match it, then these layers, with paths from the root. */
  optionsFor: (file: string | undefined, ...layers: BakeOptions[]) => ResolvedBakeOptions
}

interface ResolvedOverride {
  matches: Matcher
  options: unknown
  base: string
}

interface Resolved extends ResolvedBakeOptions, ResolvedBuildOptions {
  overrides: Record<string, unknown>[]
}

const ALL_OPTIONS: Table<Resolved> = {
  ...BAKE_OPTIONS,
  ...BUILD_OPTIONS,
  overrides: { kind: list(checked('a list of { files, ...options }', isRecord)), default: [] },
}

export async function resolveSettings(options: Options): Promise<Settings> {
  if (!isRecord(options as unknown))
    throw badValue(options, { name: 'The options argument', base: '' }, 'an object')
  const { root: givenRoot = '.', configFile: givenConfig, defaults = {}, ...inline } = options
  const root = resolve(givenRoot)
  const configFile =
    givenConfig === false
      ? undefined
      : givenConfig
        ? resolve(root, givenConfig)
        : findConfigFile(root)

  let resolved = defaultsOf(ALL_OPTIONS, root)
  const overrides: ResolvedOverride[] = []
  const filters: { include?: Matcher; exclude?: Matcher } = {}

  function apply(layer: unknown, base: string): void {
    const next = applyLayer(ALL_OPTIONS, resolved, layer, base)
    for (const name of ['include', 'exclude'] as const) {
      if (next[name] !== resolved[name]) filters[name] = createMatcher(next[name], base)
    }
    for (const { files, ...options } of next.overrides) {
      // Applied once here so that a fault shows at the start, even in an override that no file matches.
      applyLayer<ResolvedBakeOptions>(BAKE_OPTIONS, next, options, base, 'overrides.')
      overrides.push({
        matches: createMatcher(list(string).read(files, { name: 'overrides.files', base }), base),
        options,
        base,
      })
    }
    resolved = { ...next, overrides: [] }
  }

  apply(defaults, root)
  try {
    if (configFile) apply(await readConfigFile(configFile), dirname(configFile))
  } catch (error) {
    throw errorInFile(error, configFile)
  }
  apply(inline, root)

  const { browser, cache } = resolved
  const shared = Object.fromEntries(
    Object.entries(resolved).filter(([name]) => name in BAKE_OPTIONS),
  ) as unknown as ResolvedBakeOptions
  return {
    root,
    configFile,
    cache,
    browser: {
      ...browser,
      executablePath: browser.executablePath ?? (process.env.SVGBAKE_BROWSER || undefined),
    },
    includes: (file) => filters.include?.(file),
    excludes: (file) => filters.exclude?.(file) ?? false,
    optionsFor: (file, ...layers) =>
      [
        ...overrides.filter((override) => file !== undefined && concerns(override, file)),
        ...layers.map((options) => ({ options, base: root })),
      ].reduce((result, { options, base }) => applyFileLayer(result, options, base), shared),
  }
}

/** An override for a sprite folder is one for each of its files. */
function concerns({ matches }: ResolvedOverride, file: string): boolean {
  const spriteFolder = /^.*\.sprite(?=[\\/])/i.exec(file)?.[0]
  return matches(file) || (spriteFolder !== undefined && matches(spriteFolder))
}

/** Who sets `text` for some files only has looked at them, and means all of their text. */
function applyFileLayer(
  resolved: ResolvedBakeOptions,
  layer: unknown,
  base: string,
): ResolvedBakeOptions {
  const setsText = isRecord(layer) && layer.text !== undefined
  return applyLayer(
    BAKE_OPTIONS,
    setsText ? { ...resolved, pageText: 'convert' } : resolved,
    layer,
    base,
  )
}
