import { markDifferences } from '@svgbake/browser/page/difference'
import type { Box } from '@svgbake/svg/boxes'
import type { Pair } from './pictures.ts'

/** The longer side in pixels, and the tolerance, of the check that baking makes. */
const SIZE = 800
const TOLERANCE = { channel: 16, reach: 1 }
const MARK = [255, 0, 80, 255]

/** The baked picture, faint, with the pixels that differ from the source marked. */
export function drawDifference(pair: Pair, images: Record<keyof Pair, HTMLImageElement>, scene: Box): { canvas: HTMLCanvasElement, pixels: number } {
  const scale = SIZE / Math.max(scene.width, scene.height)
  const [width, height] = [scene.width, scene.height].map(side => Math.max(1, Math.round(side * scale))) as [number, number]
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d', { willReadFrequently: true })!

  function draw(side: keyof Pair): ImageData {
    const { area } = pair[side]
    context.clearRect(0, 0, width, height)
    context.drawImage(images[side], (area.x - scene.x) * scale, (area.y - scene.y) * scale, area.width * scale, area.height * scale)
    return context.getImageData(0, 0, width, height)
  }

  const picture = draw('after')
  let pixels = 0
  markDifferences(picture, draw('before'), TOLERANCE).forEach((mark, index) => {
    if (mark) picture.data.set(MARK, index * 4)
    else picture.data[index * 4 + 3]! /= 5
    pixels += mark
  })
  context.putImageData(picture, 0, 0)
  return { canvas, pixels }
}
