import { describe, expect, it } from 'vitest'
import { baker, drawing } from '../../packages/text/test/support/drawings.ts'
import { ENGINES } from './support/engines.ts'
import { expectSamePictureIn } from './support/pictures.ts'

async function outline(source, options = {}) {
  const { svg, warnings } = await baker.bake({ svg: source }, { optimize: true, ...options })
  expect(warnings).toEqual([])
  expect(svg).not.toContain('<text')
  return svg
}

describe.each(ENGINES)('outlines in $name', (engine) => {
  it.each([
    ['an attribute', '<text y="70">A <tspan visibility="collapse">gone</tspan></text>'],
    ['a style', '<text y="70">A <tspan style="visibility:collapse">gone</tspan></text>'],
    [
      'a rule',
      '<style>tspan{visibility:collapse}</style><text y="70">A <tspan>gone</tspan></text>',
    ],
    ['a group', '<text y="70">A</text><g visibility="collapse"><text y="30">gone</text></g>'],
  ])('hide text that %s collapses', async (_, content) => {
    const alone = await outline(drawing('<text y="70">A</text>'))
    await expectSamePictureIn(engine, await outline(drawing(content)), alone)
  })

  it.each(['image', 'inline'])(
    'keep shared glyphs in place at a tiny size, for %s use',
    async (usage) => {
      const lines = (unit) => {
        const line = (words, row) =>
          `<text x="${2.3 * unit}" y="${(22.7 + row * 23) * unit}" font-size="${11 * unit}">${words}</text>`
        return drawing(
          ['good dogs go gaga', 'a god dodges', 'odd goods sag', 'sea geese'].map(line).join(''),
        ).replace('viewBox="0 0 100 100"', `viewBox="0 0 ${100 * unit} ${100 * unit}"`)
      }
      const tiny = await outline(lines(0.01), { usage })
      expect(tiny).toContain('<use')
      await expectSamePictureIn(engine, tiny, await outline(lines(1), { usage }), { width: 800 })
    },
  )
})
