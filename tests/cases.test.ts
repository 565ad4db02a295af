import { readFileSync } from 'node:fs'
import glob from 'fast-glob'
import { afterAll, expect, it } from 'vitest'
import { parse } from 'yaml'
import { createBaker } from '../packages/core/src/index.ts'
import { formatViewBox, parseSvg, rootOf, writeSvg } from '../packages/svg/src/index.ts'
import { draw, expectSamePicture } from './support/pictures.ts'
import { createProject, fixture, REPOSITORY } from './support/project.ts'

/** fixtures/cases/README.md explains these. */
const KEYS = [
  ...['input', 'files', 'options', 'page'],
  ...['picture', 'tolerance', 'pixels', 'output', 'contains', 'lacks', 'viewBox'],
  ...['warnings', 'notes', 'error', 'says'],
]

const baker = createBaker({
  root: REPOSITORY,
  cache: false,
  configFile: false,
  fonts: { system: false, lock: false },
})
afterAll(() => baker.close())

const names = glob.sync('**/*.yaml', { cwd: fixture('cases') }).sort()

it.each(names)('%s', async (name) => {
  const given = parse(readFileSync(fixture(`cases/${name}`), 'utf8'))
  expect(KEYS).toEqual(expect.arrayContaining(Object.keys(given)))
  const baking = baker.bake(inputOf(given), given.options)
  if (given.error) await checkError(baking, given)
  else await checkResult(await baking, given)
})

function inputOf({ input, files }) {
  return files ? { svg: input, file: `${createProject(files)}/input.svg` } : { svg: input }
}

async function checkError(baking, { error, says = [] }) {
  const thrown = await baking.catch((reason) => reason)
  expect(thrown).toMatchObject({ name: 'SvgbakeError', code: error })
  for (const text of [says].flat()) expect(thrown.message).toContain(text)
}

async function checkResult({ svg, viewBox, warnings, notes }, given) {
  const { says = [], contains = [], lacks = [], picture = given.input } = given
  const codesOf = (problems) => problems.map(({ code }) => code)
  expect(codesOf(warnings)).toEqual(given.warnings ?? [])
  if (given.notes) expect(codesOf(notes)).toEqual(given.notes)
  const said = [...warnings, ...notes].map(({ message, remedy }) => `${message} ${remedy}`).join()
  for (const text of [says].flat()) expect(said).toContain(text)

  if (given.viewBox) expect(formatViewBox(viewBox)).toBe(given.viewBox)
  if (given.output) expect(svg).toBe(given.output.trim())
  for (const text of [contains].flat()) expect(svg).toContain(text)
  for (const text of [lacks].flat()) expect(svg).not.toContain(text)
  if (given.pixels) await checkPixels(inPage(svg, given.page), given.pixels)
  if (given.pixels && !given.picture) return
  await expectSamePicture(inPage(svg, given.page), inPage(picture, given.page), {
    width: 400,
    height: 400,
    allowedPixels: 2,
    ...given.tolerance,
  })
}

async function checkPixels(svg, pixels) {
  const picture = await draw(svg, 100)
  for (const [place, expected] of Object.entries(pixels)) {
    const actual = picture.at(...place.split(' ').map(Number))
    const near = expected.map((value) => expect.closeTo(value, -1))
    expect(actual, `the pixel at ${place}`).toEqual(near)
  }
}

/** The drawing inside an element with this style, which it inherits. */
function inPage(svg, style) {
  if (!style) return svg
  const drawing = writeSvg(rootOf(parseSvg(svg)))
  return `<svg xmlns="http://www.w3.org/2000/svg" style="${style}">${drawing}</svg>`
}
