import type { SvgElement } from '@svgbake/svg'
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

/**
 * Drops paint attributes that reach no shape that would use them, such as the width of a stroke that is `none`.
 * `visited` has the elements in document order. The root keeps its own.
 */
export function dropUnusedPaint(visited: [SvgElement, Surroundings][]): void {
  const takenFromAbove = new Map<SvgElement, number>()
  for (let index = visited.length - 1; index > 0; index--) {
    const [element, context] = visited[index]!
    const { attributes } = element
    let used = usedBy(element, context, takenFromAbove)
    for (const name in attributes) {
      const bit = BITS.get(name)
      if (bit === undefined) continue
      if (!(used & bit)) delete attributes[name]
      // A page may take an element's own value away by its class.
      else if (!context.restylable && PROPERTIES.get(name)!.isValid(attributes[name]!)) used &= ~bit
    }
    takenFromAbove.set(element, used)
  }
}

function usedBy(
  { name, children }: SvgElement,
  context: Surroundings,
  takenFromAbove: Map<SvgElement, number>,
): number {
  if (PAINTS_NOTHING.test(name)) return 0
  if (!context.known) return ALL
  if (HANDS_DOWN.test(name))
    return children.reduce(
      (bits, child) => bits | (isElement(child) ? (takenFromAbove.get(child) ?? ALL) : 0),
      0,
    )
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
