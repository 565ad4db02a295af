import { tokenTypes } from 'css-tree/tokenizer'
import type { Token } from './css-tokens.ts'
import { textOfTokens, tokensOf } from './css-tokens.ts'

/** An at-rule's place in its style sheet, from the `@` to past its `}` or `;`. */
export interface AtRule {
  start: number
  end: number
  /** What its braces hold, if it has any. */
  block: string
}

/**
 * The at-rules of these names, at any depth. A name in a comment or a string is none, and a brace
 * there ends none.
 */
export function findAtRules(css: string, names: string[]): AtRule[] {
  const keywords = names.map((name) => `@${name}`)
  if (!new RegExp(keywords.join('|'), 'i').test(css)) return []
  const tokens = tokensOf(css)
  const rules: AtRule[] = []
  for (const [index, { type, text, start }] of tokens.entries()) {
    if (type !== tokenTypes.AtKeyword || !keywords.includes(text.toLowerCase())) continue
    if (start < (rules.at(-1)?.end ?? 0)) continue
    const last = findLastToken(tokens, index)
    const inside = tokens.slice(index, last)
    const brace = inside.findIndex((token) => token.text === '{')
    rules.push({
      start,
      end: last < tokens.length ? tokens[last]!.start + 1 : css.length,
      block: brace < 0 ? '' : textOfTokens(inside.slice(brace + 1)),
    })
  }
  return rules
}

/**
 * The index of the `}` or `;` that ends the rule that starts at `first`. The end of the sheet
 * closes whatever is open.
 */
function findLastToken(tokens: Token[], first: number): number {
  let depth = 0
  for (let index = first; index < tokens.length; index++) {
    const { text } = tokens[index]!
    if (text === '{') depth++
    if (text === '}') depth--
    if (depth <= 0 && (text === '}' || text === ';')) return index
  }
  return tokens.length
}
