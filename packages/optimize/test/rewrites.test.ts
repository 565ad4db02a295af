import { PNG } from 'pngjs'
import { optimize as svgo } from 'svgo'
import { afterAll, describe, expect, it } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker } from '../../core/src/index.ts'

const OPTIONS = { cache: false, configFile: false, text: 'keep', viewBox: 'keep' }
const baker = createBaker(OPTIONS)
const withoutBrowser = createBaker({ ...OPTIONS, browser: { executablePath: '/no/such/chromium' } })
afterAll(() => Promise.all([baker.close(), withoutBrowser.close()]))

/** The content of the baked drawing, with `ID` for the hash in its ids. It must need no browser, and keep its picture. */
async function rewrite(content) {
  const source = svg(`\n${content}`)
  const { svg: baked, warnings } = await withoutBrowser.bake({ svg: source })
  expect(warnings).toEqual([])
  await expectSamePicture(baked, source)
  const prefix = /id="([a-z][a-z\d]{5})/.exec(baked)?.[1]
  const inner = baked.replace(/^<svg.*?>|<\/svg>$/g, '')
  return prefix && !content.includes(prefix) ? inner.replaceAll(prefix, 'ID') : inner
}

const DOT = '<circle r="9"/>'
const CLIP = '<clipPath id="ring"><circle cx="50" cy="50" r="35"/></clipPath>'
const RING = 'cx="50" cy="50" r="40" fill="gold" stroke="#00f" stroke-width="20"'
const STOP = '<stop stop-color="red"/>'

