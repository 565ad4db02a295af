import { basename } from 'node:path'
import type { BakeOptions } from '@svgbake/core'
import { isSpriteFolder, TEXT_OPTIONS } from '@svgbake/core'

/** The options as an import's query, without its `?`. */
export function queryOf(options: BakeOptions): string {
  return TEXT_OPTIONS.flatMap(({ key, name, group, kind }) => {
    const holder = (group ? options[group as keyof BakeOptions] : options) as
      Record<string, unknown> | undefined
    const given = holder?.[name]
    if (given === undefined) return []
    const values = kind.repeats ? [given].flat() : [given]
    return values.map(
      (value) => `${key}=${encodeURIComponent(String(value)).replaceAll('%2C', ',')}`,
    )
  }).join('&')
}

/** `prefix` leads from the importing file to the project's root. */
export function importLineOf(name: string, options: BakeOptions, prefix: '/' | './'): string {
  const pathInPackage = /(?:^|.*\/)node_modules\/(.+)/.exec(name)?.[1]
  const path = pathInPackage ?? (name.startsWith('../') ? name : prefix + name)
  const isInline = options.usage === 'inline'

  let query = queryOf({ ...options, usage: undefined })
  // A package's file is baked only if its import has one of our keys.
  if (!query && pathInPackage) query = 'bake=true'
  if (isInline) query = query ? `${query}&raw` : 'raw'
  else if (query) query += isSpriteFolder(name) ? '&symbols' : '&url'

  const specifier = query ? `${path}?${query}` : path
  return `import ${identifierOf(name, isInline ? 'markup' : 'url')} from ${singleQuoted(specifier)}`
}

function singleQuoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")
  return `'${escaped}'`
}

/** A run of the characters that an identifier may hold, other than the underscore. */
const WORD = /[^\P{ID_Continue}_]+/gu

/** The ending also keeps `new.svg` and `delete.svg` from giving reserved words. */
function identifierOf(name: string, ending: string): string {
  const stem = basename(name).replace(/(?:\.fbf)?\.\w+$/, '')
  const words = stem.match(WORD) ?? []
  const joined = [...words, ending]
    .map((word, index) =>
      index === 0 ? word : word.replace(/^./u, (first) => first.toUpperCase()),
    )
    .join('')
  return /^\p{ID_Start}/u.test(joined) ? joined : `_${joined}`
}
