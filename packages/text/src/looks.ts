import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import { mapParents } from '@svgbake/svg'
import { styleSheetsOf } from './selectors.ts'

/** Attributes that a proof sheet overrides, that draw nothing, or whose effect the browser's layout reports. */
const NO_PART_OF_LOOK =
  /^(?:d?[xy]|textLength|transform|clip-path|mask|filter|opacity|role|(?:xlink:)?href|(?:data|aria)-.*)$/

/** Gives equal values the same number. */
export class Numbering<Value = string> {
  readonly #numbers = new Map<Value, number>()

  of(value: Value): number {
    if (!this.#numbers.has(value)) this.#numbers.set(value, this.#numbers.size)
    return this.#numbers.get(value)!
  }
}

/**
 * Numbers elements so that two with the same number have the same value for every property, also for those that
 * outlines know nothing of: they and their ancestors have the same attributes, and match the same rules.
 */
export function numberLooks(document: SvgDocument): (element: SvgElement) => number {
  const parents = mapParents(document)
  const css = styleSheetsOf(document)
  const numbering = new Numbering()
  const looks = new Map<SvgParent, number>([[document, -1]])
  // An id that is not a plain name may be escaped in a selector.
  const mayBeSelected = (id: string): boolean =>
    css.includes(`#${id}`) || (css.includes('\\') && !/^[a-z][\w-]*$/i.test(id))

  return function lookOf(element: SvgParent): number {
    if (element.type === 'element' && !looks.has(element)) {
      const attributes = Object.entries(element.attributes).filter(([name, value]) =>
        name === 'id' ? mayBeSelected(value) : !NO_PART_OF_LOOK.test(name),
      )
      const outer = lookOf(parents.get(element)!)
      looks.set(element, numbering.of(JSON.stringify([outer, element.name, attributes])))
    }
    return looks.get(element)!
  }
}
