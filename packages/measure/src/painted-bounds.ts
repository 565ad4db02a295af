import type { Box } from '@svgbake/svg/boxes'
import { formatViewBox, padBox, snapOutward } from '@svgbake/svg/boxes'
import { rasterize } from './raster.ts'

const COARSE_PIXELS = 640
/** In user units: a closer look ends here. */
const FINEST_PIXEL = 1e-6
/** How much finer a strip is than the coarse pass. */
const ZOOM = 8
const MAX_GROWTHS = 8

/** The ink of `content` in a region, to the nearest pixel. Pixels are square, since filters are drawn at their scale. */
async function findInk(content: string, region: Box, pixel: number): Promise<Box | null> {
  const [width, height] = [Math.max(Math.round(region.width / pixel), 1), Math.max(Math.round(region.height / pixel), 1)]
  const { data } = await rasterize(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${formatViewBox(region)}" preserveAspectRatio="none">${content}</svg>`, width, height)
  let [left, top, right, bottom] = [width, height, -1, -1]
  for (let y = 0, alpha = 3; y < height; y++) {
    for (let x = 0; x < width; x++, alpha += 4) {
      if (data[alpha] === 0) continue
      if (x < left) left = x
      if (x > right) right = x
      if (y < top) top = y
      bottom = y
    }
  }
  const [unitX, unitY] = [region.width / width, region.height / height]
  return right < 0 ? null : { x: region.x + left * unitX, y: region.y + top * unitY, width: (right + 1 - left) * unitX, height: (bottom + 1 - top) * unitY }
}

/** Draws a thin strip along each edge of a coarse box at high zoom, so that the cost follows the perimeter. */
async function sharpen(content: string, coarse: Box, pixel: number): Promise<Box> {
  const around = padBox(coarse, pixel)
  const edges = await Promise.all(([['x', 'width'], ['y', 'height']] as const).flatMap(([start, size]) => [false, true].map(async (isEnd) => {
    const edge = coarse[start] + (isEnd ? coarse[size] : 0)
    const strip = { ...around, [start]: edge - (isEnd ? 2 : 1) * pixel, [size]: 3 * pixel }
    const ink = await findInk(content, strip, pixel / ZOOM)
    return ink ? ink[start] + (isEnd ? ink[size] : 0) : edge
  })))
  const [left, right, top, bottom] = edges as [number, number, number, number]
  return { x: left, y: top, width: right - left, height: bottom - top }
}

function intersect(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  return { x, y, width: Math.min(a.x + a.width, b.x + b.width) - x, height: Math.min(a.y + a.height, b.y + b.height) - y }
}

/** The ink inside `start`, and with `grow` also what continues past it. */
export async function paintedBounds(content: string, start: Box, grow: boolean): Promise<Box | null> {
  let wanted = start
  for (let growths = 0; ; growths++) {
    // Pixels are a power of two wide and lie on whole multiples of it, so an edge at a round number is found exactly.
    const pixel = 2 ** Math.ceil(Math.log2(Math.max(wanted.width, wanted.height) / COARSE_PIXELS))
    const region = snapOutward(wanted, pixel)
    const ink = await findInk(content, region, pixel)
    if (!ink) return null
    const gap = Math.min(ink.x - region.x, ink.y - region.y, region.x + region.width - ink.x - ink.width, region.y + region.height - ink.y - ink.height)
    if (grow && gap < pixel / 2 && growths < MAX_GROWTHS) {
      wanted = padBox(region, Math.max(region.width, region.height))
      continue
    }
    const isSmall = Math.max(ink.width, ink.height) < pixel * COARSE_PIXELS / 8 && pixel > FINEST_PIXEL
    const closer = isSmall ? await paintedBounds(content, padBox(ink, pixel), false) : null
    return intersect(closer ?? await sharpen(content, ink, pixel), wanted)
  }
}

/** What `getBBox()` says of a drawing, which is a first guess at where its ink is, and then of each of these ids. */
export function geometricBounds(content: string, ids: string[]): [Box, ...Box[]] {
  const host = document.body.appendChild(document.createElement('div'))
  const root = host.attachShadow({ mode: 'closed' }).appendChild(new DOMParser().parseFromString(content, 'image/svg+xml').documentElement as Element as SVGSVGElement)
  const boxOf = (element: Element): Box => {
    const { x, y, width, height } = (element as SVGGraphicsElement).getBBox()
    return { x, y, width, height }
  }
  const boxes: [Box, ...Box[]] = [boxOf(root), ...ids.map(id => boxOf(root.getElementById(id) ?? root))]
  host.remove()
  return boxes
}
