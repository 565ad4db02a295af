import type { ReferenceKind, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  clone,
  createElement,
  findElements,
  hasElement,
  isElement,
  referencesOf,
  rewriteReferences,
  rootOf,
  UNDRAWN,
  writeSvg,
} from '@svgbake/svg'

type Ids = Map<string, SvgElement>

/** The colours in these are not paint. */
const EFFECT = /^(?:mask|filter|clipPath)$/

const isDrawingReference = (kind: ReferenceKind): boolean => kind === 'href' || kind === 'url'

const withDescendants = (element: SvgElement): SvgElement[] => [element, ...findElements(element)]

/** The symbols that nothing in the file uses, and so are there for a page. */
export function findOpenSymbols(document: SvgDocument): SvgElement[] {
  const symbols = findElements(document, ({ name }) => name === 'symbol')
  if (symbols.length === 0) return []
  const references = findElements(document).flatMap(referencesOf)
  const used = new Set(references.map(({ id }) => id))
  return symbols.filter(({ attributes }) => attributes.id && !used.has(attributes.id))
}

/** The children that are drawn where they stand. */
export function drawnChildrenOf({ children }: SvgElement): SvgElement[] {
  return children.filter(isElement).filter(({ name }) => !UNDRAWN.test(name))
}

/** The elements that are drawn, or that paint what is drawn. */
export function findPainted(document: SvgDocument, ids: Ids): Set<SvgElement> {
  const sheets = findElements(document, ({ name }) => name === 'style')
  const painted = new Set([rootOf(document), ...sheets, ...findOpenSymbols(document)])
  // A set's loop also visits what is added on the way.
  for (const element of painted) {
    for (const child of drawnChildrenOf(element)) painted.add(child)
    for (const { id, kind } of referencesOf(element)) {
      const target = isDrawingReference(kind) ? ids.get(id) : undefined
      if (target && !EFFECT.test(target.name)) painted.add(target)
    }
  }
  return painted
}

/**
 * Gives the elements that make up masks, filters and clips. Where a mask or a filter refers to something coloured that
 * is painted too, it gets a copy of its own, which is added to the document.
 */
export function separateEffects(document: SvgDocument, ids: Ids): Set<SvgElement> {
  const effects = findElements(document, ({ name }) => EFFECT.test(name))
  if (effects.length === 0) return new Set()
  const painted = findPainted(document, ids)
  const hasSheet = hasElement(document, ({ name }) => name === 'style')
  const isClip = ({ name }: SvgElement): boolean => name === 'clipPath'
  const parts = new Set(effects.filter((effect) => !isClip(effect)).flatMap(withDescendants))
  const copies = new Map<SvgElement, SvgElement>()

  for (const part of parts) {
    rewriteReferences(part, (id, kind) => {
      const target = isDrawingReference(kind) ? ids.get(id) : undefined
      if (!target || EFFECT.test(target.name)) return id
      const isShared = withDescendants(target).some((element) => painted.has(element))
      if (isShared && !hasSheet && !mayHoldColour(target)) return id
      if (isShared && !copies.has(target)) copies.set(target, copyWithFreeId(target, ids))
      const own = copies.get(target) ?? target
      for (const element of withDescendants(own)) parts.add(element)
      return own.attributes.id!
    })
  }
  if (copies.size > 0)
    rootOf(document).children.push(createElement('defs', {}, [...copies.values()]))
  const all = [...parts, ...effects.filter(isClip).flatMap(withDescendants)]
  return new Set(all.filter((element) => !painted.has(element)))
}

function mayHoldColour(element: SvgElement): boolean {
  return /(?:fill|stroke|color)\s*[=:]|<stop|href=/.test(writeSvg(element))
}

function copyWithFreeId(element: SvgElement, ids: Ids): SvgElement {
  const copy = clone(element)
  for (const { attributes } of findElements(copy)) delete attributes.id
  while (ids.has(copy.attributes.id!)) copy.attributes.id += '-mask'
  ids.set(copy.attributes.id!, copy)
  return copy
}
