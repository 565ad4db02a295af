import type { SvgElement } from '@svgbake/svg'
import { declare, PLACING, styleOf } from './computed-styles.ts'

export const SMIL = 'animate, animateMotion, animateTransform, set'

/** The attributes and properties that animations drive, by element. */
export function findAnimated(root: SVGSVGElement): Map<Element, Set<string>> {
  const animated = new Map<Element, Set<string>>()
  function add(element: Element | null, name: string | null): void {
    if (element && name)
      animated.set(element, (animated.get(element) ?? new Set<string>()).add(name))
  }
  for (const animation of root.querySelectorAll<SVGAnimationElement>(SMIL)) {
    const movesTarget = animation.localName === 'animateMotion'
    add(
      animation.targetElement,
      movesTarget ? 'transform' : animation.getAttribute('attributeName'),
    )
  }
  for (const animation of root.getAnimations({ subtree: true })) {
    const effect = animation.effect as KeyframeEffect
    for (const property of propertiesOf(effect)) add(effect.target, property)
  }
  return animated
}

/** The CSS properties that keyframes set. */
export function propertiesOf(effect: KeyframeEffect): string[] {
  const keys = effect
    .getKeyframes()
    .flatMap(Object.keys)
    .filter((key) => !/^(?:offset|computedOffset|easing|composite)$/.test(key))
  return keys.map((key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))
}

/** Writes on the copy the values that the element has at this moment. */
export function freeze(element: Element, names: Set<string>, copy: SvgElement): void {
  declare(copy, 'animation', 'none')
  for (const name of names) {
    const transform = name === 'transform' ? transformToParent(element) : undefined
    if (transform) {
      for (const [property, value] of Object.entries({ ...PLACING, transform }))
        declare(copy, property, value)
      continue
    }
    const property = name.replace(/^xlink:/, '')
    const value = animatedAttribute(element, property)
    if (value !== undefined) copy.attributes[property] = value
    // CSS may animate a property that is an attribute too, such as `r`.
    if (value === undefined || element.getAnimations().length > 0)
      declare(copy, property, styleOf(element).getPropertyValue(property))
  }
}

/** Only the matrix of the layout holds what `animateMotion` adds. */
export function transformToParent(element: Element): string | undefined {
  let parent = element.parentElement
  while (parent && !('getScreenCTM' in parent)) parent = parent.parentElement
  const own = (element as Partial<SVGGraphicsElement>).getScreenCTM?.()
  const outer = (parent as SVGGraphicsElement | null)?.getScreenCTM()
  if (!own || !outer || element.localName === 'svg') return undefined
  const hasInverse = outer.a * outer.d !== outer.b * outer.c
  if (!hasInverse) return undefined
  return formatMatrix(outer.inverse().multiply(own))
}

export function formatMatrix({ a, b, c, d, e, f }: DOMMatrix): string {
  return `matrix(${[a, b, c, d, e, f].join(',')})`
}

/** The DOM has some attributes under other names. */
const PARTS: Record<string, string[] | undefined> = {
  stdDeviation: ['stdDeviationX', 'stdDeviationY'],
  baseFrequency: ['baseFrequencyX', 'baseFrequencyY'],
  radius: ['radiusX', 'radiusY'],
  class: ['className'],
}

/** An attribute's present value, if the DOM has it as text. It has a keyword only as a number. */
export function animatedAttribute(element: Element, name: string): string | undefined {
  if (name === 'points') return formatValue((element as SVGPolygonElement).animatedPoints)
  const values = (PARTS[name] ?? [name]).map((part) => {
    const animated = (element as unknown as Record<string, { animVal?: unknown } | undefined>)[part]
    return animated?.constructor.name === 'SVGAnimatedEnumeration'
      ? undefined
      : formatValue(animated?.animVal)
  })
  return values.includes(undefined) ? undefined : values.join(' ')
}

function formatValue(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  if (typeof value !== 'object' || value === null) return undefined
  if ('numberOfItems' in value)
    return Array.from(value as unknown as ArrayLike<unknown>, formatValue).join(' ')
  if ('matrix' in value) return formatMatrix(value.matrix as DOMMatrix)
  if ('valueAsString' in value) return String(value.valueAsString)
  const numbers = ['value', 'x', 'y', 'width', 'height'].filter((key) => key in value)
  return numbers.length > 0
    ? numbers.map((key) => (value as Record<string, number>)[key]).join(' ')
    : undefined
}
