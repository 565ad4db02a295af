import type { SvgElement, SvgNode } from '@svgbake/svg'
import {
  createElement,
  findElements,
  hrefOf,
  idOfAddress,
  isElement,
  mapIds,
  referencesOf,
} from '@svgbake/svg'

/** What is not drawn where it stands. */
const DEFINITION = /^(?:defs|\w+Gradient|pattern|clipPath|mask|filter|marker|symbol)$/

/** The `use` elements that are drawn with an element, itself among them, but not those of what they show. */
export function usesIn(element: SvgElement): SvgElement[] {
  if (element.name === 'use') return [element]
  return element.children.flatMap((child) =>
    isElement(child) && !DEFINITION.test(child.name) ? usesIn(child) : [],
  )
}

export const targetOf = (use: SvgElement, ids: Map<string, SvgElement>): SvgElement | undefined =>
  ids.get(idOfAddress(hrefOf(use)) ?? '')

/**
 * Replaces `use` elements by what they show: https://www.w3.org/TR/SVG11/struct.html#UseElement. The first time, a
 * definition moves to that place with its id, so that it is still stored once.
 */
export class UseExpander {
  /** Whether something was expanded that takes its paint from a `use`, and so has lost it. */
  lostContextPaint = false
  readonly #top: SvgElement
  readonly #definitions: SvgElement
  readonly #ids: Map<string, SvgElement>
  readonly #referrers = new Map<string, SvgElement[]>()
  /** The definitions that have not moved yet. */
  readonly #unmoved: Set<SvgNode>
  readonly #shown = new Set<SvgNode>()
  readonly #open = new Set<SvgElement>()

  /** `top` holds all that may refer to something, and `definitions` is its group of shared definitions. */
  constructor(top: SvgElement, definitions: SvgElement) {
    this.#top = top
    this.#definitions = definitions
    this.#ids = mapIds(top)
    this.#unmoved = new Set(definitions.children)
    for (const element of findElements(top)) {
      for (const { id } of referencesOf(element)) {
        if (!this.#referrers.has(id)) this.#referrers.set(id, [])
        this.#referrers.get(id)!.push(element)
      }
    }
  }

  /** Leaves no `use` in an element. */
  expandIn(element: SvgElement): void {
    this.#open.add(element)
    for (const use of usesIn(element)) this.#expand(use)
    this.#open.delete(element)
  }

  /** Leaves no `use` in what the `use` elements of an element show. */
  expandBehind(element: SvgElement): void {
    const targets = new Set(usesIn(element).flatMap((use) => targetOf(use, this.#ids) ?? []))
    for (const target of targets) this.expandIn(target)
  }

  /** Takes out the definitions that have moved, and those of which only copies are left in use. */
  finish(): void {
    const definitions = this.#definitions
    definitions.children = definitions.children.filter((node) => this.#unmoved.has(node))
    const used = new Set(
      findElements(this.#top)
        .flatMap(referencesOf)
        .map(({ id }): SvgNode | undefined => this.#ids.get(id)),
    )
    definitions.children = definitions.children.filter(
      (node) => used.has(node) || !this.#shown.has(node),
    )
  }

  #expand(use: SvgElement): void {
    const target = targetOf(use, this.#ids)
    // A `use` that leads back to itself draws nothing.
    const draws = target && !this.#open.has(target)
    if (draws) this.expandIn(target)
    // It may have been inside its own target.
    if (use.name !== 'use') return
    Object.assign(use, groupFor(use, draws ? this.#contentFor(use, target) : []))
  }

  #contentFor(use: SvgElement, target: SvgElement): SvgElement[] {
    if (target.name !== 'symbol' && DEFINITION.test(target.name)) return []
    if (!this.#shown.has(target) && takesContextPaint(target)) this.lostContextPaint = true
    this.#shown.add(target)
    const moves = this.#canMove(target, use)
    if (moves) this.#unmoved.delete(target)
    const content = moves ? target : copyOf(target)
    if (isViewport(content)) {
      content.name = 'svg'
      Object.assign(content.attributes, sizeOf(use))
    }
    return [content]
  }

  /**
   * Only a `use` may refer to it, or a group that was one: other references see what it inherits. A viewport keeps
   * the size that this `use` gives it, so all must give their own.
   */
  #canMove(target: SvgElement, use: SvgElement): boolean {
    if (!this.#unmoved.has(target)) return false
    const sides = isViewport(target) ? Object.keys(sizeOf(use)) : []
    return this.#referrers
      .get(target.attributes.id!)!
      .every(
        ({ name, attributes }) =>
          name === 'g' || (name === 'use' && sides.every((side) => side in attributes)),
      )
  }
}

const isViewport = ({ name }: SvgElement): boolean => name === 'symbol' || name === 'svg'

function sizeOf({ attributes: { width, height } }: SvgElement): Record<string, string> {
  return { ...(width && { width }), ...(height && { height }) }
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
