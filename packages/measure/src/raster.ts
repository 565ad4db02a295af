/** From here on, handing a blob to the browser's process costs less than reading a data URI. */
const LARGE_MARKUP = 50_000

/**
 * HTML in an image from a blob makes the canvas unreadable. It may also be inside an SVG that the
 * markup embeds.
 */
const MAY_HOLD_HTML = /foreignObject|image\/svg/i

function loadImage(address: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image()
    image.onload = () => resolve(image)
    image.onerror = () => reject(new Error('The browser cannot read the drawing as an image.'))
    image.src = address
  })
}

/** Decodes SVG markup as an image, where it runs no script and loads nothing. */
export function loadSvgImage(markup: string): Promise<HTMLImageElement> {
  if (markup.length <= LARGE_MARKUP || MAY_HOLD_HTML.test(markup)) {
    const escaped = markup.replace(/[%#\t\n\r]/g, encodeURIComponent)
    return loadImage(`data:image/svg+xml;charset=utf-8,${escaped}`)
  }
  const address = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }))
  return loadImage(address).finally(() => URL.revokeObjectURL(address))
}

export function createContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error(`The browser cannot make a canvas of ${width} × ${height} pixels.`)
  return context
}

/**
 * One number a pixel, with alpha in the top byte. The colours are multiplied by alpha, and in the
 * platform's order.
 */
export interface Picture {
  pixels: Uint32Array
  width: number
  height: number
}

export function pictureOf({ data, width, height }: ImageData): Picture {
  // Of each four bytes the last is alpha, so `index | 3` is the alpha of the same pixel.
  const weighted = data.map((value, index) =>
    index % 4 === 3 ? value : (value * data[index | 3]!) / 255,
  )
  return { pixels: new Uint32Array(weighted.buffer), width, height }
}

/** Canvases are made in a few sizes only, so that a page keeps few. */
const SMALLEST_SIDE = 32
const KEPT_CANVASES = 12
const canvases = new Map<string, OffscreenCanvasRenderingContext2D>()

function canvasFor(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const key = `${roundUp(width)} ${roundUp(height)}`
  const context = canvases.get(key) ?? createContext(roundUp(width), roundUp(height))
  // The map is in the order of last use.
  canvases.delete(key)
  canvases.set(key, context)
  if (canvases.size > KEPT_CANVASES) canvases.delete(canvases.keys().next().value!)
  return context
}

/** To a power of two, but more finely around the size at which pictures are compared. */
function roundUp(side: number): number {
  const powerOfTwo = Math.max(2 ** Math.floor(Math.log2(side)), SMALLEST_SIDE)
  const step = side > 512 && side <= 1024 ? powerOfTwo / 16 : powerOfTwo
  return Math.ceil(side / step) * step
}

/**
 * Draws pictures into memory that it keeps, because allocating one costs many times more than
 * drawing it. Each picture overwrites the last.
 */
export class Rasterizer {
  #memory = new Uint32Array()

  async draw(
    width: number,
    height: number,
    paint: (context: OffscreenCanvasRenderingContext2D) => void,
  ): Promise<Picture> {
    const context = canvasFor(width, height)
    context.reset()
    context.rect(0, 0, width, height)
    context.clip()
    paint(context)
    // `getImageData` allocates, and divides by alpha. Only Chromium is known to give a frame its
    // alpha.
    if (!/Chrome\//.test(navigator.userAgent))
      return pictureOf(context.getImageData(0, 0, width, height))
    if (this.#memory.length < width * height) this.#memory = new Uint32Array(width * height)
    const pixels = this.#memory.subarray(0, width * height)
    const frame = new VideoFrame(context.canvas, {
      timestamp: 0,
      visibleRect: { x: 0, y: 0, width, height },
    })
    await frame.copyTo(pixels).finally(() => frame.close())
    return { pixels, width, height }
  }

  /** Draws markup whose root has this width and height. */
  async drawMarkup(markup: string, width: number, height: number): Promise<Picture> {
    const image = await loadSvgImage(markup)
    return this.draw(width, height, (context) => context.drawImage(image, 0, 0, width, height))
  }
}

export async function dataUriOf(blob: Blob): Promise<string> {
  const reader = new FileReader()
  reader.readAsDataURL(blob)
  await new Promise((resolve) => reader.addEventListener('loadend', resolve))
  return reader.result as string
}
