import { beforeAll, expect, test } from 'vitest'
import { readPng } from '../../../tests/support/pictures.ts'
import { openTab } from '../../../tests/support/visitor.ts'
import { assemble, baker, square } from './animations.ts'

const FILLS = ['#f00', '#0f0', '#00f', '#000']
const PIXELS = ['255,0,0', '0,255,0', '0,0,255', '0,0,0']

let tab, folder
beforeAll(
  async () =>
    ([tab, { folder }] = await Promise.all([
      openTab(),
      assemble(FILLS.map((fill) => square(fill, 'width="100" height="100"'))),
    ])),
)

const animate = async (frames) => (await baker.assemble(folder, { frames })).svg
const show = (markup) => tab.setContent(`<body style="margin:0">${markup}`)

/** The number of the frame on the screen. */
async function seen() {
  return (
    PIXELS.indexOf(
      readPng(await tab.screenshot({ clip: { x: 30, y: 30, width: 1, height: 1 } }))
        .at(0, 0)
        .slice(0, 3)
        .join(),
    ) + 1
  )
}

/** The frames that the browser's clock gives in the middle of each step, at 4 a second. */
function stepsFrom(start, count) {
  return tab.$eval(
    'svg',
    (root, start, count) =>
      Array.from({ length: count }, (_, step) => {
        root.pauseAnimations()
        root.setCurrentTime(start + (step + 0.5) / 4)
        return root.getElementById('PROSKENION').href.animVal.at(-1)
      }).join(''),
    start,
    count,
  )
}

test.each([
  ['once', '123444444'],
  ['once_reversed', '432111111'],
  ['loop', '123412341'],
  ['loop_reversed', '432143214'],
  ['pingpong_once', '123432111'],
  ['pingpong_once_reversed', '432123444'],
  ['pingpong_loop', '123432123'],
  ['pingpong_loop_reversed', '432123432'],
])('%s plays %s in a browser', async (mode, steps) => {
  await show(await animate({ mode, fps: 4 }))
  expect(await stepsFrom(0, 9)).toBe(steps)
})

test('it plays in an img', async () => {
  await show(
    `<img src="data:image/svg+xml,${encodeURIComponent(await animate({ mode: 'once', fps: 30 }))}">`,
  )
  await expect.poll(seen, { timeout: 20_000 }).toBe(4)
})

test('with playOnClick it waits for a click on the picture', async () => {
  await show(await animate({ mode: 'once', fps: 30, playOnClick: true }))
  await tab.mouse.click(90, 90)
  await tab.waitForFunction(() => document.querySelector('svg').getCurrentTime() > 0.5)
  expect(await seen()).toBe(1)
  await tab.mouse.click(30, 30)
  await expect.poll(seen, { timeout: 20_000 }).toBe(4)
})
