import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, svg, svgbake } from '../../../tests/support/project.ts'
import { systemFolders } from '../../fonts/src/sources.ts'
import { readFaces, writeFace } from '../../fonts/src/sfnt.ts'
import { baker, bakerIn, TOLERANCE } from './support/drawings.ts'
import {
  collectionOf,
  colrFont,
  fontFace,
  fontFile,
  packageFolder,
  paints,
  plainFont,
} from './support/fonts.ts'

const label = (family, words = 'Words', attributes = '', css = '') =>
  svg(`<style>${css}</style><text y="50" font-family="${family}" ${attributes}>${words}</text>`)
const facesOf = async (from, drawing, options) =>
  (await from.analyzeFonts({ file: 'a.svg', svg: drawing }, options)).runs.map(
    ({ face, source }) => `${face} ${source}`,
  )

function projectWith(...packages) {
  const root = createProject()
  for (const [id, scope] of packages) {
    mkdirSync(join(root, 'node_modules', scope), { recursive: true })
    symlinkSync(packageFolder(id, scope), join(root, 'node_modules', scope, id), 'junction')
  }
  return root
}

test('a missing family or character is an error that says what to do', async () => {
  await expect(baker.bake({ file: 'a.svg', svg: label('Arimoo') })).rejects.toThrow(
    /a\.svg.+"Arimoo".+Did you mean "Arimo".+fonts.aliases/s,
  )
  await expect(baker.bake({ svg: label('Arial', '日') })).rejects.toThrow('U+65E5')
  expect(
    (await baker.bake({ svg: label('Arimoo') }, { fonts: { missing: 'keep' } })).svg,
  ).toContain('<text')
  expect(
    await baker.bake({ svg: label('Arial', '日') }, { fonts: { missing: 'fallback' } }),
  ).toMatchObject({
    svg: expect.stringContaining('>日</text>'),
    warnings: [{ code: 'GLYPH_MISSING' }],
  })
})

test('tells which face draws each run', async () => {
  const fallback = [{ family: 'Cousine', unicodeRange: 'U+5D0' }, 'Tinos']
  const { runs, missingCharacters } = await baker.analyzeFonts(
    {
      svg: svg(
        `<style>${fontFace('Own', fontFile('arimo'))}</style><text font-family="Own">aאב日</text><text font-family="Arial-BoldMT">b</text>`,
      ),
    },
    { fonts: { fallback } },
  )
  expect(runs.map(({ face }) => face)).toEqual([
    expect.stringMatching(/^Arimo/),
    'Cousine-Regular',
    'Tinos-Regular',
    null,
    'Arimo-Bold',
  ])
  expect(missingCharacters).toBe('U+65E5')
})

test('a cluster goes whole to a font that has its mark', async () => {
  const css = fontFace('Own', fontFile('arimo'), 'unicode-range:U+20-7E')
  const { runs } = await baker.analyzeFonts({ svg: label('Own, Tinos', 'ae\u0301', '', css) })
  expect(runs.map(({ text, source }) => [text, source])).toEqual([
    ['a', 'document'],
    ['e\u0301', 'default'],
  ])
})

test('a variation selector asks for a colour font', async () => {
  const css =
    fontFace('Own', fontFile('tinos')) +
    fontFace('Colour', await colrFont(paints.glyph('O', paints.solid(0))))
  expect(await facesOf(baker, label('Own, Colour', '©©\uFE0F', '', css))).toEqual([
    expect.stringMatching(/^Tinos/),
    expect.stringMatching(/^Arimo/),
  ])
})

test('finds the faces of a collection by weight, PostScript name and full name, and draws them', async () => {
  const [regular, bold] = await Promise.all(
    [400, 700].map((weight) => plainFont(fontFile('cousine', `latin-${weight}-normal.woff2`))),
  )
  const own = bakerIn(createProject({ 'fonts/deep/both.TTC': collectionOf(regular, bold) }), {
    fonts: { dirs: ['fonts'] },
  })
  for (const [family, attributes] of [
    ['Cousine', 'font-weight="600"'],
    ['Cousine-Bold', ''],
    ['Cousine Bold', 'font-weight="bold"'],
  ]) {
    expect(await facesOf(own, label(family, 'a', attributes))).toEqual(['Cousine-Bold dirs'])
  }
  expect(await facesOf(own, label('Cousine', 'a', 'font-weight="500"'))).toEqual([
    'Cousine-Regular dirs',
  ])
  await expectSamePicture(
    (await own.bake({ svg: label('Cousine-Bold') })).svg,
    label('Own', 'Words', '', fontFace('Own', bold)),
    TOLERANCE,
  )
})

