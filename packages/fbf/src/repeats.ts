import type { SvgElement } from '@svgbake/svg'
import { createElement, isElement } from '@svgbake/svg'
import type { Definitions } from './definitions.ts'
import type { Part, SharedShape } from './shape-graph.ts'
import { ShapeGraph, USABLE } from './shape-graph.ts'

const USE_BYTES = '<use xlink:href="#_00"/>'.length
const ID_BYTES = ' id="_00"'.length
/** About what it costs to make a frame play in WebKit, if one `use` in it shows another. */
const NESTING_BYTES = 140

/** How a shape is written in each place where it occurs. */
interface Plan {
  isShared: boolean
  bytes: number
  holdsUse: boolean
}

/**
 * Stores repeated shapes, subtrees and runs of siblings once, where that saves bytes. Gives each
 * frame's new content.
 */
export function shareRepeats(frames: SvgElement[], definitions: Definitions): SvgElement[][] {
  const graph = new ShapeGraph()
  const tops = frames.map((frame) => graph.add(frame))
  graph.joinRuns()
  const writer = new SharingWriter([...tops, ...graph.lists().flat()], definitions)
  return tops.map((top) => writer.write(top))
}

export function unwrap(element: SvgElement): SvgElement[] {
  return element.name === 'g' && Object.keys(element.attributes).length === 0
    ? element.children.filter(isElement)
    : [element]
}

class SharingWriter {
  readonly #definitions: Definitions
  readonly #counts = new Map<SharedShape, number>()
  readonly #plans = new Map<SharedShape, Plan>()
  readonly #ids = new Map<SharedShape, string>()

  constructor(occurrences: Part[], definitions: Definitions) {
    this.#definitions = definitions
    for (const { shape } of occurrences) this.#counts.set(shape, (this.#counts.get(shape) ?? 0) + 1)
  }

  write({ shape, outer }: Part): SvgElement[] {
    if (!this.#planOf(shape).isShared) return unwrap(this.#build(shape, outer))
    if (!this.#ids.has(shape)) {
      const id = this.#definitions.nextId()
      this.#ids.set(shape, id)
      this.#definitions.elements.push(this.#build(shape, { id }))
    }
    return [createElement('use', { 'xlink:href': `#${this.#ids.get(shape)}`, ...outer })]
  }

  #build({ element, parts }: SharedShape, more: Record<string, string>): SvgElement {
    const children = parts ? parts.flatMap((part) => this.write(part)) : element.children
    return createElement(element.name, { ...more, ...element.attributes }, children)
  }

  #planOf(shape: SharedShape): Plan {
    if (!this.#plans.has(shape)) this.#plans.set(shape, this.#makePlan(shape))
    return this.#plans.get(shape)!
  }

  #makePlan(shape: SharedShape): Plan {
    const { element, parts = [] } = shape
    // A group with no attributes is unwrapped where it is not shared, and costs its tags where it is.
    let bytes = shape.bytes === '<g/>'.length ? -'<g></g>'.length : shape.bytes
    let holdsUse = element.name === 'use'
    for (const part of parts) {
      const plan = this.#planOf(part.shape)
      bytes += plan.bytes + JSON.stringify(part.outer).length - '{}'.length
      holdsUse ||= plan.holdsUse
    }
    const count = this.#counts.get(shape)!
    const cost = count * (USE_BYTES + (holdsUse ? NESTING_BYTES : 0)) + ID_BYTES
    const isShared = USABLE.test(element.name) && count > 1 && (count - 1) * bytes > cost
    return isShared ? { isShared, bytes: USE_BYTES, holdsUse: true } : { isShared, bytes, holdsUse }
  }
}
