import { tokenTypes } from 'css-tree/tokenizer'
import { ident, string } from 'css-tree/utils'
import type { Edit, Statement, Token } from './css-tokens.ts'
import { applyEdits, atRuleOf, splitList, statementsOf, textOfTokens } from './css-tokens.ts'
import type { SvgElement } from './tree.ts'
import { createText, findElements, textOf } from './tree.ts'

interface Names {
  keyframes: Set<string>
  /** In lower case. */
  families: Set<string>
}

/** The family of a subset that svgbake has embedded. It follows from the content, and so is private already. */
export const SUBSET_FAMILY = /^_[a-z\d]{6}$/

/** Keyframes and font families are the whole page's. This gives a drawing's own the ending `-KEY`. */
export function makeNamesPrivate(root: SvgElement, key: string): void {
  const elements = [root, ...findElements(root)]
  const sheets = elements.filter(({ name }) => name === 'style')
  const names = findNames(sheets.flatMap((sheet) => statementsOf(textOf(sheet))))
  if (names.keyframes.size + names.families.size === 0) return

  const rename = (css: string): string =>
    applyEdits(
      css,
      statementsOf(css).flatMap((statement) => editsOf(statement, names, key)),
    )
  for (const sheet of sheets) sheet.children = [createText(rename(textOf(sheet)))]
  const renameList = (list: string): string => rename(`font-family:${list}`).replace(/^.*?:/, '')
  for (const { attributes } of elements) {
    if (attributes.style) attributes.style = rename(attributes.style)
    for (const name of ['font-family', 'face'])
      if (attributes[name]) attributes[name] = renameList(attributes[name])
    if (attributes.attributeName !== 'font-family') continue
    for (const name of ['from', 'to', 'values'])
      if (attributes[name]) attributes[name] = attributes[name].split(';').map(renameList).join(';')
  }
}

function findNames(statements: Statement[]): Names {
  const keyframes = statements.filter((statement) => atRuleOf(statement) === 'keyframes')
  const families = statements
    .filter(isFamilyOfFace)
    .map((statement) => nameOf(valueOf(statement)).toLowerCase())
  return {
    keyframes: new Set(keyframes.map(({ tokens }) => nameOf(tokens.slice(1)))),
    families: new Set(families.filter((name) => !SUBSET_FAMILY.test(name))),
  }
}

function editsOf(statement: Statement, names: Names, key: string): Edit[] {
  const property = propertyOf(statement)
  const suffixed = (tokens: Token[]): Edit[] =>
    tokens
      .filter((token) => names.keyframes.has(nameOf([token])))
      .map(({ type, start, text }) => {
        const end = start + text.length - (type === tokenTypes.String ? 1 : 0)
        return [end, end, `-${key}`]
      })
  if (atRuleOf(statement) === 'keyframes') return suffixed(statement.tokens.slice(-1))
  if (/^(?:-\w+-)?animation(?:-name)?$/.test(property)) return suffixed(valueOf(statement))

  const isCustom = property.startsWith('--')
  if (!isCustom && property !== 'font' && property !== 'font-family') return []
  const families = splitList(valueOf(statement)).flatMap((item): Edit[] => {
    const family = findFamily(item, names.families, property)
    if (!family) return []
    const { start } = family[0]!
    const own = string.encode(`${nameOf(family)}-${key}`)
    // The old name follows, for the characters that the drawing's font lacks.
    return isFamilyOfFace(statement)
      ? [[start, start + textOfTokens(family).length, own]]
      : [[start, start, `${own},`]]
  })
  return isCustom && families.length === 0 ? suffixed(valueOf(statement)) : families
}

/** In `font`, the first family comes after the size. */
function findFamily(item: Token[], families: Set<string>, property: string): Token[] | undefined {
  const isNamePart = ({ type }: Token): boolean =>
    type === tokenTypes.Ident || type === tokenTypes.String || type === tokenTypes.WhiteSpace
  const start = property === 'font' ? item.findLastIndex((token) => !isNamePart(token)) + 1 : 0
  const tokens = item.slice(item[start]?.type === tokenTypes.WhiteSpace ? start + 1 : start)
  return tokens.length > 0 && families.has(nameOf(tokens).toLowerCase()) ? tokens : undefined
}

function isFamilyOfFace(statement: Statement): boolean {
  const parent = statement.parents.at(-1)
  return (
    parent !== undefined &&
    atRuleOf(parent) === 'font-face' &&
    propertyOf(statement) === 'font-family'
  )
}

function propertyOf({ tokens, opensBlock }: Statement): string {
  return opensBlock ? '' : (tokens[0]?.text.toLowerCase() ?? '')
}

/** A declaration's value, without `!important`. */
function valueOf({ tokens }: Statement): Token[] {
  const end = tokens.findIndex(({ text }) => text === '!')
  return tokens.slice(tokens.findIndex(({ text }) => text === ':') + 1, end < 0 ? undefined : end)
}

/** What a string, or a row of identifiers, spells. */
function nameOf(tokens: Token[]): string {
  return tokens
    .filter(({ type }) => type !== tokenTypes.WhiteSpace)
    .map(({ type, text }) =>
      type === tokenTypes.String ? string.decode(text) : ident.decode(text),
    )
    .join(' ')
}
