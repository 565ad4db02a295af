import { expect, test } from 'vitest'
import { draw } from '../../../tests/support/pictures.ts'
import { drawing, expectOutlined } from './support/drawings.ts'
import { cbdtFont, colrFont, fontFace, layeredFont, paints, sbixFont } from './support/fonts.ts'

const { glyph, solid, composite } = paints
const joined = (mode) => () => colrFont(composite(glyph('H', solid(0)), mode, glyph('O', solid(2))))

test.each([
  ['layers', layeredFont, '<path'],
  ['a linear gradient', () => colrFont(glyph('O', paints.linear)), '<linearGradient'],
  ['a radial gradient', () => colrFont(glyph('O', paints.radial)), '<radialGradient'],
  ['a sweep gradient', () => colrFont(glyph('O', paints.sweep)), '<clipPath'],
  ['a shape inside another', joined(5), '<mask'],
  ['two shapes without what they share', joined(11), '<mask'],
  ['an sbix picture', sbixFont, '<image'],
  ['a CBDT picture', cbdtFont, '<image'],
])('draws a glyph with %s', async (_, createFont, element) => {
  const baked = await expectOutlined(
    drawing('<text x="20" y="60" font-size="30">A</text>', fontFace('Own', await createFont())),
  )
  expect(baked).toContain(element)
  const { data } = await draw(baked, 100)
  expect(
    data.some((red, at) => at % 4 === 0 && Math.abs(red - data[at + 1]) > 60 && data[at + 3] > 200),
  ).toBe(true)
})
