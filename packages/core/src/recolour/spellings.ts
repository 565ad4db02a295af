import type { Edit, SvgElement } from '@svgbake/svg'
import { ANIMATION, applyEdits, createText, statementsOf, textOf } from '@svgbake/svg'
import valueParser from 'postcss-value-parser'

/** Where a value is written. */
export interface Site {
  property: string
  /** Whether it is among the values of a SMIL animation. */
  inAnimation: boolean
}

/** Gives the text to write in place of a value, or of a colour in it. */
export type RewriteColour = (text: string, site: Site) => string

/** Not `flood-color` or `lighting-color`, which belong to filters. */
export const PAINT_PROPERTY =
  /^(?:fill|stroke|color|stop-color|background(?:-color)?|text-decoration(?:-color)?)$/
const HOLDS_COLOURS = /^(?:light-dark|color-mix)$/i

/** Passes the value of each paint property and custom property of one element through `rewrite`. */
export function rewriteValues(element: SvgElement, rewrite: RewriteColour): void {
  const { name, attributes } = element
  if (name === 'style') {
    element.children = [createText(rewriteDeclarations(textOf(element), rewrite))]
  } else if (ANIMATION.test(name)) {
    const site = { property: attributes.attributeName ?? '', inAnimation: true }
    if (!PAINT_PROPERTY.test(site.property)) return
    for (const key of ['from', 'to', 'values']) {
      const values = attributes[key]?.split(';')
      if (values) attributes[key] = values.map((value) => rewrite(value, site)).join(';')
    }
  } else {
    for (const [property, value] of Object.entries(attributes)) {
      if (property === 'style') attributes.style = rewriteDeclarations(value, rewrite)
      else if (PAINT_PROPERTY.test(property))
        attributes[property] = rewrite(value, { property, inAnimation: false })
    }
  }
}

function rewriteDeclarations(css: string, rewrite: RewriteColour): string {
  const edits = statementsOf(css).flatMap(({ tokens, opensBlock }): Edit[] => {
    const name = tokens[0]!.text
    const property = name.startsWith('--') ? name : name.toLowerCase()
    const colon = tokens.find(({ text }) => text === ':')
    if (opensBlock || !colon || !(PAINT_PROPERTY.test(property) || name.startsWith('--'))) return []
    const last = tokens.at(-1)!
    const start = colon.start + 1
    const end = tokens.find(({ text }) => text === '!')?.start ?? last.start + last.text.length
    return [[start, end, rewrite(css.slice(start, end), { property, inAnimation: false })]]
  })
  return applyEdits(css, edits)
}

/**
 * Passes each word and function of a value that may be a colour through `replace`. A `var()` counts as a colour of its
 * own, unless it has a fallback or is one of the `defined`: then the colour is written there.
 */
export function replaceColours(
  value: string,
  defined: Set<string>,
  replace: (spelling: string) => string,
): string {
  const edits: Edit[] = []
  valueParser(value).walk((node) => {
    if (node.type !== 'word' && node.type !== 'function') return false
    if (node.value.startsWith('--') || /^url$/i.test(node.value)) return false
    if (node.type === 'function') {
      const isVariable = /^var$/i.test(node.value)
      const hasColourElsewhere = node.nodes.length > 1 || defined.has(node.nodes[0]?.value ?? '')
      if (HOLDS_COLOURS.test(node.value) || (isVariable && hasColourElsewhere)) return true
    }
    const { sourceIndex: start, sourceEndIndex: end } = node
    edits.push([start, end, replace(value.slice(start, end))])
    return false
  })
  return applyEdits(value, edits)
}
