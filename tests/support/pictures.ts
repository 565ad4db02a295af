import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterAll, expect } from 'vitest'
import { shareBrowser } from '../../packages/browser/src/index.ts'
import {
  comparePictures,
  DEFAULT_COMPARISON,
  drawDifferencePng,
  drawPng,
} from '../../packages/browser/src/pictures.ts'
import { parseSvg } from '../../packages/svg/src/index.ts'
import { REPOSITORY } from './project.ts'

const BROWSER_OPTIONS = {
  executablePath: process.env.SVGBAKE_BROWSER,
  args: [],
  wsEndpoint: undefined,
  timeout: 100_000,
  pages: 2,
}

/** The Chromium of a test file. Bakers in the same process share it. */
export const browser = shareBrowser(BROWSER_OPTIONS)
afterAll(() => browser.release())

/** Fails if two drawings differ, and leaves both pictures and their difference in .test-output. */
export async function expectSamePicture(actual, expected, comparison = {}) {
  const [first, second] = [parseSvg(expected), parseSvg(actual)]
  const settings = { ...DEFAULT_COMPARISON, ...comparison }
  const { alike, pixels } = await browser.withPage((page) =>
    comparePictures(page, first, second, settings),
  )
  const folder = join(
    REPOSITORY,
    '.test-output',
    expect.getState().currentTestName.replace(/\W+/g, '-'),
  )
  if (!alike) {
    mkdirSync(folder, { recursive: true })
    await browser.withPage(async (page) => {
      writeFileSync(join(folder, 'expected.png'), await drawPng(page, first, settings))
      writeFileSync(join(folder, 'actual.png'), await drawPng(page, second, settings))
      writeFileSync(
        join(folder, 'difference.png'),
        await drawDifferencePng(page, first, second, settings),
      )
    })
  }
  expect(alike, `${pixels} pixels differ: see ${folder}`).toBe(true)
}

/** Reads a PNG file's bytes, with `at(x, y)` for a pixel's red, green, blue and alpha. */
export function readPng(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes))
  return {
    width,
    height,
    data,
    at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)],
  }
}

export async function draw(svg, width, height = width) {
  return readPng(await browser.withPage((page) => drawPng(page, parseSvg(svg), { width, height })))
}
