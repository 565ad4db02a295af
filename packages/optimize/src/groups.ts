import type { SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { isElement, rootOf } from '@svgbake/svg'
import { isAddressable, SHAPE } from './survey.ts'
import { parseTransform } from './transforms.ts'

const PAINT = /^(?:fill|stroke)(?:-[a-z]+)?$|^clip-rule$/
const GEOMETRY = /^(?:d|points|[cr]?[xy]|[xy][12]|r|width|height)$/
/** The containers in which a group means no more than its children do. */
const HOLDS_GROUPS = /^(?:svg|g|a|symbol|mask|pattern|marker|defs)$/

/** Dissolves groups that do nothing, and moves to a group the paint that all of its shapes share. */
export function flattenGroups(document: SvgDocument): void {
  function flatten(parent: SvgElement): void {
    if (HOLDS_GROUPS.test(parent.name))
      parent.children = parent.children.flatMap((node) => (isElement(node) ? replace(node) : node))
  }

  function replace(element: SvgElement): SvgNode[] {
    flatten(element)
    const { name, attributes, children } = element
    if (isAddressable(element)) return [element]
    if (name === 'defs' && children.length === 0) return []
    if (name !== 'g') return [element]
    if (Object.keys(attributes).length === 0) return children
    const [only] = children
    if (children.length === 1 && only && isElement(only) && absorb(only, element)) return [only]
    if (
      children.every(
        (child) => isElement(child) && SHAPE.test(child.name) && hasOnlyOwnPaint(child, element),
      )
    )
      hoistPaint(element)
    return [element]
  }

  flatten(rootOf(document))
}

function hoistPaint(group: SvgElement): void {
  const shapes = group.children as SvgElement[]
  for (const [name, value] of shapes.length > 1 ? Object.entries(shapes[0]!.attributes) : []) {
    if (!PAINT.test(name) || shapes.some(({ attributes }) => attributes[name] !== value)) continue
    group.attributes[name] = value
    for (const { attributes } of shapes) delete attributes[name]
  }
}

/** Whether the child's attributes are geometry, and paint that neither the group sets nor an ancestor may have to stand in for. */
function hasOnlyOwnPaint(child: SvgElement, group: SvgElement): boolean {
  return (
    !('style' in group.attributes) &&
    Object.keys(child.attributes).every(
      (name) => GEOMETRY.test(name) || (PAINT.test(name) && !(name in group.attributes)),
    )
  )
}

/** Gives a group's attributes to its only child, if they mean the same there. */
function absorb(child: SvgElement, group: SvgElement): boolean {
  const { transform: outer = '', ...paint } = group.attributes
  const { transform: inner = '', ...own } = child.attributes
  const fits =
    (child.name === 'g' || SHAPE.test(child.name)) &&
    parseTransform(outer) &&
    parseTransform(inner) &&
    Object.keys(paint).every((name) => PAINT.test(name)) &&
    hasOnlyOwnPaint({ ...child, attributes: own }, group)
  if (fits)
    child.attributes = { ...paint, ...own, ...(outer + inner ? { transform: outer + inner } : {}) }
  return Boolean(fits)
}
