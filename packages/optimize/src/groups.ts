import type { SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { createElement, isElement, rootOf } from '@svgbake/svg'
import { hasOnlyPlainAttributes, isInheritedPaint } from './properties.ts'
import { GRAPHIC, isAddressable } from './survey.ts'
import { parseTransform } from './transforms.ts'

/** The containers in which a group means no more than its children do. */
const HOLDS_GROUPS = /^(?:svg|g|a|symbol|mask|pattern|marker|defs)$/
/** Twice a group's tags, since a repeated attribute costs little once the file is compressed. */
const LEAST_SAVING = 2 * '<g></g>'.length
/** Runs of siblings are cut, to keep the time linear. */
const LONGEST_RUN = 256

/** Dissolves the groups that do nothing, and those whose only child can do it. */
export function flattenGroups(document: SvgDocument): void {
  flatten(rootOf(document))
}

function flatten(parent: SvgElement): void {
  if (!HOLDS_GROUPS.test(parent.name)) return
  const children: SvgNode[] = []
  for (const node of parent.children) {
    if (isElement(node) && node.children.length > 0) flatten(node)
    if (isElement(node) && isDispensable(node))
      for (const child of node.children) children.push(child)
    else children.push(node)
  }
  parent.children = children
}

/** Whether an element's children can take its place. If it has one child, that may get its attributes. */
function isDispensable(element: SvgElement): boolean {
  const { name, attributes, children } = element
  if ((name !== 'g' && name !== 'defs') || isAddressable(element)) return false
  // A filter paints even on an empty group.
  if (children.length === 0) return !/filter/.test(Object.entries(attributes).join())
  if (name === 'defs') return false
  const [only] = children
  return (
    Object.keys(attributes).length === 0 ||
    (children.length === 1 && isElement(only!) && absorb(only, element))
  )
}

/** Gives a group's attributes to its only child, if they mean the same there. */
function absorb(child: SvgElement, group: SvgElement): boolean {
  const { transform: outer = '', ...given } = group.attributes
  const { transform: inner = '', ...own } = child.attributes
  const { 'clip-path': clip, ...paint } = given

  // A clip is laid out in the units of its element, which its transform and a `use`'s position change.
  const keepsClip =
    clip === undefined || (clip.startsWith('url(') && inner === '' && child.name !== 'use')
  // On one element the clip cuts the faded layer, and not fill and stroke in turn, which colours its edge in another way.
  const keepsEdge = !('opacity' in given && 'clip-path' in own)
  const fits =
    GRAPHIC.test(child.name) &&
    keepsClip &&
    keepsEdge &&
    parseTransform(outer) &&
    parseTransform(inner) &&
    Object.keys(paint).every((name) => name === 'opacity' || isInheritedPaint(name)) &&
    Object.keys(given).every((name) => !(name in own)) &&
    !isAddressable(child) &&
    hasOnlyPlainAttributes(child, ['clip-path'])
  if (!fits) return false
  child.attributes = { ...given, ...own }
  if (outer + inner !== '') child.attributes.transform = outer + inner
  return true
}

/**
 * Moves the paint that neighbours share to a group around them, where that is shorter. With
 * `wraps`, it makes new groups.
 */
export function sharePaint(parent: SvgElement, options: { wraps: boolean }): void {
  if (!HOLDS_GROUPS.test(parent.name)) return
  const { children } = parent
  if (
    children.length > 1 &&
    parent.name === 'g' &&
    hasOnlyPlainAttributes(parent, ['clip-path', 'mask', 'filter'])
  ) {
    const shared = sharedPaintOf(children, 0, children.length).filter(
      (name) => !(name in parent.attributes),
    )
    movePaint(shared, children as SvgElement[], parent)
  }
  if (options.wraps && children.length > 1 && parent.name !== 'defs')
    parent.children = wrapRuns(children)
  for (const child of parent.children) if (isElement(child)) sharePaint(child, options)
}

function givesPaint(node: SvgNode | undefined): node is SvgElement {
  return (
    node !== undefined && isElement(node) && GRAPHIC.test(node.name) && hasOnlyPlainAttributes(node)
  )
}

/** The names of the paint attributes that the nodes from `start` up to `end` all have alike. */
function sharedPaintOf(nodes: SvgNode[], start: number, end: number): string[] {
  const first = nodes[start]
  let names = givesPaint(first) ? Object.keys(first.attributes).filter(isInheritedPaint) : []
  for (let index = start + 1; index < end && names.length > 0; index++)
    names = narrow(names, first as SvgElement, nodes[index])
  return names
}

function narrow(names: string[], first: SvgElement, node: SvgNode | undefined): string[] {
  return givesPaint(node)
    ? names.filter((name) => node.attributes[name] === first.attributes[name])
    : []
}

function movePaint(names: string[], shapes: SvgElement[], group: SvgElement): void {
  for (const name of names) {
    group.attributes[name] = shapes[0]!.attributes[name]!
    for (const { attributes } of shapes) delete attributes[name]
  }
}

function wrapRuns(nodes: SvgNode[]): SvgNode[] {
  const result: SvgNode[] = []
  for (let start = 0; start < nodes.length;) {
    const end = bestEndOfRun(nodes, start)
    if (end === start + 1) result.push(nodes[start]!)
    else {
      const group = createElement('g', {}, nodes.slice(start, end))
      movePaint(sharedPaintOf(nodes, start, end), group.children as SvgElement[], group)
      result.push(group)
    }
    start = end
  }
  return result
}

/** Where the run that starts here ends, for the largest saving. */
function bestEndOfRun(nodes: SvgNode[], start: number): number {
  const first = nodes[start] as SvgElement
  let names = sharedPaintOf(nodes, start, start + 1)
  let best = { end: start + 1, saving: LEAST_SAVING }
  for (let count = 1; count < LONGEST_RUN && names.length > 0; count++) {
    names = narrow(names, first, nodes[start + count])
    const length = names.reduce(
      (sum, name) => sum + ` ${name}="${first.attributes[name]}"`.length,
      0,
    )
    if (count * length > best.saving) best = { end: start + count + 1, saving: count * length }
  }
  return best.end
}
