import { SvgbakeError } from '@svgbake/svg/problems'
import { string, url } from 'css-tree/utils'
import valueParser from 'postcss-value-parser'

/** An address in a CSS value. */
export interface Address {
  /** With CSS escapes read. */
  text: string
  /** `url`, `svgbake`, or `image-set` for a bare string in one. */
  holder: string
  /** The range of the whole function, or of the bare string. */
  start: number
  end: number
}

/** The addresses in a value, at any depth. Comments and other strings hold none. */
export function findAddresses(value: string): Address[] {
  const found: Address[] = []
  const read = (node: valueParser.Node): string => {
    const source = value.slice(node.sourceIndex, node.sourceEndIndex)
    return node.type === 'string' ? string.decode(source) : url.decode(`url(${source})`)
  }
  // The parser knows an unquoted address only after `url` in lower case.
  valueParser(value.replace(/url\(/gi, 'url(')).walk((node) => {
    if (node.type !== 'function' || node.unclosed) return
    const name = node.value.toLowerCase()
    const [only, ...rest] = node.nodes.filter(({ type }) => type !== 'comment' && type !== 'space')
    if (name === 'svgbake' && rest.length > 0) {
      throw new SvgbakeError({
        code: 'BAD_QUERY',
        message: `svgbake() takes one argument, and ${valueParser.stringify(node)} has more.`,
        remedy: "Quote the path, and put options in its query: svgbake('./icon.svg?color=red').",
      })
    }
    if (
      (name === 'url' || name === 'svgbake') &&
      only &&
      rest.length === 0 &&
      (only.type === 'string' || only.type === 'word')
    ) {
      found.push({
        text: read(only),
        holder: name,
        start: node.sourceIndex,
        end: node.sourceEndIndex,
      })
    } else if (/^(?:-webkit-)?image-set$/.test(name)) {
      for (const child of node.nodes.filter(({ type }) => type === 'string'))
        found.push({
          text: read(child),
          holder: 'image-set',
          start: child.sourceIndex,
          end: child.sourceEndIndex,
        })
    }
  })
  return found.sort((a, b) => a.start - b.start)
}

/** What stands in an address's place to name another. */
export function writeAddress({ holder }: Address, text: string): string {
  return holder === 'image-set' ? string.encode(text) : `url(${string.encode(text)})`
}

/** Replaces the addresses for which `replace` gives a new one. Every other byte stays. */
export async function replaceAddresses(
  value: string,
  replace: (address: Address) => Promise<string | undefined>,
): Promise<string> {
  const edits = await Promise.all(
    findAddresses(value).map(async (address) => ({ address, text: await replace(address) })),
  )
  return edits.reduceRight(
    (result, { address, text }) =>
      text === undefined
        ? result
        : result.slice(0, address.start) + writeAddress(address, text) + result.slice(address.end),
    value,
  )
}
