import { withMounted } from '@svgbake/measure/mount'
import type { Box } from '@svgbake/svg'
import { cssUrlsOf, idOfAddress } from '@svgbake/svg'
import type { Color } from '../grid.ts'

/** A shape that a gradient paints: its box, and how far beyond that its paint may reach. */
export interface Canvas {
  box: Box
  reach: number
}

export interface MeshSurvey {
  /** Of each `stop`, in document order. */
  colors: Color[]
  /** For each id asked for. */
  canvases: Canvas[][]
}

const SHAPES = 'path,rect,circle,ellipse,line,polyline,polygon,text,tspan,textPath'

/** What only the cascade and layout know about mesh gradients. */
export function survey(markup: string, ids: string[]): Promise<MeshSurvey> {
  return withMounted(markup, ({ ownerDocument: page }) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
    const colors = [...page.querySelectorAll('stop')].map((stop) => colorOf(stop, context))

    const canvases = new Map(ids.map((id): [string, Canvas[]] => [id, []]))
    for (const element of page.querySelectorAll(`${SHAPES},use`)) {
      const style = styleOf(element)
      for (const property of ['fill', 'stroke'] as const) {
        const list = canvases.get(idIn(style[property]))
        list?.push(...shapesOf(element).map((shape) => canvasOf(shape, property, style)))
      }
    }
    return { colors, canvases: ids.map((id) => canvases.get(id)!) }
  })
}

function styleOf(element: Element): CSSStyleDeclaration {
  return element.ownerDocument.defaultView!.getComputedStyle(element)
}

/** Read from a painted pixel, which works for every colour space. */
function colorOf(stop: Element, context: OffscreenCanvasRenderingContext2D): Color {
  const { stopColor, stopOpacity } = styleOf(stop)
  context.reset()
  context.fillStyle = stopColor
  context.fillRect(0, 0, 1, 1)
  const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data
  return [red, green, blue, alpha * Number(stopOpacity)]
}

/** `inherited` is the style of the element that names the gradient, which may be a `use` of the shape. */
function canvasOf(
  shape: SVGGraphicsElement,
  property: 'fill' | 'stroke',
  inherited: CSSStyleDeclaration,
): Canvas {
  const { x, y, width, height } = shape.getBBox()
  const own = styleOf(shape)
  const stroke = property === 'stroke' ? Math.max(strokeReachOf(inherited), strokeReachOf(own)) : 0
  // Text is measured here without its fonts.
  const isText = shape instanceof shape.ownerDocument.defaultView!.SVGTextContentElement
  const letters = isText ? Number.parseFloat(own.fontSize) * shape.getNumberOfChars() : 0
  return { box: { x, y, width, height }, reach: letters + stroke }
}

function strokeReachOf({ strokeWidth, strokeMiterlimit }: CSSStyleDeclaration): number {
  return (Number.parseFloat(strokeWidth) * Math.max(Number(strokeMiterlimit), 2)) / 2
}

function idIn(paint: string): string {
  return idOfAddress(cssUrlsOf(paint)[0]) ?? ''
}

/** The shapes that may inherit an element's paint: itself, or all that a `use` shows. */
function shapesOf(element: Element): SVGGraphicsElement[] {
  const found = new Set([element])
  for (const each of found) {
    if (each.localName !== 'use') continue
    const shown = each.ownerDocument.getElementById((each as SVGUseElement).href.baseVal.slice(1))
    if (!shown) continue
    for (const next of [shown, ...shown.querySelectorAll('*')]) found.add(next)
  }
  return [...found].filter((each) => each.matches(SHAPES)) as SVGGraphicsElement[]
}
