import type { Position } from './problems.ts'

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink'

/** The names of SMIL's elements. */
export const ANIMATION = /^(?:animate|animateColor|animateMotion|animateTransform|set|discard)$/

/**
 * The tree has the shape of svgo's, so that its plugins can run on it. SVG elements have no prefix, and the XLink
 * prefix is always `xlink`. All white space is kept.
 */
export interface SvgElement {
  type: 'element'
  name: string
  attributes: Record<string, string>
  children: SvgNode[]
  /** Where the start tag is in the source. Elements that a step has made have none. */
  position?: Position
}

export interface SvgText {
  type: 'text'
  value: string
}

export interface SvgComment {
  type: 'comment'
  value: string
}

export interface SvgInstruction {
  type: 'instruction'
  name: string
  value: string
}

export type SvgNode = SvgElement | SvgText | SvgComment | SvgInstruction

/** The `svg` element, with the comments and processing instructions around it. */
export interface SvgDocument {
  type: 'root'
  children: SvgNode[]
}

export type SvgParent = SvgDocument | SvgElement

export function createElement(
  name: string,
  attributes: Record<string, string> = {},
  children: SvgNode[] = [],
): SvgElement {
  return { type: 'element', name, attributes, children, position: undefined }
}

export function createText(value: string): SvgText {
  return { type: 'text', value }
}

export function createDocument(root: SvgElement): SvgDocument {
  return { type: 'root', children: [root] }
}

export function isElement(node: SvgNode): node is SvgElement {
  return node.type === 'element'
}

export function rootOf(document: SvgDocument): SvgElement {
  const root = document.children.find(isElement)
  if (!root) throw new Error('The document has no root element.')
  return root
}

/** Visits every element below `parent` in document order. Returning `false` skips an element's children. */
export function walk(
  parent: SvgParent,
  visit: (element: SvgElement, parent: SvgParent) => unknown,
): void {
  for (const child of parent.children) {
    if (isElement(child) && visit(child, parent) !== false) walk(child, visit)
  }
}

/** The elements below `parent` in document order: all, or those that pass `test`. */
export function findElements(
  parent: SvgParent,
  test?: (element: SvgElement) => boolean,
): SvgElement[] {
  const found: SvgElement[] = []
  walk(parent, (element) => {
    if (!test || test(element)) found.push(element)
  })
  return found
}

export function hasElement(parent: SvgParent, test: (element: SvgElement) => boolean): boolean {
  return parent.children.some(
    (child) => isElement(child) && (test(child) || hasElement(child, test)),
  )
}

/** Removes the elements below `parent` that pass `test`, each with all that it holds. */
export function removeElements(parent: SvgParent, test: (element: SvgElement) => boolean): void {
  parent.children = parent.children.filter((child) => !isElement(child) || !test(child))
  for (const child of parent.children) if (isElement(child)) removeElements(child, test)
}

export function mapParents(top: SvgParent): Map<SvgElement, SvgParent> {
  const parents = new Map<SvgElement, SvgParent>()
  walk(top, (element, parent) => parents.set(element, parent))
  return parents
}

export function textOf(node: SvgNode): string {
  if (node.type === 'text') return node.value
  return isElement(node) ? node.children.map(textOf).join('') : ''
}

/** As in SVG 2, a plain `href` wins over `xlink:href`. */
export function hrefOf({ attributes }: SvgElement): string | undefined {
  return attributes.href ?? attributes['xlink:href']
}

/** Whether an address leads out of the file. */
export function isOutside(address: string): boolean {
  return !/^\s*(?:#|data:|$)/i.test(address)
}

export function clone<T extends SvgNode | SvgDocument>(node: T): T {
  if (node.type === 'root') return { type: 'root', children: cloneAll(node.children) } as T
  if (node.type !== 'element') return { ...node }
  // Written out, so that a copy has the layout of a parsed element, and V8 compiles for one kind.
  const { type, name, attributes, children, position } = node
  return { type, name, attributes: { ...attributes }, children: cloneAll(children), position } as T
}

function cloneAll(nodes: SvgNode[]): SvgNode[] {
  const copies: SvgNode[] = []
  for (const node of nodes) copies.push(clone(node))
  return copies
}
