import type { Box, Size } from '@svgbake/svg'
import { longerSide, overhangs, padBox } from '@svgbake/svg'
import type { Rasterizer, Picture } from './raster.ts'
import { loadSvgImage } from './raster.ts'

/**
 * Draws a window of a drawing, with pixels of this size in user units. The result holds until the
 * rasterizer's next picture.
 */
export type Scene = (window: Box, pixel: Size) => Promise<DrawnWindow>

/**
 * Chromium places an image with 32-bit floats, which are good to a fraction of a pixel up to here.
 */
const MAX_IMAGE_PIXELS = 2 ** 20

/**
 * The markup is decoded once, as an image of a region well around the first window. An SVG image
 * stays a list of drawing commands, so each later window is drawn from it at full sharpness and
 * costs only its own pixels. `scale` is the size of a user unit in the layout's pixels, which
 * decides how wide a non-scaling stroke is.
 */
export function createScene(content: string, rasterizer: Rasterizer, scale?: number): Scene {
  let loaded: { image: HTMLImageElement; region: Box } | undefined

  return async (window, pixel) => {
    const finest = Math.min(pixel.width, pixel.height)
    if (
      !loaded ||
      overhangs(window, loaded.region) ||
      longerSide(loaded.region) / finest > MAX_IMAGE_PIXELS
    ) {
      const region = padBox(window, longerSide(window) * 4)
      const perUnit = Math.min(
        scale ?? 1 / Math.max(pixel.width, pixel.height),
        MAX_IMAGE_PIXELS / longerSide(region),
      )
      loaded = { region, image: await loadSvgImage(wrap(content, region, perUnit)) }
    }
    const { image, region } = loaded
    const columns = wholePixels(window.width / pixel.width)
    const rows = wholePixels(window.height / pixel.height)
    const picture = await rasterizer.draw(columns, rows, (context) => {
      // Given a size to draw it at, later versions of Chromium lay the image out anew, which
      // changes non-scaling strokes.
      context.translate((region.x - window.x) / pixel.width, (region.y - window.y) / pixel.height)
      context.scale(
        region.width / pixel.width / image.naturalWidth,
        region.height / pixel.height / image.naturalHeight,
      )
      context.drawImage(image, 0, 0)
    })
    return new DrawnWindow(picture, window, pixel)
  }
}

function wholePixels(count: number): number {
  return Math.max(Math.round(count), 1)
}

/** The drawing's rules for `svg` or `*` also match the wrapper, and must not apply twice. */
const NEUTRAL = [
  'background:none',
  'opacity:1',
  'transform:none',
  'filter:none',
  'clip-path:none',
  'mask:none',
  'border:0',
  'outline:0',
  'margin:0',
  'padding:0',
  'animation:none',
  'display:block',
  'max-width:none',
  'max-height:none',
].join(';')

function wrap(content: string, { x, y, width, height }: Box, scale: number): string {
  const across = wholePixels(width * scale)
  const down = wholePixels(height * scale)
  const style = `${NEUTRAL};width:${across}px;height:${down}px;`.replaceAll(';', '!important;')
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" ` +
    `viewBox="${x} ${y} ${width} ${height}" preserveAspectRatio="none" style="${style}">` +
    `${content}</svg>`
  )
}

/** One of the four edges of a box. */
export interface BoxEdge {
  start: 'x' | 'y'
  size: 'width' | 'height'
  /** 1 for right and bottom, -1 for left and top. */
  outward: 1 | -1
}

export const EDGES: BoxEdge[] = [
  { start: 'x', size: 'width', outward: -1 },
  { start: 'x', size: 'width', outward: 1 },
  { start: 'y', size: 'height', outward: -1 },
  { start: 'y', size: 'height', outward: 1 },
]

export function positionOf(box: Box, { start, size, outward }: BoxEdge): number {
  return box[start] + (outward > 0 ? box[size] : 0)
}

/** The box between four positions in the order of `EDGES`. */
export function boxBetween([left = 0, right = 0, top = 0, bottom = 0]: number[]): Box {
  return { x: left, y: top, width: right - left, height: bottom - top }
}

/** Drawn pixels, read by their alpha and in user units. */
export class DrawnWindow {
  constructor(
    readonly picture: Picture,
    readonly window: Box,
    readonly pixel: Size,
  ) {}

  /** The strongest pixel of the outermost row or column that has ink, from `limit` inward. */
  outermost(edge: BoxEdge, limit = edge.outward * Infinity): Box | null {
    const isColumn = edge.start === 'x'
    const lines = isColumn ? this.picture.width : this.picture.height
    const atLimit = Math.floor((limit - this.window[edge.start]) / this.pixel[edge.size])
    const first = edge.outward > 0 ? Math.min(atLimit, lines - 1) : Math.max(atLimit, 0)
    for (let line = first; line >= 0 && line < lines; line -= edge.outward) {
      const along = this.#strongestIn(line, edge)
      if (along === undefined) continue
      return {
        x: this.window.x + (isColumn ? line : along) * this.pixel.width,
        y: this.window.y + (isColumn ? along : line) * this.pixel.height,
        ...this.pixel,
      }
    }
    return null
  }

  /**
   * The place of the most opaque pixel in a row or column that runs along this edge, if it has ink.
   */
  #strongestIn(line: number, edge: BoxEdge): number | undefined {
    const { pixels, width, height } = this.picture
    const isColumn = edge.start === 'x'
    const start = isColumn ? line : line * width
    const step = isColumn ? width : 1
    const length = isColumn ? height : width
    let strongest = 0
    let place: number | undefined
    for (let along = 0; along < length; along++) {
      const alpha = pixels[start + along * step]! >>> 24
      if (alpha <= strongest) continue
      strongest = alpha
      place = along
    }
    return place
  }

  /** All ink, to the nearest pixel. It reads along the rows, as the pixels lie in memory. */
  get ink(): Box | null {
    const { pixels, width } = this.picture
    let first = 0
    while (first < pixels.length && pixels[first] === 0) first++
    if (first === pixels.length) return null
    let last = pixels.length - 1
    while (pixels[last] === 0) last--
    const top = Math.floor(first / width)
    const bottom = Math.floor(last / width) + 1
    let left = width
    let right = 0
    for (let row = top * width; row < bottom * width; row += width) {
      for (let x = 0; x < left; x++) if (pixels[row + x] !== 0) left = x
      for (let x = width; x > right; x--) if (pixels[row + x - 1] !== 0) right = x
    }
    const { window, pixel } = this
    return boxBetween([
      window.x + left * pixel.width,
      window.x + right * pixel.width,
      window.y + top * pixel.height,
      window.y + bottom * pixel.height,
    ])
  }
}

/**
 * Pixels are a power of two wide and lie on whole multiples of it, so an edge at a round number is
 * found exactly.
 */
export function pixelFor(side: number, pixels: number): number {
  return 2 ** Math.ceil(Math.log2(side / pixels))
}

export function square(side: number): Size {
  return { width: side, height: side }
}
