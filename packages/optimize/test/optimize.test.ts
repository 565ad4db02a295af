import { optimize as svgo } from 'svgo'
import { afterAll, describe, expect, it } from 'vitest'
import { draw, expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { openTab } from '../../../tests/support/visitor.ts'
import { findElements, mapIds, parseSvg, referencesOf, writeSvg } from '../../svg/src/index.ts'
import { createBaker } from '../../core/src/index.ts'

const OPTIONS = { cache: false, configFile: false, text: 'keep', viewBox: 'keep' }
const baker = createBaker(OPTIONS)
const withoutBrowser = createBaker({ ...OPTIONS, browser: { executablePath: '/no/such/chromium' } })
afterAll(() => Promise.all([baker.close(), withoutBrowser.close()]))

const bake = async (markup, options) => (await baker.bake({ svg: markup }, options)).svg
const idsOf = (markup) => [...mapIds(parseSvg(markup)).keys()]
const square = (attributes = '') => `<rect x="10" y="10" width="50" height="50" ${attributes}/>`
const gradient = (id, colour) =>
  `<linearGradient id="${id}"><stop stop-color="${colour}"/></linearGradient>`
const symbol = (id, content = '<path d="M2 2 L20.26 2 L11 21.74 Z"/>') =>
  `<symbol id="${id}" viewBox="0 0 24 24">${content}</symbol>`

it.each([
  [
    'a group whose paths are joined',
    svg('<g fill="green"><path d="M0 0h20v20z"/><path d="M40 0h20v20z"/></g>'),
  ],
  ['a root at 0.000', svg(square(), 'viewBox="0 0 100 100" x="0.000" y="0.000"')],
  [
    'an outline that closes only once it is rounded',
    svg(`<path d="M10 10${'l1 2.5 1-2.25'.repeat(40)}V90H10.000001V10.000001H10z"/>`),
  ],
])('leaves a baked file as it is: %s', async (_, source) => {
  const baked = await bake(source)
  expect([baked.length < source.length, await bake(baked)]).toEqual([true, baked])
})

/** Shows markup inside an HTML page, and gives the result of a function run there. */
async function inPage(html, read) {
  const tab = await openTab()
  await tab.setContent(html)
  return tab.evaluate(read)
}

describe('plain shapes', () => {
  it('shrink with no browser', async () => {
    const source = svg(
      `
      <!-- a note -->
      <g id="g12"><g fill="#FF0000">
        <polygon points="10.000,10 30.123456,10 30.123456,30 10,30"/>
        <path d="M 60,60 L 90,60 L 90,90 L 60,60 Z"/>
      </g></g>`,
      'version="1.1" viewBox="0 0 100 100"',
    )
    expect((await withoutBrowser.bake({ svg: source })).svg).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><path fill="red" d="M10 10h20.123v20H10zm50 50h30v30z"/></svg>',
    )
  })

  it('are the only drawings that are rewritten unchecked', async () => {
    const shaded = svg(
      '<filter id="a"><feOffset dx="1"/></filter>' + square('fill="#FF0000" filter="url(#a)"'),
    )
    expect(await withoutBrowser.bake({ svg: shaded })).toMatchObject({
      svg: shaded,
      warnings: [{ code: 'OPTIMIZE_UNCHECKED' }],
    })
    const tight = svg(`${gradient('a', 'red')}<path fill="url(#a)" d="M0 0h9v9z"/>`)
    expect((await withoutBrowser.bake({ svg: tight.replaceAll('><', '>\n  <') })).svg).toBe(tight)
  })

  it.each(
    Object.entries({
      'equal opacity on a group and its child': `<g opacity=".5">${square('opacity=".5"')}</g>`,
      'translucent strokes that touch':
        '<g stroke="#000" stroke-opacity=".5" stroke-width="20"><path d="M10 40H90"/><path d="M10 50H90"/></g>',
      'overlapping paths of opposite winding':
        '<path d="M10 10H60V60H10z"/><path d="M30 30V80H80V30z"/>',
      'a circle drawn as one arc': '<path d="M50 10a40 40 0 1 0 .0004 0z"/>',
      'an arc just short of half a circle': '<path d="M10.004 50A40.004 40.004 0 0 1 89.996 50z"/>',
      'a dot made by a round cap':
        '<path d="M50 50h.0001M20 20h0" stroke="#000" stroke-width="20" stroke-linecap="round"/>',
      'a square cap turned by a tiny leg':
        '<path d="M50 50l.003.003" stroke="#000" stroke-width="40" stroke-linecap="square"/>',
      'an empty rectangle with a stroke':
        '<rect x="10" y="10" width="0" height="50" stroke="#000" stroke-width="9"/>',
      'path data with an error': '<path d="M10 10H90V90L10 x H0V0"/>',
      'an invalid colour under a valid one': `<g fill="red">${square('fill="nope"')}<circle r="9" fill="nope"/></g>`,
      'a style that overrides an attribute': square('opacity=".2" style="opacity:1"'),
      'an initial value under another one':
        '<g fill-opacity=".2"><circle r="9"/><circle cx="50" r="30" fill-opacity="1"/></g>',
    }),
  )('keep their picture: %s', async (_, content) => {
    await expectSamePicture((await withoutBrowser.bake({ svg: svg(content) })).svg, svg(content))
  })
})

