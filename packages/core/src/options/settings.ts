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
  /**
   * One file's options: the build's, then the overrides that match it, then these layers, with
   * paths from the root.
   */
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

/**
 * What the layers so far come to. The plugin's defaults, the config file and its options are one
 * each.
 */
interface Layered {
  values: Resolved
  overrides: ResolvedOverride[]
  include?: Matcher
  exclude?: Matcher
}

export async function resolveSettings(options: Options): Promise<Settings> {
  if (!isRecord(options as unknown))
    throw badValue(options, { name: 'The options argument', base: '' }, 'an object')
  const { root: givenRoot = '.', configFile: givenConfig, defaults = {}, ...inline } = options
  const root = resolve(givenRoot)
  const configFile = chooseConfigFile(givenConfig, root)

  let layered: Layered = { values: defaultsOf(ALL_OPTIONS, root), overrides: [] }
  layered = addLayer(layered, defaults, root)
  try {
    if (configFile)
      layered = addLayer(layered, await readConfigFile(configFile), dirname(configFile))
  } catch (error) {
    throw errorInFile(error, configFile)
  }
  const { values, overrides, include, exclude } = addLayer(layered, inline, root)

  const { browser, cache } = values
  const shared = Object.fromEntries(
    Object.entries(values).filter(([name]) => name in BAKE_OPTIONS),
  ) as unknown as ResolvedBakeOptions
  return {
    root,
    configFile,
    cache,
    browser: {
      ...browser,
      executablePath: browser.executablePath ?? (process.env.SVGBAKE_BROWSER || undefined),
    },
    includes: (file) => include?.(file),
    excludes: (file) => exclude?.(file) ?? false,
    optionsFor(file, ...layers) {
      let result = shared
      for (const override of overrides) {
        if (file !== undefined && concerns(override, file))
          result = applyFileLayer(result, override.options, override.base)
      }
      for (const layer of layers) result = applyFileLayer(result, layer, root)
      return result
    },
  }
}

function chooseConfigFile(given: Options['configFile'], root: string): string | undefined {
  if (given === false) return undefined
  return given ? resolve(root, given) : findConfigFile(root)
}

/**
 * Patterns become matchers here, since they are relative to the `base` of the layer that has them.
 */
function addLayer(earlier: Layered, layer: unknown, base: string): Layered {
  const values = applyLayer(ALL_OPTIONS, earlier.values, layer, base)
  const next: Layered = {
    ...earlier,
    values: { ...values, overrides: [] },
    overrides: [...earlier.overrides],
  }
  for (const name of ['include', 'exclude'] as const) {
    if (values[name] !== earlier.values[name]) next[name] = createMatcher(values[name], base)
  }
  for (const { files, ...options } of values.overrides) {
    // Applied once here so that a fault shows at the start, even in an override that no file
    // matches.
    applyLayer<ResolvedBakeOptions>(BAKE_OPTIONS, values, options, base, 'overrides.')
    const patterns = list(string).read(files, { name: 'overrides.files', base })
    next.overrides.push({ matches: createMatcher(patterns, base), options, base })
  }
  return next
}

/** An override for a sprite folder is one for each of its files. */
function concerns({ matches }: ResolvedOverride, file: string): boolean {
  const spriteFolder = /^.*\.sprite(?=[\\/])/i.exec(file)?.[0]
  return matches(file) || (spriteFolder !== undefined && matches(spriteFolder))
}

/**
 * Setting `text` for particular files is a choice about all their text, so it also sets `pageText`.
 */
function applyFileLayer(
  resolved: ResolvedBakeOptions,
  layer: unknown,
  base: string,
): ResolvedBakeOptions {
  if (isRecord(layer) && Object.keys(layer).length === 0) return resolved
  const setsText = isRecord(layer) && layer.text !== undefined
  return applyLayer(
    BAKE_OPTIONS,
    setsText ? { ...resolved, pageText: 'convert' } : resolved,
    layer,
    base,
  )
}
