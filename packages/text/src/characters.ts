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

/** The clusters that an element of a text holds, by their places in the text. */
interface Span {
  element: SvgElement
  first: number
  end: number
}

/** The clusters of a `text` element, after white space is collapsed and case is transformed as Chromium does it. */
export function readClusters(text: SvgElement, styleOf: (element: SvgElement) => Style): Cluster[] {
  const clusters: Cluster[] = []
  const spans = collectClusters([text], styleOf, clusters)
  if (isCollapsibleSpace(clusters.at(-1))) clusters.pop()
  const starts = findChunkStarts(clusters, spans)
  return clusters.flatMap((cluster, index) => splitAt(cluster, starts[index]!))
}

function isCollapsibleSpace(cluster: Cluster | undefined): boolean {
  return cluster?.text === ' ' && cluster.style['white-space-collapse'] === 'collapse'
}

/** A `textPath` is laid out only in the `text` itself or in a link. */
function isLaidOut({ name }: SvgElement, lineage: SvgElement[]): boolean {
  if (name === 'textPath')
    return lineage.every((outer) => outer.name === 'text' || outer.name === 'a')
  return TEXT_PARTS.has(name)
}

/** Adds those of the last element of `lineage` to `clusters`, and gives its span and those inside it. */
function collectClusters(
  lineage: SvgElement[],
  styleOf: (element: SvgElement) => Style,
  clusters: Cluster[],
): Span[] {
  const element = lineage.at(-1)!
  const style = styleOf(element)
  if (style.display === 'none') return []
  const first = clusters.length
  const spans: Span[] = []
  for (const node of element.children) {
    if (node.type === 'element' && isLaidOut(node, lineage))
      spans.push(...collectClusters([...lineage, node], styleOf, clusters))
    if (node.type !== 'text') continue
    const shown = transform(
      node.value.replace(/[\t\n\r]/g, ' '),
      clusters.at(-1)?.text ?? '',
      style,
    )
    for (const text of clustersOf(shown)) {
      const last = clusters.at(-1)
      const offset = last ? last.offset + last.text.length : 0
      const cluster = { text, offset, node, lineage, style, startsChunk: false }
      const collapses = isCollapsibleSpace(cluster) && (!last || isCollapsibleSpace(last))
      if (!collapses) clusters.push(cluster)
    }
  }
  return [...spans, { element, first, end: clusters.length }]
}

function countPositions({ name, attributes: { x = '', y = '' } }: SvgElement): number {
  if (name === 'textPath') return 1
  return Math.max(...[x, y].map((list) => list.match(/[^\s,]+/g)?.length ?? 0))
}

/** For each cluster, which of its code points have a position of their own. */
function findChunkStarts(clusters: Cluster[], spans: Span[]): Set<number>[] {
  const starts = clusters.map(() => new Set<number>())
  for (const { element, first, end } of spans) {
    let positions = countPositions(element)
    for (let index = first; index < Math.min(end, clusters.length) && positions > 0; index++) {
      const count = Math.min([...clusters[index]!.text].length, positions)
      for (let point = 0; point < count; point++) starts[index]!.add(point)
      positions -= count
    }
  }
  return starts
}

/** A position inside a cluster breaks it up. */
function splitAt(cluster: Cluster, starts: Set<number>): Cluster[] {
  const points = [...cluster.text]
  const cuts = [...new Set([0, ...starts])].sort((a, b) => a - b)
  return cuts.map((cut, index) => ({
    ...cluster,
    text: points.slice(cut, cuts[index + 1]).join(''),
    offset: cluster.offset + points.slice(0, cut).join('').length,
    startsChunk: starts.has(cut),
  }))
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
