import { parse } from '@babel/parser'
import { escapeAttribute } from '@svgbake/svg'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import { WHOLE_SVG } from './format.ts'
import { literalSpans, quote } from './literals.ts'
import type { Span } from './spans.ts'
import { characterReference, INTERPOLATED, leftAlone, textFormat } from './spans.ts'

/** As much of Babel's tree as is read here. */
interface BabelNode {
  type: string
  start: number
  end: number
  value?: unknown
  quasis?: { value: { cooked?: string; raw: string } }[]
}

/** String and template literals in JavaScript and TypeScript, with or without JSX. */
export default textFormat((source, file) => findIn(parseProgram(source, file), undefined, source))

function findIn(item: unknown, parent: BabelNode | undefined, source: string): Span[] {
  if (typeof item !== 'object' || item === null) return []
  if (Array.isArray(item)) return item.flatMap((each) => findIn(each, parent, source))
  const node = item as BabelNode
  const { type, start, end, quasis = [] } = node
  if (type === 'TSLiteralType') return []
  if (type === 'StringLiteral') return stringSpans(node, parent, source)

  const value = quasis.map((quasi) => quasi.value.cooked ?? quasi.value.raw).join('')
  // A tag may read the raw text, in which our escapes would show.
  const isPlainTemplate = quasis.length === 1 && parent?.type !== 'TaggedTemplateExpression'
  if (isPlainTemplate) {
    const write = (text: string): string => quote(text, '`').replaceAll('${', '\\${')
    return literalSpans({ start, end, value, write, escape })
  }
  if (WHOLE_SVG.test(value)) return [leftAlone(start, end, INTERPOLATED)]
  return Object.values(node).flatMap((child) => findIn(child, node, source))
}

function stringSpans(node: BabelNode, parent: BabelNode | undefined, source: string): Span[] {
  const literal = { start: node.start, end: node.end, value: String(node.value) }
  if (parent?.type === 'JSXAttribute') {
    const write = (text: string): string => `"${escapeAttribute(text)}"`
    return literalSpans({ ...literal, write, escape: characterReference })
  }
  const write = (text: string): string => quote(text, source.charAt(node.start))
  return literalSpans({ ...literal, write, escape })
}

function escape(character: string): string {
  return character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

function parseProgram(source: string, file: string): unknown {
  try {
    // In a .ts file `<T>value` is a cast.
    return parse(source, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      plugins: /\.[cm]?ts$/i.test(file)
        ? ['typescript', 'decorators']
        : ['typescript', 'decorators', 'jsx'],
    }).program
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } }
    throw new SvgbakeError({
      code: 'BAD_INPUT',
      message: `The script cannot be parsed: ${messageOf(error)}`,
      remedy: 'Correct its syntax.',
      ...(loc && { line: loc.line, column: loc.column + 1 }),
    })
  }
}
