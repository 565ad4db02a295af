import { COMPARED_SIZE, DEFAULT_TOLERANCE, findDifferences } from '@svgbake/browser/page/difference'
import { pictureOf } from '@svgbake/measure/raster'
import type { Box } from '@svgbake/svg'
import { unionOf } from '@svgbake/svg'
import type { BeforeAndAfter } from './pictures.ts'

/** Red, green, blue and alpha of a pixel that differs. */
const MARK = [255, 0, 80, 255]

export interface DifferenceImage {
  /** The baked picture, faint, with the pixels that differ from the source marked. */
  canvas: HTMLCanvasElement
  area: Box
  pixels: number
}

export function drawDifferenceImage(
  pair: BeforeAndAfter,
  images: Record<keyof BeforeAndAfter, HTMLImageElement>,
): DifferenceImage {
  const both = unionOf([pair.before.area, pair.after.area])!
  const scale = COMPARED_SIZE / Math.max(both.width, both.height)
  const width = Math.max(1, Math.ceil(both.width * scale))
  const height = Math.max(1, Math.ceil(both.height * scale))
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d', { willReadFrequently: true })!

  function draw(side: keyof BeforeAndAfter): ImageData {
    const { area } = pair[side]
    context.clearRect(0, 0, width, height)
    context.drawImage(
      images[side],
      (area.x - both.x) * scale,
      (area.y - both.y) * scale,
      area.width * scale,
      area.height * scale,
    )
    return context.getImageData(0, 0, width, height)
  }

  const picture = draw('after')
  const differing = findDifferences(
    pictureOf(picture),
    pictureOf(draw('before')),
    DEFAULT_TOLERANCE,
  )
  for (let alpha = 3; alpha < picture.data.length; alpha += 4) picture.data[alpha]! /= 5
  for (const index of differing) picture.data.set(MARK, index * 4)
  context.putImageData(picture, 0, 0)
  return {
    canvas,
    area: { ...both, width: width / scale, height: height / scale },
    pixels: differing.length,
  }
}
