import type { SvgElement } from '@svgbake/svg'
import { createElement, isElement } from '@svgbake/svg'

const PAINT = /^(?:fill|stroke)(?:-|$)/
const GROUP_BYTES = '<g></g>'.length

type Paint = [name: string, value: string][]

const savingOf = (paint: Paint, count: number): number =>
  (count - 1) * paint.reduce((sum, [name, value]) => sum + ` ${name}="${value}"`.length, 0) -
  GROUP_BYTES

/** Writes the paint that neighbours have in common once, on a group around them. */
export function groupByPaint(elements: SvgElement[]): SvgElement[] {
  const result: SvgElement[] = []
  for (let start = 0; start < elements.length;) {
    const { run, paint } = findRun(elements, start)
    if (savingOf(paint, run.length) > 0) {
      const bare = run.map((element) => withoutPaint(element, paint))
      result.push(createElement('g', Object.fromEntries(paint), groupByPaint(bare)))
    } else {
      for (const element of run) result.push(groupInside(element))
    }
    start += run.length
  }
  return result
}

/** The elements from `start` on, for as long as each further one adds to the saving, and their common paint. */
function findRun(elements: SvgElement[], start: number): { run: SvgElement[]; paint: Paint } {
  let paint = movablePaintOf(elements[start]!)
  let end = start + 1
  for (; end < elements.length; end++) {
    const { attributes } = elements[end]!
    const common = paint.filter(([name, value]) => attributes[name] === value)
    const saves = savingOf(common, end - start + 1) > savingOf(paint, end - start)
    if (!saves || 'id' in attributes) break
    paint = common
  }
  return { run: elements.slice(start, end), paint }
}

function movablePaintOf({ attributes }: SvgElement): Paint {
  // A `use` may show an element with an id elsewhere, where it would not inherit from the new group.
  if ('id' in attributes) return []
  return Object.entries(attributes).filter(
    ([name, value]) => PAINT.test(name) && !/e[mx]$/.test(value),
  )
}

function withoutPaint(element: SvgElement, paint: Paint): SvgElement {
  const kept = Object.entries(element.attributes).filter(
    ([name]) => !paint.some(([moved]) => moved === name),
  )
  return { ...element, attributes: Object.fromEntries(kept) }
}

function groupInside(element: SvgElement): SvgElement {
  if (element.name !== 'g' && element.name !== 'svg') return element
  return { ...element, children: groupByPaint(element.children.filter(isElement)) }
}
