import type { Tolerance } from '@svgbake/browser/page/difference'
import { markDifferences } from '@svgbake/browser/page/difference'
import { createContext, loadSvgImage } from '@svgbake/measure/raster'
import type { Box, Size } from '@svgbake/svg/boxes'

/** How many pixels differ: in all, and in each of some regions. */
export interface Faults {
  total: number
  inRegions: number[]
}

/** Allocating a picture costs many times more than drawing it, so the canvas and both pictures are kept. */
let kept: { context: OffscreenCanvasRenderingContext2D, pictures: [ImageData, ImageData] } | undefined

/** The order of the colour channels is the platform's, which a comparison does not mind. */
async function draw(markup: string, context: OffscreenCanvasRenderingContext2D, { data, width, height }: ImageData): Promise<void> {
  const image = await loadSvgImage(markup)
  context.reset()
  context.drawImage(image, 0, 0, width, height)
  const frame = new VideoFrame(context.canvas, { timestamp: 0 })
  await frame.copyTo(data)
  frame.close()
  // A frame's colours are multiplied by alpha, and those of `ImageData` are not.
  for (let at = 3; at < data.length; at += 4) {
    const alpha = data[at]!
    if (alpha !== 0 && alpha !== 255) for (let channel = at - 3; channel < at; channel++) data[channel] = data[channel]! * 255 / alpha
  }
}

export async function countFaults(first: string, second: string, { width, height }: Size, tolerance: Tolerance, regions: Box[]): Promise<Faults> {
  if (kept?.context.canvas.width !== width || kept.context.canvas.height !== height) {
    kept = { context: createContext(width, height), pictures: [new ImageData(width, height), new ImageData(width, height)] }
  }
  const { context, pictures } = kept
  await draw(first, context, pictures[0])
  await draw(second, context, pictures[1])
  const marks = markDifferences(...pictures, tolerance)
  const faults: Faults = { total: 0, inRegions: regions.map(() => 0) }
  for (let at = marks.indexOf(1); at !== -1; at = marks.indexOf(1, at + 1)) {
    const [x, y] = [at % width, Math.floor(at / width)]
    faults.total++
    regions.forEach((region, index) => {
      if (x >= region.x && y >= region.y && x < region.x + region.width && y < region.y + region.height) faults.inRegions[index]!++
    })
  }
  return faults
}
