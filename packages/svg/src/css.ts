import parse from 'css-tree/parser'
import { tokenize, tokenTypes } from 'css-tree/tokenizer'
import { ident, string, url } from 'css-tree/utils'
import walk from 'css-tree/walker'

type Replace = (value: string) => string
type Edit = [start: number, end: number, text: string]

/** Replaces the address in every `url()` of a style sheet, declaration list or value. Every other byte stays. */
export function replaceCssUrls(css: string, replace: Replace): string {
  if (!/url\(/i.test(css)) return css
  const edits: Edit[] = []
  let inUrlFunction = false
  tokenize(css, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) return
    const token = css.slice(start, end)
    const codec = type === tokenTypes.Url ? url : inUrlFunction && type === tokenTypes.String ? string : undefined
    inUrlFunction = type === tokenTypes.Function && token.toLowerCase() === 'url('
    if (!codec) return
    const address = codec.decode(token)
    const replacement = replace(address)
    if (replacement !== address) edits.push([start, end, codec.encode(replacement)])
  })
  return applyEdits(css, edits)
}

/** Replaces the name in every `#id` and `[id="…"]` selector of a style sheet. Every other byte stays. */
export function replaceIdSelectors(css: string, replace: Replace): string {
  const edits: Edit[] = []
  walk(parse(css, { positions: true, parseValue: false }), (node) => {
    const edit = (id: string, write: Replace): void => {
      const replacement = replace(id)
      if (replacement !== id && node.loc) edits.push([node.loc.start.offset, node.loc.end.offset, write(replacement)])
    }
    if (node.type === 'IdSelector') edit(ident.decode(node.name), id => `#${ident.encode(id)}`)
    if (node.type === 'AttributeSelector' && node.name.name === 'id' && node.matcher === '=' && node.value) {
      edit(node.value.type === 'String' ? node.value.value : ident.decode(node.value.name), id => `[id=${string.encode(id)}]`)
    }
  })
  return applyEdits(css, edits)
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