it.each(
  Object.entries({
    'curves along a circle become arcs': [
      '<path d="M60 50C60 55.5228 55.5228 60 50 60C44.4772 60 40 55.5228 40 50C40 44.4772 44.4772 40 50 40Z"/>',
      '<path d="M60 50a9 9 0 0 1-20 0 10 10 0 0 1 10-10z"/>',
    ],
    'lines that close an outline or draw nothing go': [
      '<path d="M10 10H30H50V50L10 10L10 10ZM10 10"/>',
      '<path d="M10 10h40v40z"/>',
    ],
    'a raised quadratic curve is lowered': [
      '<path d="M10 10C30 50 50 50 70 10z"/>',
      '<path d="M10 10q30 60 60 0z"/>',
    ],
    'a curve that two shapes share stays as it is': [
      '<path d="M10 10C30 50 50 50 70 10z"/><path fill="red" d="M70 10C50 50 30 50 10 10V90z"/>',
      '<path d="M10 10c20 40 40 40 60 0z"/><path fill="red" d="M70 10c-20 40-40 40-60 0v80z"/>',
    ],
    'a curve that runs close along an arc stays as it is': [
      '<path d="M10 50a180 180 0 0 1 30 0V9z"/><path fill="red" d="M40 50.05C30 49.215 20 49.215 10 50.05V90z"/>',
      '<path d="M10 50a180 180 0 0 1 30 0V9z"/><path fill="red" d="M40 50.05c-10-.835-20-.835-30 0V90z"/>',
    ],
    'a curve that bulges away from an arc does not': [
      '<path d="M10 50a180 180 0 0 0 30 0V90z"/><path fill="red" d="M40 50C30 49.165 20 49.165 10 50V9z"/>',
      '<path d="M10 50a180 180 0 0 0 30 0v40z"/><path fill="red" d="M40 50q-15-1.252-30 0V9z"/>',
    ],
    'a long straight edge keeps one more place': [
      '<path transform="scale(.4)" d="M10.12345 10H90.12345q1.12345 9 -30.1 50z" stroke="red"/>',
      '<path transform="scale(.4)" d="M10.123 10h80q1.127 9-30.1 50z" stroke="red"/>',
    ],
    'the two sides of a slit stay the curves that they are': [
      '<path d="M10 0v37.5c1.815 0 3.6125.067 5.395.19A77.673 77.673 0 0 0 10 37.5V90L90 0z"/>',
      '<path d="M10 0v37.5c1.815 0 3.613.067 5.395.19A77.673 77.673 0 0 0 10 37.5V90L90 0z"/>',
    ],
    'a stroke that hangs on its last digits keeps them': [
      '<path stroke="red" d="M 10,10 L 50,10 L 50.00001,10.00001 L 20,60"/>',
      '<path stroke="red" d="M10 10L50 10L50.00001 10.00001L20 60"/>',
    ],
    'a wide stroke whose curve has no last handle keeps its digits': [
      '<path stroke="red" stroke-width="3" d="M 10.12345,10 C 30,60 50.12345,20 50.12345,20 L 80,80"/>',
      '<path stroke="red" stroke-width="3" d="M10.12345 10C30 60 50.12345 20 50.12345 20L80 80"/>',
    ],
    'a sliver, which is drawn by its last digits, keeps them': [
      '<path d="M 67.2605,32.9145 c -5.46,6.6385 -11.339,13.787 -16.56225,20.13775 C 56.219,46.3395 61.73975,39.627 67.2605,32.9145"/>',
      '<path d="M67.2605 32.9145c-5.46 6.6385-11.339 13.787-16.56225 20.13775C56.219 46.3395 61.73975 39.627 67.2605 32.9145"/>',
    ],
    'rectangles that meet keep their seam': [
      '<rect width="100" height="40.015" fill="red"/><rect y="40.015" width="100" height="30.0000" fill="#fff"/>',
      '<rect width="100" height="40.015" fill="red"/><rect y="40.015" width="100" height="30" fill="#fff"/>',
    ],
    'a rectangle that is alone becomes a path': [
      '<rect x="10" y="10" width="50" height="20"/>',
      '<path d="M10 10h50v20H10z"/>',
    ],
    "a description's indentation and a first stop's offset go": [
      '<desc>\n    A dot,\n    in red.\n  </desc><linearGradient id="a"><stop offset="0%" stop-color="red"/></linearGradient><circle r="9" fill="url(#a)"/>',
      `<desc>A dot,\nin red.</desc><linearGradient id="a">${STOP}</linearGradient><circle r="9" fill="url(#a)"/>`,
    ],
    'translations go into the coordinates': [
      '<g transform="translate(-1640 -2453)"><g transform="translate(1650.5 2460)"><circle r="5"/><path fill="red" d="M9 9h9v9z"/></g></g>',
      '<circle r="5" cx="10.5" cy="7"/><path fill="red" d="M19.5 16h9v9z"/>',
    ],
    'transforms are multiplied': [
      '<circle r="9" transform="translate(50 50) rotate(90) translate(-40 -40) scale(1.0000001)"/>',
      '<circle r="9" transform="matrix(0 1 -1 0 90 10)"/>',
    ],
    'repeated and unused values go from a style': [
      '<g style="fill:#f00;font-family:Ubuntu"><circle r="9" style="fill:red;stroke:none;stroke-width:1pt;stop-color:#000;marker:none;mix-blend-mode:normal"/><circle r="5" style="fill:blue"/></g>',
      '<g fill="red"><circle r="9" stroke="none"/><circle r="5" fill="#00f"/></g>',
    ],
    "a clipped shape does not take its group's opacity": [
      `${CLIP}<g opacity=".9"><circle ${RING} clip-path="url(#ring)"/></g>`,
      `${CLIP}<g opacity=".9"><circle ${RING} clip-path="url(#ring)"/></g>`,
    ],
    "a translucent shape takes its group's clip": [
      `${CLIP}<g clip-path="url(#ring)"><circle ${RING} opacity=".9"/></g>`,
      `${CLIP}<circle clip-path="url(#ring)" ${RING} opacity=".9"/>`,
    ],
    'neighbours share their paint': [
      `${'<circle r="9" fill="teal" stroke="red"/>'.repeat(2)}${DOT}`,
      `<g fill="teal" stroke="red">${DOT}${DOT}</g>${DOT}`,
    ],
    'layer names, hashes and what only they named go': [
      `<defs><path id="5cb88468f9" d="M0 0h9v9z"/></defs><g id="Group-4-Copy-2"><g id="Frame 12">${DOT}</g><g display="none">${DOT}</g></g><g id="Logo"/>`,
      `${DOT}<g id="Logo"/>`,
    ],
    "Figma's mask for a stroke gets a short name": [
      '<mask id="path-1-inside-1_840_7" fill="#fff"><circle r="30"/></mask><circle r="40" mask="url(#path-1-inside-1_840_7)"/>',
      '<mask id="ID" fill="#fff"><circle r="30"/></mask><circle r="40" mask="url(#ID)"/>',
    ],
    'equal gradients become one': [
      `<linearGradient id="id1">${STOP}</linearGradient><linearGradient id="id2">${STOP}</linearGradient><circle r="9" fill="url(#id1)"/><circle r="5" stroke="url(#id2)"/>`,
      `<linearGradient id="ID">${STOP}</linearGradient><circle r="9" fill="url(#ID)"/><circle r="5" stroke="url(#ID)"/>`,
    ],
    'a shape takes the place of its only use': [
      '<defs><rect id="SVGID_1_" width="5.000001" height="5"/></defs><clipPath id="SVGID_2_"><use href="#SVGID_1_" overflow="visible"/></clipPath><g clip-path="url(#SVGID_2_)"><circle r="9"/></g>',
      '<clipPath id="ID"><rect width="5" height="5"/></clipPath><circle clip-path="url(#ID)" r="9"/>',
    ],
    "an SVG font's glyphs are shortened, and keep their metrics": [
      '<font id="f"><font-face units-per-em="512" font-style="italic"/><glyph unicode="a" d="M458.4 383.7c75.2998 -63.4004 64.0996 -166.601 10.5996 -221.3z"/></font>',
      '<font id="f"><font-face units-per-em="512" font-style="italic"/><glyph unicode="a" d="M458.4 383.7c75.3-63.4 64.1-166.6 10.6-221.3z"/></font>',
    ],
  }),
)('%s', async (_, [source, result]) => {
  expect(await rewrite(source)).toBe(result)
})

