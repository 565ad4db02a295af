import { isDeepStrictEqual } from 'node:util'
import type { Options } from '@svgbake/core'
import { FORMS, wordIn } from '../request.ts'
import type { Usage } from '../usage.ts'
import { usageOfRule } from '../usage.ts'
import { fileBeside } from '../webpack/context.ts'
import type { TurbopackLoaderOptions } from './loader.ts'

type Loader = string | { loader: string; options?: object }

interface Rule {
  loaders?: Loader[]
  as?: string
  condition?: unknown
  type?: string
}

export type TurbopackRules = Record<string, Rule | (Rule | Loader)[]>

const SCRIPT = wordIn(['bbox', 'meta', 'raw', 'inline'])
/** Turbopack imports no folder, and so no symbols. */
const ANY_FORM = wordIn(FORMS.filter((form) => form !== 'symbols'))

/** The app's rules, with ours before them. Turbopack runs every rule that matches, in order. */
export function addTurbopackRules(rules: TurbopackRules = {}, options: Options): TurbopackRules {
  const theirs = Object.entries(rules).map(([glob, entry]): [string, Rule[]] => [
    glob,
    toRules(entry),
  ])
  const forSvg = theirs.filter(([glob]) => /svg/i.test(glob)).flatMap(([, list]) => list)
  const loaders = [loaderFor(options, usageOfPlainImport(forSvg))]
  const script: Rule = { condition: { query: SCRIPT }, loaders, type: 'ecmascript' }
  const isFile = { all: [{ query: ANY_FORM }, { not: { query: SCRIPT } }] }
  const ours: Record<string, Rule[]> = {
    '**/*.frames/card.{yaml,yml}': [
      { ...script, as: '*.svg' },
      { condition: { not: { query: SCRIPT } }, loaders, type: 'asset', as: '*.svg' },
    ],
    '**/*.svgz': [
      { ...script, as: '*.svg' },
      { condition: { not: { query: SCRIPT } }, loaders, type: 'asset', as: '*.svg' },
    ],
    // With no type, a plain import stays what Next or the app's rule makes of it.
    '**/*.{svg,SVG}': [
      script,
      { condition: isFile, loaders, type: 'asset' },
      { condition: { not: { query: ANY_FORM } }, loaders },
    ],
  }
  const passed = theirs.map(([glob, list]) => [
    glob,
    /svg/i.test(glob) ? list.map(passForms) : rules[glob],
  ])
  return { ...ours, ...Object.fromEntries(passed) } as TurbopackRules
}

/** A list may hold rules, and loaders that make one rule together. */
function toRules(entry: TurbopackRules[string]): Rule[] {
  const isLoader = (item: Rule | Loader): item is Loader =>
    typeof item === 'string' || 'loader' in item
  const items = [entry].flat()
  const loaders = items.filter(isLoader)
  return [
    ...(loaders.length > 0 ? [{ loaders }] : []),
    ...items.filter((item): item is Rule => !isLoader(item)),
  ]
}

/** As in webpack, `?raw`, `?url` and their kin pass the app's loaders by. */
function passForms(rule: Rule): Rule {
  const conditions = [rule.condition, { not: { query: ANY_FORM } }].filter(Boolean)
  return { ...rule, condition: { all: conditions } }
}

function usageOfPlainImport(rules: Rule[]): Usage {
  const usages = rules.map(({ loaders = [], type }) =>
    type === 'text' || type === 'raw'
      ? 'inline'
      : usageOfRule(
          'javascript',
          loaders.map((each) => `/${typeof each === 'string' ? each : each.loader}/`),
        ),
  )
  // What no rule takes is an image.
  if (rules.every(({ condition }) => condition)) usages.push('image')
  return new Set(usages).size === 1 ? usages[0]! : 'both'
}

function loaderFor(options: Options, plainUsage: Usage): Loader {
  const json = JSON.parse(JSON.stringify(options)) as Options
  const isJson = isDeepStrictEqual(json, withoutUndefined(options))
  const loaderOptions: TurbopackLoaderOptions = {
    options: json,
    isJson,
    plainUsage,
    version: BUILD_ID,
  }
  return { loader: fileBeside('turbopack-loader.js'), options: loaderOptions }
}

function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined)
  if (value?.constructor !== Object) return value
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined)
  return Object.fromEntries(entries.map(([key, entry]) => [key, withoutUndefined(entry)]))
}
