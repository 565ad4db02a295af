import { expect, test } from 'vitest'
import { openTab } from '../../../tests/support/visitor.ts'
import { baker, drawing } from './support/drawings.ts'

let opening

/** The roles and names in Chromium's accessibility tree, for a drawing that is baked and put in a page. */
async function announced(content) {
  const { svg, warnings } = await baker.bake({ svg: drawing(content) }, { optimize: true })
  expect(warnings).toEqual([])
  expect(svg).not.toContain('<text')
  const tab = await (opening ??= openTab())
  await tab.setContent(svg)
  const list = ({ role, name, children = [] }) => [
    ...(name ? [`${role}: ${name}`] : []),
    ...children.flatMap(list),
  ]
  return list(await tab.accessibility.snapshot({ interestingOnly: false }))
}

test('a link inside a text has its own words as its name', async () => {
  expect(
    await announced('<text y="30" font-size="9">See <a href="#g">the guide</a> first</text>'),
  ).toEqual(['group: See the guide first', 'link: the guide'])
})

test('a link around texts is named by them', async () => {
  expect(
    await announced('<a href="#g"><text y="30">Load</text><text y="60">balancer</text></a>'),
  ).toContain('link: Load balancer')
})

test("the author's own label wins", async () => {
  expect(await announced('<text y="30"><a href="#g" aria-label="Home">H</a></text>')).toContain(
    'link: Home',
  )
})

test.each([
  [
    'lines with positions',
    '<tspan x="0" y="20">Load</tspan><tspan x="0" y="42">balancer</tspan>',
    'Load balancer',
  ],
  ['lines that are only shifted', 'Load<tspan dx="-40" dy="22">balancer</tspan>', 'Load balancer'],
  ['lines from a list of positions', '<tspan x="0 12 0 12" y="20 20 45 45">Upon</tspan>', 'Up on'],
  ['columns', 'Tea<tspan dx="20">40</tspan>', 'Tea 40'],
  ['a word that an editor has kerned', 'W<tspan x="17.5" y="30">ord</tspan>', 'Word'],
  ['a raised letter', 'm<tspan dy="-7" font-size="12">2</tspan>', 'm2'],
  ['letters that are placed one by one', '<tspan x="0 20 40 60">Wide</tspan>', 'Wide'],
])('reads %s', async (_, content, words) => {
  expect(await announced(`<text y="30">${content}</text>`)).toEqual([`image: ${words}`])
})
