import { readFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { fixture, svg } from '../../../tests/support/project.ts'
import { mapIds, parseSvg, writeSvg } from '../../svg/src/index.ts'
import { mayFreezeInWebKit } from '../src/index.ts'
import { assemble, baker } from './animations.ts'

const STAR =
  'M50 5l6 18.5h19.5l-15.5 11.5 6 18.5-16-11.5-16 11.5 6-18.5-15.5-11.5h19.5zM15 10l2 6h6.5l-5 4 2 6-5.5-4-5.5 4 2-6-5-4h6.5z'

const framesOf = (content) =>
  [20, 50, 80].map((x) => svg(`${content}<circle cx="${x}" cy="85" r="8" fill="teal"/>`))

/** svg2fbf's tools take a frame with SHARED_DEFINITIONS, and nothing else. */
function stillAsInSvg2fbf(animation, number) {
  const ids = mapIds(parseSvg(animation))
  const shared = writeSvg(ids.get('SHARED_DEFINITIONS'))
  return svg(`<defs>${shared}</defs>${writeSvg(ids.get(`FRAME0000${number}`))}`)
}

/** Assembles frames, and fails if one has changed or if WebKit could freeze. tests/engines plays such files in it. */
async function expectPlayable(frames, options = {}) {
  const result = await assemble(frames, { frames: options })
  expect(result.warnings).toEqual([])
  expect(mayFreezeInWebKit(parseSvg(result.svg))).toBe(false)
  for (const [index, frame] of frames.entries())
    await expectSamePicture(stillAsInSvg2fbf(result.svg, index + 1), frame)
  return result.svg
}

describe('for WebKit', () => {
  const uses = readFileSync(fixture('frames/every-kind-of-use.svg'), 'utf8')
  const content = /<svg[^>]*>([^]*)<\/svg>/.exec(uses)[1]
  const nested = framesOf(content)
  const zigzag = '1 -9 1 9 '.repeat(45)

  test.each(['loop', 'loop_reversed'])(
    'the opening frame of a %s shows what it shares through a marker',
    async (mode) => {
      const animation = await expectPlayable(
        framesOf(`<path fill="gold" d="${STAR}M0 70l${zigzag}z"/>`),
        { mode },
      )
      expect(animation.match(/<path/g)).toHaveLength(1)
      expect(animation.match(/<marker/g)).toHaveLength(1)
    },
  )

  test('nested uses go behind a marker, where copies would cost more', async () => {
    const animation = await expectPlayable(nested)
    expect(animation.match(/<marker/g)).toHaveLength(3)
    expect(animation.match(/18\.5h19\.5/g)).toHaveLength(1)
  })

  test('they are copied where a click must find them', async () => {
    expect(await expectPlayable(nested, { playOnClick: true })).not.toContain('<marker')
  })

  test('and where a browser would draw them differently in a marker', async () => {
    const blended = framesOf(`<g style="mix-blend-mode:multiply">${content}</g>`)
    expect(await expectPlayable(blended)).not.toContain('<marker')
  })

  test('an effect beside them stays outside the marker', async () => {
    const blurred = `<g opacity=".8">${content}<circle r="30" filter="blur(2px)"/></g>`
    const animation = await expectPlayable(framesOf(blurred))
    expect(animation.match(/18\.5h19\.5/g)).toHaveLength(1)
  })

  test('a copy that costs little is preferred', async () => {
    const crowd = (seed) =>
      Array.from(
        { length: 60 },
        (_, at) => `<circle cx="${(at * 7 + seed) % 100}" cy="${at + seed}" r="3"/>`,
      )
    const frames = [1, 2, 3].map((seed) =>
      svg(`<path fill="gold" d="${STAR}"/>${crowd(seed).join('')}`),
    )
    const animation = await expectPlayable(frames)
    expect(animation).toContain('<use xlink:href="#_')
    expect(animation).not.toContain('<marker')
  })

  test('a finished file can freeze with a use in its opening frame, or with one behind another', async () => {
    const { svg: animation } = await assemble(framesOf(''))
    const mayFreezeWith = (frame, content) =>
      mayFreezeInWebKit(parseSvg(animation.replace(`<g id="FRAME0000${frame}">`, `$&${content}`)))
    const use = '<path id="p"/><use id="u" xlink:href="#p"/>'
    expect(mayFreezeWith(1, use)).toBe(true)
    expect(mayFreezeWith(2, use)).toBe(false)
    expect(mayFreezeWith(2, `${use}<use xlink:href="#u"/>`)).toBe(true)
    expect(mayFreezeWith(1, `<clipPath>${use}</clipPath>`)).toBe(false)
  })

  test('such a file is imported as it is, with a note', async () => {
    const { svg: sound } = await assemble(framesOf('<path d="M0 0h9v9z"/>'))
    const risky = sound.replace('<g id="FRAME00001">', '$&<use xlink:href="#FRAME00002"/>')
    expect(await baker.bake({ svg: sound })).toMatchObject({ svg: sound, notes: [] })
    expect(await baker.bake({ svg: risky })).toMatchObject({
      svg: risky,
      notes: [{ code: 'FBF_MAY_FREEZE' }],
    })
  })

  test('a use whose paint its content takes is kept', () =>
    expectPlayable(
      framesOf(
        `<defs><path id="p" d="${STAR}" fill="context-stroke"/></defs><use href="#p" stroke="red"/>`,
      ),
    ))

  test('a bitmap that the opening frame repeats is still stored once', async () => {
    const png = new PNG({ width: 16, height: 16 })
    png.data.forEach((_, index) => (png.data[index] = (index * index * 37) % 251))
    const href = `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`
    const tiles = [0, 30, 60].map((x) => `<image href="${href}" x="${x}" width="25" height="25"/>`)
    expect((await expectPlayable(framesOf(tiles.join('')))).match(/base64/g)).toHaveLength(1)
  })
})
