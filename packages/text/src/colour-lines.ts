import type { SvgElement } from '@svgbake/svg'
import { createElement } from '@svgbake/svg'
import * as hb from 'harfbuzzjs'

/** The centre of a sweep gradient, and the angles at which its colour line starts and ends, in radians. */
interface Sweep {
  x: number
  y: number
  start: number
  end: number
}

/** In font units: beyond any glyph. */
export const FAR = 32768
const WEDGES = 120
const WEDGE_ANGLE = (2 * Math.PI) / WEDGES

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}

export function colourOf({ red, green, blue }: hb.Color): string {
  return `rgb(${red},${green},${blue})`
}

/** Brings a share of a colour line between 0 and 1, in the way that the line goes on past its ends. */
function extendShare(share: number, extend: hb.ColorLine['extend']): number {
  if (extend === hb.PaintExtend.REPEAT) return share - Math.floor(share)
  if (extend === hb.PaintExtend.REFLECT) return Math.abs(share - 2 * Math.round(share / 2))
  return Math.min(Math.max(share, 0), 1)
}

/** The colour at an offset of a line whose stops are in order. */
function colourAt({ colorStops: stops, extend }: hb.ColorLine, place: number): hb.Color {
  const first = stops[0]!.offset
  const last = stops.at(-1)!.offset
  const offset = mix(first, last, extendShare((place - first) / (last - first || 1e-9), extend))
  const after = stops.find((stop) => stop.offset > offset) ?? stops.at(-1)!
  const before = stops.findLast((stop) => stop.offset <= offset) ?? after
  const share = (offset - before.offset) / (after.offset - before.offset || 1)
  const channel = (name: keyof hb.Color): number =>
    Math.round(mix(before.color[name], after.color[name], share))
  return {
    red: channel('red'),
    green: channel('green'),
    blue: channel('blue'),
    alpha: channel('alpha'),
  }
}

function cornerOf({ x, y }: Sweep, wedge: number): string {
  const angle = wedge * WEDGE_ANGLE
  return `${Math.round(x + FAR * Math.cos(angle))} ${Math.round(y + FAR * Math.sin(angle))}`
}

/**
 * SVG has no sweep gradient, so this is a fan of wedges. Each reaches under the next, which leaves
 * no seam in opaque colours.
 */
export function drawSweep({ extend, colorStops }: hb.ColorLine, sweep: Sweep): SvgElement {
  if (colorStops.length === 0) return createElement('g')
  const { x, y, start, end } = sweep
  const line = { extend, colorStops: colorStops.toSorted((a, b) => a.offset - b.offset) }
  const isOpaque = colorStops.every(({ color }) => color.alpha === 255)
  const wedges = Array.from({ length: WEDGES }, (_, wedge) => {
    const colour = colourAt(line, ((wedge + 0.5) * WEDGE_ANGLE - start) / (end - start || 1e-9))
    const reach = isOpaque ? Math.min(wedge + WEDGES / 8, WEDGES) : wedge + 1
    return createElement('path', {
      d: `M${x} ${y} ${cornerOf(sweep, wedge)} ${cornerOf(sweep, reach)}Z`,
      fill: colourOf(colour),
      ...(!isOpaque && { 'fill-opacity': String(colour.alpha / 255) }),
    })
  })
  return createElement('g', isOpaque ? {} : { 'shape-rendering': 'crispEdges' }, wedges)
}
