import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import { createFontLock, openFont } from '../../fonts/src/index.ts'
import { subsetFont } from '../../fonts/src/subset.ts'
import { baker, bakerIn, TOLERANCE } from './support/drawings.ts'
import {
  colrFont,
  fontFace,
  fontFile,
  fontWith,
  packageFolder,
  paints,
  plainFont,
} from './support/fonts.ts'

const text = (family, words = 'Words', attributes = '') =>
  `<text x="5" y="50" font-family="${family}" ${attributes}>${words}</text>`
const bake = (content, options, from = baker) => from.bake({ svg: svg(content) }, options)
const outcomeOf = ({ svg, warnings, notes }) => ({
  live: svg.includes('<text'),
  warnings: warnings.map(({ code }) => code),
  notes: notes.map(({ code }) => code),
})
const live = (...warnings) => ({ live: true, warnings, notes: [] })
const outlined = (...warnings) => ({ live: false, warnings, notes: [] })
const LEFT_TO_READER = { live: true, warnings: [], notes: ['TEXT_IN_READERS_FONT'] }

function projectWithJapanese() {
  const root = createProject()
  mkdirSync(join(root, 'node_modules/@fontsource'), { recursive: true })
  symlinkSync(packageFolder('m-plus-1p'), join(root, 'node_modules/@fontsource/m-plus-1p'))
  return root
}
const withJapanese = bakerIn(projectWithJapanese())

describe('a list of families', () => {
  test.each([
    ['Verdana, sans-serif', {}, live('FONT_MISSING')],
    ['Verdana, sans-serif', { missing: 'keep' }, live('FONT_MISSING')],
    ['Verdana, sans-serif', { missing: 'fallback' }, outlined('FONT_MISSING')],
    ['Verdana, sans-serif', { aliases: { Verdana: 'Tinos' } }, outlined()],
    ['Helvetica, Verdana', {}, outlined()],
    ['Verdana, -apple-system', {}, live('FONT_MISSING')],
    ['system-ui, sans-serif', {}, LEFT_TO_READER],
    ['-apple-system, Segoe UI', { missing: 'fallback' }, LEFT_TO_READER],
    ['ui-monospace, monospace', {}, LEFT_TO_READER],
    ['BlinkMacSystemFont', { aliases: { 'system-ui': 'Arimo' } }, outlined()],
    ['cursive', {}, live('FONT_MISSING')],
    ['fantasy', { aliases: { fantasy: 'Cousine' } }, outlined()],
    ['Comic Sans MS, cursive', { missing: 'fallback' }, live('FONT_MISSING', 'FONT_MISSING')],
  ])('%s with %o', async (family, fonts, expected) => {
    expect(outcomeOf(await bake(text(family), { fonts }))).toEqual(expected)
  })

  test('gives one warning for its first family, whatever follows', async () => {
    const { warnings } = await bake(
      ['Lobster, serif', 'Lobster, Virgil', 'Lobster'].map((family) => text(family)).join(''),
      { fonts: { missing: 'keep' } },
    )
    expect(warnings).toMatchObject([
      { message: 'No font is installed for "Lobster". The text stays live.' },
    ])
  })

  test('asks for a later family for the letters that the first lacks', async () => {
    const outcomeFor = async (words, fonts) =>
      outcomeOf(await bake(text("Arial, 'Yu Mincho'", words), { fonts }, withJapanese))
    expect(await outcomeFor('abc')).toEqual(outlined())
    expect(await outcomeFor('abの')).toEqual(live('FONT_MISSING'))
    expect(await outcomeFor('abの', { fallback: ['M PLUS 1p'] })).toEqual(outlined())
  })

  test('keeps a remote @font-face for its live text', async () => {
    const rule = '@font-face{font-family:Own;src:url(https://example.com/own.woff2)}'
    const baked = await bake(`<style>${rule}</style>${text('Own, serif')}${text('Arial')}`)
    expect(baked.svg).toContain(rule)
    expect(baked.svg.match(/<text/g)).toHaveLength(1)
  })

  test('is found through any local() of its @font-face', async () => {
    const style = '<style>@font-face{font-family:Own;src:local(Gone),local(Tinos)}</style>'
    expect(outcomeOf(await bake(style + text('Own, serif')))).toEqual(outlined())
  })

  test('tells two embedded families apart by their separators', async () => {
    const faces = fontFace('f_11', fontFile('tinos')) + fontFace('f_1_1', fontFile('cousine'))
    const source = `<style>${faces}</style>${text('f_11')}`
    await expectSamePicture((await bake(source)).svg, svg(source), TOLERANCE)
  })

  test('is outlined once its first family is installed, with a warm cache', async () => {
    const root = createProject({ 'a.svg': svg(text('Noto Sans Arabic, Arial')), 'fonts/a': '' })
    const bakeAnew = () =>
      bakerIn(root, { cache: 'cache', fonts: { dirs: ['fonts'] } }).bake({ file: 'a.svg' })
    expect(outcomeOf(await bakeAnew())).toEqual(live('FONT_MISSING'))
    // This file has no Latin letters, so the same face draws them as before.
    writeFileSync(
      join(root, 'fonts/a.woff2'),
      fontFile('noto-sans-arabic', 'arabic-400-normal.woff2'),
    )
    expect(outcomeOf(await bakeAnew())).toEqual(outlined())
  })
})

