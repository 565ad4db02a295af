import type { AnyTable, Option } from './table.ts'
import { BAKE_OPTIONS } from './table.ts'
import type { BakeOptions } from './types.ts'

/** An option that a query or a flag can set. */
export interface TextOption extends Option<unknown> {
  key: string
  name: string
  /** The group that holds it, such as `fonts`. */
  group: string | undefined
}

function collect(table: AnyTable, group?: string): TextOption[] {
  return Object.entries(table).flatMap(([name, entry]) => {
    if ('group' in entry) return collect(entry.group, name)
    return entry.key ? [{ ...entry, key: entry.key, name, group }] : []
  })
}

export const TEXT_OPTIONS: TextOption[] = collect(BAKE_OPTIONS as AnyTable)

/**
 * Options from the keys and texts of a query or of flags. Other keys are passed over; the baker
 * checks the values.
 */
export function optionsFromText(pairs: Iterable<[key: string, text: string]>): BakeOptions {
  const options: Record<string, unknown> = {}
  for (const [key, text] of pairs) {
    const option = TEXT_OPTIONS.find((candidate) => candidate.key === key)
    if (!option) continue
    if (option.group) options[option.group] ??= {}
    const holder = (option.group ? options[option.group] : options) as Record<string, unknown>
    const value = option.kind.fromText?.(text)
    holder[option.name] = option.kind.repeats ? [holder[option.name] ?? [], value].flat() : value
  }
  return options
}
