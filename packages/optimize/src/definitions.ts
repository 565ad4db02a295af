import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import {
  ANIMATION,
  hasElement,
  isElement,
  mapParents,
  parseDeclarations,
  removeElements,
  renameIds,
  rootOf,
  walk,
  writeSvg,
} from '@svgbake/svg'
import { freeIdsOf, renameFreeIds } from './editor-ids.ts'
import { shareImages } from './images.ts'
import type { ShrinkOptions } from './options.ts'
import { hasOnlyPlainAttributes, isInheritedPaint } from './properties.ts'
import type { MarkupSurvey } from './survey.ts'
import { GRAPHIC, isAddressable, mapReferences, SHAPE } from './survey.ts'
import { parseTransform } from './transforms.ts'

type IdTest = (id: string | undefined) => id is string

/** Elements that do nothing unless something refers to them. */
const RESOURCE = /^(?:linearGradient|radialGradient|pattern|filter|mask|clipPath|marker)$/
/** What has an effect wherever it stands. */
const ACTS_ANYWHERE = /^(?:style|font.*|symbol|view)$|:/
/** A definition that goes can free another, as a mask does its image. Longer chains are left. */
const ROUNDS = 5

/**
 * Drops an editor's ids that nothing refers to, and what is then neither drawn nor named. Equal definitions become one,
 * and the remaining ids get short names.
 */
export function tidyDefinitions(
  document: SvgDocument,
  survey: MarkupSurvey,
  options: ShrinkOptions,
): void {
  // With `:target`, the fragment of an address picks the part to show.
  if (!paints(rootOf(document)) || /:target/i.test(survey.css)) return
  if (
    !hasElement(
      document,
      (element) =>
        'id' in element.attributes ||
        element.name === 'defs' ||
        element.name === 'image' ||
        RESOURCE.test(element.name) ||
        isHidden(element),
    )
  )
    return
  const { elements, id, keepIds } = options
  const isFree = freeIdsOf(document, survey, [
    ...(Array.isArray(elements) ? elements : []),
    ...(id ? [id] : []),
    ...keepIds,
  ])
  // In a file that is edited further, a hidden layer is someone's work.
  const dropsHidden = !survey.dynamic && !options.keepSource
  for (let round = 0; round < ROUNDS; round++) {
    const references = mapReferences(document)
    walk(document, ({ attributes }) => {
      if (!references.has(attributes.id!) && isFree(attributes.id)) delete attributes.id
    })
    if (!removeUndrawn(rootOf(document), { dropsHidden })) break
  }
  if (!survey.dynamic && survey.references.size > 0) {
    if (options.standsAlone) replaceSingleUses(document, isFree)
    mergeEqualResources(document, isFree)
  }
  if (!survey.dynamic && options.standsAlone) shareImages(document, (id) => !isFree(id))
  renameFreeIds(document, isFree)
}

/** A sheet paints nothing itself: all that it defines is there for other documents. */
function paints(element: SvgElement): boolean {
  const { name, children } = element
  if (isHidden(element)) return false
  if (SHAPE.test(name) || /^(?:use|image|text|foreignObject)$/.test(name)) return true
  return (
    /^(?:svg|g|a|switch)$/.test(name) && children.some((child) => isElement(child) && paints(child))
  )
}

function isHidden({ attributes }: SvgElement): boolean {
  if (!attributes.style?.includes('display')) return attributes.display === 'none'
  return (
    parseDeclarations(attributes.style).findLast(([name]) => name === 'display')?.[1] === 'none'
  )
}

/** Gives whether anything went. */
function removeUndrawn(parent: SvgElement, options: { dropsHidden: boolean }): boolean {
  const isUndrawn = (element: SvgElement): boolean =>
    RESOURCE.test(element.name) ||
    (GRAPHIC.test(element.name) &&
      (parent.name === 'defs' ||
        (options.dropsHidden && parent.name !== 'switch' && isHidden(element))))
  const count = parent.children.length
  parent.children = parent.children.filter(
    (node) => !isElement(node) || !isUndrawn(node) || isNeeded(node) || hasElement(node, isNeeded),
  )
  let removed = parent.children.length < count
  for (const child of parent.children) {
    if (
      isElement(child) &&
      child.children.length > 0 &&
      child.name !== 'foreignObject' &&
      removeUndrawn(child, options)
    )
      removed = true
  }
  return removed
}

