import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, parseDeclarations } from '@svgbake/svg'
import colourNames from 'color-name'

const NUMBER = String.raw`(?:\d*\.)?\d+(?:e[+-]?\d+)?`
const LENGTH = `${NUMBER}(?:px)?`
const HEX = '#(?:[\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})'
const RGB = `rgba?\\((?: *${NUMBER} *,){2,3} *${NUMBER} *\\)`
/** As Cairo writes every colour. */
const RGB_IN_PERCENT = `rgb\\((?: *${NUMBER}% *,){2} *${NUMBER}% *\\)`
const COLOUR = [
  HEX,
  RGB,
  RGB_IN_PERCENT,
  'currentcolor',
  'transparent',
  ...Object.keys(colourNames),
].join('|')
const REFERENCE = 'url\\(#[\\w.:-]+\\)'

/**
 * Values that are sure to be valid, and to mean the same in an attribute. An invalid one must not be moved there: it
 * would replace a valid attribute, which it does not override.
 */
const VALUES = new Map(
  Object.entries({
    'fill stroke': `none|${COLOUR}|${REFERENCE}`,
    'color stop-color flood-color lighting-color': COLOUR,
    'opacity fill-opacity stroke-opacity stop-opacity flood-opacity': NUMBER,
    'fill-rule clip-rule': 'nonzero|evenodd',
    'stroke-width': LENGTH,
    'stroke-dashoffset': `-?${LENGTH}`,
    'stroke-dasharray': `none|${LENGTH}(?:(?: *, *| +)${LENGTH})*`,
    'stroke-miterlimit': '[1-9]\\d*(?:\\.\\d+)?',
    'stroke-linecap': 'butt|round|square',
    'stroke-linejoin': 'miter|round|bevel',
    'paint-order':
      'normal|fill|stroke|stroke fill(?: markers)?|markers (?:fill stroke|stroke fill)|fill markers stroke|stroke markers fill',
    'clip-path filter marker-start marker-mid marker-end': `none|${REFERENCE}`,
    display: 'none|inline',
    visibility: 'visible|hidden',
  }).flatMap(([names, values]) => {
    const pattern = new RegExp(`^(?:${values})$`, 'i')
    return names.split(' ').map((name) => [name, pattern] as const)
  }),
)

/**
 * Turns `style` into attributes without a browser, and tells whether that was possible; if not, nothing changes. With
 * no style sheet there is no cascade: an element's last declaration of a property wins.
 */
export function inlineSimpleStyles(document: SvgDocument): boolean {
  const elements = findElements(document)
  if (elements.some(({ name }) => /(?:^|:)style$/.test(name))) return false
  const styled = new Map<SvgElement, [name: string, value: string][]>()
  for (const element of elements) {
    const { style } = element.attributes
    if (style === undefined) continue
    const declarations = parseDeclarations(style).filter(([name]) => !name.startsWith('-inkscape'))
    if (!declarations.every(([name, value]) => VALUES.get(name)?.test(value))) return false
    styled.set(element, declarations)
  }
  for (const [{ attributes }, declarations] of styled) {
    delete attributes.style
    for (const [name, value] of declarations) attributes[name] = value
  }
  return true
}
