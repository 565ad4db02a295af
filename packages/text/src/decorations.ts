import { standsAlone } from './characters.ts'
import type { Matrix, Outline } from './contours.ts'
import { flatten, invert, multiply, pointsOf, rectangle } from './contours.ts'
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

/** The rectangles of a line along the clusters of one text node, with the thickness, offsets and gaps that Chromium uses. */
export function drawDecoration(
  kind: Decoration,
  clusters: PlacedCluster[],
  glyphs: Glyph[],
): { outline: Outline; matrix: Matrix }[] {
  return stripsOf(clusters).map(({ axes, advance, clusters: own }) => {
    const {
      style,
      metrics: { ascent, descent, scale, size },
    } = own[0]!
    const thickness = size / 10
    const isVertical =
      style['writing-mode'].startsWith('vertical') && style['text-orientation'] !== 'sideways'
    const isCentred =
      style['dominant-baseline'] === 'central' ||
      (isVertical && style['dominant-baseline'] === 'auto')
    // Japanese and Korean columns are underlined on their right.
    const side =
      isVertical && /^"(?:ja|ko)\b/.test(style['-webkit-locale']) ? OTHER_SIDE[kind] : kind
    const top = {
      underline: isCentred
        ? (size - ascent + descent) / 2 + 1 / scale
        : Math.max(1, Math.ceil((thickness * scale) / 2 - 1e-4)) / scale,
      overline: (side === kind ? -ascent : (descent - ascent - size) / 2 - 1 / scale) - thickness,
      'line-through': -ascent / 3 - thickness / 2,
    }[side]
    const skipsInk = kind !== 'line-through' && style['text-decoration-skip-ink'] !== 'none'
    const clearance = Math.min(thickness, WIDEST_GAP / scale)
    const gaps = glyphs
      .filter(
        ({ cluster }) => skipsInk && own.includes(cluster) && !KEEPS_ITS_LINE.test(cluster.text),
      )
      .flatMap(({ outline, matrix }) =>
        [
          crossing(outline, multiply(invert(axes), matrix), [
            top + 0.5 / scale,
            top + thickness - 0.5 / scale,
          ]),
        ].filter((span) => span !== undefined),
      )
      .map(([from, to]): Span => [from - clearance, to + clearance])
    const outline: Outline = []
    let done = 0
    for (const [from, to] of [...gaps.sort(([a], [b]) => a - b), [advance, advance] as Span]) {
      if (Math.min(from, advance) > done)
        outline.push(...rectangle(done, top, Math.min(from, advance) - done, thickness))
      done = Math.max(done, to)
    }
    return { outline, matrix: axes }
  })
}
