import type { SvgDocument, SvgElement, SvgNode, SvgParent } from '@svgbake/svg'
import {
  findElements,
  isElement,
  mapParents,
  parseDeclarations,
  ruleDeclarationsOf,
  textOf,
} from '@svgbake/svg'
import type { Options } from 'css-select'
import { compile } from 'css-select'

type Property = 'font-family' | 'font-size'
type Parents = Map<SvgElement, SvgParent>

interface FontRule {
  matches: (element: SvgElement) => boolean
  name: string
  value: string
  isNested: boolean
}

const FONT_PROPERTY = /^font(?:-family|-size)?$/
const INHERITS = /^\s*(?:inherit|unset|revert\S*)?\s*(?:!important)?$/i
const SIZE_BY_PARENT = /[\d.](?:em|ex|ch|lh|%)|\b(?:smaller|larger)\b/i
const SIZE_BY_PAGE = /[\d.](?:rem|rlh|[sdl]?v(?:w|h|min|max)|cq\w+)\b/i

/**
 * Gives a test of whether an element takes its family or size from the page that holds the drawing.
 * It needs no cascade: if any declaration that may apply leads to the page, the answer is yes.
 */
export function createPageFontTest(document: SvgDocument): (element: SvgElement) => boolean {
  const parents = mapParents(document)
  const rules = findElements(document, ({ name }) => name === 'style')
    .flatMap((sheet) => ruleDeclarationsOf(textOf(sheet)))
    .filter(({ name }) => FONT_PROPERTY.test(name))
    .map((rule) => ({ ...rule, matches: compileSelector(rule.selector, parents) }))
  return (element) =>
    isFromPage('font-family', element, rules, parents) ||
    isFromPage('font-size', element, rules, parents)
}

function isFromPage(
  property: Property,
  element: SvgParent | undefined,
  rules: FontRule[],
  parents: Parents,
): boolean {
  if (element?.type !== 'element') return true
  const { attributes } = element
  const declarations = [
    ...(property in attributes
      ? [{ name: property, value: attributes[property]!, isNested: false }]
      : []),
    ...parseDeclarations(attributes.style ?? '').map(([name, value]) => ({
      name,
      value,
      isNested: false,
    })),
    ...rules.filter(({ matches }) => matches(element)),
  ].filter(({ name }) => name === property || name === 'font')
  // In `font`, a slash starts the line height.
  const values = declarations.map(({ value }) => value.replace(/\/\s*\S+/, ''))
  const isSize = property === 'font-size'

  if (values.some((value) => /var\(/i.test(value) || (isSize && SIZE_BY_PAGE.test(value))))
    return true
  const mayInherit =
    declarations.every(({ isNested }) => isNested) ||
    values.some((value) => INHERITS.test(value) || (isSize && SIZE_BY_PARENT.test(value)))
  return mayInherit && isFromPage(property, parents.get(element), rules, parents)
}

function compileSelector(selector: string, parents: Parents): (element: SvgElement) => boolean {
  const getParent = (node: SvgNode): SvgElement | null => {
    const parent = isElement(node) ? parents.get(node) : undefined
    return parent?.type === 'element' ? parent : null
  }
  const adapter: Options<SvgNode, SvgElement>['adapter'] = {
    isTag: isElement,
    getName: ({ name }) => name,
    getAttributeValue: ({ attributes }, name) => attributes[name],
    hasAttrib: ({ attributes }, name) => name in attributes,
    getChildren: (node) => (isElement(node) ? node.children : []),
    getParent,
    getSiblings: (node) => getParent(node)?.children ?? [node],
    getText: textOf,
    removeSubsets: (nodes) => nodes,
  }
  try {
    return compile(selector, { adapter, xmlMode: true })
  } catch {
    // One that the library does not know, such as `:focus`, gives no font for certain.
    return () => false
  }
}
