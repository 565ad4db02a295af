import { tokenize, tokenTypes } from 'css-tree/tokenizer'
import { ident, string, url } from 'css-tree/utils'

type Replace = (value: string) => string
type Edit = [start: number, end: number, text: string]

interface Token {
  type: number
  start: number
  text: string
}

/** Replaces the address in every `url()` of a style sheet, declaration list or value. Every other byte stays. */
export function replaceCssUrls(css: string, replace: Replace): string {
  if (!/url\(/i.test(css)) return css
  const edits: Edit[] = []
  let inUrlFunction = false
  tokenize(css, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) return
    const token = css.slice(start, end)
    const codec =
      type === tokenTypes.Url
        ? url
        : inUrlFunction && type === tokenTypes.String
          ? string
          : undefined
    inUrlFunction = type === tokenTypes.Function && token.toLowerCase() === 'url('
    if (!codec) return
    const address = codec.decode(token)
    const replacement = replace(address)
    if (replacement !== address) edits.push([start, end, codec.encode(replacement)])
  })
  return applyEdits(css, edits)
}

export function cssUrlsOf(css: string): string[] {
  const addresses: string[] = []
  replaceCssUrls(css, (address) => {
    addresses.push(address)
    return address
  })
  return addresses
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
  return preludesOf(css).map((prelude) =>
    prelude
      .map(({ text }) => text)
      .join('')
      .trim(),
  )
}

/** The declarations of a `style` attribute in their order. Names are in lower case, but for custom properties. */
export function parseDeclarations(css: string): [name: string, value: string][] {
  if (css === '') return []
  const declarations = ['']
  let depth = 0
  for (const { type, text } of tokensOf(css)) {
    if (type === tokenTypes.Function || /^[([{]$/.test(text)) depth++
    else if (/^[)\]}]$/.test(text)) depth = Math.max(depth - 1, 0)
    if (type === tokenTypes.Semicolon && depth === 0) declarations.push('')
    else declarations[declarations.length - 1] += type === tokenTypes.Comment ? ' ' : text
  }
  return declarations.flatMap((declaration) => {
    const colon = declaration.indexOf(':')
    const name = declaration.slice(0, colon).trim()
    return colon < 1
      ? []
      : [[name.startsWith('--') ? name : name.toLowerCase(), declaration.slice(colon + 1).trim()]]
  })
}

/** Whether a comment states a licence or a copyright, or is marked with `!` to be kept. */
export function isLicence(comment: string): boolean {
  return /^!|licen[cs]e|copyright|©|\(c\)|@preserve|SPDX-|\bCC[ -]?(?:BY|0)\b|creativecommons/i.test(
    comment,
  )
}

/** Drops white space and comments that mean nothing. It knows no grammar, so syntax newer than itself is safe. */
export function minifyCss(css: string): string {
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

function tokensOf(css: string): Token[] {
  const tokens: Token[] = []
  tokenize(css, (type, start, end) => tokens.push({ type, start, text: css.slice(start, end) }))
  return tokens
}

/** The tokens before each block that selects elements. */
function preludesOf(css: string): Token[][] {
  const preludes: Token[][] = []
  let tokens: Token[] = []
  for (const token of tokensOf(css)) {
    if (
      token.text === '{' &&
      (tokens[0]?.type !== tokenTypes.AtKeyword || tokens[0].text === '@scope')
    )
      preludes.push(tokens)
    if (/^[{};]$/.test(token.text)) tokens = []
    else if (
      token.type !== tokenTypes.Comment &&
      (tokens.length > 0 || token.type !== tokenTypes.WhiteSpace)
    )
      tokens.push(token)
  }
  return preludes
}

function applyEdits(source: string, edits: Edit[]): string {
  let result = ''
  let done = 0
  for (const [start, end, text] of edits) {
    result += source.slice(done, start) + text
    done = end
  }
  return result + source.slice(done)
}
