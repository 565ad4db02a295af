import { expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { baker, drawing, expectOutlined, TOLERANCE } from './support/drawings.ts'
import { fontFace, fontFile } from './support/fonts.ts'

/** Outlines cannot have a text shadow. */
const faulty = (attributes) => `<text ${attributes} style="text-shadow:.3em .3em red">Bad</text>`
const GOOD = '<text id="good" y="20">Good</text>'
const liveTexts = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, words]) => words)

test.each(
  Object.entries({
    differs: [faulty('y="70"'), 'differ'],
    'differs on top of another': [faulty('y="22"'), 'differ'],
    'differs outside the viewBox': [faulty('x="900" y="-400"'), 'differ'],
    'differs at a size too small to see': [faulty('y="70" font-size=".2"'), 'differ'],
    'differs while hidden': [`<g display="none">${faulty('y="70"')}</g>`, 'differ'],
    'differs in a symbol that nothing uses': [
      `<symbol id="s" viewBox="0 0 50 50">${faulty('y="30"')}</symbol>`,
      'differ',
    ],
    'is bold on hover': [
      '<style>g:hover .a{font-weight:bold}</style><g><text class="a" y="70">Bad</text></g>',
      ':hover changes its font',
    ],
    'has a size for small screens': [
      '<style>@media (max-width:300px){.a{font-size:40px}}</style><g class="a"><text y="70">Bad</text></g>',
      '@media (max-width: 300px) changes',
    ],
    'has a size from a variable that changes': [
      '<style>.a{font-size:var(--size,9px)}@media print{.a{--size:40px}}</style><text class="a" y="70">Bad</text>',
      '@media print changes',
    ],
    'spreads in a CSS animation': [
      '<style>@keyframes k{to{letter-spacing:9px}}.a{animation:k 9s}</style><text class="a" y="70">Bad</text>',
      'an animation changes',
    ],
    'moves by SMIL': [
      '<text y="70">Bad<animate attributeName="x" to="9" dur="9s"/></text>',
      'an animation changes',
    ],
    'has a moving gradient': [
      '<linearGradient id="g"><stop/><animate attributeName="x1" to="1" dur="9s"/></linearGradient><text y="70" fill="url(#g)">Bad</text>',
      'gradient',
    ],
    'is used in two sizes': [
      '<defs><text id="t" y="70">Bad</text></defs><use href="#t"/><use href="#t" font-size="9"/>',
      '<use>',
    ],
  }),
)('only the text that %s stays live, with its font', async (_, [content, reason]) => {
  const { svg, warnings } = await baker.bake({ svg: drawing(GOOD + content) })
  expect(warnings).toMatchObject([
    { code: 'TEXT_KEPT', line: 1, message: expect.stringContaining(reason) },
  ])
  expect(liveTexts(svg)).toEqual(['Bad'])
  expect(svg).toContain('@font-face')
})

test('live text is an error under strict', async () => {
  await expect(
    baker.bake({ svg: drawing(faulty('y="70"')) }, { strict: true }),
  ).rejects.toMatchObject({ code: 'TEXT_KEPT' })
})

test('only the fonts of live text stay', async () => {
  const { svg } = await baker.bake({
    svg: drawing(
      GOOD + faulty('y="70" font-family="Second"'),
      fontFace('Own', fontFile('tinos')) + fontFace('Second', fontFile('arimo')),
    ),
  })
  expect(svg.match(/@font-face\{font-family:\w+/g)).toEqual(['@font-face{font-family:Second'])
})

test('small text and text outside the viewBox are right when they are shown large', async () => {
  const source = drawing(
    '<text x="-40" y="-10" font-size=".5" dominant-baseline="central">Far and small</text>',
  )
  const close = (svg) => svg.replace('viewBox="0 0 100 100"', 'viewBox="-40 -11.5 3 3"')
  await expectSamePicture(close(await expectOutlined(source)), close(source), TOLERANCE)
})

test('each branch of a switch is outlined, and keeps its condition', async () => {
  const source = drawing(
    '<switch><g systemLanguage="de"><text y="50">Hallo</text></g><text y="50">Hello</text></switch><text y="80" systemLanguage="de">Welt</text>',
  )
  const inGerman = (svg) => svg.replaceAll('systemLanguage="de"', 'systemLanguage="en"')
  await expectSamePicture(inGerman(await expectOutlined(source)), inGerman(source), TOLERANCE)
})

test('HTML labels and what stands in for them are kept intact, with one warning', async () => {
  const label = (y) =>
    `<switch><foreignObject y="${y}" width="99" height="30"><div xmlns="http://www.w3.org/1999/xhtml">An <b>HTML</b> label</div></foreignObject><text y="${y}" font-family="Nowhere">Plain</text></switch>`
  const { svg, warnings } = await baker.bake({ svg: drawing(GOOD + label(30) + label(60)) })
  expect(warnings.map(({ code }) => code)).toEqual(['TEXT_IN_HTML'])
  expect(svg).toContain(label(30) + label(60))
  expect(svg).toMatch(/@font-face.*<g id="good"/)
})
