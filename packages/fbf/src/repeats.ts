import type { SvgElement } from '@svgbake/svg'
import { createElement, isElement, writeSvg } from '@svgbake/svg'
import type { Definitions } from './definitions.ts'

/** Distinct content. Equal subtrees are one shape, so the frames form a graph in which repeats can be counted. */
interface Shape {
  number: number
  /** Without its children, if it has `parts`. */
  element: SvgElement
  parts: Part[] | undefined
  bytes: number
  uses: number
  id?: string
}

/** A shape in a place, with the attributes that a `use` can give it. */
interface Part {
  number: number
  shape: Shape
  outer: Record<string, string>
}

const USABLE = /^(?:g|path|rect|circle|ellipse|line|polyline|polygon|image|use|text)$/
const OUTER = /^(?:transform|fill(?:-opacity|-rule)?|stroke(?:-.*)?)$/
const USE_BYTES = '<use xlink:href="#_00"/>'.length
const ID_BYTES = ' id="_00"'.length
const GROUP_BYTES = '<g></g>'.length

/** Stores repeated shapes, subtrees and runs of siblings once, where that saves bytes. Gives each frame's new content. */
export function shareRepeats(frames: SvgElement[], definitions: Definitions): SvgElement[][] {
  const graph = new Graph()
  const tops = frames.map((frame) => graph.add(frame))
  graph.joinRuns()
  for (const { shape } of [...tops, ...graph.lists().flat()]) shape.uses++

  const build = ({ element, parts }: Shape, more: Record<string, string>): SvgElement =>
    createElement(
      element.name,
      { ...more, ...element.attributes },
      parts ? parts.flatMap(place) : element.children,
    )

  function place({ shape, outer }: Part): SvgElement[] {
    if (
      !USABLE.test(shape.element.name) ||
      (shape.uses - 1) * shape.bytes <= shape.uses * USE_BYTES + ID_BYTES
    )
      return unwrap(build(shape, outer))
    if (!shape.id)
      definitions.elements.push(build(shape, { id: (shape.id = definitions.nextId()) }))
    return [createElement('use', { 'xlink:href': `#${shape.id}`, ...outer })]
  }
  return tops.map(place)
}

export function unwrap(element: SvgElement): SvgElement[] {
  return element.name === 'g' && Object.keys(element.attributes).length === 0
    ? element.children.filter(isElement)
    : [element]
}

class Graph {
  readonly #shapes = new Map<string, Shape>()
  readonly #parts = new Map<string, Part>()

  lists(): Part[][] {
    return [...this.#shapes.values()].map(({ parts }) => parts ?? [])
  }

  add({ name, attributes, children }: SvgElement): Part {
    // These tie a transform to the element itself.
    const splits =
      USABLE.test(name) &&
      !['style', 'id', 'transform-origin'].some((attribute) => attribute in attributes)
    const entries = Object.entries(attributes).sort()
    const pick = (outer: boolean): Record<string, string> =>
      Object.fromEntries(
        entries.filter(([attribute]) => (splits && OUTER.test(attribute)) === outer),
      )
    const parts =
      name === 'g' || name === 'svg'
        ? children.filter(isElement).map((child) => this.add(child))
        : undefined
    return this.#intern(createElement(name, pick(false), parts ? [] : children), parts, pick(true))
  }

  /** Groups the siblings that only ever occur together. */
  joinRuns(): void {
    const counts = new Map<Part, number>()
    const followers = new Map<Part, Part | undefined>()
    for (const list of this.lists()) {
      list.forEach((part, index) => {
        followers.set(
          part,
          !counts.has(part) || followers.get(part) === list[index + 1]
            ? list[index + 1]
            : undefined,
        )
        counts.set(part, (counts.get(part) ?? 0) + 1)
      })
    }
    const joins = (part: Part, next: Part): boolean =>
      counts.get(part)! > 1 && followers.get(part) === next && counts.get(next) === counts.get(part)
    const group = createElement('g')
    for (const shape of [...this.#shapes.values()]) {
      if (!shape.parts) continue
      const runs: Part[][] = []
      shape.parts.forEach((part, index, list) =>
        index > 0 && joins(list[index - 1]!, part) ? runs.at(-1)!.push(part) : runs.push([part]),
      )
      const joined = runs.map((run) => (run.length > 1 ? this.#intern(group, run, {}) : run[0]!))
      // A plain group that is one run is that run's shape already.
      if (joined[0]?.shape !== shape) shape.parts = joined
    }
  }

  #intern(element: SvgElement, parts: Part[] | undefined, outer: Record<string, string>): Part {
    const markup = writeSvg(element)
    const key = markup + (parts?.map(({ number }) => number).join() ?? '')
    const bytes = (parts ?? []).reduce(
      (sum, part) => sum + part.shape.bytes + JSON.stringify(part.outer).length - 2,
      markup.length - (markup === '<g/>' ? GROUP_BYTES : 0),
    )
    const shape = this.#shapes.get(key) ?? {
      number: this.#shapes.size,
      element,
      parts,
      bytes,
      uses: 0,
    }
    this.#shapes.set(key, shape)
    const partKey = shape.number + JSON.stringify(outer)
    const part = this.#parts.get(partKey) ?? { number: this.#parts.size, shape, outer }
    this.#parts.set(partKey, part)
    return part
  }
}
