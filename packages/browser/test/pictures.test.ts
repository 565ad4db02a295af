import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { browser, draw } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { parseSvg } from '../../svg/src/index.ts'
import { comparePictures, DEFAULT_COMPARISON } from '../src/pictures.ts'

const square = (x, fill = '#f00') =>
  svg(`<rect x="${x}" y="10" width="50" height="50" fill="${fill}"/><desc>é 100%</desc>`)
const compare = (first, second) =>
  browser.withPage((page) => comparePictures(page, parseSvg(first), parseSvg(second)))

it('draws a document at the size asked for', async () => {
  const picture = await draw(square(10), 200)
  expect([picture.at(19, 50), picture.at(20, 50)]).toEqual([
    [0, 0, 0, 0],
    [255, 0, 0, 255],
  ])
})

it('lets an edge be smoothed differently', async () => {
  expect(await compare(square(10), square(10.05))).toEqual({
    alike: true,
    blank: false,
    pixels: 0,
    bounds: null,
  })
})

it('sees a moved edge and a changed colour, and says where', async () => {
  expect(await compare(square(10), square(10.5))).toMatchObject({ alike: false })
  // The outermost pixels of the square could be anti-aliasing.
  expect(await compare(square(10), square(10, '#d00'))).toMatchObject({
    alike: false,
    bounds: { x: 81, y: 81, width: 398, height: 398 },
  })
})

it.each(
  Object.entries({
    'a still': square(10),
    'an animation, at its start': svg(
      '<rect width="50" height="50"><animate attributeName="x" to="50" dur="1s" fill="freeze"/></rect>',
    ),
    'a CSS animation, at its start': svg(
      '<style>rect{animation:a 1s forwards}@keyframes a{to{translate:50px}}</style><rect width="50" height="50"/>',
    ),
  }),
)('compares one candidate after another with %s', async (_, original) => {
  const pairs = [
    [original, square(40)],
    [original, original],
    [square(40), original],
    [original, original],
  ]
  const verdicts = []
  await browser.withPage(async (page) => {
    for (const pair of pairs) {
      verdicts.push((await comparePictures(page, ...pair.map((text) => parseSvg(text)))).alike)
      await setTimeout(100)
    }
  })
  expect(verdicts).toEqual([false, true, false, true])
})

it('lets the row beside a band explain a pixel of an enlarged picture', async () => {
  // At 2,400 px a band has 416 rows, and this edge moves from just above the first one's end to just below it.
  const above = (row) => parseSvg(svg(`<rect width="100" height="${row / 24}"/>`))
  const comparison = { ...DEFAULT_COMPARISON, enlargement: 3 }
  const verdict = await browser.withPage((page) =>
    comparePictures(page, above(415.9), above(416.3), comparison),
  )
  expect(verdict.pixels).toBe(0)
})
