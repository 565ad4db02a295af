import { createContext, rasterize } from '@svgbake/measure/raster'
import type { Size } from '@svgbake/svg/boxes'
import type { Difference, Tolerance } from './difference.ts'
import { isBlank, markDifferences, summarise } from './difference.ts'

async function drawAndMark(first: string, second: string, { width, height }: Size, tolerance: Tolerance): Promise<[Uint8Array, ImageData]> {
  const [a, b] = await Promise.all([rasterize(first, width, height), rasterize(second, width, height)])
  return [markDifferences(a, b, tolerance), a]
}

export async function compare(first: string, second: string, size: Size, tolerance: Tolerance): Promise<Difference & { blank: boolean }> {
  const [marks, picture] = await drawAndMark(first, second, size, tolerance)
  return { ...summarise(marks, size.width), blank: isBlank(picture) }
}

export async function draw(markup: string, { width, height }: Size): Promise<string> {
  return encodePng(await rasterize(markup, width, height))
}

/** The first picture, faint, with the differing pixels in red. */
export async function drawDifference(first: string, second: string, size: Size, tolerance: Tolerance): Promise<string> {
  const [marks, picture] = await drawAndMark(first, second, size, tolerance)
  marks.forEach((mark, index) => {
    if (mark) picture.data.set([255, 0, 0, 255], index * 4)
    else picture.data[index * 4 + 3]! /= 5
  })
  return encodePng(picture)
}

/** A PNG file as a data URI. */
async function encodePng(picture: ImageData): Promise<string> {
  const context = createContext(picture.width, picture.height)
  context.putImageData(picture, 0, 0)
  const reader = new FileReader()
  reader.readAsDataURL(await context.canvas.convertToBlob())
  await new Promise(resolve => reader.addEventListener('loadend', resolve))
  return reader.result as string
}
