import type { SvgElement } from '@svgbake/svg'
import { formatOutline, rectangle } from './contours.ts'
import type { PlacedCluster } from './shaping.ts'
import { frameOfCluster, isOffPath } from './shaping.ts'

export type Decoration = 'underline' | 'overline' | 'line-through'

/** Path data of the line that an element draws along its text, with the thickness and offsets that Chromium uses. */
export function drawDecoration(kind: Decoration, owner: SvgElement, clusters: PlacedCluster[], decimals: number): string {
  const strips: (ReturnType<typeof frameOfCluster> & { cluster: PlacedCluster })[] = []
  for (const cluster of clusters) {
    if (!cluster.lineage.includes(owner) || isOffPath(cluster) || cluster.style.visibility !== 'visible') continue
    const strip = { ...frameOfCluster(cluster), cluster }
    const last = strips.at(-1)
    if (last?.cluster.node === cluster.node) {
      const [cos, sin, , , x, y] = last.frame
      const isAt = (along: number): boolean => Math.hypot(x + cos * along - strip.frame[4], y + sin * along - strip.frame[5]) < 0.25 / cluster.metrics.scale
      const isBefore = isAt(-strip.advance)
      if (cos === strip.frame[0] && sin === strip.frame[1] && (isBefore || isAt(last.advance))) {
        last.advance += strip.advance
        if (isBefore) last.frame = strip.frame
        continue
      }
    }
    strips.push(strip)
  }
  return strips.map(({ frame, advance, cluster: { metrics: { ascent, scale, size } } }) => {
    const thickness = size / 10
    const top = {
      'underline': Math.max(1, Math.ceil(thickness * scale / 2)) / scale,
      'overline': -ascent - thickness,
      'line-through': -ascent / 3 - thickness / 2,
    }[kind]
    return formatOutline(rectangle(0, top, advance, thickness), frame, decimals)
  }).join('')
}