function isNeeded(element: SvgElement): boolean {
  return isAddressable(element) || ACTS_ANYWHERE.test(element.name) || ANIMATION.test(element.name)
}

/** The elements with a free id that no other element has too. */
function mapFreeIds(document: SvgDocument, isFree: IdTest): Map<string, SvgElement> {
  const elements = new Map<string, SvgElement>()
  const repeated: string[] = []
  walk(document, (element) => {
    const { id } = element.attributes
    if (!isFree(id)) return
    if (elements.has(id)) repeated.push(id)
    elements.set(id, element)
  })
  for (const id of repeated) elements.delete(id)
  return elements
}

/** Puts a defined shape in the place of its only `use`. */
function replaceSingleUses(document: SvgDocument, isFree: IdTest): void {
  if (!hasElement(document, ({ name }) => name === 'use')) return
  const references = mapReferences(document)
  const parents = mapParents(document)
  const moved = new Set<SvgElement>()
  for (const [id, shape] of mapFreeIds(document, isFree)) {
    const [reference, ...others] = references.get(id) ?? []
    const use = reference?.kind === 'href' && others.length === 0 ? reference.from : undefined
    if (use?.name !== 'use' || !SHAPE.test(shape.name) || !isDefinitions(parents.get(shape)))
      continue
    const attributes = mergeAttributes(use, shape)
    if (!attributes) continue
    Object.assign(use, { name: shape.name, attributes })
    moved.add(shape)
  }
  removeElements(document, (element) => moved.has(element))
}

function isDefinitions(parent: SvgParent | undefined): boolean {
  return parent?.type === 'element' && parent.name === 'defs'
}

/** The attributes of one shape that draws as the `use` of this one does, if there are such. */
function mergeAttributes(use: SvgElement, shape: SvgElement): Record<string, string> | undefined {
  const { style, x = '0', y = '0', transform: outer = '' } = use.attributes
  const { transform: inner = '' } = shape.attributes
  const given = without(use.attributes, /^(?:(?:xlink:)?href|overflow|style|[xy]|transform)$/)
  const own = without(shape.attributes, /^(?:id|transform)$/)
  const transform = `${outer}translate(${x} ${y})${inner}`
  const fits =
    use.children.length + shape.children.length === 0 &&
    /^(?:(?:overflow:\s*visible|mix-blend-mode:\s*normal);?)?$/.test(style ?? '') &&
    [outer, inner, transform].every(parseTransform) &&
    hasOnlyPlainAttributes({ ...shape, attributes: own }) &&
    Object.keys(given).every(
      (name) => (name === 'opacity' || isInheritedPaint(name)) && !(name in own),
    )
  return fits ? { ...given, ...own, transform } : undefined
}

function without(attributes: Record<string, string>, names: RegExp): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !names.test(name)))
}

/**
 * Of resources that are equal but for their ids, keeps the first. They must be siblings, since they
 * inherit from their parent.
 */
function mergeEqualResources(document: SvgDocument, isFree: IdTest): void {
  const parents = mapParents(document)
  const firsts = new Map<SvgParent, Map<string, string>>()
  const replacements = new Map<string, string>()
  for (const [id, element] of mapFreeIds(document, isFree)) {
    const unnamed = { ...element, attributes: { ...element.attributes, id: '' } }
    // One that refers to its own kind may do so in a circle, which browsers cut at different places.
    if (!RESOURCE.test(element.name) || hasElement(element, isNeeded)) continue
    const markup = writeSvg(unnamed)
    if (!element.name.endsWith('Gradient') && /(?:url\(|href=)["']?#/.test(markup)) continue
    const parent = parents.get(element)!
    const seen = firsts.get(parent) ?? new Map<string, string>()
    firsts.set(parent, seen)
    const first = seen.get(markup)
    if (first === undefined) seen.set(markup, id)
    else replacements.set(id, first)
  }
  if (replacements.size === 0) return
  removeElements(document, ({ attributes }) => replacements.has(attributes.id!))
  renameIds(document, (id) => replacements.get(id) ?? id)
}
