import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { ANIMATION, minifyCss, parseDeclarations, parseLength, rootOf } from '@svgbake/svg'
import { shortenColour } from './colours.ts'
import type { Context } from './context.ts'
import { walkInContext } from './context.ts'
import { writeNumber } from './path-writer.ts'
import type { Survey } from './survey.ts'
import { parseTransform, shortenTransform } from './transforms.ts'

const NUMERIC =
  /^(?:[cdfr]?[xy]|[xy][12]|r|width|height|offset|stroke-(?:width|miterlimit|dashoffset)|(?:\w+-)?opacity)$/
const TAKES_NO_UNIT = /offset|opacity|miterlimit/
const COLOUR = /^(?:fill|stroke|color|(?:stop|flood|lighting)-color)$/
const TEXT_PROPERTY =
  /^(?:font-(?:style|variant.*|stretch|feature-settings|variation-settings)|text-(?:anchor|align|indent|decoration.*|transform|orientation)|(?:letter|word)-spacing|white-space)$/

/** `fill` and `stroke` have no entry: written out, they shield a shape from the colours of the page around it. */
const INHERITED_DEFAULTS = new Map(
  Object.entries({
    'fill-opacity': '1',
    'fill-rule': 'nonzero',
    'clip-rule': 'nonzero',
    'stroke-opacity': '1',
    'stroke-linecap': 'butt',
    'stroke-linejoin': 'miter',
    'stroke-miterlimit': '4',
    'stroke-dasharray': 'none',
    'stroke-dashoffset': '0',
    'paint-order': 'normal',
  }),
)
const OWN_DEFAULTS = new Map(
  Object.entries({ opacity: '1', 'stop-opacity': '1', 'flood-opacity': '1' }),
)
const ZERO_BY_DEFAULT = new Map(
  Object.entries({
    svg: /^[xy]$/,
    rect: /^[xy]$/,
    use: /^[xy]$/,
    image: /^[xy]$/,
    circle: /^c[xy]$/,
    ellipse: /^c[xy]$/,
    line: /^[xy][12]$/,
  }),
)

/** A browser keeps these numbers in single precision, which nine digits tell apart. */
function spellNumber(value: number): string {
  return writeNumber(Number(value.toPrecision(9)))
}

/** Spells each value in its shortest form, and drops those that change nothing. */
export function shortenValues(document: SvgDocument, survey: Survey): void {
  const root = rootOf(document)

  function shorten(name: string, value: string): string {
    if (COLOUR.test(name)) return shortenColour(value)
    const length = NUMERIC.test(name) && value === value.trim() ? parseLength(value) : undefined
    return length ? spellNumber(length.value) + length.unit : value
  }

  function isIdle(name: string, value: string, { known, inherited }: Context): boolean {
    if (name.startsWith('-inkscape-') || (!survey.hasText && TEXT_PROPERTY.test(name))) return true
    if (!survey.dynamic && OWN_DEFAULTS.get(name) === value) return true
    return (
      known &&
      !inherited.has('all') &&
      INHERITED_DEFAULTS.get(name) === value &&
      shorten(name, inherited.get(name) ?? value) === value
    )
  }

  /** A value that an ancestor gives already. The root's does not count: a page sets its own there. */
  function isRepeated(
    element: SvgElement,
    name: string,
    value: string,
    { known, inherited }: Context,
  ): boolean {
    return (
      known &&
      /^(?:fill|stroke)/.test(name) &&
      !(name in root.attributes) &&
      !root.attributes.style &&
      !('class' in element.attributes) &&
      !('id' in element.attributes) &&
      !/\d[a-z]+$|\(/i.test(value.replace(/^#.*/, '')) &&
      inherited.has(name) &&
      shorten(name, inherited.get(name)!) === value
    )
  }

  const shielded = new Set<SvgElement>()
  walkInContext(document, survey, (element, context) => {
    const { name: tag, attributes } = element
    if (ANIMATION.test(tag)) return
    // A page may restyle a group that it can address, and what is inside must not start to follow it.
    const isShielded = shielded.has(element)
    if (isShielded || (element !== root && ('id' in attributes || 'class' in attributes))) {
      for (const child of element.children) if (child.type === 'element') shielded.add(child)
    }

    const declarations = parseDeclarations(attributes.style ?? '')
    const names = declarations.map(([name]) => name)
    for (const [name, written] of Object.entries(attributes)) {
      let value = shorten(name, written)
      if (NUMERIC.test(name) && !TAKES_NO_UNIT.test(name) && !/^fe/.test(tag))
        value = value.replace(/^([\d.-]+)px$/, '$1')
      const transform = /^(?:gradientT|patternT|t)ransform$/.test(name)
        ? parseTransform(value)
        : undefined
      // An identity stays: on a gradient it overrides the one inherited by `href`.
      if (transform)
        value =
          shortenTransform(transform)
            .map(({ name, values }) => `${name}(${values.map(spellNumber).join(' ')})`)
            .join('') || (name === 'transform' ? '' : value)
      const idle =
        (transform && name === 'transform' && value === '') ||
        isIdle(name, value, context) ||
        (value === '0' && ZERO_BY_DEFAULT.get(tag)?.test(name)) ||
        (!isShielded && isRepeated(element, name, value, context))
      if (idle) delete attributes[name]
      else attributes[name] = value
    }
    if (attributes.style === undefined) return
    // A declaration that overrides another one has an effect, even with the initial value.
    const overrides = (name: string): boolean =>
      name in attributes || names.indexOf(name) !== names.lastIndexOf(name) || names.includes('all')
    attributes.style = declarations
      .map(([name, value]) => [name, shorten(name, value)] as const)
      .filter(([name, value]) => overrides(name) || !isIdle(name, value, context))
      .map(([name, value]) => `${name}:${minifyCss(value) || ' '}`)
      .join(';')
    if (attributes.style === '') delete attributes.style
  })
}
