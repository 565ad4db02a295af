import { findBitmap } from '@svgbake/fonts/bitmaps'
import type { SvgElement, SvgNode } from '@svgbake/svg'
import { clone, createElement } from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import * as hb from 'harfbuzzjs'
import { colourOf, drawSweep, FAR, mix } from './colour-lines.ts'
import { formatMatrix, multiply } from './contours.ts'
import type { Glyph } from './shaping.ts'

/** Adds an element to the drawing's definitions, and gives a `url()` of it. */
export type Define = (element: SvgElement) => string

/** HarfBuzz's composite modes from `SCREEN` on. */
const BLEND_MODES = [
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'multiply',
  'hue',
  'saturation',
  'color',
  'luminosity',
]

/** The glyph being painted. HarfBuzz's callbacks take up slots in a table, so one set serves every glyph. */
let state: { stack: SvgElement[]; define: Define; font: hb.Font }
let funcs: hb.PaintFuncs | undefined

const strings = (values: Record<string, number>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]))

function add(element: SvgElement): SvgElement {
  state.stack.at(-1)!.children.push(element)
  return element
}

function push(attributes: Record<string, string>): void {
  state.stack.push(add(createElement('g', attributes)))
}

/** A group that stands for a clip has a `d` until it is closed. */
function popClip(): void {
  const group = state.stack.pop()!
  const { d = '' } = group.attributes
  const [only, other] = group.children as SvgElement[]
  if (only?.name === 'rect' && !other) {
    const { fill = '', 'fill-opacity': opacity = '1' } = only.attributes
    Object.assign(
      group,
      createElement('path', { d, ...(fill && { fill }), 'fill-opacity': opacity }),
    )
  } else {
    group.attributes = {
      'clip-path': state.define(createElement('clipPath', {}, [createElement('path', { d })])),
    }
  }
}

function flood(paint: Record<string, string>): void {
  add(
    createElement('rect', {
      ...strings({ x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR }),
      ...paint,
    }),
  )
}

/** SVG's stops lie between 0 and 1, so `geometry` gets the span of the font's. */
function floodGradient(
  name: string,
  { extend, colorStops }: hb.ColorLine,
  geometry: (from: number, to: number) => Record<string, number>,
): void {
  const sorted = [...colorStops].sort((a, b) => a.offset - b.offset)
  const from = sorted[0]?.offset ?? 0
  const to = sorted.at(-1)?.offset ?? 1
  const stops = sorted.map(({ offset, color }) =>
    createElement('stop', {
      ...strings({ offset: (offset - from) / (to - from || 1), 'stop-opacity': color.alpha / 255 }),
      'stop-color': colourOf(color),
    }),
  )
  const spreadMethod = ['pad', 'repeat', 'reflect'][extend]!
  flood({
    fill: state.define(
      createElement(
        name,
        { ...strings(geometry(from, to)), gradientUnits: 'userSpaceOnUse', spreadMethod },
        stops,
      ),
    ),
  })
}

/** Content, shown only inside the ink of a shape or only outside it. */
function masked(content: SvgNode[], shape: SvgNode[], inside: boolean): SvgElement {
  const region = strings({ x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR })
  const ink = createElement(
    'g',
    { filter: `brightness(0)${inside ? ' invert(1)' : ''}` },
    shape.map(clone),
  )
  const mask = createElement(
    'mask',
    { maskUnits: 'userSpaceOnUse', ...region },
    inside ? [ink] : [createElement('rect', { ...region, fill: '#fff' }), ink],
  )
  return createElement('g', { mask: state.define(mask) }, content.map(clone))
}