describe('a remedy', () => {
  const remedyFor = async (family, words) =>
    (await bake(text(family, words), { fonts: { missing: 'keep' } })).warnings[0].remedy

  test.each([
    ['Lobster', 'a', 'lobster'],
    ['OpenSans-SemiBoldItalic', 'a', 'open-sans'],
    ['IBMPlexMono', 'a', 'ibm-plex-mono'],
    ['Inter Variable', 'a', '@fontsource-variable/inter'],
    ['Source Sans Pro', 'a', 'source-sans-pro'],
    ['Arial', '🚀', 'noto-color-emoji'],
    ['Arial', '日本の', 'noto-sans-jp'],
    ['Arial', '中文', 'noto-sans-sc'],
    ['Arial', '한글', 'noto-sans-kr'],
  ])('for %s and %s begins with its package', async (family, words, name) => {
    expect(await remedyFor(family, words)).toMatch(new RegExp(`^Run .svgbake fonts add ${name}\``))
  })

  test.each(['Verdana', 'Virgil', 'Segoe UI', 'Lobster Variable', 'cursive'])(
    'for %s names no package',
    async (family) => expect(await remedyFor(family)).not.toMatch(/fonts add|fontsource/i),
  )
})

describe('text in a missing font', () => {
  const gone = (attributes) => text('Gone', 'Words', attributes)

  test.each([
    `<g display="none">${gone()}</g>`,
    `<style>.a{visibility:hidden}</style>${gone('class="a"')}`,
    `<defs>${gone('id="a"')}</defs>`,
    `<g opacity="0">${gone()}</g>`,
    gone('fill="none"'),
  ])('needs none in %s', async (content) => {
    expect(outcomeOf(await bake(content, { strict: true }))).toEqual(live())
  })

  test.each([
    `<g display="none"><set attributeName="display" to="inline" begin="2s"/>${gone()}</g>`,
    `<style>g{display:none}g:target{display:inline}</style><g>${gone()}</g>`,
    `<style>@keyframes k{to{opacity:1}}g{opacity:0;animation:k 9s}</style><g>${gone()}</g>`,
    `<g display="none">${gone('id="a"')}</g><use href="#a"/>`,
    `<symbol id="a">${gone()}</symbol>`,
    `<clipPath id="a">${gone('fill="none"')}</clipPath>`,
    `<text y="50" font-family="Gone" fill="none">A<tspan fill="red">B</tspan></text>`,
  ])('needs it in %s', async (content) => {
    await expect(bake(content)).rejects.toMatchObject({ code: 'FONT_MISSING' })
  })

  const WIDE = text('Gone, serif', 'illicit little lilies', 'font-size="12"')
  const cause = { message: expect.stringContaining('missing font "Gone"') }

  test.each([
    ['crop', 'outline', 'viewBox="0 0 100 100"', { x: 0, y: 0, width: 100, height: 100 }],
    ['crop', 'keep', 'viewBox="0 0 100 100"', { x: 0, y: 0, width: 100, height: 100 }],
    ['repair', 'outline', '', null],
  ])('is not cut by %s with text: %s', async (viewBox, mode, attributes, expected) => {
    const baked = await baker.bake({ svg: svg(WIDE, attributes) }, { viewBox, text: mode })
    expect(baked.viewBox).toEqual(expected)
    expect(baked.warnings.at(-1)).toMatchObject({ code: 'VIEWBOX_KEPT', ...cause })
  })

  test('gets room for a wide font in a box and under expand', async () => {
    const { full: wide } = await baker.measure({ svg: svg(WIDE.replace('Gone', 'Cousine')) })
    const measured = await baker.measure({ svg: svg(WIDE) })
    const expanded = await bake(WIDE, { viewBox: 'expand' })
    for (const { x, width } of [measured.full, expanded.viewBox])
      expect(x + width).toBeGreaterThan(wide.x + wide.width)
    for (const { warnings } of [measured, expanded])
      expect(warnings.at(-1)).toMatchObject({ code: 'TEXT_BOX_ESTIMATED', ...cause })
  })

  test('does not hinder a crop if it is never drawn', async () => {
    const baked = await bake(`<rect width="20" height="20"/>${gone('display="none"')}`, {
      viewBox: 'crop',
    })
    expect(baked).toMatchObject({ viewBox: { width: 20 }, warnings: [] })
  })
})

