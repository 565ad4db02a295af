import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  buildWith,
  createApp,
  createLog,
  exportsOf,
  HOSTS,
  load,
  readAsset,
  runWebpack,
  webpackConfig,
} from './support/hosts.ts'
import { AS_THEY_ARE, asImage, PADDING, PAGE_FILES } from './support/pages.ts'
import { readPng } from './support/pictures.ts'
import { createProject, svg } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const cache = createProject()
const OPTIONS = { cache, fonts: { system: false } }

let tab
beforeAll(async () => (tab = await openTab()))

async function pictureOf(html) {
  await tab.setContent(`<body style="margin:0;display:flex">${html}`)
  return readPng(await tab.screenshot({ clip: { x: 0, y: 0, width: 130, height: 60 } }))
}

describe.each(Object.keys(HOSTS))('a page built by %s', (host) => {
  let root, values, log
  beforeAll(async () => {
    root = createApp(PAGE_FILES)
    log = await buildWith(host, root, OPTIONS)
    expect(log.errors).toEqual([])
    values = exportsOf(root)
  })
  const warningsOf = (pattern) => log.warnings.filter((warning) => pattern.test(warning))

  it('shows each inlined file in its own colours, and no other element in them', async () => {
    const stranger = svg('<circle class="st0" cx="5" cy="5" r="5"/>', 'width="10" height="10"')
    const { at } = await pictureOf(values.red + values.blue + stranger)
    const [red, blue] = [
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]
    expect([at(15, 30), at(45, 30), at(55, 30)]).toEqual([red, red, red])
    expect([at(75, 30), at(105, 30), at(115, 30)]).toEqual([blue, blue, blue])
    expect(at(125, 5)).toEqual([0, 0, 0, 255])
    expect(values.red).toContain('class="st0"')
  })

  it('keeps every element of an inlined file for the page', () => {
    expect(values.menu).toMatch(
      /<g id="g10" stroke="#000000" stroke-linecap="butt"><line id="line12"[^>]*><line [^>]*><path d="M5 50 ?L30 50 ?L55 50"\/><\/g>/,
    )
  })

  it('leaves live the text that the page may style or rewrite, and counts the notes', () => {
    const isLive = (name) => values[name].includes('<text')
    expect(['inherits', 'named', 'greeting', 'fixed', 'overruled'].filter(isLive)).toEqual([
      'inherits',
      'named',
      'greeting',
    ])
    expect(log.notes.join()).toContain('from the cache, 3 notes')
  })

  it('stretches an image as before, and leaves a fluid one fluid', async () => {
    const wave = await readAsset(root, values.wave)
    expect(wave).toContain('viewBox="0 0 20 10"')
    expect((await pictureOf(asImage(wave, 'width="120" height="10"'))).at(2, 5)).toEqual([
      0, 128, 128, 255,
    ])
    expect(await readAsset(root, values.border)).not.toContain('viewBox')
  })

  it('keeps a sheet of symbols a file, and the id that a fragment names', async () => {
    expect(values.sheet).not.toMatch(/^data:/)
    expect(values.parts).not.toMatch(/^data:/)
    expect(await readAsset(root, values.sheet)).toContain('id="dot"')
    expect(await readAsset(root, values.grey)).toContain('<filter id="filter1"')
  })

  it('ships what cannot be baked as it is, with a warning', () => {
    expect([values.unquoted, values.template]).toEqual(Object.values(AS_THEY_ARE))
    expect(warningsOf(/unquoted\.svg:1:\d+.*Malformed XML.*ships as it is/)).toHaveLength(1)
    expect(warningsOf(/template\.svg:1:1.*is a template.*ships as it is/)).toHaveLength(1)
  })

  it('warns once of a missing family, and keeps its text live', async () => {
    expect(warningsOf(/Quillon/)).toEqual([
      expect.stringContaining('4 files: a.svg, b.svg, c.svg and 1 more.'),
    ])
    expect(await readAsset(root, values.a)).toContain('>a</text>')
  })

  it('names, in one warning, the inlined files that define one id', () => {
    expect(warningsOf(/"brand"/)).toEqual([
      expect.stringMatching(/gold\.svg.*navy\.svg.*teal\.svg/),
    ])
    expect(warningsOf(/\.svg/)).toHaveLength(4)
  })
})

