import type { SvgElement, SvgNode } from '@svgbake/svg'
import { isElement } from '@svgbake/svg'
import type { Surroundings } from './context.ts'
import { hasMarkers } from './context.ts'
import { PROPERTIES } from './properties.ts'
import { SHAPE } from './survey.ts'

/** A set of inherited properties is a number, with a bit for each. */
const BITS = new Map(
  [...PROPERTIES].filter(([, { part }]) => part).map(([name], index) => [name, 1 << index]),
)
const ALL = -1
const bitsFor = (wanted: string): number =>
  [...BITS].reduce(
    (bits, [name, bit]) => (PROPERTIES.get(name)!.part === wanted ? bits | bit : bits),
    0,
  )
const FOR_ANY = bitsFor('any')
const FOR_FILL = bitsFor('fill')
const FOR_STROKE = bitsFor('stroke')
const FOR_CLIP = bitsFor('clip')

const HANDS_DOWN = /^(?:g|a|defs|clipPath|mask)$/
const PAINTS_NOTHING = /^(?:title|desc|metadata|style|image|stop|(?:linear|radial)Gradient)$/

/** What an element does with inherited paint. */
export interface PaintUse {
  element: SvgElement
  /** The properties that it paints with, or `undefined` if it hands them down to its children. */
  bits: number | undefined
  restylable: boolean
}

export function paintUseOf(element: SvgElement, context: Surroundings): PaintUse {
  return { element, bits: bitsUsedBy(element, context), restylable: context.restylable }
}

/**
 * Drops paint attributes that reach no shape that would use them, such as the width of a stroke that is `none`.
 * `uses` are in document order. The root keeps its own.
 */
export function dropUnusedPaint(uses: PaintUse[]): void {
  const takenFromAbove = new Map<SvgElement, number>()
  const takenBy = (children: SvgNode[]): number =>
    children.reduce(
      (bits, child) => bits | (isElement(child) ? (takenFromAbove.get(child) ?? ALL) : 0),
      0,
    )
  for (let index = uses.length - 1; index > 0; index--) {
    const { element, bits, restylable } = uses[index]!
    const { attributes } = element
    let used = bits ?? takenBy(element.children)
    for (const name in attributes) {
      const bit = BITS.get(name)
      if (bit === undefined) continue
      if (!(used & bit)) delete attributes[name]
      // A page may take an element's own value away by its class.
      else if (!restylable && PROPERTIES.get(name)!.isValid(attributes[name]!)) used &= ~bit
    }
    takenFromAbove.set(element, used)
  }
}

function bitsUsedBy({ name }: SvgElement, context: Surroundings): number | undefined {
  if (PAINTS_NOTHING.test(name)) return 0
  if (!context.known) return ALL
  if (HANDS_DOWN.test(name)) return undefined
  if (!SHAPE.test(name)) return ALL
  if (context.inClip) return FOR_CLIP
  // Markers are as large as the stroke is wide, even if it is not painted.
  if (context.restylable || hasMarkers(context)) return ALL
  const isFilled = context.declared.get('fill') !== 'none'
  // A shape with no paint at all waits for a page to give it a stroke.
  const isStroked =
    (context.declared.get('stroke') ?? (isFilled ? 'none' : 'from the page')) !== 'none'
  return FOR_ANY | (isFilled ? FOR_FILL : 0) | (isStroked ? FOR_STROKE : 0)
}