test('reads a @font-face from a file beside the drawing, and depends on it', async () => {
  const css =
    '@font-face{font-family:Own;src:url(https://example.com/a.woff2),url("../type/my%20font.woff?v=2#x") format("woff")}'
  const root = createProject({
    'art/a.svg': label('Own', 'Words', '', css),
    'type/my font.woff': fontFile('cousine', 'latin-400-normal.woff'),
  })
  const baked = await bakerIn(root).bake({ file: 'art/a.svg' })
  expect(baked).toMatchObject({
    warnings: [],
    dependencies: expect.arrayContaining([join(root, 'type/my font.woff')]),
  })
  await expectSamePicture(
    baked.svg,
    label('Own', 'Words', '', fontFace('Own', fontFile('cousine'))),
    TOLERANCE,
  )
})

test('follows local() in a @font-face', async () => {
  const css =
    '@font-face{font-family:Own;src:local(Cousine-Italic)}@font-face{font-family:Own;font-weight:700;src:local("No Such"),local("Tinos Bold")}'
  expect(
    await facesOf(baker, label('Own', 'a<tspan font-weight="bold">b</tspan>', '', css)),
  ).toEqual(['Cousine-Italic default', 'Tinos-Bold default'])
})

test('uses the per-range and per-axis files of Fontsource packages', async () => {
  const own = bakerIn(
    projectWith(['m-plus-1p', '@fontsource'], ['roboto-flex', '@fontsource-variable']),
  )
  const filesOf = async (drawing) =>
    (await own.bake({ svg: drawing }, { strict: true })).dependencies
      .map((file) => /[^/]+(?=-normal)/.exec(file)[0])
      .sort()
  expect(await filesOf(label("'M PLUS 1p'", 'aの', 'font-weight="700"'))).toEqual([
    'm-plus-1p-119-700',
    'm-plus-1p-latin-700',
  ])
  expect(await filesOf(label('Roboto Flex', 'a', 'font-weight="650"'))).toEqual([
    'roboto-flex-latin-wght',
  ])
  expect(await filesOf(label('Roboto Flex', 'a', 'font-stretch="50%"'))).toEqual([
    'roboto-flex-latin-wdth',
  ])
  expect(
    await filesOf(
      label('Roboto Flex Variable', 'a', "style=\"font-variation-settings:'GRAD' 9,'slnt' -5\""),
    ),
  ).toEqual(['roboto-flex-latin-full'])
})

test.runIf(process.platform === 'linux')(
  'takes a system font last, and warns of one that nothing names',
  async () => {
    onTestFinished(() => vi.unstubAllEnvs())
    vi.stubEnv(
      'XDG_DATA_HOME',
      createProject({
        'fonts/a.ttf': await plainFont(
          fontFile('noto-sans-devanagari', 'devanagari-400-normal.woff2'),
        ),
        'fonts/b.woff2': fontFile('tinos'),
      }),
    )
    const own = bakerIn(createProject(), { fonts: { system: true } })
    expect(await facesOf(own, label('Noto Sans Devanagari', 'क'))).toEqual([
      'NotoSansDevanagari-Regular system',
    ])
    expect(await facesOf(own, label('serif', 'a'))).toEqual(['Tinos-Regular default'])
    expect((await own.bake({ svg: label('serif', 'क') })).warnings).toMatchObject([
      { code: 'FONT_FROM_SYSTEM' },
    ])
  },
)

test('knows the font folders of macOS and Windows', () => {
  expect(systemFolders('darwin', {})).toContain('/System/Library/Fonts')
  expect(systemFolders('win32', { WINDIR: 'D:/Win', LOCALAPPDATA: 'D:/Me' })).toEqual([
    join('D:/Me/Microsoft/Windows/Fonts'),
    join('D:/Win/Fonts'),
  ])
})

test('finds the fonts that macOS keeps as assets', () => {
  const assets = 'System/Library/AssetsV2'
  const disk = createProject({
    [`${assets}/com_apple_MobileAsset_Font7/1a.asset/AssetData/PingFang.ttc`]: '',
    [`${assets}/com_apple_MobileAsset_Font8/2b.asset/AssetData/Osaka.ttf`]: '',
    [`${assets}/com_apple_MobileAsset_Wallpaper/a`]: '',
  })
  expect(systemFolders('darwin', {}, disk).slice(3)).toEqual([
    join(disk, assets, 'com_apple_MobileAsset_Font7'),
    join(disk, assets, 'com_apple_MobileAsset_Font8'),
  ])
})

test('skips broken font files with a warning each', async () => {
  const whole = await plainFont(fontFile('tinos'))
  const root = createProject({
    'fonts/a.ttf': 'no font',
    'fonts/b.ttf': whole.subarray(0, 3000),
    'fonts/c.woff2': fontFile('tinos').subarray(0, 900),
    'fonts/d.otf': '',
    'fonts/e.ttf': whole,
  })
  const baked = await bakerIn(root, { fonts: { dirs: ['fonts'] } }).bake({ svg: label('Tinos') })
  expect(baked.warnings.map(({ code, file }) => `${code} ${file.at(root.length + 7)}`)).toEqual(
    [...'abcd'].map((name) => `FONT_BROKEN ${name}`),
  )
  expect(baked.dependencies).toEqual([join(root, 'fonts/e.ttf')])
})

