import { afterAll, describe, expect, it } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker } from '../src/index.ts'

const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

const near = (x, y, width, height) =>
  Object.fromEntries(
    Object.entries({ x, y, width, height }).map(([side, value]) => [
      side,
      expect.closeTo(value, 0.5),
    ]),
  )
const OVERHANG = '<rect x="80" y="10" width="60" height="20" fill="teal"/>'

describe('painted boxes', () => {
  it('count strokes and white, and not an unpainted frame', async () => {
    const { full } = await baker.measure({
      svg: svg(
        '<rect width="100" height="100" fill="none"/><path d="M20 50h40" stroke="#fff" stroke-width="10" stroke-linecap="square"/>',
      ),
    })
    expect(full).toEqual(near(15, 45, 50, 10))
  })

  it('tell visible ink from all ink, and give each painted id a box', async () => {
    const { visible, full, elements } = await baker.measure({
      svg: svg(
        `<g id="out">${OVERHANG}</g><g transform="translate(0 50)"><use id="copy" href="#out" x="-70"/></g><g id="empty"/>`,
      ),
    })
    expect([visible, full]).toEqual([near(10, 10, 90, 70), near(10, 10, 130, 70)])
    expect(elements).toEqual({ out: near(80, 10, 60, 20), copy: near(10, 60, 60, 20) })
  })

  it('find ink far from the origin, and are null without any', async () => {
    expect(
      (await baker.measure({ svg: svg('<rect x="-9000" y="7000" width="4" height="2"/>', '') }))
        .full,
    ).toEqual(near(-9000, 7000, 4, 2))
    expect(await baker.measure({ svg: svg('') })).toMatchObject({ visible: null, full: null })
  })
})

describe('the viewBox', () => {
  it.each([
    ['repair', 'width="1in" height="72pt"', near(0, 0, 96, 96)],
    ['repair', 'viewbox="1 2 30 40"', near(1, 2, 30, 40)],
    ['repair', 'viewBox="0 0 0 0"', near(78, 8, 64, 24)],
    ['repair', 'viewBox="0 0 100 100"', near(0, 0, 100, 100)],
    ['expand', 'viewBox="0 0 100 100"', near(0, 0, 142, 100)],
    ['crop', 'viewBox="0 0 100 100"', near(78, 8, 24, 24)],
    ['keep', '', null],
  ])('%s with padding 2 on <svg %s>', async (viewBox, attributes, expected) => {
    expect(
      (await baker.bake({ svg: svg(OVERHANG, attributes) }, { viewBox, padding: 2 })).viewBox,
    ).toEqual(expected)
  })

  it('keeps the scale, percent lengths and the old clipping through a crop', async () => {
    const baked = await baker.bake(
      {
        svg: svg(
          '<rect x="80%" y="10%" width="60%" height="20%"/>',
          'viewBox="0 0 100 100" width="200" height="200"',
        ),
      },
      { viewBox: 'crop', padding: 10 },
    )
    expect([baked.width, baked.height]).toEqual([expect.closeTo(80, 0), expect.closeTo(80, 0)])
    await expectSamePicture(
      baked.svg,
      svg('<rect x="80" y="10" width="20" height="20"/>', 'viewBox="70 0 40 40"'),
    )
  })

  it('crops a large diagram with HTML labels', async () => {
    const label = `<foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml" title="${'long '.repeat(12_000)}" style="margin-left:10px;width:20px;height:30px;background:red"/></foreignObject>`
    const baked = await baker.bake({ svg: svg(label) }, { viewBox: 'crop', text: 'keep' })
    expect(baked).toMatchObject({ viewBox: near(10, 0, 20, 30), warnings: [] })
  })

  it('warns of a crop with nothing to crop to', async () => {
    expect((await baker.bake({ svg: svg('') }, { viewBox: 'crop' })).warnings).toMatchObject([
      { code: 'NOTHING_TO_CROP' },
    ])
  })
})

describe('a file with no viewBox', () => {
  const WAVE = '<path d="M0 40V20Q25 0 50 20T90 20V40z" fill="teal"/>'
  const bake = (content, attributes, options) =>
    baker.bake({ svg: svg(content, attributes) }, options)

  /** The file as the background of a box of another shape than its own. */
  const asBackground = (file) => {
    const box = `<div xmlns="http://www.w3.org/1999/xhtml" style="height:90px;background:url(data:image/svg+xml;base64,${btoa(file)}) 0 0/100% 100%"/>`
    return svg(`<foreignObject width="99" height="99">${box}</foreignObject>`)
  }

  it.each([
    'width="100" height="40"',
    'width="75pt" height="30pt" preserveAspectRatio="xMinYMin slice"',
    'width="100" height="40" viewbox="0 0 100 40"',
    'width="200"',
    'width="100%" height="40"',
    'width="6em" height="3em"',
  ])('stretches as it did, as an image with %s', async (attributes) => {
    const baked = await bake(WAVE, attributes, { usage: 'image' })
    await expectSamePicture(asBackground(baked.svg), asBackground(svg(WAVE, attributes)))
  })

  it.each([
    [{ usage: 'image' }, true],
    [{ usage: 'both', viewBox: 'crop' }, true],
    [{ usage: 'inline' }, false],
    [{ usage: 'auto' }, false],
  ])('gets a viewBox under %o, and preserveAspectRatio: %s', async (options, stretches) => {
    const baked = await bake(WAVE, 'width="100" height="40"', options)
    expect(baked.svg).toContain('viewBox=')
    expect(baked.svg.includes('preserveAspectRatio="none"')).toBe(stretches)
    expect(baked.notes).toEqual([])
  })

  it('does not stretch its views', async () => {
    const baked = await bake(`<view id="v" viewBox="0 0 9 9"/>${WAVE}`, 'width="100" height="40"', {
      usage: 'image',
    })
    expect(baked.svg).not.toContain('preserveAspectRatio')
  })

  it.each([
    ['width="100%" height="100%"', '<rect width="100%" height="100%" rx="12"/>'],
    ['width="100%" height="8"', '<line y1="4" x2="100%" y2="4" stroke="red"/>'],
    ['', '<g><circle cx="50%" cy="9" r="9"/></g>'],
    ['', '<rect height="9" style="width:calc(100% - 2px)"/>'],
    ['', `<symbol id="s" viewBox="0 0 90 40">${WAVE}</symbol><use href="#s"/>`],
    ['', '<rect width="9" height="9"><animate attributeName="x" to="90%" dur="1s"/></rect>'],
  ])('stays fluid with <svg %s>%s', async (attributes, content) => {
    expect(await bake(content, attributes)).toMatchObject({
      viewBox: null,
      warnings: [],
      notes: [],
    })
  })

  it.each([
    ['', WAVE],
    ['width="100%" height="100%"', WAVE],
    [
      '',
      `<linearGradient id="g" x2="50%"><stop offset="9%"/></linearGradient><rect x="0%" width="9" height="9" fill="url(#g)"/>`,
    ],
    ['', '<svg width="9" height="9"><rect width="100%" height="100%"/></svg>'],
  ])('gets a viewBox from its ink, with a note, with <svg %s>%s', async (attributes, content) => {
    expect(await bake(content, attributes, { usage: 'image' })).toMatchObject({
      viewBox: { x: expect.closeTo(0, 0) },
      notes: [{ code: 'VIEWBOX_FROM_INK' }],
    })
  })
})
