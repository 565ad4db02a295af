import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { expect } from 'vitest'
import { REPOSITORY } from '../../support/project.ts'

/** Of 255. Smoothing an edge in another way stays below it. */
const CHANNEL_TOLERANCE = 48

/** Whether a channel of one picture is outside the range that the other has within `reach` pixels. */
function isForeign(picture, other, { x, y, channel }, reach) {
  const { width, height } = picture
  const value = picture.data[(y * width + x) * 4 + channel]
  const near = []
  for (let row = Math.max(y - reach, 0); row <= Math.min(y + reach, height - 1); row++)
    for (let column = Math.max(x - reach, 0); column <= Math.min(x + reach, width - 1); column++)
      near.push(other.data[(row * width + column) * 4 + channel])
  return Math.max(Math.min(...near) - value, value - Math.max(...near)) > CHANNEL_TOLERANCE
}

/** How many pixels of two screenshots differ in a way that an edge moved by `reach` pixels does not explain. */
export function countDifferences(first, second, reach = 1) {
  const pixels = new Set()
  for (let index = 0; index < first.data.length; index++) {
    if (first.data[index] === second.data[index]) continue
    const pixel = Math.floor(index / 4)
    const place = { x: pixel % first.width, y: Math.floor(pixel / first.width), channel: index % 4 }
    if (isForeign(first, second, place, reach) || isForeign(second, first, place, reach))
      pixels.add(pixel)
  }
  return pixels.size
}

/** Fails if more than `pixels` differ between two screenshots, and leaves both in .test-output. */
export function expectSameScreenshot(actual, expected, { reach = 1, pixels = 4 } = {}) {
  const differing = countDifferences(actual, expected, reach)
  const name = expect.getState().currentTestName.replace(/\W+/g, '-')
  const folder = join(REPOSITORY, '.test-output', name)
  if (differing > pixels) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'actual.png'), PNG.sync.write(actual))
    writeFileSync(join(folder, 'expected.png'), PNG.sync.write(expected))
  }
  expect(differing, `pixels that differ: see ${folder}`).toBeLessThanOrEqual(pixels)
}

/** Fails if an engine draws two drawings differently. */
export async function expectSamePictureIn(engine, actual, expected, options = {}) {
  const { width = 400, height = width, ...tolerance } = options
  expectSameScreenshot(
    await engine.draw(actual, width, height),
    await engine.draw(expected, width, height),
    tolerance,
  )
}
