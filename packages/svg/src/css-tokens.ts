import { tokenize, tokenTypes } from 'css-tree/tokenizer'

export type Edit = [start: number, end: number, text: string]

export interface Token {
  type: number
  start: number
  text: string
}

/** The start of a rule up to its `{`, or a declaration. */
export interface Statement {
  /** Without comments, and without white space at either end. */
  tokens: Token[]
  opensBlock: boolean
  /** The statements whose blocks hold this one, the outermost first. */
  parents: Statement[]
}

export function tokensOf(css: string): Token[] {
  const tokens: Token[] = []
  tokenize(css, (type, start, end) => tokens.push({ type, start, text: css.slice(start, end) }))
  return tokens
}

/**
 * The statements of a style sheet or a `style` attribute, in order. Like a browser, it refuses
 * nothing.
 */
export function statementsOf(css: string): Statement[] {
  const statements: Statement[] = []
  let parents: Statement[] = []
  let tokens: Token[] = []
  let brackets = 0
  // The last declaration needs no semicolon of its own.
  const finalSemicolon = { type: tokenTypes.EOF, start: css.length, text: ';' }
  for (const token of [...tokensOf(css), finalSemicolon]) {
    const { type, text } = token
    if (type === tokenTypes.Function || text === '(' || text === '[') brackets++
    else if (text === ')' || text === ']') brackets = Math.max(brackets - 1, 0)

    if (brackets > 0 || !/^[{};]$/.test(text)) {
      const isFiller = [tokenTypes.WhiteSpace, tokenTypes.CDO, tokenTypes.CDC].includes(type)
      if (type !== tokenTypes.Comment && !(isFiller && tokens.length === 0)) tokens.push(token)
      continue
    }
    const statement = { tokens: trimmed(tokens), opensBlock: text === '{', parents }
    if (tokens.length > 0) statements.push(statement)
    tokens = []
    if (text === '{') parents = [...parents, statement]
    if (text === '}') parents = parents.slice(0, -1)
  }
  return statements
}

/** The name of an at-rule in lower case, without its `@` and a vendor's prefix. */
export function atRuleOf({ tokens: [first] }: Statement): string | undefined {
  if (first?.type !== tokenTypes.AtKeyword) return undefined
  return first.text.toLowerCase().replace(/^@(?:-\w+-)?/, '')
}

/** The items of a list with commas. */
export function splitList(tokens: Token[]): Token[][] {
  const items: Token[][] = [[]]
  let brackets = 0
  for (const token of tokens) {
    if (token.type === tokenTypes.Function || token.text === '(' || token.text === '[') brackets++
    else if (token.text === ')' || token.text === ']') brackets--
    if (token.text === ',' && brackets === 0) items.push([])
    else items.at(-1)!.push(token)
  }
  return items.map(trimmed)
}

export function textOfTokens(tokens: Token[]): string {
  return tokens.map(({ text }) => text).join('')
}

function trimmed(tokens: Token[]): Token[] {
  const isWord = ({ type }: Token): boolean => type !== tokenTypes.WhiteSpace
  return tokens.slice(tokens.findIndex(isWord), tokens.findLastIndex(isWord) + 1)
}

/** The edits must be in order. */
export function applyEdits(source: string, edits: Edit[]): string {
  let result = ''
  let done = 0
  for (const [start, end, text] of edits) {
    result += source.slice(done, start) + text
    done = end
  }
  return result + source.slice(done)
}
