import { expect } from 'vitest'
import { readPng } from './pictures.ts'
import { openTab } from './visitor.ts'

const PATIENCE = { timeout: 60_000, interval: 30 }

/** The inspector in a tab, and what a user can read off it. `requests` collects every address that it loads. */
export async function openInspector(address) {
  const page = await openTab()
  const requests = []
  const session = await page.createCDPSession()
  session.on(
    'Network.requestWillBeSent',
    ({ request: { url } }) => url.startsWith('data:') || requests.push(url),
  )
  await session.send('Network.enable')
  await page.setViewport({ width: 1280, height: 800 })
  await page.goto(address)
  const texts = (selector) =>
    page.$$eval(selector, (elements) => elements.map((element) => element.textContent))
  const rectOf = (selector) =>
    page.$eval(selector, (element) => element.getBoundingClientRect().toJSON())
  const eventually = (read) => expect.poll(read, PATIENCE)

  return Object.assign(page, {
    requests,
    texts,
    rectOf,
    eventually,
    shows: (selector, ...expected) => eventually(() => texts(selector)).toEqual(expected),
    /** Goes to a row by its address, and waits for its boxes or its failure. */
    async visit(name) {
      await page.evaluate(
        (name) => (location.hash = encodeURIComponent(name).replaceAll('%2F', '/')),
        name,
      )
      await eventually(() => texts('main[aria-busy=false] h2')).toEqual([name.replace('?', '')])
    },
    /** The colour on the screen at a point of an element, given as fractions of its size. */
    async colourAt(selector, across, down) {
      const { x, y, width, height } = await rectOf(selector)
      const clip = {
        x: Math.round(x + width * across),
        y: Math.round(y + height * down),
        width: 1,
        height: 1,
      }
      return readPng(await page.screenshot({ clip, captureBeyondViewport: false }))
        .at(0, 0)
        .slice(0, 3)
    },
  })
}
