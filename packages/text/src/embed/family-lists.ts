import { parseFamilies } from '@svgbake/fonts/embedded'
import type { Edit, SvgDocument, SvgElement, Token } from '@svgbake/svg'
import {
  applyEdits,
  atRuleOf,
  createText,
  findElements,
  rootOf,
  statementsOf,
  textOf,
  textOfTokens,
} from '@svgbake/svg'
import { tokenTypes } from 'css-tree/tokenizer'

/** The private families to put before each list, by the list's key. */
export type Prefixes = Map<string, string>

/** In the `font` shorthand, these come before the family. */
const SIZE_KEYWORD = /^(?:(?:x+-)?(?:small|large)|medium|smaller|larger|math)$/i
const MENTIONS_FONT = /font/i

/** The same for every spelling of a `font-family` list. */
export function keyOfList(list: string): string {
  return parseFamilies(list).join().toLowerCase().replace(/\s+/g, ' ')
}

function withPrefix(list: string, prefixes: Prefixes): string {
  const prefix = prefixes.get(keyOfList(list))
  return prefix ? `${prefix},${list.trimStart()}` : list
}

/** Where the families start in the value of `font`: after the size, and the line height if there is one. */
function findFamilyStart(value: Token[]): number {
  const isSize = ({ type, text }: Token): boolean =>
    [
      tokenTypes.Dimension,
      tokenTypes.Percentage,
      tokenTypes.Number,
      tokenTypes.RightParenthesis,
    ].includes(type) || SIZE_KEYWORD.test(text)
  const size = value.findLastIndex(isSize)
  const words = value.slice(size + 1).filter(({ type }) => type !== tokenTypes.WhiteSpace)
  // Of the line heights, only `normal` is not a number.
  const first = words[0]?.text === '/' ? words[2] : words[0]
  return size < 0 || !first ? value.length : value.indexOf(first)
}

/** The `font-family` lists that some CSS declares, each with its tokens. */
function findLists(css: string): Token[][] {
  if (!MENTIONS_FONT.test(css)) return []
  return statementsOf(css).flatMap(({ tokens, opensBlock, parents }) => {
    const name = tokens[0]!.text.toLowerCase()
    const namesFace = parents.some((parent) => atRuleOf(parent)?.startsWith('font-'))
    if (opensBlock || namesFace || (name !== 'font' && name !== 'font-family')) return []
    const end = tokens.findIndex(({ text }) => text === '!')
    const value = tokens.slice(
      tokens.findIndex(({ text }) => text === ':') + 1,
      end < 0 ? undefined : end,
    )
    const start =
      name === 'font' ? findFamilyStart(value) : value.findIndex(({ text }) => text.trim())
    return start < 0 || start >= value.length ? [] : [value.slice(start)]
  })
}

function prefixInCss(css: string, prefixes: Prefixes): string {
  const edits = findLists(css).flatMap((list): Edit[] => {
    const prefix = prefixes.get(keyOfList(textOfTokens(list)))
    const { start } = list[0]!
    // Minified CSS has no space between a size and a name in quotes.
    const space = /[\s:]/.test(css[start - 1]!) ? '' : ' '
    return prefix ? [[start, start, `${space}${prefix},`]] : []
  })
  return applyEdits(css, edits)
}

function prefixIn(element: SvgElement, prefixes: Prefixes): void {
  const { name, attributes } = element
  if (/(?:^|:)style$/.test(name))
    element.children = [createText(prefixInCss(textOf(element), prefixes))]
  if (attributes.style) attributes.style = prefixInCss(attributes.style, prefixes)
  const holdsLists = ['font-family']
  if (/(?:^|:)font$/.test(name)) holdsLists.push('face')
  for (const key of holdsLists)
    if (attributes[key]) attributes[key] = withPrefix(attributes[key], prefixes)
  if (attributes.attributeName !== 'font-family') return
  for (const key of ['from', 'to', 'values'].filter((each) => attributes[each])) {
    const lists = attributes[key]!.split(';')
    attributes[key] = lists.map((list) => withPrefix(list, prefixes)).join(';')
  }
}

/**
 * Puts the private families before each list, wherever it is declared. The cascade stays as it was, so states, queries
 * and animations go on working.
 */
export function prefixLists(
  document: SvgDocument,
  prefixes: Prefixes,
  skipped: Set<SvgElement>,
): void {
  for (const element of findElements(document))
    if (!skipped.has(element)) prefixIn(element, prefixes)
}

/**
 * Moves a list to the root, if every text has it and only attributes declare lists. A chart repeats
 * it for each label.
 */
export function hoistOnlyList(document: SvgDocument): void {
  const elements = findElements(document)
  const isInvolved = ({ name, attributes, children }: SvgElement): boolean =>
    name === 'foreignObject' ||
    attributes.attributeName === 'font-family' ||
    findLists(name === 'style' ? children.map(textOf).join('') : (attributes.style ?? '')).length >
      0 ||
    (name === 'style' && children.map(textOf).join('').includes('[font-family'))
  const lists = new Set(elements.flatMap(({ attributes }) => attributes['font-family'] ?? []))
  if (lists.size !== 1 || elements.some(isInvolved)) return
  for (const { attributes } of elements) delete attributes['font-family']
  rootOf(document).attributes['font-family'] = [...lists][0]!
}
