import { expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { baker, drawing, expectOutlined, TOLERANCE } from './support/drawings.ts'
import { fontFace, fontFile } from './support/fonts.ts'

const TWO_FONTS = fontFace('Own', fontFile('tinos')) + fontFace('Second', fontFile('cousine'))

test.each(
  Object.entries({
    'a size in ch of the font above':
      '<g font-family="Second"><text y="50" font-family="Own" font-size="3ch">Text</text></g>',
    'a size in lh':
      '<g font-family="Second"><text y="50" font-family="Own" font-size="1.5lh">Text</text></g>',
    'a position in ex and ch': '<text x="2ch" y="6ex">Team</text>',
    'a percentage of spacing that leads out of the picture':
      '<text x="5" y="50" letter-spacing="20%" word-spacing="30%">Far and wide</text>',
    'a percentage of spacing in a set length':
      '<text y="50" letter-spacing="2%" textLength="90" lengthAdjust="spacingAndGlyphs">fit it</text>',
    'spacing far below zero': '<text x="50" y="50" letter-spacing="-10000">Text</text>',
    'precise text at sizes whose descent is rounded down': [15, 20, 25, 30]
      .map(
        (size, row) =>
          `<text y="${20 + row * 25}" font-size="${size}" text-rendering="geometricPrecision">Type</text>`,
      )
      .join(''),
  }),
)('outlines %s', (_, content) => expectOutlined(drawing(content, TWO_FONTS)))

// The shipped serif font has an x-height of 940 and digits 1024 wide, of 2048.
test.each([
  ['font-size="4ex"', '', (4 * 16 * 940) / 2048],
  ['', '<style>svg{font-size:4ch}</style>', (4 * 16 * 1024) / 2048],
])('a size of the root in %s%s is measured in the serif font', async (attribute, sheet, pixels) => {
  const withSize = (size, rules) =>
    drawing(`${rules}<text y="50">Text</text>`).replace('font-size="20"', size)
  const { svg, warnings } = await baker.bake({ svg: withSize(attribute, sheet) })
  expect(warnings).toEqual([])
  await expectSamePicture(svg, withSize(`font-size="${pixels}"`, ''), TOLERANCE)
})

test('text whose size is measured in a missing font stays live', async () => {
  const content =
    '<g font-family="Nowhere"><text y="50" font-family="Own" font-size="3ex">Text</text></g>'
  const { warnings } = await baker.bake({ svg: drawing(content) })
  expect(warnings).toMatchObject([
    { code: 'TEXT_KEPT', message: expect.stringContaining('ex or ch') },
  ])
})

test('in a drawing with a size, a percentage of spacing is of the font size', async () => {
  const spaced = (spacing) =>
    drawing(`<text y="50" letter-spacing="${spacing}">Text</text>`).replace(
      '<svg ',
      '<svg width="100" height="100" ',
    )
  const { svg, warnings } = await baker.bake({ svg: spaced('25%') })
  expect(warnings).toEqual([])
  await expectSamePicture(svg, spaced('5'), TOLERANCE)
})

test('hairlines in small text are outlined, though their smoothing depends on the row', async () => {
  const line = (_, row) => `<text y="${9 + row * 9.03}" font-size="1.6">${'_'.repeat(60)}</text>`
  const source = drawing(Array.from({ length: 9 }, line).join(''))
  const { svg, warnings } = await baker.bake({ svg: source })
  expect(warnings).toEqual([])
  const close = (markup) => markup.replace('viewBox="0 0 100 100"', 'viewBox="30 7 25 25"')
  await expectSamePicture(close(svg), close(source), TOLERANCE)
})

test('block characters are outlined, though live ones show a seam where they meet', async () => {
  const faces = fontFace('Own', fontFile('m-plus-1p', '57-400-normal.woff2'))
  const bars = (x) =>
    drawing(`<text x="${x}" y="50" font-size="10" letter-spacing=".01">████████</text>`, faces)
  const { svg, warnings } = await baker.bake({ svg: bars(200) })
  expect(warnings).toEqual([])
  const moved = svg.replace('viewBox="0 0', 'viewBox="200 0')
  await expectSamePicture(moved, bars(0), { channel: 128, reach: 2 })
})
