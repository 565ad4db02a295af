import type { TextOption } from '@svgbake/core'
import { TEXT_OPTIONS } from '@svgbake/core'

const HEADER = "# svgbake's options, at their defaults. Paths are relative to this file.\n"

/** A YAML config with each common option at its default, under its line of help. */
export function describeDefaults(): string {
  const options = TEXT_OPTIONS.filter((option) => option.default !== undefined)
  const groups = new Set(options.map((option) => option.group))
  const sections = [...groups].map((group) => {
    const heading = group ? `${group}:\n` : ''
    const members = options.filter((option) => option.group === group)
    return heading + members.map(describeOption).join('')
  })
  return [HEADER, ...sections].join('\n')
}

function describeOption({ name, help, kind, default: value, group }: TextOption): string {
  const indent = group ? '  ' : ''
  const choices = kind.placeholder?.split('|') ?? []
  const comment = choices.length > 1 ? `${help}: ${choices.join(', ')}` : help
  return `${indent}# ${comment}\n${indent}${name}: ${JSON.stringify(value)}\n`
}
