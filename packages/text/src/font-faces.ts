import type { Face } from '@svgbake/fonts'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, createText, findElements, rootOf, textOf } from '@svgbake/svg'

/** The units `ex`, `ch` and `ic` are measured on these. */
export const MEASURED_CHARACTERS = 'x0水'

/** The descriptors that change how a face is chosen or drawn. */
const DESCRIPTORS = [
  'font-weight',
  'font-stretch',
  'font-style',
  'font-feature-settings',
  'font-variation-settings',
  'size-adjust',
  'ascent-override',
  'descent-override',
  'line-gap-override',
]

function formatRange([low, high]: [number, number], unit = ''): string {
  return low === high ? low + unit : `${low}${unit} ${high}${unit}`
}

/** The descriptors of the rule that gave a face, or else those that say what the font is. */
export function descriptorsOf(face: Face): Record<string, string> {
  const all = face.descriptors ?? {
    'font-weight': formatRange(face.weight),
    'font-stretch': formatRange(face.stretch, '%'),
    'font-style': face.italic ? 'italic' : 'normal',
  }
  return Object.fromEntries(DESCRIPTORS.flatMap((name) => (all[name] ? [[name, all[name]]] : [])))
}

export function formatFontFace(family: string, descriptors: Record<string, string>): string {
  const declarations = Object.entries(descriptors).map(([name, value]) => `${name}:${value}`)
  return `@font-face{font-family:${family};${declarations.join(';')}}`
}

function appliesAlways({ name, attributes }: SvgElement): boolean {
  return name === 'style' && !attributes.media && /^(?:text\/css)?$/i.test(attributes.type ?? '')
}

/**
 * Adds rules to a drawing. A new element could change what `:last-child` matches, so a sheet that
 * is there takes them.
 */
export function addRules(document: SvgDocument, rules: string): void {
  // An `@import` or `@namespace` counts only at the start, and a sheet may end in the middle of a rule.
  const sheet = findElements(document, appliesAlways).at(-1)
  if (!sheet) rootOf(document).children.push(createElement('style', {}, [createText(rules)]))
  else if (/@(?:import|namespace)/i.test(textOf(sheet))) sheet.children.push(createText(rules))
  else sheet.children.unshift(createText(rules))
}