describe('an address that a script goes on with', () => {
  const FILES = {
    'large.svg': svg(`${PADDING}<rect width="9" height="9" transform="rotate(9)"/>`),
    'grey.svg': PAGE_FILES['grey.svg'],
    'main.js': `import grey from './grey.svg'
      export const filter = \`\${grey}#filter1\`
      export { default as large } from './large.svg'`,
  }

  it.each(['vite', 'rollup', 'esbuild'])(
    'in %s keeps its id, and fits into url()',
    async (host) => {
      const root = createApp(FILES)
      await buildWith(host, root, OPTIONS)
      const { filter, large } = exportsOf(root)
      expect(await readAsset(root, filter)).toMatch(/<filter id=.filter1/)
      expect(large).not.toMatch(/['() ]/)
    },
  )
})

it('ships the sources where baked files cannot be written', async () => {
  const root = createApp({ ...PAGE_FILES, 'main.js': "export { default } from './menu.svg?raw'" })
  mkdirSync(join(root, 'node_modules'), { recursive: true })
  writeFileSync(join(root, 'node_modules/.cache'), '')
  const { warnings } = await buildWith('vite', root, OPTIONS)
  expect(warnings).toEqual([expect.stringMatching(/cannot be written.*ships as it is/)])
  expect(exportsOf(root).default).toBe(PAGE_FILES['menu.svg'])
})

describe('what still fails a build', () => {
  it.each([
    ['strict', { strict: true }, 'unquoted.svg', /Malformed XML/],
    ['strict', { strict: true }, 'a.svg', /Quillon/],
    ['a missing font, when asked', { fonts: { missing: 'error' } }, 'a.svg', /Quillon/],
    ['a query of ours', {}, 'unquoted.svg?viewBox=crop', /Malformed XML/],
    ['a limit', { limits: { fileSize: 20 } }, 'wave.svg', /limits\.fileSize/],
    ['text with no browser', { browser: { executablePath: '/no/such' } }, 'fixed.svg', /no.such/],
  ])('%s: %j on %s', async (_, options, file, message) => {
    const root = createApp({ ...PAGE_FILES, 'main.js': `export { default } from './${file}'` })
    const { errors } = await buildWith('rollup', root, options)
    expect(errors).toEqual([expect.stringMatching(message)])
  })

  it("a config file's fonts.missing, which outranks the plugins' default", async () => {
    const root = createApp({
      ...PAGE_FILES,
      'svgbake.config.json': '{ "fonts": { "missing": "error" } }',
      'main.js': "export { default } from './a.svg'",
    })
    expect((await buildWith('rollup', root, {})).errors).toEqual([
      expect.stringContaining('Quillon'),
    ])
  })
})

describe('a plain import', () => {
  const FILES = {
    'a.svg': svg(
      '<line id="line1" x2="9" stroke="red"/><line y2="9" stroke="red"/>',
      'width="9" height="9"',
    ),
    'sheet.svg': PAGE_FILES['sheet.svg'],
    'main.js': "export { default } from './a.svg'; export { default as sheet } from './sheet.svg'",
  }
  const PACKAGES = ['react', 'vue']
  const markup = {
    name: 'markup',
    enforce: 'pre',
    load: (id) =>
      id.endsWith('.svg') ? `export default ${JSON.stringify(readFileSync(id, 'utf8'))}` : null,
  }
  const svgr = (options) => load('vite-plugin-svgr')(options)
  const svgLoader = (options) => load('vite-svg-loader')({ svgo: false, ...options })
  const astro = { ...markup, name: 'astro:assets:esm' }

  function usageIn(text) {
    const keepsParts = text.includes('line1')
    if (!text.includes('preserveAspectRatio')) return keepsParts && 'inline'
    return keepsParts ? 'both' : 'image'
  }
  const usageOfApp = (root) => usageIn(readFileSync(join(root, 'dist/main.mjs'), 'utf8'))

  it.each([
    ['vite', 'nothing', () => [], 'image'],
    ['vite', 'svgr', () => [svgr()], 'image'],
    ['vite', 'svgr for every file', () => [svgr({ include: '**/*.svg' })], 'inline'],
    ['vite', 'vite-svg-loader', () => [svgLoader()], 'inline'],
    ['vite', 'vite-svg-loader with URLs', () => [svgLoader({ defaultImport: 'url' })], 'image'],
    ['vite', 'a plugin that gives markup', () => [markup], 'inline'],
    ['vite 6', 'a plugin that gives markup', () => [markup], 'inline'],
    ['vite', "a plugin of Astro's name", () => [astro], 'both'],
    ['rollup', 'a plugin that gives markup', () => [markup], 'inline'],
    ['rollup', '@rollup/plugin-url', () => [load('@rollup/plugin-url')()], 'image'],
  ])('in %s beside %s is baked for its use', async (host, _, plugins, usage) => {
    const root = createApp(FILES, PACKAGES)
    const { errors } = await buildWith(
      host,
      root,
      OPTIONS,
      host === 'rollup' ? plugins() : { plugins: plugins() },
    )
    expect([errors, usageOfApp(root)]).toEqual([[], usage])
    if (usage === 'image') expect(exportsOf(root).sheet).toMatch(/sheet.*\.svg/)
  })

  it.each([
    ['text', 'inline'],
    ['dataurl', 'image'],
  ])("under esbuild's loader %s is %s", async (loader, usage) => {
    const root = createApp(FILES)
    await buildWith('esbuild', root, OPTIONS, { loader: { '.svg': loader } })
    expect(usageIn(await exportsOf(root).default)).toBe(usage)
  })

  it.each(
    ['webpack', 'rspack'].flatMap((host) => [
      [host, { type: 'asset/source' }, 'inline'],
      [host, { loader: '@svgr/webpack', options: { svgo: false } }, 'inline'],
      [host, { oneOf: [{ type: 'asset' }] }, 'image'],
    ]),
  )('under the %s rule %j is %s', async (host, rule, usage) => {
    const root = createApp(FILES, PACKAGES)
    const log = createLog()
    const config = webpackConfig(
      root,
      log,
      [load(`unplugin-svgbake/${host}`)(OPTIONS)],
      [{ test: /\.svg$/, ...rule }],
    )
    await runWebpack(host === 'rspack' ? load('@rspack/core').rspack : load('webpack'), config, log)
    expect(log.errors).toEqual([])
    if (usage === 'inline') return expect(usageOfApp(root)).toBe(usage)
    const { default: address, sheet } = exportsOf(root)
    expect([address.slice(0, 5), usageIn(await readAsset(root, address))]).toEqual(['data:', usage])
    expect(sheet).toMatch(/^\/base\/.*\.svg/)
  })

  it('follows the option usage, where it is set', async () => {
    const root = createApp(FILES)
    await buildWith('vite', root, { ...OPTIONS, overrides: [{ files: 'a.svg', usage: 'inline' }] })
    expect(usageOfApp(root)).toBe('inline')
  })
})
