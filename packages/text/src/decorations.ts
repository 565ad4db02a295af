import { standsAlone } from './characters.ts'
import type { Matrix, Outline } from './contours.ts'
import { flatten, invert, multiply, pointsOf, rectangle } from './contours.ts'
import { PROOF_SIZE } from './page/properties.ts'
import type { PlacedCluster } from './placed-clusters.ts'
import { advanceOf, axesOfCluster, flowOf, isOffPath } from './placed-clusters.ts'
import type { Glyph } from './shaping.ts'

export type Decoration = 'underline' | 'overline' | 'line-through'

/** Neighbouring clusters on one straight baseline. */
interface Strip {
  axes: Matrix
  advance: number
  clusters: PlacedCluster[]
}

type Span = [from: number, to: number]

/** In pixels: the most that a line keeps clear of a glyph. */
const WIDEST_GAP = 13
const OTHER_SIDE = {
  underline: 'overline',
  overline: 'underline',
  'line-through': 'line-through',
} as const
const KEEPS_ITS_LINE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}/\\_]/u

function stripsOf(clusters: PlacedCluster[]): Strip[] {
  const strips: Strip[] = []
  for (const cluster of clusters.filter((cluster) => !isOffPath(cluster))) {
    const strip = { axes: axesOfCluster(cluster), advance: advanceOf(cluster), clusters: [cluster] }
    // A line runs along the text, also where the glyphs stand across it.
    if (flowOf(cluster.placement) === 'upright')
      strip.axes = multiply(strip.axes, [
        0,
        1,
        -1,
        0,
        (cluster.metrics.descent - cluster.metrics.ascent) / 2,
        0,
      ])
    const last = strips.at(-1)
    if (last && !standsAlone(cluster)) {
      const [cos, sin, , , x, y] = last.axes
      const isAt = (along: number): boolean =>
        Math.hypot(x + cos * along - strip.axes[4], y + sin * along - strip.axes[5]) <
        0.25 / cluster.metrics.scale
      const isBefore = isAt(-strip.advance)
      if (
        Math.hypot(cos - strip.axes[0], sin - strip.axes[1]) < 1e-6 &&
        (isBefore || isAt(last.advance))
      ) {
        last.advance += strip.advance
        last.clusters.push(cluster)
        if (isBefore) last.axes = strip.axes
        continue
      }
    }
    strips.push(strip)
  }
  return strips
}

/** From where to where a glyph is inside a horizontal band. */
function crossing(outline: Outline, matrix: Matrix, [top, bottom]: Span): Span | undefined {
  const found: number[] = []
  for (const points of flatten(outline, matrix)) {
    points.forEach(([x, y], index) => {
      const [nextX, nextY] = points[(index + 1) % points.length]!
      if (y >= top && y <= bottom) found.push(x)
      for (const edge of [top, bottom])
        if ((y - edge) * (nextY - edge) < 0)
          found.push(x + ((nextX - x) * (edge - y)) / (nextY - y))
    })
  }
  // Skia also counts the control points in the band, which lie outside the curve.
  for (const [x, y] of outline.flatMap(({ values }) => pointsOf(values, matrix)))
    if (y > top && y < bottom) found.push(x)
  return found.length > 0 ? [Math.min(...found), Math.max(...found)] : undefined
}

/** How far below the baseline the top of a line is, as Chromium places it. */
function topOf(kind: Decoration, { style, metrics }: PlacedCluster, thickness: number): number {
  const { ascent, descent, scale, size } = metrics
  const pixel = 1 / scale
  const isVertical =
    style['writing-mode'].startsWith('vertical') && style['text-orientation'] !== 'sideways'
  const baseline = style['dominant-baseline']
  const isCentred = baseline === 'central' || (isVertical && baseline === 'auto')
  // Japanese and Korean columns are underlined on their right.
  const side = isVertical && /^"(?:ja|ko)\b/.test(style['-webkit-locale']) ? OTHER_SIDE[kind] : kind
  if (side === 'line-through') return -ascent / 3 - thickness / 2
  if (side === 'overline')
    return (side === kind ? -ascent : (descent - ascent - size) / 2 - pixel) - thickness
  if (isCentred) return (size - ascent + descent) / 2 + pixel
  return Math.max(1, Math.ceil(thickness / pixel / 2 - 1e-4)) * pixel
}

/** Where a line in this band gives way to the glyphs of its strip, from left to right. */
function gapsIn({ axes, clusters }: Strip, [top, bottom]: Span, glyphs: Glyph[]): Span[] {
  const { scale, size, isEnlarged } = clusters[0]!.metrics
  // The gaps depend on the size in pixels. Text that was enlarged to be measured gets those of a reading size.
  const pixel = isEnlarged ? size / PROOF_SIZE : 1 / scale
  const clearance = Math.min(bottom - top, WIDEST_GAP * pixel)
  const inner: Span = [top + pixel / 2, bottom - pixel / 2]
  const gaps: Span[] = []
  for (const { cluster, outline, matrix } of glyphs) {
    if (!clusters.includes(cluster) || KEEPS_ITS_LINE.test(cluster.text)) continue
    const span = crossing(outline, multiply(invert(axes), matrix), inner)
    if (span) gaps.push([span[0] - clearance, span[1] + clearance])
  }
  return gaps.sort(([a], [b]) => a - b)
}

/**
 * The rectangles of a line along the clusters of one text node, with the thickness, offsets and
 * gaps that Chromium uses.
 */
export function drawDecoration(
  kind: Decoration,
  clusters: PlacedCluster[],
  glyphs: Glyph[],
): { outline: Outline; matrix: Matrix }[] {
  return stripsOf(clusters).map((strip) => {
    const { axes, advance } = strip
    const first = strip.clusters[0]!
    const thickness = first.metrics.size / 10
    const top = topOf(kind, first, thickness)
    const skipsInk = kind !== 'line-through' && first.style['text-decoration-skip-ink'] !== 'none'
    const gaps = skipsInk ? gapsIn(strip, [top, top + thickness], glyphs) : []
    const outline: Outline = []
    let done = 0
    for (const [from, to] of [...gaps, [advance, advance] as Span]) {
      const end = Math.min(from, advance)
      if (end > done) outline.push(...rectangle(done, top, end - done, thickness))
      done = Math.max(done, to)
    }
    return { outline, matrix: axes }
  })
}
