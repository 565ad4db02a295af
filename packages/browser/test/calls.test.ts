import { afterAll, expect, it } from 'vitest'
import { shareBrowser } from '../src/index.ts'
import { PART_LENGTH } from '../src/page/parts.ts'

const browser = shareBrowser({
  executablePath: process.env.SVGBAKE_BROWSER,
  args: [],
  wsEndpoint: undefined,
  timeout: 100_000,
  pages: 1,
})
afterAll(browser.release)

const script = {
  source: `({
    echo: (value) => value,
    types: (...values) => values.map((value) => (value === null ? 'null' : typeof value)),
    length: (text) => text.length,
    fail: () => { throw new Error('It failed.') },
  })`,
}
const inPage = (work) => browser.withPage((page) => work(page.use(script)))

it('keeps undefined and null apart, and passes an error on', async () => {
  expect(await inPage((page) => page.types(undefined, null, 0))).toEqual([
    'undefined',
    'null',
    'number',
  ])
  expect(await inPage((page) => page.echo())).toBeUndefined()
  await expect(inPage((page) => page.fail())).rejects.toThrow(/^It failed\.$/)
})

it('takes an argument that is larger than a DevTools message', async () => {
  const length = 101 * 2 ** 20
  expect(await inPage((page) => page.length('a'.repeat(length)))).toBe(length)
})

it('keeps large calls at the same time apart, and their characters whole', async () => {
  // In one of the two, a surrogate pair lies across the end of the first part.
  const texts = ['', 'a'].map((start) => `${start}${'😀'.repeat(PART_LENGTH / 2)}"\\\n\uD800`)
  const echoes = await inPage((page) => Promise.all([...texts, 'small'].map((t) => page.echo(t))))
  expect([echoes[0] === texts[0], echoes[1] === texts[1], echoes[2]]).toEqual([true, true, 'small'])
})
