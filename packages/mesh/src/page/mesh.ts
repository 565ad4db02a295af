import { withMounted } from '@svgbake/measure/mount'
import type { Box } from '@svgbake/svg'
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
  return withMounted(markup, (root) => {
    const view = root.ownerDocument.defaultView!
    const all = (selector: string): SVGGraphicsElement[] => [
      ...view.document.querySelectorAll<SVGGraphicsElement>(selector),
    ]
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
    const colors = all('stop').map((stop): Color => {
      const { stopColor, stopOpacity } = view.getComputedStyle(stop)
      context.reset()
      context.fillStyle = stopColor
      context.fillRect(0, 0, 1, 1)
      const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data
      return [red, green, blue, alpha * Number(stopOpacity)]
    })

    const canvases = new Map(ids.map((id): [string, Canvas[]] => [id, []]))
    for (const element of all(`${SHAPES},use`)) {
      const style = view.getComputedStyle(element)
      for (const property of ['fill', 'stroke'] as const) {
        const list = canvases.get(idIn(style[property]))
        for (const shape of list ? shapesOf(element) : []) {
          const { x, y, width, height } = shape.getBBox()
          const own = view.getComputedStyle(shape)
          const strokes = [style, own].map(
            ({ strokeWidth, strokeMiterlimit }) =>
              (Number.parseFloat(strokeWidth) * Math.max(Number(strokeMiterlimit), 2)) / 2,
          )
          // Text is measured here without its fonts.
          const letters =
            shape instanceof view.SVGTextContentElement
              ? Number.parseFloat(own.fontSize) * shape.getNumberOfChars()
              : 0
          list!.push({
            box: { x, y, width, height },
            reach: letters + (property === 'stroke' ? Math.max(...strokes) : 0),
          })
        }
      }
    }
    return { colors, canvases: ids.map((id) => canvases.get(id)!) }
  })
}

function idIn(paint: string): string {
  const id = /^url\("#(.*?)"\)/.exec(paint)?.[1] ?? ''
  try {
    return decodeURIComponent(id)
  } catch {
    return id
  }
}

/** The shapes that may inherit an element's paint: itself, or all that a `use` shows. */
function shapesOf(element: Element): SVGGraphicsElement[] {
  const found = new Set([element])
  for (const each of found) {
    const shown =
      each.localName === 'use'
        ? each.ownerDocument.getElementById((each as SVGUseElement).href.baseVal.slice(1))
        : null
    for (const next of shown ? [shown, ...shown.querySelectorAll('*')] : []) found.add(next)
  }
  return [...found].filter((each) => each.matches(SHAPES)) as SVGGraphicsElement[]
}
