import { tokenTypes } from 'css-tree/tokenizer'
import type { Edit, Statement, Token } from './css-tokens.ts'
import { applyEdits, atRuleOf, splitList, statementsOf, textOfTokens } from './css-tokens.ts'
import { makeNamesPrivate } from './private-names.ts'
import type { SvgElement } from './tree.ts'
import { createText, findElements, textOf } from './tree.ts'

const GRAPHIC = /^(?:a|g|svg|symbol|switch|use|image|text|path|rect|circle|ellipse|line|poly\w+)$/
const OLD_PSEUDO_ELEMENT = /^(?:before|after|first-line|first-letter)$/i

/**
 * Keeps a drawing's style sheets to its own elements, for when it shares a document with others.
 * Classes and specificity stay: the root gets the attribute `data-KEY`, and each selector a
 * `:where()` that asks for it. `key` is a lower-case name that no other drawing has.
 */
export function scopeStyles(root: SvgElement, key: string): void {
  const sheets = findElements(root, ({ name }) => name === 'style')
  if (sheets.length === 0) return
  makeNamesPrivate(root, key)

  const mark = `data-${key}`
  for (const sheet of sheets) {
    const css = textOf(sheet)
    const edits = statementsOf(css)
      .filter(isOutermostStyleRule)
      .flatMap(({ tokens }) => splitList(tokens))
      .filter(isComplete)
      .map((selector): Edit => {
        const last = selector.at(-1)!
        return [selector[0]!.start, last.start + last.text.length, scopeSelector(selector, mark)]
      })
    sheet.children = [createText(applyEdits(css, edits))]
  }
  for (const element of findDetachable(root)) element.attributes[mark] = ''
  root.attributes[mark] = 'root'
}

/** A nested rule is held in by the one around it. */
function isOutermostStyleRule(statement: Statement): boolean {
  const isGroup = (parent: Statement): boolean =>
    /^(?:media|supports|layer|container|scope|starting-style)$/.test(atRuleOf(parent) ?? '')
  return statement.opensBlock && !atRuleOf(statement) && statement.parents.every(isGroup)
}

/** A selector that is empty or ends in a combinator is invalid, and an addition would mend it. */
function isComplete(selector: Token[]): boolean {
  return !/^[>+~]?$/.test(selector.at(-1)?.text ?? '')
}

function scopeSelector(selector: Token[], mark: string): string {
  const end = findPseudoElement(selector)
  const pseudoElement = textOfTokens(selector.slice(end))
  const elements = textOfTokens(selector.slice(0, end))
  // In an image `:root` is the drawing's root. In a page it is the page's, whose theme may count.
  const ownRoot = `[${mark}=root]`
  if (/^(?:svg)?:root$/i.test(elements)) return elements.replace(/:root/i, ownRoot) + pseudoElement
  if (/^:root(?![\w-])[^\s>+~]+$/i.test(elements)) {
    const onOwnRoot = elements.replace(/:root/i, ownRoot)
    return `${onOwnRoot}${pseudoElement},${elements} :where(${ownRoot})${pseudoElement}`
  }
  const inEitherRoot = elements.replace(/^(svg)?:root(?![\w-])/i, `$1:is(:root,${ownRoot})`)
  return `${inEitherRoot}:where([${mark}],[${mark}] *)${pseudoElement}`
}

/** The index of the token with which a pseudo-element starts, or the selector's length. */
function findPseudoElement(selector: Token[]): number {
  const index = selector.findIndex(({ type }, at) => {
    const next = selector[at + 1]?.text ?? ''
    return type === tokenTypes.Colon && (next === ':' || OLD_PSEUDO_ELEMENT.test(next))
  })
  return index < 0 ? selector.length : index
}

/**
 * What may be shown without the root: its children, which an app may put into a root of its own, and what a `use` here
 * or in the page may copy. Selectors do not see the ancestors of a copy:
 * https://www.w3.org/TR/SVG2/struct.html#UseStyleInheritance
 */
function findDetachable(root: SvgElement): SvgElement[] {
  const children = new Set(root.children)
  return findElements(root, (element) => {
    if (children.has(element)) return !/^(?:style|script|title|desc|metadata)$/.test(element.name)
    return 'id' in element.attributes && GRAPHIC.test(element.name)
  })
}