/** Joins the open group with what lies below it. */
function popGroup(mode: hb.PaintCompositeMode): void {
  const group = state.stack.pop()!
  const parent = state.stack.at(-1)!
  const source = [group]
  const below = parent.children.slice(0, -1)
  const blend = BLEND_MODES[mode - hb.PaintCompositeMode.SCREEN]
  if (blend) group.attributes.style = `mix-blend-mode:${blend}`
  const modes = hb.PaintCompositeMode
  const porterDuff: Record<number, (() => SvgNode[]) | undefined> = {
    [modes.CLEAR]: () => [],
    [modes.SRC]: () => source,
    [modes.DEST]: () => below,
    [modes.DEST_OVER]: () => [...source, ...below],
    [modes.SRC_IN]: () => [masked(source, below, true)],
    [modes.DEST_IN]: () => [masked(below, source, true)],
    [modes.SRC_OUT]: () => [masked(source, below, false)],
    [modes.DEST_OUT]: () => [masked(below, source, false)],
    [modes.SRC_ATOP]: () => [...below, masked(source, below, true)],
    [modes.DEST_ATOP]: () => [...source, masked(below, source, true)],
    [modes.XOR]: () => [masked(source, below, false), masked(below, source, false)],
    [modes.PLUS]: () => [
      ...below,
      createElement('g', { style: 'mix-blend-mode:plus-lighter' }, source),
    ],
  }
  parent.children = porterDuff[mode]?.() ?? parent.children
}

function createFuncs(): hb.PaintFuncs {
  const paint = new hb.PaintFuncs()
  paint.setPushTransformFunc((a, b, c, d, e, f) =>
    push({ transform: formatMatrix([a, b, c, d, e, f]) }),
  )
  paint.setPopTransformFunc(() => state.stack.pop())
  paint.setPushClipGlyphFunc((id) => push({ d: state.font.glyphToPath(id) }))
  paint.setPushClipRectangleFunc((left, top, right, bottom) =>
    push({ d: `M${left} ${top}H${right}V${bottom}H${left}Z` }),
  )
  paint.setPopClipFunc(popClip)
  paint.setColorFunc((isForeground, color) =>
    flood({
      ...(!isForeground && { fill: colourOf(color) }),
      'fill-opacity': String(color.alpha / 255),
    }),
  )
  paint.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2) => {
    // Lines of one colour run parallel to p0-p2, so the gradient runs along its normal.
    const normalX = y2 - y0
    const normalY = x0 - x2
    const along = ((x1 - x0) * normalX + (y1 - y0) * normalY) / (normalX ** 2 + normalY ** 2 || 1)
    const dx = normalX * along
    const dy = normalY * along
    floodGradient('linearGradient', line, (from, to) => ({
      x1: x0 + dx * from,
      y1: y0 + dy * from,
      x2: x0 + dx * to,
      y2: y0 + dy * to,
    }))
  })
  paint.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1) =>
    floodGradient('radialGradient', line, (from, to) => ({
      fx: mix(x0, x1, from),
      fy: mix(y0, y1, from),
      fr: mix(r0, r1, from),
      cx: mix(x0, x1, to),
      cy: mix(y0, y1, to),
      r: mix(r0, r1, to),
    })),
  )
  paint.setSweepGradientFunc((line, x, y, start, end) => add(drawSweep(line, { x, y, start, end })))
  paint.setPushGroupFunc(() => push({ style: 'isolation:isolate' }))
  paint.setPopGroupFunc(popGroup)
  return paint
}

/** A COLR glyph as shapes or a bitmap glyph as an image; `undefined` for a plain glyph. */
export function drawColourGlyph(
  { font, id, matrix, cluster }: Glyph,
  define: Define,
): SvgElement | undefined {
  const { face } = font
  const group = createElement('g', { transform: formatMatrix(matrix), stroke: 'none' })
  if (
    face.glyphHasColorPaint(id) ||
    (face.hasColorLayers() && face.getGlyphColorLayers(id).length > 0)
  ) {
    state = { stack: [group], define, font }
    font.paintGlyph(id, (funcs ??= createFuncs()))
    return group
  }
  const bitmap = findBitmap(
    cluster.choice.data.tables,
    id,
    cluster.metrics.size * cluster.metrics.scale,
  )
  if (!bitmap) return undefined
  const { png, ...place } = bitmap
  // Apple's pictures are placed from the lower left corner of the glyph's outline, if it has one.
  const {
    xBearing = 0,
    yBearing = 0,
    height = 0,
  } = (cluster.choice.data.tables.has('sbix') && cluster.choice.data.tables.has('glyf')
    ? font.glyphExtents(id)
    : undefined) ?? {}
  group.attributes.transform = formatMatrix(
    multiply(matrix, [face.upem, 0, 0, -face.upem, xBearing, yBearing + height]),
  )
  group.children = [
    createElement('image', {
      ...strings(place),
      preserveAspectRatio: 'none',
      href: toBase64Uri('image/png', png),
    }),
  ]
  return group
}