describe('ids', () => {
  it('stay if a person chose them, and go if an editor did', async () => {
    const source = svg(
      `<defs>${gradient('SVGID_1_', 'red')}${gradient('brand', 'blue')}</defs>${square('id="path12"')}${square('id="door"')}<view id="path3" viewBox="0 0 9 9"/>`,
    )
    expect(idsOf(await bake(source))).toEqual(['brand', 'door', 'path3'])
    expect(idsOf(await bake(source, { elements: ['path12'] }))).toContain('path12')
  })

  it('all stay in a sprite sheet', async () => {
    const source = svg(
      `${symbol('g1')}${symbol('star')}<defs><path id="path2" d="M0 0H9V9z"/></defs>`,
      'style="display:none"',
    )
    const baked = (await withoutBrowser.bake({ svg: source })).svg
    expect(idsOf(baked)).toEqual(['g1', 'star', 'path2'])
    expect(baked).toContain('M2 2h18.26L11 21.74z')
  })

  it('all stay where a fragment picks the part to show', async () => {
    expect(
      idsOf(await bake(svg(`<style>g:not(:target){opacity:0}</style><g id="g1">${square()}</g>`))),
    ).toEqual(['g1'])
  })

  it('do not collide between two drawings in a page', async () => {
    const sources = ['red', 'blue'].map((colour, index) =>
      svg(
        gradient('SVGID_1_', colour) +
          `<rect x="${index * 50}" width="50" height="99" fill="url(#SVGID_1_)"/>`,
      ),
    )
    const picture = await draw(
      svg((await Promise.all(sources.map((source) => bake(source)))).join('')),
      100,
    )
    expect([picture.at(25, 50), picture.at(75, 50)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ])
  })
})

