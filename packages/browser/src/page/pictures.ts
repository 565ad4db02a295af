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
  { width, height }: Size,
  tolerance: Tolerance,
): Promise<[Picture, number[]]> {
  const a = await rasterizers[0].drawMarkup(first, width, height)
  return [a, findDifferences(a, await rasterizers[1].drawMarkup(second, width, height), tolerance)]
}

export async function compare(
  first: string,
  second: string,
  size: Size,
  tolerance: Tolerance,
): Promise<Difference & { blank: boolean }> {
  const [{ pixels }, differing] = await drawAndCompare(first, second, size, tolerance)
  let inked = 0
  while (inked < pixels.length && pixels[inked] === 0) inked++
  return { ...summarise(differing, size.width), blank: inked === pixels.length }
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
