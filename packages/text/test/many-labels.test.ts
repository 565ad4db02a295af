import { expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { baker, drawing, expectOutlined, TOLERANCE } from './support/drawings.ts'

const SHADOW = 'text-shadow:.3em .3em red'

/** Equal labels outside the viewBox, so that only a close look can find a fault. */
const labels = (count, attributesOf = () => '') =>
  Array.from(
    { length: count },
    (_, index) =>
      `<text x="200" y="${index * 30}" ${attributesOf(index)}>Stop ${index % 10}</text>`,
  ).join('')
const at = (place, attributes) => (index) => (index === place ? attributes : '')
const livePlaces = (svg) => Array.from(svg.matchAll(/<text x="200" y="(\d+)"/g), ([, y]) => y / 30)

test.each(
  Object.entries({
    'a style of its own': labels(40, at(33, `style="${SHADOW}"`)),
    'a class': `<style>.odd{${SHADOW}}</style>${labels(40, at(33, 'class="odd"'))}`,
    'an id': `<style>#n33{${SHADOW}}</style>${labels(40, (index) => `id="n${index}"`)}`,
    'its position': `<style>g>:nth-child(34){${SHADOW}}</style><g>${labels(40)}</g>`,
    'its group': `${labels(30)}<g style="${SHADOW}"><text x="200" y="990">Stop 3</text></g>`,
  }),
)('finds the one label among equal ones that differs by %s', async (_, content) => {
  const { svg, warnings } = await baker.bake({ svg: drawing(content) })
  expect(warnings.map(({ code }) => code)).toEqual(['TEXT_KEPT'])
  expect(livePlaces(svg)).toEqual([33])
})

test('labels that are like a faulty one do not pass on its account', async () => {
  const { svg } = await baker.bake({ svg: drawing(`<g style="${SHADOW}">${labels(25)}</g>`) })
  expect(livePlaces(svg)).toHaveLength(25)
})

test('a word that repeats is defined once, and every label is right', async () => {
  const source = drawing(labels(60))
  const baked = await expectOutlined(source)
  expect(baked.match(/<use/g)).toHaveLength(120)
  const end = (svg) => svg.replace('viewBox="0 0 100 100"', 'viewBox="190 1640 150 150"')
  await expectSamePicture(end(baked), end(source), TOLERANCE)
})

test('the lines of a recording, each in a symbol, are outlined', async () => {
  const rows = Array.from({ length: 200 }, (_, row) => row)
  const symbols = rows.map((row) => `<symbol id="r${row}"><text y="8">row ${row}</text></symbol>`)
  const uses = rows.map((row) => `<use href="#r${row}" y="${row * 10}" font-size="8"/>`)
  await expectOutlined(drawing(`<defs>${symbols.join('')}</defs>${uses.join('')}`))
})
