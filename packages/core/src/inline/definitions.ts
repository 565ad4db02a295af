import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, mapIds, referencesOf, renameIds, walk, writeSvg } from '@svgbake/svg'
import { hashOf } from '../files.ts'
import { isMachineMade, isMinified } from './machine-names.ts'

/** Elements that draw nothing where they stand, and nor does what they hold. */
const DEFINITION = /^(?:defs|symbol|(?:linear|radial)Gradient|pattern|filter|mask|clipPath|marker)$/

/** What `keyOf` gives. */
const KEY = 'sb[\\da-f]{6}'
const PRIVATE_NAME = new RegExp(`-${KEY}$`)

/** The ids on which the drawing's picture depends. */
function findReferenced(document: SvgDocument): Set<string> {
  const references = findElements(document).flatMap(referencesOf)
  return new Set(
    references.filter(({ kind }) => kind !== 'aria' && kind !== 'selector').map(({ id }) => id),
  )
}

/**
 * Gives the ending `-KEY` to the machine-made ids that the drawing refers to. An element that is
 * drawn in place may be one that the page addresses, so only a minifier's name goes there.
 */
export function makeIdsPrivate(document: SvgDocument, key: string, kept: string[]): void {
  const defined = new Set<SvgElement>()
  walk(document, (element) => {
    if (!DEFINITION.test(element.name)) return true
    for (const part of [element, ...findElements(element)]) defined.add(part)
    return false
  })
  const elements = mapIds(document)
  // After `Z`, a minifier goes on with two letters.
  const countsFurther = elements.has('Z')
  const renamed = new Set(
    [...findReferenced(document)].filter((id) => {
      const element = elements.get(id)
      if (!element || kept.includes(id)) return false
      if (isMinified(id) || (countsFurther && /^[a-z]{2}$/i.test(id))) return true
      return defined.has(element) && isMachineMade(id)
    }),
  )
  if (renamed.size > 0) renameIds(document, (id) => (renamed.has(id) ? `${id}-${key}` : id))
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
