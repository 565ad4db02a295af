import type { Browser } from '@svgbake/browser'
import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import {
  clone,
  findElements,
  mapParents,
  parseDeclarations,
  referencesOf,
  rootOf,
} from '@svgbake/svg'
import { drawnChildrenOf, findOpenSymbols } from './roles.ts'

/** A value that holds for an element though the element does not say so. */
export interface Unwritten {
  element: SvgElement
  property: string
  value: string
  /** Whether a style rule gives it, so that an attribute could not. */
  isFromRule?: boolean
}

/** The value that an element's own attribute, `style` or rules give a property. */
export type OwnValue = (element: SvgElement, property: string) => string | undefined

const FILLED = /^(?:path|rect|circle|ellipse|polygon|polyline|text)$/
/** These inherit from where they stand, and not from what uses them. */
const RESOURCE = /^(?:mask|filter|pattern|marker|(?:linear|radial)Gradient)$/
/** Icon sites write the last three for no value, and a browser passes over them. */
const INHERITS = /^\s*(?:inherit|unset|null|undefined|)\s*$/i

export async function readOwnValues(document: SvgDocument, browser: Browser): Promise<OwnValue> {
  const elements = findElements(document)
  let resolved = elements
  if (elements.some(({ name }) => name === 'style')) {
    const copy = clone(document)
    resolved = findElements(copy)
    await (await import('@svgbake/fbf')).inlineStyles(copy, browser)
  }
  const twins = new Map(elements.map((element, index) => [element, resolved[index]!]))
  return (element, property) => {
    const twin = twins.get(element)!
    const value = styleOf(twin, property) ?? twin.attributes[property]
    return INHERITS.test(value ?? '') ? undefined : value
  }
}

/** Where to write a colour so that what is black for want of one takes it. */
export function findUnsetPaint(
  document: SvgDocument,
  painted: Set<SvgElement>,
  ids: Map<string, SvgElement>,
  ownValue: OwnValue,
): Unwritten[] {
  const parents = mapParents(document)
  const tiles = [...painted].filter(
    (element) =>
      /^(?:pattern|marker)$/.test(element.name) &&
      !inheritedValue(element, 'fill', parents, ownValue),
  )
  const tops = [rootOf(document), ...findOpenSymbols(document), ...tiles]
  const fills = tops.filter((top) => drawsUnsetFill(top, ids, ownValue))
  const stops = [...painted].filter(
    (element) => element.name === 'stop' && !ownValue(element, 'stop-color'),
  )
  return [
    ...fills.map((element) => ({ element, property: 'fill', value: 'black' })),
    ...stops.map((element) => ({ element, property: 'stop-color', value: 'black' })),
  ]
}

/** The colours that masks and filters get from ancestors and style rules, which repainting may change. */
export function findEffectPaint(
  document: SvgDocument,
  effects: Set<SvgElement>,
  ownValue: OwnValue,
): Unwritten[] {
  const parents = mapParents(document)
  const found: Unwritten[] = []
  for (const element of effects) {
    for (const property of ['fill', 'stroke', 'color', 'stop-color']) {
      const own = ownValue(element, property)
      const isWritten = styleOf(element, property) || element.attributes[property] === own
      if (own && !isWritten) found.push({ element, property, value: own, isFromRule: true })
      if (own || !inheritsPaint(element, property)) continue
      const inherited = inheritedValue(element, property, parents, ownValue)
      const value = inherited ?? (property === 'fill' ? 'black' : undefined)
      if (value) found.push({ element, property, value })
    }
  }
  return found
}

function inheritsPaint({ name }: SvgElement, property: string): boolean {
  if (property === 'color') return RESOURCE.test(name)
  return property !== 'stop-color' && /^(?:mask|pattern|marker)$/.test(name)
}

function drawsUnsetFill(
  top: SvgElement,
  ids: Map<string, SvgElement>,
  ownValue: OwnValue,
): boolean {
  const reached = new Set([top])
  for (const element of reached) {
    if (ownValue(element, 'fill')) continue
    if (FILLED.test(element.name)) return true
    for (const child of drawnChildrenOf(element)) reached.add(child)
    // What a `use` shows, now or in the course of an animation.
    for (const { id, kind } of referencesOf(element)) {
      const target = kind === 'href' ? ids.get(id) : undefined
      if (target && showsTarget(element)) reached.add(target)
    }
  }
  return false
}

function showsTarget({ name, attributes }: SvgElement): boolean {
  return name === 'use' || /href$/.test(attributes.attributeName ?? '')
}

function inheritedValue(
  element: SvgElement,
  property: string,
  parents: Map<SvgElement, SvgParent>,
  ownValue: OwnValue,
): string | undefined {
  const parent = parents.get(element)
  if (parent?.type !== 'element') return undefined
  return ownValue(parent, property) ?? inheritedValue(parent, property, parents, ownValue)
}

function styleOf({ attributes }: SvgElement, property: string): string | undefined {
  return parseDeclarations(attributes.style ?? '').findLast(([name]) => name === property)?.[1]
}
