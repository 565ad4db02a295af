import type { SvgElement } from '@svgbake/svg'
import { createElement, isElement, writeSvg } from '@svgbake/svg'

/** Distinct content. Equal subtrees are one shape, so the frames form a graph in which repeats can be counted. */
export interface SharedShape {
  number: number
  /** Without its children, if it has `parts`. */
  element: SvgElement
  /** The length of that element's markup. */
  bytes: number
  parts: Part[] | undefined
}

/** A shape in a place, with the attributes that a `use` can give it. */
export interface Part {
  number: number
  shape: SharedShape
  outer: Record<string, string>
}

/** The elements that a `use` can stand for. */
export const USABLE = /^(?:g|path|rect|circle|ellipse|line|polyline|polygon|image|use|text)$/
const OUTER = /^(?:transform|fill(?:-opacity|-rule)?|stroke(?:-.*)?)$/
/** These tie a transform to the element itself. */
const KEEPS_ATTRIBUTES = ['style', 'id', 'transform-origin']

export class ShapeGraph {
  readonly #shapes = new Map<string, SharedShape>()
  readonly #parts = new Map<string, Part>()

  /** The children of each distinct group. */
  lists(): Part[][] {
    return [...this.#shapes.values()].flatMap(({ parts }) => (parts ? [parts] : []))
  }

  add({ name, attributes, children }: SvgElement): Part {
    const splits = USABLE.test(name) && !KEEPS_ATTRIBUTES.some((key) => key in attributes)
    const own: Record<string, string> = {}
    const outer: Record<string, string> = {}
    for (const key of Object.keys(attributes).sort()) {
      const side = splits && OUTER.test(key) ? outer : own
      side[key] = attributes[key]!
    }
    if (name !== 'g' && name !== 'svg')
      return this.#intern(createElement(name, own, children), undefined, outer)
    const parts = children.filter(isElement).map((child) => this.add(child))
    return this.#intern(createElement(name, own), parts, outer)
  }

  /** Groups the siblings that only ever occur together. */
  joinRuns(): void {
    const followers = findConstantFollowers(this.lists())
    const group = createElement('g')
    for (const shape of [...this.#shapes.values()]) {
      if (!shape.parts) continue
      const runs: Part[][] = []
      for (const part of shape.parts) {
        const run = runs.at(-1)
        if (run && followers.get(run.at(-1)!) === part) run.push(part)
        else runs.push([part])
      }
      const joined = runs.map((run) => (run.length > 1 ? this.#intern(group, run, {}) : run[0]!))
      // A plain group that is one run is that run's shape already.
      if (joined[0]?.shape !== shape) shape.parts = joined
    }
  }

  #intern(element: SvgElement, parts: Part[] | undefined, outer: Record<string, string>): Part {
    const markup = writeSvg(element)
    const shapeKey = markup + (parts?.map(({ number }) => number).join() ?? '')
    let shape = this.#shapes.get(shapeKey)
    if (!shape) {
      shape = { number: this.#shapes.size, element, bytes: markup.length, parts }
      this.#shapes.set(shapeKey, shape)
    }
    const partKey = shape.number + JSON.stringify(outer)
    let part = this.#parts.get(partKey)
    if (!part) {
      part = { number: this.#parts.size, shape, outer }
      this.#parts.set(partKey, part)
    }
    return part
  }
}

/** For each repeated part, the one that comes after it every time and never occurs without it, if there is one. */
function findConstantFollowers(lists: Part[][]): Map<Part, Part> {
  const counts = new Map<Part, number>()
  const followers = new Map<Part, Part>()
  for (const list of lists) {
    list.forEach((part, index) => {
      const next = list[index + 1]
      if (next && !counts.has(part)) followers.set(part, next)
      else if (followers.get(part) !== next) followers.delete(part)
      counts.set(part, (counts.get(part) ?? 0) + 1)
    })
  }
  for (const [part, next] of followers)
    if (counts.get(part) === 1 || counts.get(part) !== counts.get(next)) followers.delete(part)
  return followers
}
