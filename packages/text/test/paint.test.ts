import { expect, test } from 'vitest'
import { browser, expectSamePicture } from '../../../tests/support/pictures.ts'
import { baker, drawing, expectOutlined, TOLERANCE } from './support/drawings.ts'

const GRADIENT =
  '<linearGradient id="g" x2="0" y2="1"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>'

test.each(
  Object.entries({
    "a gradient on the text's box": `${GRADIENT}<text y="60" font-size="50" fill="url(#g)">ace</text>`,
    "a pattern on the text's box":
      '<pattern id="p" width=".2" height=".2"><rect width="6" height="6"/></pattern><text y="60" font-size="50" fill="url(#p)">ace</text>',
    'a translucent stroke below the fill':
      '<text x="5" y="60" font-size="40" stroke="red" stroke-width="6" stroke-opacity=".5" paint-order="stroke">Text</text>',
    'a stroke that does not scale':
      '<text y="30" transform="scale(2)" stroke="red" stroke-width="4" vector-effect="non-scaling-stroke">Te</text>',
    "filters on the text's box":
      '<filter id="f"><feFlood flood-opacity=".3"/></filter><text y="30" filter="url(#f)">ace</text><text y="70">a<tspan filter="url(#f)">c</tspan>e</text>',
    'rules for text and path':
      '<style>text{fill:green}path{fill:red;stroke:red}</style><text y="50">Rule</text>',
  }),
)('keeps %s', (_, content) => expectOutlined(drawing(content)))

test('keeps ids, classes, currentColor and animations', async () => {
  const source = drawing(
    '<text id="a" class="b" y="50" fill="currentColor">Word<animate attributeName="opacity" to="0" dur="9s"/></text>',
  )
  const baked = await expectOutlined(source)
  expect(baked).toMatch(/<g id="a" class="b" fill="currentColor".*<animate attributeName="opacity"/)
  const recoloured = (svg) => svg.replace('<svg ', '<svg color="red" ')
  await expectSamePicture(recoloured(baked), recoloured(source), TOLERANCE)
})

test('a rule for a state of text styles the outlines', async () => {
  const source = drawing(
    '<style>text:hover{fill:red}path:hover{fill:blue}</style><text y="50">Word</text>',
  )
  const hovered = (svg) => svg.replaceAll(':hover', ':not(:hover)')
  await expectSamePicture(hovered(await expectOutlined(source)), hovered(source), TOLERANCE)
})

test('gives screen readers the words, escaped', async () => {
  expect(
    await expectOutlined(
      drawing('<text y="30">A &amp; "B"<tspan x="0" y="60">&lt;c&gt;</tspan></text>'),
    ),
  ).toContain('aria-label="A &amp; &quot;B&quot; &lt;c&gt;"')
})

test('shares glyphs only where that is smaller', async () => {
  const lines = (count) =>
    drawing(
      `<style>path,use{fill:red}</style>${Array.from({ length: count }, (_, line) => `<text y="${9 + line * 9.1}" font-size="8">sea geese see a sage</text>`).join('')}`,
    )
  const [short, long] = [
    await expectOutlined(drawing('<text y="50">sees</text>')),
    await expectOutlined(lines(10)),
  ]
  expect(short).not.toContain('<use')
  expect([long.match(/<path/g).length, long.match(/<use/g).length]).toEqual([4, 160])
})

test('two drawings in one page share no id for different paint', async () => {
  const idOf = async (words) =>
    /gradientTransform="[^"]+" id="(\w+)"/.exec(
      (await baker.bake({ svg: drawing(`${GRADIENT}<text y="50" fill="url(#g)">${words}</text>`) }))
        .svg,
    )[1]
  expect(await idOf('a')).not.toBe(await idOf('longer'))
})

test('a link can be clicked between its letters, also when optimised', async () => {
  const { svg } = await baker.bake(
    {
      svg: drawing(
        '<a href="#one"><text y="30">i     i</text></a><text y="80" xml:space="preserve">i<a href="#two">i     i</a></text>',
      ),
    },
    { optimize: true },
  )
  const linksAt = (markup) => {
    const holder = Object.assign(document.body.appendChild(document.createElement('div')), {
      innerHTML: markup,
    })
    holder.style.cssText = 'position:fixed;inset:0;width:100px'
    const found = [
      [8, 25],
      [22, 75],
      [60, 25],
    ].map(([x, y]) => document.elementFromPoint(x, y).closest('a')?.getAttribute('href') ?? null)
    holder.remove()
    return found
  }
  expect(
    await browser.withPage((page) =>
      page.use({ source: `({ linksAt: ${linksAt} })` }).linksAt(svg),
    ),
  ).toEqual(['#one', '#two', null])
})

test('outlines have whole numbers, and hold when one letter fills the picture', async () => {
  const source = drawing('<text y="50" font-size="16">Big offers</text>')
  const baked = await expectOutlined(source)
  expect(/ d="([^"]+)"/.exec(baked)[1]).toMatch(/^[^.]+$/)
  const close = (svg) => svg.replace('viewBox="0 0 100 100"', 'viewBox="13 41 13 13"')
  await expectSamePicture(close(baked), close(source), TOLERANCE)
})

test('a stroke that a page adds to an inlined drawing has its full width', async () => {
  const source = drawing('<text x="5" y="60" font-size="40">Lit</text>')
  const { svg } = await baker.bake({ svg: source }, { usage: 'inline' })
  const stroked = (markup) => markup.replace('<svg ', '<svg stroke="red" stroke-width="2" ')
  expect(svg).not.toContain('<text')
  await expectSamePicture(stroked(svg), stroked(source), TOLERANCE)
})

test('a text that one use strokes and another does not is right in both', () =>
  expectOutlined(
    drawing(
      '<defs><text id="t" x="5" y="30">Lit</text></defs><use href="#t"/><use href="#t" y="40" stroke="red"/>',
    ),
  ))
