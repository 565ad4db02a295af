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

  it('warns of a crop with nothing to crop to', async () => {
    expect((await baker.bake({ svg: svg('') }, { viewBox: 'crop' })).warnings).toMatchObject([
      { code: 'NOTHING_TO_CROP' },
    ])
  })
})
