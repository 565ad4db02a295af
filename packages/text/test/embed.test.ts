import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import { openFont } from '../../fonts/src/face.ts'
import { createFontLock } from '../../fonts/src/lock.ts'
import { readFaces, writeFace } from '../../fonts/src/sfnt.ts'
import { baker, bakerIn, drawing, TOLERANCE } from './support/drawings.ts'
import { CHART, embed, EMBEDDING_CASES, fontsIn, inState, label } from './support/embedding.ts'
import { fontFace, fontFile, layeredFont, plainFont } from './support/fonts.ts'

const EXACT = { channel: 24, reach: 1 }
const plain = (content) => svg(content, 'viewBox="0 0 100 100"')
const charactersIn = async (markup) =>
  (await fontsIn(markup)).map(({ characters }) => String.fromCodePoint(...characters))

test.each(Object.entries(EMBEDDING_CASES))('embeds the fonts of %s', async (_, source) => {
  const baked = await embed(source)
  expect(baked.length).toBeLessThan(source.length / 2)
  expect(baked).not.toMatch(/@font-face\{font-family:(?:Own|Second)/)
  await expectSamePicture(baked, source, EXACT)
  if (inState(source) !== source) await expectSamePicture(inState(baked), inState(source), EXACT)
})

test('two words take less than 5 kB, and the list of the author follows a private name', async () => {
  const baked = await embed(
    plain('<text y="50" font-family="Arial, sans-serif">Office hours</text>'),
  )
  expect(baked.length).toBeLessThan(5000)
  const [, name] = /@font-face\{font-family:(\w+)/.exec(baked)
  expect(baked).toContain(`font-family="${name},Arial, sans-serif"`)
  expect(baked).toContain('>Office hours</text>')
  expect(await charactersIn(baked)).toEqual([' Ocefhiorsu'])
  expect(await embed(plain('<text y="50" font-family="Arial">Other words</text>'))).not.toContain(
    name,
  )
})

test('a chart with 300 labels grows by less than 6 kB', async () => {
  const baked = await embed(CHART)
  expect(baked.length - CHART.length).toBeLessThan(6000)
  expect(baked.match(/<text/g)).toHaveLength(300)
})

test.each([
  ['no family', '<text y="50">Serif</text>'],
  ['monospace, whose default size is smaller', '<text y="50" font-family="monospace">Mono</text>'],
  ['two weights', '<text y="50" font-family="Arial">a<tspan font-weight="bold">b</tspan></text>'],
  [
    'two styles',
    '<text y="50" font-family="Arial">ab<tspan font-family="Arial" font-style="italic">ab</tspan></text>',
  ],
  ['two scripts of one family', '<text y="50" font-family="Arial">ab Ωж</text>'],
])('chooses fonts as for outlines, for %s', async (_, content) => {
  const { svg: outlined } = await baker.bake({ svg: plain(content) })
  await expectSamePicture(await embed(plain(content)), outlined, TOLERANCE)
})

test('an embedded file stays as it is when it is baked again', async () => {
  const baked = await embed(plain('<text y="50" font-family="Arial">Again</text>'))
  expect(await embed(baked)).toBe(baked)
})

test.each([
  ['a script', '<script>setInterval(tick)</script>', {}],
  ['the page', '', { usage: 'inline' }],
])('a whole font stays whole where %s may change the text', async (_, extra, options) => {
  const baked = await embed(drawing(`${extra}<text y="50">12</text>`), options)
  expect(await charactersIn(baked)).toEqual([expect.stringContaining('0123456789')])
})

test('inlined text that names no font keeps that of the page', async () => {
  const source = plain('<text y="50">Page</text><text y="80" font-family="Arial">Own</text>')
  const paged = bakerIn(createProject(), { text: 'embed', usage: 'inline' })
  const baked = await paged.bake({ svg: source })
  expect(baked.notes.map(({ code }) => code)).toEqual(['TEXT_LEFT_TO_PAGE'])
  expect(baked.svg).not.toMatch(/<svg[^>]*font-family/)
  expect(await charactersIn(baked.svg)).toEqual([' Onw'])
})

async function withFsType(bits) {
  const os2 = Buffer.from((await readFaces(fontFile('tinos')))[0].get('OS/2'))
  os2.writeUInt16BE(bits, 8)
  return plainFont(fontFile('tinos'), { 'OS/2': os2 })
}

test.each([
  ['forbids embedding', () => withFsType(0x2)],
  ['forbids subsetting', () => withFsType(0x108)],
  ['has colour', layeredFont],
])('text in a font that %s is outlined, with a note', async (reason, createFont) => {
  const source = drawing(
    '<text y="40">A</text><text y="80" font-family="Second">live</text>',
    fontFace('Own', await createFont()) + fontFace('Second', fontFile('cousine')),
  )
  const baked = await baker.bake({ svg: source }, { text: 'embed', strict: true })
  expect(baked.notes).toMatchObject([
    { code: 'TEXT_OUTLINED', message: expect.stringContaining(reason) },
  ])
  expect(baked.textForm).toBe('mixed')
  expect(await charactersIn(baked.svg)).toEqual([' eilv'])
  await expectSamePicture(baked.svg, source, TOLERANCE)
})

test('a label in a font that forbids embedding keeps that font, with a warning', async () => {
  const source = drawing(label('Word'), fontFace('Own', await withFsType(0x2)))
  const baked = await baker.bake({ svg: source }, { text: 'embed' })
  expect(baked.warnings).toMatchObject([
    { code: 'TEXT_KEPT', message: expect.stringContaining('fsType') },
  ])
  await expectSamePicture(baked.svg, source, EXACT)
})

test('a font for previews and print may be embedded', async () => {
  await embed(drawing('<text y="40">A</text>', fontFace('Own', await withFsType(0x4))))
})

test('keeps the pairs that it needs of an old kern table', async () => {
  const { Font } = await import('harfbuzzjs')
  const font = new Font((await openFont(fontFile('cousine'), 0)).shaper())
  const pair = (letters) => [
    ...[...letters].map((each) => font.glyph(each.charCodeAt(0))),
    0x10000 - 600,
  ]
  const words = [0, 1, 0, 26, 1, 2, 12, 1, 0, ...pair('AV'), ...pair('To')]
  const kern = Buffer.from(new Uint16Array(words).buffer).swap16()
  const [tables] = await readFaces(fontFile('cousine'))
  tables.delete('GPOS')
  const withKern = (extra) =>
    drawing('<text y="50">AVA</text>', fontFace('Own', writeFace(new Map([...tables, ...extra]))))
  const baked = await embed(withKern([['kern', kern]]))
  expect((await fontsIn(baked))[0].tables.get('kern')).toHaveLength(24)
  await expectSamePicture(baked, withKern([['kern', kern]]), EXACT)
})

test('text in a missing font is left as it is, with a warning', async () => {
  const missing = '<text y="80" font-family="Nowhere, Arial">Lost</text>'
  const baked = await baker.bake(
    { svg: plain(`<text y="40" font-family="Arial">ab</text>${missing}`) },
    { text: 'embed' },
  )
  expect(baked.warnings.map(({ code }) => code)).toEqual(['FONT_MISSING'])
  expect(baked.svg).toContain(missing)
  expect(await charactersIn(baked.svg)).toEqual([' ab'])
})

test('text that embedding would change is left, with a warning', async () => {
  // The rule stops matching once the list has another name in it.
  const source = plain(
    '<style>[font-family=Arial]{fill:red}</style><text y="50" font-family="Arial">Red</text><text y="80" font-family="Courier">live</text>',
  )
  const baked = await baker.bake({ svg: source }, { text: 'embed' })
  expect([...baked.warnings, ...baked.notes].map(({ message }) => message)).toEqual([
    expect.stringContaining('differ'),
  ])
  expect(baked.svg).toContain('font-family="Arial"')
  expect(await charactersIn(baked.svg)).toEqual([' eilv'])
})

test.each([
  ['a short word', plain('<text y="50" font-family="Arial">Hi</text>'), 'outline'],
  ['a chart', CHART, 'embed'],
])('the smallest form of %s is the one that is smaller gzipped', async (_, source, form) => {
  const bake = (text) => baker.bake({ svg: source }, { text, optimize: true })
  const smallest = await bake('smallest')
  const other = await bake(form === 'embed' ? 'outline' : 'embed')
  expect(smallest).toMatchObject({
    textForm: form,
    svg: (await bake(form)).svg,
    warnings: [],
    notes: [],
  })
  expect(gzipSync(smallest.svg).length).toBeLessThan(gzipSync(other.svg).length)
})

test('the smallest form covers HTML labels, which outlines would leave to the reader', async () => {
  const baked = await baker.bake(
    { svg: plain(label('Hi', 'font-family:Arial')) },
    { text: 'smallest' },
  )
  expect(baked).toMatchObject({ textForm: 'embed', warnings: [] })
})

test('a note gives both sizes where outlines are much larger', async () => {
  const outlined = await baker.bake({ svg: CHART })
  expect(outlined.notes).toMatchObject([
    { code: 'OUTLINES_LARGE', remedy: expect.stringContaining("'embed'") },
  ])
  const [large, , small] = outlined.notes[0].message.match(/\d+/g).map((size) => size * 1000)
  expect(Math.abs(large - outlined.svg.length)).toBeLessThan(1000)
  expect(small / (await embed(CHART)).length).toBeCloseTo(1.2, 0)
  expect((await baker.bake({ svg: plain('<text y="50">Logo</text>') })).notes).toEqual([])
})

test('a crop fits embedded text as it fits outlines', async () => {
  const source = plain('<text x="9" y="50" font-family="Courier">Fit</text>')
  const boxOf = async (text) =>
    (await baker.bake({ svg: source }, { text, viewBox: 'crop' })).viewBox
  const outlined = await boxOf('outline')
  expect(outlined.width).toBeLessThan(30)
  for (const [side, value] of Object.entries(await boxOf('embed')))
    expect(Math.abs(value - outlined[side])).toBeLessThan(1)
})

test('the fonts of labels are held against the lock', async () => {
  const source = { svg: plain(label('Word', 'font-family:Brand')) }
  const root = createProject()
  const withAlias = (family) =>
    bakerIn(root, { text: 'embed', fonts: { aliases: { Brand: family } } })
  const { fonts } = await withAlias('Arimo').analyzeFonts(source)
  writeFileSync(join(root, 'svgbake.fonts.json'), createFontLock(fonts).text)
  expect(await withAlias('Arimo').bake(source)).toMatchObject({ textForm: 'embed' })
  await expect(withAlias('Tinos').bake(source)).rejects.toMatchObject({
    code: 'FONT_LOCK_MISMATCH',
  })
})

test('the symbols of a sprite sheet are outlined, with a note', async () => {
  const root = createProject({
    'icons.sprite/a.svg': plain('<text y="50" font-family="Arial">A</text>'),
  })
  const sheet = await bakerIn(root).sprite('icons.sprite', { text: 'embed' })
  expect(sheet.notes.map(({ code }) => code)).toEqual(['TEXT_OUTLINED'])
  expect(sheet.svg).not.toMatch(/<text|@font-face/)
})

test.each(['HTML labels', 'text that changes by SMIL'])(
  'an inlined file keeps the fonts of %s',
  async (name) => {
    const source = EMBEDDING_CASES[name]
    const baked = await embed(source, { usage: 'inline' })
    await expectSamePicture(inState(baked), inState(source), EXACT)
  },
)

test('a subset keeps its name in an inlined file', async () => {
  const source = plain(label('<font face="Brand">Word</font>'))
  const fonts = { aliases: { Brand: 'Cousine' } }
  const inlined = await embed(source, { usage: 'inline', fonts })
  expect(inlined).toMatch(/face="(_\w{6}),Brand".*font-family:\1;/)
  await expectSamePicture(inlined, await embed(source, { fonts }), EXACT)
})