describe('what a still cannot show', () => {
  it('keeps roles, titles, descriptions and ARIA targets', async () => {
    const content =
      '<title id="title1">A  door</title><desc id="desc2">Shut</desc><g role="button" aria-controls="g5"><circle r="5"/></g><g><title>Knob</title><circle r="2"/></g><g id="g5"/>'
    const source = svg(
      content,
      'viewBox="0 0 100 100" role="img" aria-labelledby="title1" aria-describedby="desc2"',
    )
    expect(await bake(source)).toBe(writeSvg(parseSvg(source)))
  })

  it('keeps media queries, states, variables, keyframes, nested rules and classes', async () => {
    const baked = await bake(
      svg(`<style>
      /* gone */
      @media (prefers-color-scheme: dark) { rect { fill: white } }
      g:hover #rect1 { fill: var(--accent, red) }
      .later { animation: spin 1s; a #rect2 { opacity: .5 } }
      @keyframes spin { to { rotate: 1turn } }
    </style><g>${square('id="rect1" fill="currentColor"')}</g>${square('id="rect2" class="page-styled"')}`),
    )
    expect(baked).toContain(
      '<style>@media (prefers-color-scheme:dark){rect{fill:white}}g:hover #rect1{fill:var(--accent,red)}.later{animation:spin 1s;a #rect2{opacity:.5}}@keyframes spin{to{rotate:1turn}}</style>',
    )
    expect(baked).toMatch(
      /<g><rect [^>]*id="rect1" fill="currentColor"\/><\/g><rect [^>]*id="rect2" class="page-styled"/,
    )
  })

  it('takes the same colours from a page', async () => {
    const baked = await bake(
      svg(
        '<circle r="1" fill="#000000"/><circle r="2"/><circle r="3" fill="currentColor"/><g class="part" fill="red"><circle r="4"/><circle r="5" fill="red"/></g>',
      ),
    )
    const fills = await inPage(
      `<style>svg{fill:lime;color:blue}.part{fill:aqua}</style>${baked}`,
      () => [...document.querySelectorAll('circle')].map((circle) => getComputedStyle(circle).fill),
    )
    expect(fills).toEqual([
      'rgb(0, 0, 0)',
      'rgb(0, 255, 0)',
      'rgb(0, 0, 255)',
      'rgb(0, 255, 255)',
      'rgb(255, 0, 0)',
    ])
  })

  it('keeps SMIL targets and timing references', async () => {
    const baked = await bake(
      svg(`${square('id="rect1"')}<circle id="circle2" r="9" opacity="0"><set id="path3" attributeName="r" to="5" dur="1s"/></circle>
      <set href="#circle2" attributeName="opacity" to="1" begin="path3.end+0.5s; rect1.click"/>`),
    )
    expect(baked).toContain('begin="path3.end+0.5s; rect1.click"')
    expect(idsOf(baked)).toEqual(
      expect.arrayContaining(
        findElements(parseSvg(baked))
          .flatMap(referencesOf)
          .map(({ id }) => id),
      ),
    )
    const opacities = await inPage(baked, () =>
      [1.4, 1.6].map((time) => {
        document.querySelector('svg').setCurrentTime(time)
        return getComputedStyle(document.querySelector('circle')).opacity
      }),
    )
    expect(opacities).toEqual(['0', '1'])
  })

  it('keeps the commands of a path that morphs', async () => {
    expect(
      await bake(
        svg(
          '<path d="M0 0 L50 0 L50 50"><animate attributeName="d" to="M0 9 L50 0 L90 50" dur="1s" begin="click"/></path>',
        ),
      ),
    ).toContain('d="M0 0 L50 0 L50 50"')
  })

  it('keeps a dot that only a later stroke shows', async () => {
    expect(
      await bake(
        svg(`<style>path:hover{stroke:red;stroke-linecap:round}</style><path d="M5 5 H9 V9 h0"/>`),
      ),
    ).toContain('v4h0')
  })

  it.each([
    '<script>document.getElementById("path1")</script>',
    '<style>g:hover+g{fill:red}</style>',
    '<style>[fill="#FF0000"]:hover{opacity:.5}</style>',
  ])('keeps all markup beside %s', async (dependent) => {
    const content = `${dependent}<g/><g><path id="path1" fill="#FF0000" d="M 0 0 H 50 V 50"/></g>`
    expect(await bake(svg(content))).toContain(content)
  })

  it.each([true, {}])(
    'keeps spaces and closing tags in text and HTML, with optimize: %j',
    async (optimize) => {
      const text = '<tspan>one</tspan> <tspan>two </tspan>'
      const html =
        '<div xmlns="http://www.w3.org/1999/xhtml"><b>a</b> <i>b</i><span></span><br/><pre> x\n y</pre></div>'
      const { svg: baked, warnings } = await baker.bake(
        {
          svg: svg(
            `${square()}<text y="20">${text}</text><foreignObject width="99" height="99">${html}</foreignObject>`,
          ),
        },
        { optimize },
      )
      expect(warnings.map(({ code }) => code)).not.toContain('SVGO_CONFIG_REJECTED')
      expect(baked).toContain(text)
      expect(baked).toContain(html)
    },
  )

  it('keeps licences, and drops other notes', async () => {
    const kept = [
      '<!--! keep -->',
      '<!-- @license MIT -->',
      '<!-- Copyright 2020 -->',
      '<metadata><license xmlns="urn:x"/></metadata>',
      '<style>/*! keep */</style>',
    ]
    const baked = await bake(
      svg(
        `${kept.join('')}<!-- Generator: gone --><metadata>gone</metadata><desc>Created with gone.</desc>${square()}`,
      ),
    )
    for (const note of kept) expect(baked).toContain(note)
    expect(baked).not.toContain('gone')
  })
})