test('an embedded font with only glyphs and a character map is skipped, as browsers skip it', async () => {
  const [tables] = await readFaces(fontFile('arimo'))
  const partial = writeFace(new Map([...tables].filter(([tag]) => ['cmap', 'glyf'].includes(tag))))
  const baked = await bakerIn(createProject()).bake({
    svg: svg(
      `<style>${fontFace('Own', partial)}</style><text y="30" font-family="Own, serif">Hi</text>`,
    ),
  })
  expect(baked.warnings).toMatchObject([
    { code: 'FONT_BROKEN', message: expect.stringContaining('"head"') },
    { code: 'FONT_MISSING' },
  ])
  expect(baked.fonts).toMatchObject([{ face: 'Tinos-Regular' }])
})

const LOCKED = svg(
  '<text y="30" font-family="Tinos">Locked</text><text y="60" font-family="Arial, sans-serif" font-weight="bold" font-style="italic">Bold שלום</text>',
)
const OLD_LOCK = new URL('fixtures/lock-version-1.json', import.meta.url)
const lockedProject = () =>
  createProject({ 'a.svg': LOCKED, 'fonts/a.woff': fontFile('tinos', 'latin-400-normal.woff') })

test('a stored lock holds, and catches another file for the same family, also with a warm cache', async () => {
  const root = lockedProject()
  cpSync(OLD_LOCK, join(root, 'svgbake.fonts.json'))
  const bake = () =>
    bakerIn(root, { cache: 'cache', fonts: { dirs: ['fonts'] } }).bake({ file: 'a.svg' })
  expect(await bake()).toMatchObject({
    warnings: [],
    dependencies: expect.arrayContaining([join(root, 'svgbake.fonts.json')]),
  })
  writeFileSync(join(root, 'fonts/a.woff'), fontFile('tinos', 'latin-700-normal.woff'))
  await expect(bake()).rejects.toThrow(/Tinos-Regular.+Tinos-Bold/)
})

test('a lock may have a byte-order mark, and a damaged one is an error', async () => {
  const root = lockedProject()
  const bakeWith = (lock) => {
    writeFileSync(join(root, 'svgbake.fonts.json'), lock)
    return bakerIn(root, { fonts: { dirs: ['fonts'] } }).bake({ file: 'a.svg' })
  }
  expect((await bakeWith(`\uFEFF${readFileSync(OLD_LOCK, 'utf8')}`)).warnings).toEqual([])
  await expect(bakeWith('{"version":2}')).rejects.toMatchObject({ code: 'FONT_LOCK_INVALID' })
})

test('the fonts commands list, find, report and lock', async () => {
  const root = lockedProject()
  const run = async (...args) =>
    (await svgbake(root, ['fonts', ...args, '--font-dir', 'fonts', '--no-system-fonts'])).stdout
  expect((await run('list')).split('\n')).toEqual(
    expect.arrayContaining(['Tinos\tTinos-Regular\tdirs', 'Arimo\tArimo-Bold\tdefault']),
  )
  expect(await run('find', 'tinos')).toBe(`Tinos-Regular\tdirs\t${join(root, 'fonts/a.woff')}\n`)
  expect(await run('report', 'a.svg')).toBe(
    'a.svg:1\t"Locked"\tTinos\tTinos-Regular (dirs)\na.svg:1\t"Bold שלום"\tArial, sans-serif\tArimo-BoldItalic (default)\n',
  )
  await run('lock', 'a.svg')
  expect(readFileSync(join(root, 'svgbake.fonts.json'), 'utf8')).toBe(
    readFileSync(OLD_LOCK, 'utf8'),
  )
})

test.skipIf(process.platform === 'win32')(
  "fonts add calls the project's package manager",
  async () => {
    const root = createProject({
      'pnpm-lock.yaml': '',
      'bin/pnpm': '#!/bin/sh\necho "$@" > called\n[ "$3" != @fontsource/no-such ]',
    })
    chmodSync(join(root, 'bin/pnpm'), 0o755)
    const add = (family) =>
      svgbake(root, ['fonts', 'add', family], {
        env: { PATH: join(root, 'bin') + delimiter + process.env.PATH },
      })
    expect((await add('OpenSans-Bold')).code).toBe(0)
    expect(readFileSync(join(root, 'called'), 'utf8')).toBe('add -D @fontsource/open-sans\n')
    expect(await add('No Such')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('`pnpm add -D @fontsource/no-such` failed'),
    })
  },
)