it('keeps the width of a stroke that only sizes markers', async () => {
  const source = svg(
    '<marker id="m"><circle r="3"/></marker><path d="M 9 9 H 50.000" stroke-width="9" marker-end="url(#m)"/>',
  )
  expect((await baker.bake({ svg: source })).svg).toContain('d="M9 9h41" stroke-width="9"')
})

// At these sizes, a gap of one bit in single precision is more than Skia passes over.
it.each(
  Object.entries({
    'a curve that closes it starts with no handle':
      'M167.648 662.291C167.095 670.037 165.711 677.783 165.988 685.529C187.566 684.423 207.485 684.976 230.723 682.21C235.426 675.847 231.83 667.824 232.383 660.631C232.383 660.631 180.927 658.141 167.648 662.291z',
    'it ends in lines of no length':
      'M416.2852 284.13C408.374 279.494 402.833 279.004 390.775 276.738C382.753 275.752 214.708 257.051 132.488 247.798C301.539 360.74 381.728 342.512 407.561 335.429C409.206 292.994 409.601 292.401 413.551 291.809L416.2852 288.87L416.2852 284.13L416.2852 284.13L416.2852 284.13L416.2852 284.13z',
  }),
)('leaves no spike or notch in an outline where %s', async (_, d) => {
  const source = svg(
    `\n<path fill="none" stroke="#000" stroke-width="6" d="${d}"/>`,
    'viewBox="0 0 750 750"',
  )
  const { svg: baked } = await withoutBrowser.bake({ svg: source })
  expect(baked.length).toBeLessThan(source.length - 40)
  await expectSamePicture(baked, source, { width: 3000, height: 3000 })
})

it.each([
  [24, '1.123'],
  [128, '1.123'],
  [200, '1.12'],
  [1200, '1.12'],
  [2000, '1.1'],
])('rounds in a drawing of %i units to %s', async (side, rounded) => {
  const source = svg('\n<circle cx="1.12345" r="9"/>', `viewBox="0 0 ${side} ${side}"`)
  expect((await withoutBrowser.bake({ svg: source })).svg).toContain(`cx="${rounded}"`)
})

it('rewrites the paths of a large file, which are read twice, as those of a small one', async () => {
  const paths =
    '<path transform="translate(5 1)" d="M10 10C30 50 50 50 70 10z"/><path fill="red" d="M75 11C55 51 35 51 15 11V90z"/>'
  const filler = `<path fill="teal" d="M1 1${' l 0.5 0.25 l -0.5 -0.25'.repeat(50_000)}"/>`
  const { svg: baked } = await withoutBrowser.bake({ svg: svg(`\n${paths}${filler}`) })
  expect(baked.slice(0, 300)).toContain(await rewrite(paths))
})

it("shortens a filter's list of numbers", async () => {
  const source = svg(
    '<filter id="f"><feColorMatrix values="\n  0.50 0 0 0 0\n  0, 1.0, 0, 0, 0\n  0 0 1 0 0\n  0 0 0 1 0"/></filter><circle r="40" fill="red" filter="url(#f)"/>',
  )
  expect((await baker.bake({ svg: source })).svg).toContain(
    'values=".5 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 1 0"',
  )
})

it('stores an image once, at whatever size it is shown', async () => {
  const png = new PNG({ width: 16, height: 16 })
  png.data.forEach((_, index) => (png.data[index] = index % 4 === 3 ? 255 : (index * index) % 251))
  const address = `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`
  const image = (attributes) => `<image href="${address}" ${attributes}/>`
  const result = await rewrite(
    `<clipPath id="c"><circle cx="60" cy="30" r="20"/></clipPath>${image('width="20" height="20"')}${image('x="40" y="5" width="50" height="50" clip-path="url(#c)"')}`,
  )
  expect(result.split(address)).toHaveLength(2)
})