test.each([
  ['<script>change()</script>', true],
  ['<g onclick="label.textContent = 1"/>', true],
  ['<g onclick="alert(1)"/>', false],
  ['<script/><script type="application/ld+json">{}</script>', false],
])('beside %s, text stays live: %s', async (script, isLive) => {
  expect(outcomeOf(await bake(text('Arial') + script))).toEqual(
    isLive ? { ...live(), notes: ['TEXT_LEFT_TO_SCRIPT'] } : outlined(),
  )
})

test("Inkscape's flowed text gets a warning, unless it is empty", async () => {
  const flowed = (words) => `<flowRoot><flowPara>${words}</flowPara></flowRoot>`
  expect((await bake(flowed('Lost'))).warnings).toMatchObject([{ code: 'TEXT_NOT_DRAWN' }])
  expect((await bake(flowed(' '))).warnings).toEqual([])
})

describe('a character that falls back', () => {
  const facesOf = async (content, fonts) =>
    (await withJapanese.analyzeFonts({ svg: svg(content) }, { fonts })).runs.map(({ face }) => face)

  test('in monospaced text takes a monospaced face, or stays live', async () => {
    const own = `<style>${fontFace('Own', fontFile('cousine'))}</style>`
    expect(await facesOf(own + text('Own', 'Ж'), { fallback: ['Tinos'] })).toEqual([
      'Cousine-Regular',
    ])
    const baked = await bake(text('monospace', '▅█'), {}, withJapanese)
    expect(outcomeOf(baked)).toEqual(live('GLYPH_MISSING'))
    expect(baked.warnings[0].message).toContain('No monospaced font')
  })

  test('may be proportional if it is of full width, or the user gives its range', async () => {
    const fallback = [{ family: 'M PLUS 1p', unicodeRange: 'U+2585' }]
    expect(await facesOf(text('monospace', 'の▅'), { fallback })).toEqual(['MPLUS1p-Regular'])
  })

  test('holds to a lock that has the proportional face', async () => {
    const root = projectWithJapanese()
    const fallback = [{ family: 'M PLUS 1p', unicodeRange: 'U+2585' }]
    const content = text('monospace', 'a▅') + text('Verdana, system-ui') + text('fantasy')
    const { fonts } = await withJapanese.analyzeFonts(
      { svg: svg(content) },
      { fonts: { fallback } },
    )
    writeFileSync(join(root, 'svgbake.fonts.json'), createFontLock(fonts).text)
    expect(outcomeOf(await bake(content, {}, bakerIn(root)))).toEqual(
      live('GLYPH_MISSING', 'FONT_MISSING', 'FONT_MISSING'),
    )
  })

  test.each([
    ['a private character', '\uE001', 'A', 'private'],
    ['an emoji without colour', '🚀', 'A', 'No colour font'],
    ['an empty glyph', '☃', ' ', 'No font has'],
  ])('does not take %s from a font that nothing names', async (_, character, letter, cause) => {
    const root = createProject({ 'fonts/a.ttf': await fontWith(character, letter) })
    const baked = await bake(
      text('Tinos', character),
      {},
      bakerIn(root, { fonts: { dirs: ['fonts'] } }),
    )
    expect(outcomeOf(baked)).toEqual(live('GLYPH_MISSING'))
    expect(baked.warnings[0].message).toContain(cause)
  })
})

