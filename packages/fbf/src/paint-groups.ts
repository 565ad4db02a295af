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
  for (let start = 0, end = 1; start < elements.length; start = end++) {
    const first = elements[start]!
    // A `use` may show an element with an id elsewhere, where it would not inherit from the new group.
    let paint: Paint =
      'id' in first.attributes
        ? []
        : Object.entries(first.attributes).filter(
            ([name, value]) => PAINT.test(name) && !/e[mx]$/.test(value),
          )
    for (; end < elements.length && !('id' in elements[end]!.attributes); end++) {
      const common = paint.filter(([name, value]) => elements[end]!.attributes[name] === value)
      if (savingOf(common, end - start + 1) <= savingOf(paint, end - start)) break
      paint = common
    }
    const run = elements.slice(start, end)
    if (savingOf(paint, run.length) > 0) {
      const names = new Set(paint.map(([name]) => name))
      const bare = run.map((element) => ({
        ...element,
        attributes: Object.fromEntries(
          Object.entries(element.attributes).filter(([name]) => !names.has(name)),
        ),
      }))
      result.push(createElement('g', Object.fromEntries(paint), groupByPaint(bare)))
    } else {
      result.push(
        ...run.map((element) =>
          element.name === 'g' || element.name === 'svg'
            ? { ...element, children: groupByPaint(element.children.filter(isElement)) }
            : element,
        ),
      )
    }
  }
  return result
}
