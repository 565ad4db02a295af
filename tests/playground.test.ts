import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { expectSamePicture, readPng } from './support/pictures.ts'
import { createProject, REPOSITORY } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const root = join(REPOSITORY, 'playground')
const source = (name) => readFileSync(join(root, 'src/art', name), 'utf8')
let server, page

beforeAll(async () => {
  const config = {
    root,
    logLevel: 'warn',
    build: { outDir: createProject(), emptyOutDir: true },
    preview: { host: '127.0.0.1', port: 0 },
  }
  await build(config)
  server = await preview(config)
  page = await openTab()
  await page.setViewport({ width: 1280, height: 900 })
  await page.goto(server.resolvedUrls.local[0])
  await page.$$eval('img', (images) => Promise.all(images.map((image) => image.decode())))
})

afterAll(() => server?.close())

const markupOf = (selector) =>
  page.$eval(selector, async (image) => (await fetch(image.src)).text())
const photograph = async (selector) => readPng(await (await page.$(selector)).screenshot())

function expectNear(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length)
  actual.forEach((value, index) =>
    expect(Math.abs(value - expected[index]), `${actual} against ${expected}`).toBeLessThanOrEqual(
      tolerance,
    ),
  )
}

it('runs without an error', () => {
  expect(page.errors).toEqual([])
})

it('fits a viewBox to the balloon', async () => {
  expect(await markupOf('#view-box .before img')).toBe(source('balloon.svg'))
  const baked = await markupOf('#view-box .after img')
  const viewBox = /viewBox="([^"]+)"/.exec(baked)[1]
  const [left, top, width, height] = viewBox.split(' ').map(Number)
  // The clouds' outer arcs with their strokes, the top of the envelope and the bottom of the basket.
  expectNear([left, top, left + width, top + height], [156.68, 60, 438.58, 307], 0.4)
  await expectSamePicture(
    baked,
    source('balloon.svg').replace('<svg ', `<svg viewBox="${viewBox}" `),
  )
})

it('draws the logo as its fonts do, with no text left', async () => {
  const baked = await markupOf('#text .after img')
  expect(baked).not.toMatch(/<text|@font-face/)
  const faces = [
    ['Pacifico', 400],
    ['Outfit', 600],
  ].map(([family, weight]) => {
    const name = family.toLowerCase()
    const bytes = readFileSync(
      join(root, `node_modules/@fontsource/${name}/files/${name}-latin-${weight}-normal.woff2`),
      'base64',
    )
    return `@font-face{font-family:${family};font-weight:${weight};src:url(data:font/woff2;base64,${bytes})}`
  })
  await expectSamePicture(
    baked,
    source('logo.svg').replace('<defs>', `<style>${faces.join('')}</style><defs>`),
    { reach: 2 },
  )
})

it('assembles the frames in number order', async () => {
  const baked = await markupOf('#frames .after img')
  const count = readdirSync(join(root, 'src/art/whale.frames')).length
  const steps = /values="(#FRAME[^"]+)"/.exec(baked)[1].split(';')
  expect(steps).toHaveLength(count)
  for (const number of [1, 2, 10]) {
    const still = baked
      .replace(/<animate [^>]*>/, '')
      .replace('href="#FRAME00001"', `href="${steps[number - 1]}"`)
    // At the stage's own proportions: a frame is clipped to it, and the source's waves reach past it.
    await expectSamePicture(still, source(`whale.frames/whale-${number}.svg`), {
      width: 900,
      height: 660,
    })
  }
})

it('plays the animation in an img', async () => {
  const seen = new Set()
  await vi.waitFor(
    async () => {
      seen.add((await photograph('#frames .after img')).data.toString('base64'))
      expect(seen.size).toBeGreaterThanOrEqual(4)
    },
    { timeout: 60_000, interval: 30 },
  )
})

it('draws boxes that hold strokes, markers and glow', async () => {
  const boxes = Object.fromEntries(
    await page.$$eval('#boxes .after .box', (rects) =>
      rects.map((rect) => [
        rect.dataset.of,
        ['x', 'y', 'width', 'height'].map((name) => Number(rect.getAttribute(name))),
      ]),
    ),
  )
  expect(Object.keys(boxes).sort()).toEqual(['arrow', 'peaks', 'sun'])
  // The marker is 32 units square, and 7 tenths of it lie past the line's end at 230.
  expectNear(boxes.arrow, [50, 164, 202.4, 32], 0.5)
  // A blur of 7 fades out within 2 to 3 deviations of the disc, whose radius is 26.
  expectNear(boxes.sun, [186.5, 22.5, 87, 87], 7)
})

it('repaints the boat by its query', async () => {
  for (const [index, colour] of ['#d9480f', 'teal', '#1c7ed6'].entries()) {
    await expectSamePicture(
      await markupOf(`#colour .after img:nth-child(${index + 1})`),
      source('icons.sprite/boat.svg').replace('#8a5a2b', colour),
    )
  }
})

it("shows each icon of the sprite in the page's colour", async () => {
  const count = readdirSync(join(root, 'src/art/icons.sprite')).length
  expect(await page.$$('#sprite .after use')).toHaveLength(count)
  for (let number = 1; number <= count; number++) {
    const { data } = await photograph(`#sprite .after svg:nth-child(${number})`)
    const pixels = data.toString('hex').match(/.{8}/g)
    expect(pixels.filter((pixel) => pixel === 'd9480fff').length).toBeGreaterThan(200)
  }
})
