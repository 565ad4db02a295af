import type { SvgDocument } from '@svgbake/svg'
import { createText, findElements, selectorsOf, textOf } from '@svgbake/svg'
import parse from 'css-tree/parser'
import walk from 'css-tree/walker'

/** On an element made for outlines: the name of the element that it replaces, or nothing. */
export const ROLE = 'data-outline'

const REPLACED = new Set(['text', 'tspan', 'textPath'])
const MADE = new Set(['g', 'path', 'rect', 'image', 'use', 'defs', '*'])

const BY_POSITION = /[[+~]|:(?:nth-|first-|last-|only-|empty|has\()/i

/** The text of all style sheets. */
export function styleSheetsOf(document: SvgDocument): string {
  return findElements(document, ({ name }) => name === 'style')
    .map(textOf)
    .join('\n')
}

/** Whether a rule selects by more than the names, classes and ids of an element and its ancestors. */
export function dependsOnPosition(document: SvgDocument): boolean {
  return selectorsOf(styleSheetsOf(document)).some((selector) => BY_POSITION.test(selector))
}

/** Neither form changes a selector's specificity, so the cascade keeps its order. */
function adapt(name: string): string | undefined {
  if (REPLACED.has(name)) return `:is(${name},:where([${ROLE}=${name}]))`
  if (MADE.has(name)) return `${name}:where(:not([${ROLE}${name === '*' ? '=""' : ''}]))`
}

/**
 * Makes rules for `text` match its outlines, and keeps those for `path` and `g` off them. Says
 * whether any rule changed.
 */
export function adaptSelectors(document: SvgDocument): boolean {
  let changed = false
  for (const sheet of findElements(document, ({ name }) => name === 'style')) {
    const css = textOf(sheet)
    let result = ''
    let done = 0
    walk(parse(css, { positions: true, parseValue: false }), (node) => {
      const selector = node.type === 'TypeSelector' && adapt(node.name)
      if (!selector || !node.loc) return
      result += css.slice(done, node.loc.start.offset) + selector
      done = node.loc.end.offset
      changed = true
    })
    sheet.children = [createText(result + css.slice(done))]
  }
  return changed
}