describe('RDF metadata', () => {
  const rdf = (fields) =>
    `<metadata><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cc="http://creativecommons.org/ns#" xmlns:dc="http://purl.org/dc/elements/1.1/"><cc:Work rdf:about=""><dc:format>image/svg+xml</dc:format>${fields}</cc:Work></rdf:RDF></metadata>${DOT}`

  it('becomes a line with the title, the author and the licence', async () => {
    const line = `<metadata>title: A &amp; B; by: The Example Project; licence: https://creativecommons.org/licenses/by/4.0/</metadata>${DOT}`
    const fields =
      '<dc:title>A &amp; B</dc:title><dc:creator><cc:Agent><dc:title>The Example Project</dc:title></cc:Agent></dc:creator><cc:license rdf:resource="https://creativecommons.org/licenses/by/4.0/"/>'
    expect([await rewrite(rdf(fields)), await rewrite(line)]).toEqual([line, line])
  })

  it('goes if its licence is left empty', async () => {
    expect(await rewrite(rdf('<cc:license rdf:resource=""/>'))).toBe(DOT)
  })
})

describe('the coarsest precision', () => {
  const blobs = (count) =>
    Array.from({ length: count }, (_, index) => {
      const wobble = (seed) => (3 * Math.sin(index * 12.9 + seed * 78.2)).toFixed(4)
      return `M${(index % 48) * 10 + 9} ${Math.floor(index / 48) * 10 + 9}c${[1, 2, 3, 4, 5, 6].map(wobble).join(' ')}z`
    }).join('')
  const view = 'viewBox="0 0 500 500"'

  it('is used once it is seen to keep the picture enlarged', async () => {
    const source = svg(
      '<path d="M100.123 100.123c99.456 7.456 99.456 200.456 9.789 300.789S20.123 200.123 100.123 100.123z"/>',
      view,
    )
    expect((await baker.bake({ svg: source })).svg).toContain('M100.12 100.12')
    expect((await baker.bake({ svg: source }, { optimize: 'smallest' })).svg).toContain(
      'M100.1 100.1',
    )
  })

  it('is sought by default only where it saves much', async () => {
    const warningsFor = async (count) =>
      (await withoutBrowser.bake({ svg: svg(`<path d="${blobs(count)}"/>`, view) })).warnings
    expect(await warningsFor(500)).toEqual([])
    expect(await warningsFor(5000)).toMatchObject([{ code: 'OPTIMIZE_UNCHECKED' }])
  })

  it('is not used if a hairline would vanish', async () => {
    const source = svg(
      `<path d="M50 50c99 9 99 200 9 300h.04c90-100 90-291-9-300z"/><path d="${blobs(3)}"/>`,
      view,
    )
    const { svg: baked } = await baker.bake({ svg: source }, { optimize: 'smallest' })
    await expectSamePicture(baked, source, { enlargement: 3 })
    expect(baked).toContain('h.04')
  })
})

describe("optimize: 'smallest'", () => {
  const both = (source, options) =>
    Promise.all(
      [true, 'smallest'].map(
        async (optimize) => (await baker.bake({ svg: source }, { ...options, optimize })).svg,
      ),
    )
  // Strokes that cross, which only svgo joins.
  const cross = '<g fill="none" stroke="red"><path d="M10 10L90 90"/><path d="M90 10L10 90"/></g>'

  it('takes what svgo does better', async () => {
    const [usual, smallest] = await both(svg(cross))
    expect(smallest.length).toBeLessThan(usual.length)
    expect(smallest.length).toBeLessThanOrEqual(svgo(svg(cross)).data.length)
  })

  it('keeps what is protected', async () => {
    const kept = [
      '<!-- Copyright 2020 -->',
      '<title>T</title><desc>D</desc>',
      '<style>.a{fill:red}.unused{fill:blue}</style>',
      '<symbol id="star"',
      '<rect ',
      'id="door"',
      'role="img"',
      'fill="#000"',
    ]
    const [usual, smallest] = await both(
      svg(
        `${kept.slice(0, 3).join('')}<symbol id="star">${DOT}</symbol>${cross}<rect class="a" id="door" role="img" width="9" height="9"/><circle fill="#000" r="3"/>`,
      ),
    )
    expect(smallest.length).toBeLessThan(usual.length)
    for (const part of kept) expect(smallest).toContain(part)
  })

  it('adds nothing for a drawing that may be inlined', async () => {
    const [usual, smallest] = await both(svg(cross), { usage: 'inline' })
    expect([usual, smallest]).toEqual([svg(cross), svg(cross)])
  })
})
