import postcss from 'postcss'
import { expect, it } from 'vitest'
import svgbake from '../dist/postcss.js'
import { expectSamePicture } from './support/pictures.ts'
import { svg } from './support/project.ts'

const run = css => postcss([svgbake({ cache: false, configFile: false })]).process(css, { from: 'a.css' })

it('bakes a data URI with a raw # and %, keeps its fragment, and changes nothing the second time', async () => {
  const drawing = svg('<rect width="50%" height="5" fill="#080"/>', 'width="20" height="10"')
  const { css } = await run(`a { --icon: url('data:image/svg+xml;utf8,${drawing}#top'), url(b.svg) }`)
  const baked = await (await fetch(/^a \{ --icon: url\("(.*)#top"\), url\(b\.svg\) \}$/.exec(css)[1])).text()
  expect(baked).toContain('viewBox="0 0 20 10"')
  await expectSamePicture(baked, drawing)
  expect((await run(css)).css).toBe(css)
})

it('leaves a broken URI, with a warning at its place', async () => {
  const css = 'a {\n  mask: url("data:image/svg+xml,<svg><g>")\n}'
  const result = await run(css)
  expect([result.css, result.warnings()]).toMatchObject([css, [{ line: 2, column: 3, text: expect.stringContaining('Malformed XML') }]])
})
