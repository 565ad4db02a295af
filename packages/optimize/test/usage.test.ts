import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'

const cache = mkdtempSync(join(tmpdir(), 'svgbake-'))
const OPTIONS = { cache, configFile: false, text: 'keep', viewBox: 'keep' }
const baker = createBaker(OPTIONS)
const withoutBrowser = createBaker({ ...OPTIONS, browser: { executablePath: '/no/such/chromium' } })
afterAll(async () => {
  await Promise.all([baker.close(), withoutBrowser.close()])
  rmSync(cache, { recursive: true })
})

const bake = async (markup, options) => (await baker.bake({ svg: markup }, options)).svg
const square = (attributes = '') => `<rect x="10" y="10" width="50" height="50" ${attributes}/>`

describe.each(['inline', 'both'])('with usage %s', (usage) => {
  it('keeps every element and value that a page may address', async () => {
    const content = [
      '<defs/><linearGradient id="SVGID_1_"><stop offset="0" stop-color="#FFFFFF"/></linearGradient>',
      '<g><g id="g12" fill="#000000" transform="translate(0, 0)">',
      '<line x1="0" y1="5" x2="9" y2="5" stroke-linecap="butt"/><line x1="0" y1="25" x2="9" y2="25"/>',
      '<rect x="0" width="0.5" height="9" opacity="0.2" fill="#000000" font-style="normal"/>',
      '<polygon points="1,1 9,1 9,9" style="fill: rgb(255, 0, 0); fill-opacity: 1" data-x="1.50"/>',
      '</g></g><text><tspan>a</tspan> <tspan> b</tspan></text>',
    ]
    const root = 'viewBox="0 0 100 100" preserveAspectRatio="xMidYMid meet"'
    expect(await bake(svg(content.join('\n  '), root), { usage })).toBe(svg(content.join(''), root))
  })

  it('drops editor data and digits, and keeps the letters of a path', async () => {
    const source = svg(
      `<!-- note --><metadata>x</metadata><sodipodi:namedview/>
      <path sodipodi:nodetypes="cc" style="-inkscape-stroke:none;fill:Red" d="m 10.0000,10 L 50,10 L 90,10 90,50 v 20.123456 H 50 C 40,70 30,70 20,70 a 5,5 0 0 1 -5,-5 L 10,10 Z"/>
      <circle r="5.000000" cx="1.23456789"/><polyline points="1.00000001,2  3,4.50"/>`,
      'viewBox="0 0 100 100" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"',
    )
    const baked = await bake(source, { usage })
    expect(baked).toBe(
      svg(
        '<path style="fill:Red" d="m10 10L50 10L90 10 90 50v20.123H50C40 70 30 70 20 70a5 5 0 0 1-5-5L10 10Z"/><circle r="5" cx="1.235"/><polyline points="1,2 3,4.5"/>',
      ),
    )
    await expectSamePicture(baked, source)
  })
})

describe('keepIds', () => {
  const source = svg(
    `<filter id="filter1"><feOffset/></filter><g fill="red"><circle r="1"/><path id="path2" fill="red" d="M0 0h.00001v9z"/></g>${square('id="rect3"')}`,
  )

  it('keeps an id, its unused element, and what the element needs when it is shown alone', async () => {
    const baked = await bake(source, { keepIds: ['filter1', 'path2'] })
    expect(baked).toContain('<filter id="filter1"><feOffset/></filter>')
    expect(baked).toContain('<path id="path2" fill="red" d="M0 0h.00001v9z"/>')
    expect(baked).not.toContain('rect3')
  })

  it('rejects an svgo config that drops one', async () => {
    const result = await baker.bake({ svg: source }, { keepIds: ['rect3'], optimize: {} })
    expect(result.warnings).toMatchObject([{ message: expect.stringContaining('"rect3"') }])
    expect(result.svg).toContain('id="rect3"')
  })
})

describe('keepSource', () => {
  const scene =
    '<!-- payload-type:application/vnd.excalidraw+json --><!-- payload-start -->c2NlbmU=<!-- payload-end -->'
  const adobe = 'xmlns:i="http://ns.adobe.com/AdobeIllustrator/10.0/"'
  it.each([
    ['Excalidraw', `<!-- svg-source:excalidraw --><metadata>${scene}</metadata>`, ''],
    ['an older Excalidraw', scene, ''],
    ['draw.io', '', 'content="&lt;mxfile&gt;c2NlbmU=&lt;/mxfile&gt;"'],
    ['PlantUML', '<!--SRC=[c2NlbmU=]--><?plantuml-src c2NlbmU=?>', ''],
    [
      'Illustrator',
      '<i:aipgf id="adobe_illustrator_pgf" i:pgfVersion="24">c2NlbmU=</i:aipgf>',
      adobe,
    ],
    ['any editor that uses metadata', '<metadata><doc xmlns="urn:x">c2NlbmU=</doc></metadata>', ''],
  ])('keeps the source of %s, which otherwise goes', async (_, content, attribute) => {
    const source = svg(`${content}<!-- gone -->${square()}`, `viewBox="0 0 99 99" ${attribute}`)
    for (const optimize of [true, {}]) {
      const kept = await bake(source, { keepSource: true, optimize })
      expect(kept).toContain(content + '<path')
      expect(kept).toContain(attribute)
    }
    expect(await bake(source)).not.toContain('c2NlbmU')
  })
})

it.each([
  square('stroke="red" clip-path="circle()"'),
  `<g style="clip-path:inset(9%)"><g>${square('stroke="red"')}</g></g>`,
])('keeps a rect under a CSS shape clip, which Firefox would lay out anew: %s', async (content) => {
  expect(await bake(svg(content))).toContain('<rect')
})

describe('the cache', () => {
  it('does not keep what could not be checked', async () => {
    const input = { svg: svg('<path d="M10.123 10H90V90z"/>') }
    const unchecked = await withoutBrowser.bake(input, { precision: 1 })
    expect(unchecked.warnings).toMatchObject([{ code: 'OPTIMIZE_UNCHECKED' }])
    expect(unchecked.svg).toContain('M10.123 ')
    const checked = await baker.bake(input, { precision: 1 })
    expect([checked.cached, checked.warnings]).toEqual([false, []])
    expect(checked.svg).toContain('M10.1 ')
  })

  it('tells apart svgo plugins that differ only in what they close over', async () => {
    const mark = (name) => ({
      plugins: [
        {
          name: 'mark',
          fn: () => ({ element: { enter: (node) => void (node.attributes.class = name) } }),
        },
      ],
    })
    const bakeWith = (name) => bake(svg(square()), { optimize: mark(name) })
    const results = [...(await Promise.all(['one', 'two'].map(bakeWith))), await bakeWith('three')]
    expect(results.map((markup) => /class="(\w+)"/.exec(markup)[1])).toEqual([
      'one',
      'two',
      'three',
    ])
  })
})
