import { clustersOf } from '@svgbake/fonts'
import type { SvgElement, SvgText } from '@svgbake/svg'
import type { Style } from './page/properties.ts'

/** A grapheme cluster of a text, as it is laid out. */
export interface Cluster {
  text: string
  /** Where it starts among the text's UTF-16 units. */
  offset: number
  node: SvgText
  /** The elements around it, from the `text` inward. */
  lineage: SvgElement[]
  style: Style
  /** Whether it has a position of its own. Shaping starts anew there. */
  startsChunk: boolean
}

export const TEXT_PARTS = new Set(['tspan', 'textPath', 'a'])

function transform(text: string, before: string, style: Style): string {
  const locale = /^"([a-z]{2,3})\b/i.exec(style['-webkit-locale'])?.[1] ?? 'en'
  switch (style['text-transform']) {
    case 'uppercase':
      return text.toLocaleUpperCase(locale)
    case 'lowercase':
      return text.toLocaleLowerCase(locale)
    case 'capitalize':
      return (before + text)
        .replace(/(?<![\p{L}\p{M}\p{N}'’_])\p{L}/gu, (letter) => letter.toUpperCase())
        .slice(before.length)
    default:
      return text
  }
}

/** The clusters of a `text` element, after white space is collapsed and case is transformed as Chromium does it. */
export function readClusters(text: SvgElement, styleOf: (element: SvgElement) => Style): Cluster[] {
  const clusters: Cluster[] = []
  const spans: { element: SvgElement; first: number; end: number }[] = []
  let offset = 0
  let afterSpace = true

  function visit(element: SvgElement, lineage: SvgElement[]): void {
    const [style, first] = [styleOf(element), clusters.length]
    if (style.display === 'none') return
    const collapses = style['white-space-collapse'] === 'collapse'
    for (const node of element.children) {
      if (
        node.type === 'element' &&
        TEXT_PARTS.has(node.name) &&
        (node.name !== 'textPath' || lineage.every(({ name }) => name === 'text' || name === 'a'))
      )
        visit(node, [...lineage, node])
      if (node.type !== 'text') continue
      for (const cluster of clustersOf(
        transform(node.value.replace(/[\t\n\r]/g, ' '), clusters.at(-1)?.text ?? '', style),
      )) {
        if (cluster === ' ' && collapses && afterSpace) continue
        afterSpace = cluster === ' ' && collapses
        clusters.push({ text: cluster, offset, node, lineage, style, startsChunk: false })
        offset += cluster.length
      }
    }
    spans.push({ element, first, end: clusters.length })
  }
  visit(text, [text])
  if (afterSpace) clusters.pop()

  const points = clusters.map(({ text }) => [...text])
  const starts = points.map(() => new Set<number>())
  for (const {
    element: {
      name,
      attributes: { x = '', y = '' },
    },
    first,
    end,
  } of spans) {
    let positions =
      name === 'textPath'
        ? 1
        : Math.max(...[x, y].map((list) => list.match(/[^\s,]+/g)?.length ?? 0))
    for (let index = first; index < Math.min(end, clusters.length) && positions > 0; index++) {
      for (let point = 0; point < points[index]!.length && positions > 0; point++, positions--)
        starts[index]!.add(point)
    }
  }
  // A position is given to each code point, and one inside a cluster breaks it up.
  return clusters.flatMap((cluster, index) => {
    const cuts = [...new Set([0, ...starts[index]!])].sort((a, b) => a - b)
    const slice = (from: number, to?: number): string => points[index]!.slice(from, to).join('')
    return cuts.map((cut, at) => ({
      ...cluster,
      text: slice(cut, cuts[at + 1]),
      offset: cluster.offset + slice(0, cut).length,
      startsChunk: starts[index]!.has(cut),
    }))
  })
}

/** Whether the browser paints this cluster apart from the one before it. */
export function standsAlone({ startsChunk, lineage }: Cluster): boolean {
  return (
    startsChunk ||
    lineage.some(
      ({ name, attributes }) => name === 'textPath' || attributes.rotate || attributes.textLength,
    )
  )
}
