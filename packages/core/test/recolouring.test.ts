import { join } from 'node:path'
import postcss from 'postcss'
import { afterAll, describe, expect, it } from 'vitest'
import { draw, expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import postcssPlugin from '../../unplugin/src/hosts/postcss.ts'
import { createBaker, optionsFromText } from '../src/index.ts'

// What repainting does to one drawing is in fixtures/cases/colour/.
const baker = createBaker({ cache: false, configFile: false, fonts: { system: false } })
afterAll(() => baker.close())

const square = (attributes = '') => svg(`<rect width="50" height="50" ${attributes}/>`)
const TEAL = [0, 128, 128, 255]

describe('a colour value', () => {
  it.each([
    '#0f08',
    'RebeccaPurple',
    'oklch(70% 0.1 200 / 50%)',
    'color-mix(in srgb, red, blue)',
    'var(--größe)',
    'var(--a, var(--b, rgb(0 0 0)))',
    'rgb(var(--channels) / 0.5)',
  ])('may be %s', async (color) => {
    expect((await baker.settings()).optionsFor(undefined, { color }).color).toBe(color)
  })

  it.each([
    '',
    'none',
    'inherit',
    'reddish',
    '#12345',
    'rgb(0 0)',
    'rgb(0 0 0',
    'red blue',
    'url(#a)',
    'var(a)',
    'var(--a, 12px)',
    'var(--a, url(x))',
    'var(--a) var(--b)',
    'rgb(var(--a)) rgb(0 0 0)',
    'rgb(var(--a) /*)',
    'red;stroke:blue',
    'red}*{fill:blue',
    'red"/><script>',
    12,
  ])('may not be %j', async (color) => {
    for (const options of [{ color }, { colors: { red: color } }, { colors: { [color]: 'red' } }]) {
      await expect(baker.bake({ svg: square() }, options)).rejects.toMatchObject({
        code: 'BAD_OPTION',
      })
    }
  })

  it('needs no # in a query', () => {
    const read = (query) => optionsFromText(new URLSearchParams(query)).color
    expect(['color=f80', 'color=112233', 'color=%23f80', 'color=red'].map(read)).toEqual([
      '#f80',
      '#112233',
      '#f80',
      'red',
    ])
  })
})

it('repaints text once it is outlines', async () => {
  const text = (fill) =>
    svg(
      `<text y="60" font-family="Arimo" font-size="50" text-decoration="underline" ${fill}>Ab</text>`,
    )
  const repainted = await baker.bake({ svg: text('') }, { color: 'teal' })
  expect(repainted.svg).not.toContain('<text')
  await expectSamePicture(repainted.svg, (await baker.bake({ svg: text('fill="teal"') })).svg)
})

it('adds the colours of an override to those of the build', async () => {
  const root = createProject({ 'a.svg': square('fill="red" stroke="blue" stroke-width="9"') })
  const overrides = [{ files: 'a.svg', colors: { blue: 'gold' } }]
  const own = createBaker({ root, cache: false, colors: { red: 'teal' }, overrides })
  const result = await own.bake({ file: 'a.svg' }).finally(() => own.close())
  await expectSamePicture(result.svg, square('fill="teal" stroke="gold" stroke-width="9"'))
})

it("works in the query of PostCSS's svgbake()", async () => {
  const root = createProject({ 'a.svg': square() })
  const run = (query) =>
    postcss([postcssPlugin({ root, cache: false })]).process(
      `a { mask: svgbake('./a.svg?${query}') }`,
      { from: join(root, 'a.css') },
    )
  const [, uri] = /"(data:[^"]*)"/.exec((await run('color=008080')).css)
  await expectSamePicture(await (await fetch(uri)).text(), square('fill="teal"'))
  await expect(run('color=#008080')).rejects.toThrow('leave the # out')
})

it('repaints, and makes a sprite, with no browser, and says so', async () => {
  const browser = { executablePath: '/no/such/browser' }
  const offline = createBaker({ cache: false, configFile: false, browser })
  const sprite = await offline.sprite(createProject({ 'a.svg': square() }), { color: 'teal' })
  expect(sprite.warnings.map(({ code }) => code)).toEqual(['COLOR_UNCHECKED', 'SYMBOL_UNCHECKED'])
  expect((await draw(sprite.svg, 20)).at(1, 1)).toEqual(TEAL)
})

describe('an animation', () => {
  const frames = (second) =>
    createProject({ '1.svg': square('fill="red"'), '2.svg': svg(`<circle r="50" ${second}/>`) })
  const cornerOf = async (animation, frame) =>
    (await draw((await baker.bake({ svg: animation }, { frame })).svg, 20)).at(1, 1)

  it('is repainted in every frame, from its folder and as a finished file', async () => {
    const folder = frames('fill="#f00"')
    const assembled = await baker.assemble(folder, { color: 'teal' })
    const finished = await baker.bake(await baker.assemble(folder), { color: 'teal' })
    for (const { svg: animation, warnings } of [assembled, finished]) {
      expect(warnings).toEqual([])
      expect([await cornerOf(animation, 1), await cornerOf(animation, 2)]).toEqual([TEAL, TEAL])
    }
  })

  it('has several colours if its frames have one each', async () => {
    const folder = frames('')
    const { svg: animation, warnings } = await baker.assemble(folder, { color: 'teal' })
    expect(warnings).toMatchObject([{ code: 'SEVERAL_COLORS', file: folder }])
    expect(animation).toBe((await baker.assemble(folder)).svg)
  })
})