describe('what both pictures of the check would get wrong stays live', () => {
  const withTable = (tag, hex) => plainFont(fontFile('cousine'), { [tag]: Buffer.from(hex, 'hex') })

  test.each([
    ['morx table', () => withTable('morx', '0002000000000000'), 'Cousine'],
    ['kerx table', () => withTable('kerx', '0002000000000000'), 'Cousine'],
    ['kern table', () => withTable('kern', '0001000000000000'), 'Cousine'],
    ['symbol font', () => fontWith('\uF057', 'A', { encoding: 0 }), 'Arimo, serif'],
  ])('an installed font: %s', async (cause, makeFont, family) => {
    const root = createProject({ 'fonts/a.ttf': await makeFont() })
    const baked = await bake(text(family), {}, bakerIn(root, { fonts: { dirs: ['fonts'] } }))
    expect(outcomeOf(baked)).toEqual(live('TEXT_KEPT'))
    expect(baked.warnings[0].message).toContain(cause)
  })

  test.each([
    '@font-palette-values --p{font-family:Own;override-colors:0 blue}text{font-palette:--p}',
    '@font-feature-values Own{@styleset{a:1}}text{font-variant-alternates:styleset(a)}',
  ])('a rule that names the family: %s', async (css) => {
    const face = fontFace('Own', await colrFont(paints.glyph('O', paints.solid(0))))
    expect(outcomeOf(await bake(`<style>${face}${css}</style>${text('Own', 'A')}`))).toEqual(
      live('TEXT_KEPT'),
    )
  })

  test('a glyph that has a picture only in the SVG table', async () => {
    const font = await plainFont(await fontWith('🚀', ' '), { 'SVG ': Buffer.alloc(12) })
    const baked = await bake(`<style>${fontFace('Own', font)}</style>${text('Own', '🚀')}`)
    expect(outcomeOf(baked)).toEqual(live('GLYPH_MISSING'))
  })
})

describe('a @font-face is followed as a browser follows it', () => {
  const [tinos, cousine] = ['tinos', 'cousine'].map((id) => fontFile(id))
  const uri = (font) => `url(data:font/woff2;base64,${font.toString('base64')})`
  const second = fontFace('Second', tinos)

  test.each(
    Object.entries({
      'a range that runs backwards': [fontFace('Own', cousine, 'unicode-range:U+7A-61')],
      'a range without the space': [fontFace('Own', cousine, 'unicode-range:U+61-7A')],
      'an obsolete format': [
        `@font-face{font-family:Own;src:${uri(tinos)} format("embedded-opentype"),${uri(cousine)}}`,
      ],
      'a query for screens': [`@media screen{${fontFace('Own', cousine)}}`],
      'a shape that is measured in it': [
        fontFace('Own', cousine),
        '<rect width="5ch" height="9"/>',
      ],
    }),
  )('with %s', async (_, [css, shape = '']) => {
    const source = svg(
      `<style>${second}${css}</style>${shape}<text y="50" dominant-baseline="hanging">An a b</text>`,
      'viewBox="0 0 100 100" font-family="Own, Second" font-size="20"',
    )
    const baked = await baker.bake({ svg: source })
    expect(outcomeOf(baked)).toEqual(outlined())
    await expectSamePicture(baked.svg, source, TOLERANCE)
  })

  test.each([
    [`@media print{${fontFace('Own', cousine)}}`, 'Own, serif', 'TEXT_KEPT'],
    [fontFace('"serif"', cousine), 'serif', 'TEXT_KEPT'],
    ['@font-face{font-family:Arial;src:local(Tinos)}', 'Arial', 'TEXT_KEPT'],
    [fontFace('Own Font', cousine), 'OwnFont, serif', 'FONT_MISSING'],
  ])('or the text stays live: case %#', async (css, family, code) => {
    expect(outcomeOf(await bake(`<style>${css}</style>${text(family)}`))).toEqual(live(code))
  })
})

test('a control character stays live', async () => {
  expect(outcomeOf(await bake(text('Arial', 'a\u0096b')))).toEqual(live('TEXT_KEPT'))
})

test('an emoji is drawn from a colour font that has lost its other outlines', async () => {
  const colour = await colrFont(paints.glyph('Ö', paints.solid(0)))
  const font = await fontWith('🚀', 'A', { base: colour })
  const source = `<style>${fontFace('Own', font)}</style>${text('Own', '🚀', 'font-size="50"')}`
  const baked = await bake(source, { strict: true })
  await expectSamePicture(baked.svg, svg(source), TOLERANCE)
  const cut = await subsetFont(await openFont(font, 0), ['🚀'])
  expect(cut.length).toBeLessThan(font.length * 0.75)
})