describe('precision', () => {
  const speck = '<path d="M.00012 .00013L.00087 .00021L.00046 .00092z"/>'

  it.each(
    Object.entries({
      'a tiny viewBox': svg(speck, 'viewBox="0 0 .001 .001"'),
      'a large scale': svg(`<g transform="scale(1e5)">${speck}</g>`),
      'a large scale in a style': svg(`<g style="transform:scale(100000)">${speck}</g>`),
      'a small scale': svg(
        '<path transform="matrix(.0000012345 0 0 .0000012345 0 0)" d="M0 0H7e7V7e7z"/>',
      ),
      'a scaled use': svg(
        `${speck.replace('<path', '<path id="s"')}<use href="#s" transform="scale(1e5)"/>`,
      ),
      'a nested viewBox': svg(`<svg viewBox="0 0 .001 .001">${speck}</svg>`),
      'a distant origin': svg(
        '<path d="M1000010.3 10L1000090.7 20L1000050 90z"/>',
        'viewBox="1000000 0 100 100"',
      ),
    }),
  )('follows %s', async (_, source) => {
    const baked = await bake(source)
    expect((await draw(baked, 50)).data.some(Boolean)).toBe(true)
    await expectSamePicture(baked, source)
  })

  it('is kept for a detail that a view or an animation enlarges', async () => {
    for (const zoom of [
      '<view id="v" viewBox="0 0 .001 .001"/>',
      '<style>path:hover{transform:scale(1e5)}</style>',
    ]) {
      expect(await bake(svg(square() + zoom + speck))).toContain('M.00012.00013')
    }
  })

  it('is as asked, unless that changes the picture', async () => {
    const path = '<path d="M10.4321 10.4321H90V90z"/>'
    expect(await bake(svg(path), { precision: 3 })).toContain('M10.432 10.432H')
    const { svg: baked, warnings } = await baker.bake({ svg: svg(path) }, { precision: 0 })
    expect(baked).toContain('M10.432 10.432H')
    expect(warnings).toMatchObject([{ code: 'PRECISION_REJECTED' }])
  })
})

describe('the check', () => {
  it('steps down when rounding shows', async () => {
    // The flood is 5000 times as large as the box of the speck.
    const source = svg(
      '<filter id="f" x="0" y="0" width="5000" height="5000"><feFlood/></filter><path d="M10 10h.014001v.014001z" filter="url(#f)"/>',
    )
    expect(await bake(source)).toContain('h.014v.014z')
    expect(await bake(source.replace('h.014001', 'h.01444'))).toContain('h.01444v.014001z')
  })

  it('takes an svgo config that keeps the picture', async () => {
    const source = svg(`<title>x</title>${square()}`)
    const config = { multipass: true, plugins: ['preset-default', 'removeTitle'] }
    const { svg: baked, warnings } = await baker.bake({ svg: source }, { optimize: config })
    expect([baked, warnings]).toEqual([svgo(source, config).data, []])
  })

  const noFill = { plugins: [{ name: 'removeAttrs', params: { attrs: 'fill' } }] }
  it.each([
    ['a colour', svg(square('fill="red"')), noFill, 'changes the picture'],
    [
      'ink far from the origin, with no viewBox',
      svg(`${square()}<circle cx="-900" cy="2000" r="99" fill="red"/>`, ''),
      noFill,
      'changes the picture',
    ],
    [
      'the 17th symbol of a hidden sheet',
      svg(
        Array.from({ length: 17 }, (_, n) =>
          symbol(`s${n}`, square(n === 16 ? 'fill="red"' : '')),
        ).join(''),
        'style="display:none"',
      ),
      noFill,
      'changes the picture',
    ],
    [
      'a drawing that shows nothing',
      svg(`<defs>${square('id="a" fill="red"')}</defs>`),
      noFill,
      'cannot be checked',
    ],
    ['an unused symbol', svg(square() + symbol('star')), {}, 'removes <symbol>'],
    [
      'a hover rule',
      svg(`<style>rect:hover{fill:red}</style>${square()}`),
      { plugins: ['removeStyleElement'] },
      'removes :hover',
    ],
  ])('rejects an svgo config over %s', async (_, source, optimize, cause) => {
    const { svg: baked, warnings } = await baker.bake({ svg: source }, { optimize })
    expect(warnings).toContainEqual(
      expect.objectContaining({
        code: 'SVGO_CONFIG_REJECTED',
        message: expect.stringContaining(cause),
      }),
    )
    expect(baked).toBe(await bake(source))
  })

  it('names a fault in an svgo config', async () => {
    await expect(
      bake(svg(square()), { optimize: { plugins: ['removeNothing'] } }),
    ).rejects.toMatchObject({
      code: 'SVGO_FAILED',
      message: expect.stringContaining('removeNothing'),
    })
  })
})
