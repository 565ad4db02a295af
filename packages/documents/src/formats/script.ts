import { parse } from '@babel/parser'
import { escapeAttribute } from '@svgbake/svg'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Span } from './format.ts'
import { INTERPOLATED, leftAlone, textFormat, WHOLE_SVG } from './format.ts'
import { literalSpans, quote } from './literals.ts'

/** As much of Babel's tree as is read here. */
interface Node {
  type: string
  start: number
  end: number
  value?: unknown
  quasis?: { value: { cooked?: string; raw: string } }[]
}

/** String and template literals in JavaScript and TypeScript, with or without JSX. */
export default textFormat((source, file) => {
  function visit(value: unknown, parent?: Node): Span[] {
    if (typeof value !== 'object' || value === null) return []
    if (Array.isArray(value)) return value.flatMap((item) => visit(item, parent))
    const node = value as Node
    const { type, start, end, quasis = [] } = node
    if (type === 'TSLiteralType') return []
    if (type === 'StringLiteral') {
      return literalSpans(String(node.value), start, end, (text) =>
        parent?.type === 'JSXAttribute'
          ? `"${escapeAttribute(text)}"`
          : quote(text, source.charAt(start)),
      )
    }
    const text = quasis.map((quasi) => quasi.value.cooked ?? quasi.value.raw).join('')
    // A tag may read the raw text, in which our escapes would show.
    const isPlain = quasis.length === 1 && parent?.type !== 'TaggedTemplateExpression'
    if (isPlain)
      return literalSpans(text, start, end, (baked) => quote(baked, '`').replaceAll('${', '\\${'))
    return WHOLE_SVG.test(text)
      ? [leftAlone(start, end, INTERPOLATED)]
      : Object.values(node).flatMap((child) => visit(child, node))
  }
  return visit(parseProgram(source, file))
})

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
