import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, REPOSITORY, svg, svgbake } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'

const fontFile = (id, variant = 'latin-400-normal.woff2') => readFileSync(join(REPOSITORY, `node_modules/@fontsource/${id}/files/${id}-${variant}`))
const face = (family, id, subset = 'latin') => `@font-face{font-family:${family};src:url(data:font/woff2;base64,${fontFile(id, `${subset}-400-normal.woff2`).toString('base64')})}`
const drawing = content => svg(`<style>${face('Own', 'tinos')}${face('Hebrew', 'arimo', 'hebrew')}</style>${content}`, 'viewBox="0 0 100 100" font-family="Own, Hebrew" font-size="20"')
const label = (family, words = 'Words') => svg(`<text y="50" font-family="${family}">${words}</text>`)

const baker = createBaker({ root: createProject(), cache: false, optimize: false, fonts: { system: false } })
afterAll(() => baker.close())

test.each(Object.entries({
  'spans, anchors and rotation': '<text x="50" y="40" text-anchor="middle" rotate="0 20 0"> AV <tspan dy="9" fill="red">office</tspan> </text>',
  'both directions': '<text x="5" y="50">ab שלום c</text>',
  'a path that is too short': '<path id="p" d="M10 60Q50 10 90 60" fill="none"/><text><textPath href="#p">Along a short curve</textPath></text>',
  'a gradient on the text\'s box': '<linearGradient id="g" x2="0" y2="1"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient><text y="60" font-size="50" fill="url(#g)">ace</text>',
  'rules for text and path': '<style>text{fill:green}path{fill:red;stroke:red}</style><text y="50">Rule</text>',
  'a clip path': '<clipPath id="c"><text y="50">Cl<tspan>ip</tspan></text></clipPath><rect width="99" height="99" clip-path="url(#c)"/>',
  'a size from use': '<defs><text id="t" y="50">Use</text></defs><use href="#t" font-size="40"/>',
  'an underline from a group': '<g text-decoration="underline"><text y="50">Line</text></g>',
  'synthetic italic': '<text x="5" y="50" font-style="italic">Slant</text>',
}))('outlines %s', async (_, content) => {
  const baked = await baker.bake({ svg: drawing(content) })
  expect(baked.warnings).toEqual([])
  expect(baked.svg).not.toMatch(/<text|@font-face/)
  await expectSamePicture(baked.svg, drawing(content), { channel: 24, reach: 2 })
})

test('only the text at fault stays live, with its font', async () => {
  const baked = await baker.bake({ svg: drawing('<text y="30">A &amp; "B"</text><text y="70" style="text-shadow:5px 5px red">Shadow</text>') })
  expect(baked.warnings.map(({ code }) => code)).toEqual(['TEXT_KEPT'])
  expect(baked.svg).toContain('aria-label="A &amp; &quot;B&quot;"')
  expect(baked.svg).toMatch(/@font-face.+>Shadow<\/text>/)
})

test('a missing family or character is an error that says what to do', async () => {
  await expect(baker.bake({ file: 'a.svg', svg: label('Arimoo') })).rejects.toThrow(/a\.svg.+"Arimoo".+Did you mean "Arimo".+fonts add arimoo/s)
  await expect(baker.bake({ svg: label('Arial', '日') })).rejects.toThrow('U+65E5')
  expect((await baker.bake({ svg: label('Arimoo') }, { fonts: { missing: 'keep' } })).svg).toContain('<text')
})

test('tells which face draws each run', async () => {
  const fallback = [{ family: 'Cousine', unicodeRange: 'U+5D0' }, 'Tinos']
  const { runs } = await baker.analyzeFonts({ svg: svg(`<style>${face('Own', 'arimo')}</style><text font-family="Own">aאב日</text><text font-family="Arial-BoldMT">b</text>`) }, { fonts: { fallback } })
  expect(runs.map(({ face }) => face)).toEqual([expect.stringMatching(/^Arimo/), 'Cousine-Regular', 'Tinos-Regular', null, 'Arimo-Bold'])
})

test('a lock catches another file for the same family, also with a warm cache', async () => {
  const root = createProject({ 'a.svg': label('Tinos'), 'fonts/a.woff': fontFile('tinos', 'latin-400-normal.woff'), 'fonts/bad.ttf': 'no font' })
  const run = (...args) => svgbake(root, [...args, 'a.svg', '--font-dir', 'fonts'])
  expect((await run('fonts', 'lock')).code).toBe(0)
  expect(await run('bake')).toMatchObject({ code: 0, stderr: expect.stringContaining('bad.ttf') })
  writeFileSync(join(root, 'fonts/a.woff'), fontFile('tinos', 'latin-700-normal.woff'))
  expect(await run('bake')).toMatchObject({ code: 1, stderr: expect.stringMatching(/Tinos-Regular.+Tinos-Bold/) })
})
