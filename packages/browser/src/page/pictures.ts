import type { Picture } from '@svgbake/measure/raster'
import { createContext, dataUriOf, loadSvgImage, Rasterizer } from '@svgbake/measure/raster'
import type { Size } from '@svgbake/svg'
import type { Difference, Tolerance } from './difference.ts'
import { findDifferences, summarise } from './difference.ts'

const rasterizers = [new Rasterizer(), new Rasterizer()] as const

/** The first picture, and the indices of the pixels in which the second differs. */
export async function drawAndCompare(
  first: string,
  second: string,
  size: Size,
  tolerance: Tolerance,
): Promise<[Picture, number[]]> {
  const images = await Promise.all([loadSvgImage(first), loadSvgImage(second)])
  return compareBand(images, size, { top: 0, height: size.height }, tolerance)
}

/** An enlarged picture is drawn in bands of about this many pixels, to keep the page small. */
const BAND_PIXELS = 1_000_000

/** The first picture of the last comparison. */
let original: HTMLImageElement

/** Without `first`, it takes that of the last comparison again. */
export async function compare(
  first: string | undefined,
  second: string,
  comparison: Size & Tolerance & { allowedPixels: number; enlargement?: number },
): Promise<Difference & { blank: boolean }> {
  const { width, height, allowedPixels, enlargement, reach } = comparison
  const images = await Promise.all([
    first === undefined ? original : loadSvgImage(first),
    loadSvgImage(second),
  ])
  original = images[0]
  const [{ pixels }, differing] = await compareBand(
    images,
    comparison,
    { top: 0, height },
    comparison,
  )
  let inked = 0
  while (inked < pixels.length && pixels[inked] === 0) inked++
  const result = { ...summarise(differing, width), blank: inked === pixels.length }
  if (!enlargement || result.blank || result.pixels > allowedPixels) return result

  const size = { width: width * enlargement, height: height * enlargement }
  const rows = Math.floor(BAND_PIXELS / size.width)
  let count = 0
  for (let top = 0; top < size.height && count <= allowedPixels; top += rows) {
    // A band has the rows beside it too, since they may explain its own.
    const from = Math.max(top - reach, 0)
    const band = { top: from, height: Math.min(top + rows + reach, size.height) - from }
    const [, inBand] = await compareBand(images, size, band, comparison)
    const rowOf = (index: number): number => from + Math.floor(index / size.width)
    count += inBand.filter((index) => rowOf(index) >= top && rowOf(index) < top + rows).length
  }
  return { ...result, pixels: Math.max(result.pixels, count) }
}

/** Some rows of the first image at this size, and the indices of the pixels in which the second differs there. */
async function compareBand(
  images: [HTMLImageElement, HTMLImageElement],
  { width, height }: Size,
  band: { top: number; height: number },
  tolerance: Tolerance,
): Promise<[Picture, number[]]> {
  const drawBand = (index: 0 | 1): Promise<Picture> =>
    rasterizers[index].draw(width, band.height, (context) =>
      context.drawImage(images[index], 0, -band.top, width, height),
    )
  const first = await drawBand(0)
  return [first, findDifferences(first, await drawBand(1), tolerance)]
}

export async function draw(markup: string, size: Size): Promise<string> {
  return encodePng(await paint(markup, size, 1))
}

/** The first picture, faint, with the differing pixels in red. */
export async function drawDifference(
  first: string,
  second: string,
  size: Size,
  tolerance: Tolerance,
): Promise<string> {
  const [, differing] = await drawAndCompare(first, second, size, tolerance)
  const context = await paint(first, size, 0.2)
  const picture = context.getImageData(0, 0, size.width, size.height)
  for (const index of differing) picture.data.set([255, 0, 0, 255], index * 4)
  context.putImageData(picture, 0, 0)
  return encodePng(context)
}

async function paint(
  markup: string,
  { width, height }: Size,
  opacity: number,
): Promise<OffscreenCanvasRenderingContext2D> {
  const context = createContext(width, height)
  context.globalAlpha = opacity
  context.drawImage(await loadSvgImage(markup), 0, 0, width, height)
  return context
}

async function encodePng({ canvas }: OffscreenCanvasRenderingContext2D): Promise<string> {
  return dataUriOf(await canvas.convertToBlob())
}
