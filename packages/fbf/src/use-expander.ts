import type { SvgElement } from '@svgbake/svg'
import { createElement, DEFINITION, hrefOf, idOfAddress, isElement } from '@svgbake/svg'

export type Ids = ReadonlyMap<string, SvgElement>

/** The `use` elements that are drawn with an element, itself among them, but not those of what they show. */
export function usesIn(element: SvgElement): SvgElement[] {
  if (element.name === 'use') return [element]
  return element.children.flatMap((child) =>
    isElement(child) && !DEFINITION.test(child.name) ? usesIn(child) : [],
  )
}

export const targetOf = (use: SvgElement, ids: Ids): SvgElement | undefined =>
  ids.get(idOfAddress(hrefOf(use)) ?? '')

/** What the `use` elements that are drawn with an element show. */
export function targetsIn(element: SvgElement, ids: Ids): SvgElement[] {
  return [...new Set(usesIn(element).flatMap((use) => targetOf(use, ids) ?? []))]
}

/** Replaces `use` elements by copies of what they show: https://www.w3.org/TR/SVG11/struct.html#UseElement */
export class UseExpander {
  /** The elements of which there are copies now. */
  readonly copied = new Set<SvgElement>()
  readonly #open = new Set<SvgElement>()

  constructor(readonly ids: Ids) {}

  /** Whether a copy has lost paint that only a `use` can give. */
  get lostContextPaint(): boolean {
    return [...this.copied].some(takesContextPaint)
  }

  /** Leaves no `use` in an element. */
  expandIn(element: SvgElement): void {
    this.#open.add(element)
    for (const use of usesIn(element)) {
      const target = targetOf(use, this.ids)
      // A `use` that leads back to itself draws nothing.
      const draws = target && !this.#open.has(target)
      if (draws) this.expandIn(target)
      // If it is inside its own target, it has just been replaced.
      if (use.name === 'use')
        Object.assign(use, groupFor(use, draws ? this.#contentFor(use, target) : []))
    }
    this.#open.delete(element)
  }

  #contentFor({ attributes: { width, height } }: SvgElement, target: SvgElement): SvgElement[] {
    const isViewport = target.name === 'symbol' || target.name === 'svg'
    if (!isViewport && DEFINITION.test(target.name)) return []
    this.copied.add(target)
    const copy = copyOf(target)
    if (!isViewport) return [copy]
    const size = { ...(width && { width }), ...(height && { height }) }
    return [createElement('svg', { ...copy.attributes, ...size }, copy.children)]
  }
}

function takesContextPaint({ attributes, children }: SvgElement): boolean {
  return (
    [attributes.fill, attributes.stroke, attributes.style].some((value) =>
      value?.includes('context-'),
    ) || children.filter(isElement).some(takesContextPaint)
  )
}

/** Without ids and definitions, which the original keeps. */
function copyOf({ name, attributes, children }: SvgElement): SvgElement {
  const copy = createElement(name, { ...attributes })
  delete copy.attributes.id
  copy.children = children
    .filter((child) => !isElement(child) || !DEFINITION.test(child.name))
    .map((child) => (isElement(child) ? copyOf(child) : child))
  return copy
}

function groupFor(use: SvgElement, content: SvgElement[]): SvgElement {
  const { x = '0', y = '0', transform = '', style = '' } = use.attributes
  const attributes = Object.fromEntries(
    Object.entries(use.attributes).filter(
      ([name]) => !/^(?:x|y|width|height|(?:xlink:)?href)$/.test(name),
    ),
  )
  if (Number(x) === 0 && Number(y) === 0) return createElement('g', attributes, content)
  const hasUnits = Number.isNaN(Number(x) + Number(y))
  // A transform takes no percentages, and one in `style` would replace ours.
  if (hasUnits || style.includes('transform') || 'transform-origin' in attributes)
    return createElement('g', attributes, [
      createElement('svg', { x, y, overflow: 'visible' }, content),
    ])
  attributes.transform = `${transform}translate(${Number(x)} ${Number(y)})`
  return createElement('g', attributes, content)
}
