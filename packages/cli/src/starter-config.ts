import type { TextOption } from '@svgbake/core'
import { TEXT_OPTIONS } from '@svgbake/core'

/** A YAML config with each common option at its default, under its line of help. */
export function describeDefaults(): string {
  const options = TEXT_OPTIONS.filter((option) => option.default !== undefined)
  const describe = ({ name, help, kind, default: value, group }: TextOption): string => {
    const indent = group ? '  ' : ''
    const choices = kind.placeholder?.includes('|')
      ? `: ${kind.placeholder.replaceAll('|', ', ')}`
      : ''
    return `${indent}# ${help}${choices}\n${indent}${name}: ${JSON.stringify(value)}\n`
  }
  const sections = [...new Set(options.map((option) => option.group))].map(
    (group) =>
      (group ? `${group}:\n` : '') +
      options
        .filter((option) => option.group === group)
        .map(describe)
        .join(''),
  )
  return [
    "# svgbake's options, at their defaults. Paths are relative to this file.\n",
    ...sections,
  ].join('\n')
}
