import { SvgbakeError } from '@svgbake/svg/problems'
import { badValue, isRecord, suggestion } from './kinds.ts'
import type { AnyTable, Table } from './table.ts'

type Values = Record<string, unknown>

/** Every option's default, with paths resolved from `base`. */
export function defaultsOf<T>(table: Table<T>, base: string): T {
  return Object.fromEntries(
    Object.entries(table as AnyTable).map(([name, entry]) => {
      if ('group' in entry) return [name, defaultsOf<Values>(entry.group, base)]
      if (entry.default === undefined) return [name, undefined]
      return [name, entry.kind.read(entry.default, { name, base })]
    }),
  ) as T
}

/**
 * Checks the options that a user gave, and lays them over resolved ones. `base` is the folder of
 * their paths.
 */
export function applyLayer<T>(
  table: Table<T>,
  resolved: T,
  layer: unknown,
  base: string,
  prefix = '',
): T {
  if (!isRecord(layer)) {
    const name = prefix.slice(0, -1) || 'The options argument'
    throw badValue(layer, { name, base }, 'an object')
  }
  const result = { ...resolved } as Values
  for (const [key, value] of Object.entries(layer)) {
    const name = prefix + key
    const entry = Object.hasOwn(table, key) ? (table as AnyTable)[key] : undefined
    if (!entry) {
      const known = Object.keys(table)
      const remedy = suggestion(key, known) ?? `The options here are ${known.join(', ')}.`
      throw unknownOption(name, remedy)
    }
    if (value === undefined) continue
    if ('group' in entry) {
      result[key] = applyLayer<Values>(entry.group, result[key] as Values, value, base, `${name}.`)
      continue
    }
    const read = entry.kind.read(value, { name, base })
    result[key] = entry.merges ? { ...(result[key] as Values), ...(read as Values) } : read
  }
  return result as T
}

export function unknownOption(name: string, remedy: string): SvgbakeError {
  return new SvgbakeError({ code: 'BAD_OPTION', message: `There is no option "${name}".`, remedy })
}
