import { expect, it } from 'vitest'
import { browser, draw } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { parseSvg } from '../../svg/src/index.ts'
import { comparePictures } from '../src/pictures.ts'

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
