import { basename } from 'node:path'
import type { BakeOptions } from '@svgbake/core'
import { TEXT_OPTIONS } from '@svgbake/core'

/** The options as an import's query, without its `?`. */
export function queryOf(options: BakeOptions): string {
  return TEXT_OPTIONS.flatMap(({ key, name, group, kind }) => {
    const holder = (group ? options[group as keyof BakeOptions] : options) as
      Record<string, unknown> | undefined
    const values =
      holder?.[name] === undefined ? [] : kind.repeats ? [holder[name]].flat() : [holder[name]]
    return values.map(
      (value) => `${key}=${encodeURIComponent(String(value)).replaceAll('%2C', ',')}`,
    )
  }).join('&')
}

/** `prefix` leads from the importing file to the project's root. */
export function importLineOf(name: string, options: BakeOptions, prefix: '/' | './'): string {
  const inPackage = /(?:^|.*\/)node_modules\/(.+)/.exec(name)?.[1]
  // A package's file is baked only if its import has one of our keys.
  const query = queryOf({ ...options, usage: undefined }) || (inPackage ? 'bake=true' : '')
  const path = inPackage ?? (name.startsWith('../') ? name : prefix + name)
  const isInline = options.usage === 'inline'
  const words = isInline
    ? [query, 'raw']
    : [query, query && (/\.sprite$/i.test(name) ? 'symbols' : 'url')]
  const search = words.filter(Boolean).join('&')
  const literal = JSON.stringify(search ? `${path}?${search}` : path)
    .slice(1, -1)
    .replaceAll("'", "\\'")
  return `import ${identifierOf(name, isInline ? 'markup' : 'url')} from '${literal}'`
}

/** The ending also keeps `new.svg` and `delete.svg` from giving reserved words. */
function identifierOf(name: string, ending: string): string {
  const words =
    basename(name)
      .replace(/(?:\.fbf)?\.\w+$/, '')
      .match(/[^\P{ID_Continue}_]+/gu) ?? []
  const joined = [...words, ending]
    .map((word, index) =>
      index === 0 ? word : word.replace(/^./u, (first) => first.toUpperCase()),
    )
    .join('')
  return /^\p{ID_Start}/u.test(joined) ? joined : `_${joined}`
}
