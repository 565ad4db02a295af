import { tokenize, tokenTypes } from 'css-tree/tokenizer'
import { ident, string, url } from 'css-tree/utils'
import type { Edit, Token } from './css-tokens.ts'
import {
  applyEdits,
  atRuleOf,
  splitList,
  statementsOf,
  textOfTokens,
  tokensOf,
} from './css-tokens.ts'

type Replace = (value: string) => string

/** A `url()` in CSS. It runs from `start` to `end`, and the token that holds its address from `tokenStart`. */
export interface CssUrl {
  address: string
  start: number
  tokenStart: number
  end: number
}

/** Every `url()` of a style sheet, declaration list or value. One with quotes ends at its closing quote. */
export function findCssUrls(css: string): CssUrl[] {
  if (!/url\(/i.test(css)) return []
  const urls: CssUrl[] = []
  let functionStart: number | undefined
  tokenize(css, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) return
    const token = css.slice(start, end)
    if (type === tokenTypes.Url)
      urls.push({ address: url.decode(token), start, tokenStart: start, end })
    if (type === tokenTypes.String && functionStart !== undefined)
      urls.push({ address: string.decode(token), start: functionStart, tokenStart: start, end })
    const opensUrl = type === tokenTypes.Function && token.toLowerCase() === 'url('
    functionStart = opensUrl ? start : undefined
  })
  return urls
}

/** Replaces the address in every `url()` of a style sheet, declaration list or value. Every other byte stays. */
export function replaceCssUrls(css: string, replace: Replace): string {
  const edits: Edit[] = []
  for (const { address, start, tokenStart, end } of findCssUrls(css)) {
    const replacement = replace(address)
    const codec = tokenStart === start ? url : string
    if (replacement !== address) edits.push([tokenStart, end, codec.encode(replacement)])
  }
  return applyEdits(css, edits)
}

export function cssUrlsOf(css: string): string[] {
  return findCssUrls(css).map(({ address }) => address)
}

/** Replaces the name in every `#id` and `[id="…"]` selector of a style sheet. Every other byte stays. */
export function replaceIdSelectors(css: string, replace: Replace): string {
  const edits: Edit[] = []
  for (const prelude of preludesOf(css)) {
    const tokens = prelude.filter(({ type }) => type !== tokenTypes.WhiteSpace)
    tokens.forEach(({ type, text, start }, index) => {
      const isHash = type === tokenTypes.Hash
      if (
        !isHash &&
        tokens
          .slice(Math.max(index - 3, 0), index)
          .map((token) => token.text)
          .join('') !== '[id='
      )
        return
      const id =
        type === tokenTypes.String
          ? string.decode(text)
          : ident.decode(isHash ? text.slice(1) : text)
      const replacement = replace(id)
      if (replacement !== id)
        edits.push([
          start,
          start + text.length,
          isHash ? `#${ident.encode(replacement)}` : string.encode(replacement),
        ])
    })
  }
  return applyEdits(css, edits)
}

/** The selector list of every rule, nested ones included. */
export function selectorsOf(css: string): string[] {
  return preludesOf(css).map(textOfTokens)
}

/** A declaration in a style sheet, once for each selector of its rule. */
export interface RuleDeclaration {
  selector: string
  name: string
  value: string
  /** Whether its rule is inside another, such as `@media`, and so may not apply. */
  isNested: boolean
}

export function ruleDeclarationsOf(css: string): RuleDeclaration[] {
  return statementsOf(css).flatMap(({ tokens, opensBlock, parents }) => {
    const rule = parents.at(-1)
    if (opensBlock || !rule || atRuleOf(rule)) return []
    const isNested = parents.length > 1
    return parseDeclarations(textOfTokens(tokens)).flatMap(([name, value]) =>
      splitList(rule.tokens).map((item) => ({
        selector: textOfTokens(item),
        name,
        value,
        isNested,
      })),
    )
  })
}

/** The declarations of a `style` attribute in their order. Names are in lower case, but for custom properties. */
export function parseDeclarations(css: string): [name: string, value: string][] {
  if (css === '') return []
  return splitDeclarations(css).flatMap(toDeclaration)
}

/** What can hide a semicolon: a string, an escape, a comment, a block, or a bracket that is nested or left open. */
const HIDES_SEMICOLON = /["'\\[{]|\/\*|\([^)]*(?:[;(]|$)/

function splitDeclarations(css: string): string[] {
  if (!HIDES_SEMICOLON.test(css)) return css.split(';')
  const declarations = ['']
  let depth = 0
  for (const { type, text } of tokensOf(css)) {
    if (type === tokenTypes.Function || /^[([{]$/.test(text)) depth++
    else if (/^[)\]}]$/.test(text)) depth = Math.max(depth - 1, 0)
    if (type === tokenTypes.Semicolon && depth === 0) declarations.push('')
    else declarations[declarations.length - 1] += type === tokenTypes.Comment ? ' ' : text
  }
  return declarations
}

function toDeclaration(declaration: string): [name: string, value: string][] {
  const colon = declaration.indexOf(':')
  if (colon < 1) return []
  const name = declaration.slice(0, colon).trim()
  return [[name.startsWith('--') ? name : name.toLowerCase(), declaration.slice(colon + 1).trim()]]
}

/** Whether a comment states a licence or a copyright, or is marked with `!` to be kept. */
export function isLicence(comment: string): boolean {
  return /^!|licen[cs]e|copyright|©|\(c\)|@preserve|SPDX-|\bCC[ -]?(?:BY|0)\b|creativecommons/i.test(
    comment,
  )
}

/** Drops white space and comments that mean nothing. It knows no grammar, so syntax newer than itself is safe. */
export function minifyCss(css: string): string {
  if (/^[\w#.%()-]*$/.test(css)) return css
  let result = ''
  let previous = '{'
  let gap = ''
  for (const { type, text } of tokensOf(css)) {
    if (type === tokenTypes.WhiteSpace) gap = ' '
    // Between two tokens with no space, a comment keeps them apart.
    else if (type === tokenTypes.Comment && !isLicence(text.slice(2))) gap ||= '/**/'
    else {
      const isEmptyValue = previous === ':' && /^[;}]$/.test(text)
      const needsGap = isEmptyValue || !(/^[{};,:]$/.test(previous) || /^[{};,]$/.test(text))
      // A line break is what ends a string that lacks its closing quote.
      result += (needsGap ? gap : '') + text + (type === tokenTypes.BadString ? '\n' : '')
      previous = text
      gap = ''
    }
  }
  return result
}

/** The tokens before each block that selects elements. */
function preludesOf(css: string): Token[][] {
  return statementsOf(css)
    .filter((statement) => statement.opensBlock && (atRuleOf(statement) ?? 'scope') === 'scope')
    .map(({ tokens }) => tokens)
}
