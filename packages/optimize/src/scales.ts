import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import { mapParents, rootOf } from '@svgbake/svg'
import type { Reference, MarkupSurvey } from './survey.ts'
import { isMovedByStyle, SHAPE } from './survey.ts'
import { matrixOf, parseTransform, stretchOf } from './transforms.ts'

/** How an element's coordinates relate to the picture, wherever it is drawn. */
export interface Scale {
  /** The drawing's side in the element's units: 0 if that is unknown, and `Infinity` if the element is never drawn. */
  side: number
  /** No coordinate of a visible point is larger. */
  reach: number
}

const UNKNOWN: Scale = { side: 0, reach: Infinity }
const UNDRAWN: Scale = { side: Infinity, reach: 0 }
const KEEPS_UNITS = /^(?:g|a|defs|use|image|clipPath|mask)$/
/** A longer chain of references counts as unknown, as a circle of them does. */
const LONGEST_CHAIN = 200

/** Works out the scale of elements, through their ancestors and all that refers to them. */
export class Scales {
  readonly #root: SvgElement
  readonly #known = new Map<SvgElement, Scale>()
  #parents: Map<SvgElement, SvgParent> | undefined
  #depth = 0

  constructor(
    private readonly document: SvgDocument,
    private readonly survey: MarkupSurvey,
  ) {
    this.#root = rootOf(document)
  }

  /** The scale of the root's content. Its side is that of a square as large as the viewBox. */
  #ofRoot(): Scale {
    const box = this.survey.viewport
    if (!box || this.survey.zooms || 'transform' in this.#root.attributes) return UNKNOWN
    const reach = Math.max(Math.abs(box.x), Math.abs(box.y)) + Math.hypot(box.width, box.height)
    return { side: Math.sqrt(box.width * box.height), reach }
  }

  /** The scale outside an element's own transform, given that of its parent. */
  around(element: SvgElement, parent: Scale): Scale {
    const { name, attributes } = element
    if (element === this.#root) return this.#ofRoot()
    if (!SHAPE.test(name) && !KEEPS_UNITS.test(name)) return UNKNOWN
    if ((attributes.clipPathUnits ?? attributes.maskContentUnits) === 'objectBoundingBox')
      return UNKNOWN
    let scale = name === 'defs' || name === 'clipPath' || name === 'mask' ? UNDRAWN : parent
    if (attributes.id === undefined) return scale
    const references = this.survey.references.get(attributes.id) ?? []
    // A definition that this file does not use is there for others.
    if (references.length === 0 && scale === UNDRAWN) return UNKNOWN
    for (const reference of references) {
      const { side, reach } = this.#through(reference)
      scale = { side: Math.min(scale.side, side), reach: Math.max(scale.reach, reach) }
    }
    return scale
  }

  /** The scale of an element's own coordinates. */
  within(element: SvgElement, around: Scale): Scale {
    if (isMovedByStyle(element)) return UNKNOWN
    const { transform } = element.attributes
    if (transform === undefined || around === UNDRAWN) return around
    const functions = parseTransform(transform)
    if (!functions) return UNKNOWN
    const matrix = matrixOf(functions)
    const { most, least } = stretchOf(matrix)
    if (!(least > 0)) return UNKNOWN
    return {
      side: around.side / most,
      reach: (around.reach + Math.hypot(matrix[4], matrix[5])) / least,
    }
  }

  #through({ kind, from }: Reference): Scale {
    if (kind !== 'href' && kind !== 'url') return UNDRAWN
    if (!from || (kind === 'href' && from.name !== 'use')) return UNKNOWN
    const { side, reach } = this.#of(from)
    const { x = '0', y = '0' } = from.attributes
    const shift = from.name === 'use' ? Math.hypot(Number(x), Number(y)) : 0
    return { side, reach: Number.isNaN(shift) ? Infinity : reach + shift }
  }

  #of(element: SvgElement): Scale {
    const known = this.#known.get(element)
    if (known) return known
    if (this.#depth > LONGEST_CHAIN) return UNKNOWN
    this.#known.set(element, UNKNOWN)
    this.#depth++
    const parent = (this.#parents ??= mapParents(this.document)).get(element)
    const outer = parent?.type === 'element' ? this.#of(parent) : UNKNOWN
    const scale = this.within(element, this.around(element, outer))
    this.#depth--
    this.#known.set(element, scale)
    return scale
  }
}

export function isKnown({ side }: Scale): boolean {
  return side > 0 && side < Infinity
}
