import type { SvgElement } from '@svgbake/svg'
import { hasElement } from '@svgbake/svg'
import type { PlacedCluster } from './placed-clusters.ts'
import { flowOf, isOffPath } from './placed-clusters.ts'

/** In ems: wider than any kerning, and no wider than a space. */
const WORD_GAP = 0.2
/** In ems: further than a superscript is raised. */
const LINE_GAP = 0.7

/** Whether a reader sees a cluster on another line than the one before, or in a word of its own. */
function standsApart(before: PlacedCluster, cluster: PlacedCluster): boolean {
  const startsElement = before.node !== cluster.node
  if (!startsElement && before.placement[3] === cluster.placement[1]) return false
  if (isOffPath(before) || isOffPath(cluster)) return startsElement && cluster.startsChunk
  const [startX, startY, endX, endY] = before.placement
  const [x, y] = cluster.placement
  const angle = Math.atan2(endY - startY, endX - startX)
  const size = Math.max(before.metrics.size, cluster.metrics.size)
  const along = ((x - endX) * Math.cos(angle) + (y - endY) * Math.sin(angle)) / size
  const across = ((y - endY) * Math.cos(angle) - (x - endX) * Math.sin(angle)) / size
  // Letters that are placed one by one may go up and down, but only a new line also goes back.
  if (Math.abs(across) > LINE_GAP) return startsElement || along < -1
  if (!startsElement) return false
  if (flowOf(before.placement) !== flowOf(cluster.placement)) return cluster.startsChunk
  return along > WORD_GAP || along < -1
}

/** The words of these clusters, as a screen reader should say them. */
function wordsOf(clusters: PlacedCluster[]): string {
  const parts = clusters.map((cluster, index) => {
    const before = clusters[index - 1]
    return before && standsApart(before, cluster) ? ` ${cluster.text}` : cluster.text
  })
  return parts.join('').replace(/ +/g, ' ').trim()
}

function hasOwnName({ attributes }: SvgElement): boolean {
  return 'aria-label' in attributes || 'aria-labelledby' in attributes
}

/** Gives the group that replaces a text, or a link in it, the name that its characters gave. */
export function nameByWords(element: SvgElement, clusters: PlacedCluster[]): void {
  const words = wordsOf(clusters)
  if (!words) return
  if (!hasOwnName(element)) element.attributes['aria-label'] = words
  if (element.name === 'a') return
  // The children of an image are hidden from screen readers, and a link must not be.
  const hasLink = hasElement(element, ({ name }) => name === 'a')
  element.attributes.role ??= hasLink ? 'group' : 'img'
}
