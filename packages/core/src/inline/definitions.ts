import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  DEFINITION,
  findElements,
  hrefOf,
  idOfAddress,
  isElement,
  mapIds,
  referencesOf,
  renameIds,
  rootOf,
  UNDRAWN,
  walk,
  writeSvg,
} from '@svgbake/svg'
import { hashOf } from '../files.ts'
import { hasDrawnContent } from '../view-box/reframe.ts'
import { hasMachineMadeId, isMinified } from './machine-names.ts'

/** What `keyOf` gives. */
const KEY = 'sb[\\da-f]{6}'
const PRIVATE_NAME = new RegExp(`[-_]${KEY}$`)

/** The ids on which the drawing's picture depends. */
function findReferenced(document: SvgDocument, kinds = ['href', 'url', 'timing']): Set<string> {
  const references = findElements(document).flatMap(referencesOf)
  return new Set(references.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id))
}

/** Gives the ending `-KEY` to the machine-made ids that the drawing refers to. */
export function makeIdsPrivate(document: SvgDocument, key: string, kept: string[]): void {
  const elements = mapIds(document)
  const defined = findDefined(document)
  const offered = findOffered(document)
  // After `Z`, a minifier goes on with two letters.
  const countsFurther = elements.has('Z')
  const renamed = new Set(
    [...findReferenced(document)].filter((id) => {
      const element = elements.get(id)
      if (!element || kept.includes(id) || offered.has(element)) return false
      if (isMinified(id) || (countsFurther && /^[a-z]{2}$/i.test(id))) return true
      // An element that is drawn in place may be one that the page addresses.
      return defined.has(element) && hasMachineMadeId(element)
    }),
  )
  if (renamed.size === 0) return
  // In `begin="a.end"`, Chromium takes any hyphen for a minus, even one that is escaped.
  const timed = findReferenced(document, ['timing'])
  renameIds(document, (id) => (renamed.has(id) ? id + (timed.has(id) ? '_' : '-') + key : id))
}

/** The definitions, with all that they hold. */
function findDefined(document: SvgDocument): Set<SvgElement> {
  const defined = new Set<SvgElement>()
  walk(document, (element) => {
    if (!DEFINITION.test(element.name)) return true
    for (const part of [element, ...findElements(element)]) defined.add(part)
    return false
  })
  return defined
}

/** A file that draws nothing is there for the page: for its symbols, or else for all that it defines. */
function findOffered(document: SvgDocument): Set<SvgElement> {
  if (hasDrawnContent(rootOf(document))) return new Set()
  const symbols = findElements(document, ({ name }) => name === 'symbol')
  if (symbols.length > 0) return new Set(symbols)
  // Where it defines shapes, its gradients and clips are theirs.
  const shapes = findElements(document, ({ name }) => name === 'defs')
    .flatMap(({ children }) => children.filter(isElement))
    .filter(({ name }) => !UNDRAWN.test(name))
  return new Set(shapes.length > 0 ? shapes : findElements(document))
}

/** Whether the drawing shows something that it does not define, as an inlined one may take from its page. */
export function borrowsFromPage(document: SvgDocument): boolean {
  const ids = mapIds(document)
  return findElements(document, ({ name }) => name === 'use').some((use) => {
    const address = hrefOf(use)
    return address !== undefined && !ids.has(idOfAddress(address) ?? '')
  })
}

/** A hash of each definition that another inlined file could hide, by its id. */
export function hashDefinitions(document: SvgDocument): Record<string, string> {
  const elements = mapIds(document)
  const referenced = findReferenced(document)
  const hashes = [...elements]
    .filter(([id, { name }]) => referenced.has(id) || (DEFINITION.test(name) && name !== 'defs'))
    .filter(([id]) => !PRIVATE_NAME.test(id))
    .map(([id, element]): [string, string] => {
      const markup = [...withReferenced(element, elements)].map(writeSvg).join('')
      return [id, hashOf(markup.replace(new RegExp(KEY, 'g'), '')).slice(0, 8)]
    })
  return Object.fromEntries(hashes)
}

/** What ends the private names of a drawing. */
export function keyOf(document: SvgDocument): string {
  return `sb${hashOf(writeSvg(document)).slice(0, 6)}`
}

/** Whether the drawing has been through `scopeStyles` already. */
export function isScoped({ attributes }: SvgElement): boolean {
  return Object.keys(attributes).some((name) => PRIVATE_NAME.test(name))
}

function withReferenced(start: SvgElement, elements: Map<string, SvgElement>): Set<SvgElement> {
  const found = new Set([start])
  for (const element of found) {
    for (const { id } of [element, ...findElements(element)].flatMap(referencesOf))
      found.add(elements.get(id) ?? start)
  }
  return found
}
