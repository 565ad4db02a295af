import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import {
  browsers,
  buildWith,
  createApp,
  createLog,
  esbuildConfig,
  eventually,
  exportsOf,
  HOSTS,
  load,
  readAsset,
  rollupConfig,
  runWebpack,
  square,
  viteConfig,
  webpackConfig,
} from './support/hosts.ts'
import { expectImports, FILES, OPTIONS } from './support/imports.ts'
import { createProject, svg } from './support/project.ts'

// One cache for all: only the first host needs Chromium, which the last case starts for each.
const cache = createProject()

describe.each(Object.keys(HOSTS))('%s', (host) => {
  it('gives every import and one line of totals, and the same from the cache with no browser', async () => {
    const root = createApp(FILES)
    const totals = ({ notes }) => notes.filter((note) => note.includes(' baked, '))
    const cold = await buildWith(host, root, { ...OPTIONS, cache })
    expect(cold.errors).toEqual([])
    await expectImports(exportsOf(root), (address) => readAsset(root, address), host)
    expect(totals(cold)).toEqual([
      expect.stringMatching(/svgbake\W+\d+ baked, [\d,]+ bytes \w+, \d+ from the cache, \d notes$/),
    ])

    const code = readFileSync(join(root, 'dist/main.mjs'), 'utf8')
    const warm = await buildWith(host, root, {
      ...OPTIONS,
      cache,
      browser: { executablePath: '/no/such/browser' },
    })
    expect(readFileSync(join(root, 'dist/main.mjs'), 'utf8')).toBe(code)
    expect(totals(warm)).toEqual([
      expect.stringMatching(/ (\d+) baked, .* \1 from the cache, \d notes$/),
    ])
  })

  it('resolves a workspace package and tsconfig paths, from a folder with an odd name', async () => {
    const workspace = createApp({
      'ui/package.json': '{ "name": "ui", "exports": { "./icons/*": "./art/*" } }',
      'ui/art/a.svg': square(1, 'width="100" height="100"'),
      'ui/art/walk.frames/1.svg': square(1),
      'my app (é)/tsconfig.json':
        '{ "compilerOptions": { "paths": { "~ui/*": ["../ui/art/*"] } } }',
      'my app (é)/node_modules/.keep': '',
      'my app (é)/main.js': `export { default as a } from 'ui/icons/a.svg?raw'
        export { src } from '../ui/art/a.svg?meta'
        export { frameCount } from 'ui/icons/walk.frames?meta'
        export { frames } from '~ui/walk.frames?bbox'`,
    })
    const root = join(workspace, 'my app (é)')
    symlinkSync(join(workspace, 'ui'), join(root, 'node_modules/ui'), 'junction')
    expect((await buildWith(host, root, { cache })).errors).toEqual([])
    const { a, src, frameCount, frames } = exportsOf(root)
    expect([a, await readAsset(root, src), frameCount, frames[0].x]).toEqual([
      expect.stringContaining('viewBox'),
      expect.stringContaining('viewBox'),
      1,
      1,
    ])
  })

  it.each([
    ['a.svg?bake=true', /a\.svg:2:\d+: .*Malformed XML/],
    ['a.svg?bbox', /a\.svg:2:\d+: .*Malformed XML/],
    ['a.svg?viewbox=crop&url', /Did you mean "viewBox"/],
    ['missing.frames', /missing\.frames/],
  ])('fails on %s with the place and the cause', async (request, message) => {
    const root = createApp({
      'a.svg': svg('\n<g></a>'),
      'main.js': `export { default } from './${request}'`,
    })
    expect(
      (
        await buildWith(host, root, {}, host === 'esbuild' ? { logLevel: 'silent' } : undefined)
      ).errors.join(),
    ).toMatch(message)
  })

  it('says that ?react needs a plugin', async () => {
    const root = createApp({
      'a.svg': square(1),
      'main.js': 'export { default } from "./a.svg?react"',
    })
    const { warnings, errors } = await buildWith(host, root, { cache })
    expect([errors, warnings]).toEqual([
      [],
      [expect.stringMatching(/\?react asks for a component.*svgr/s)],
    ])
  })

  it('warns with the place, and leaves no Chromium', async () => {
    const root = createApp({
      'a.svg': svg(
        '<rect width="5" height="5"/>\n<image href="gone.png" width="5" height="5"/>',
        '',
      ),
      'main.js': 'export { default } from "./a.svg"',
    })
    const { warnings, errors } = await buildWith(host, root, {})
    expect([errors, warnings]).toEqual([[], [expect.stringMatching(/a\.svg:2:1: .*gone\.png/)]])
    if (process.platform === 'linux') await eventually(() => expect(browsers()).toEqual([]))
  })
})

describe('an app that had its own ways', () => {
  const BYTES = Buffer.from(Array.from({ length: 5120 }, (_, index) => index * 7))
  const OTHERS = {
    'a.png': BYTES,
    'b.woff2': BYTES.toReversed(),
    'a.svg.js': 'export default "<svg>"',
    'a.css': '@import "./b.css"; a { background: url(a.png) } @font-face { src: url(b.woff2) }',
    'b.css': 'b { color: red }',
  }
  const webpackLike = (bundler) => (root, plugins) =>
    runWebpack(
      bundler(),
      webpackConfig(
        root,
        createLog(),
        plugins,
        [
          { test: /\.png$/, type: 'asset/resource' },
          { test: /\.css$/, loader: 'css-loader' },
        ],
        { mode: 'development', devtool: false },
      ),
      createLog(),
    )
  const BUILDS = {
    vite: (root, plugins) => load('vite').build({ ...viteConfig(root, createLog()), plugins }),
    async rollup(root, plugins) {
      const config = {
        ...rollupConfig(root, createLog()),
        external: /\.css$/,
        plugins: [...plugins, load('@rollup/plugin-url')({ limit: 0 })],
      }
      await (await load('rollup').rollup(config)).write(config.output)
    },
    webpack: webpackLike(() => load('webpack')),
    rspack: webpackLike(() => load('@rspack/core').rspack),
    esbuild: (root, plugins) =>
      load('esbuild').build({
        ...esbuildConfig(root, createLog()),
        plugins,
        loader: { '.png': 'file', '.woff2': 'file' },
      }),
  }

  it.each(Object.keys(BUILDS))(
    'has its other files come out of %s byte for byte the same',
    async (host) => {
      const root = createApp({
        ...OTHERS,
        'main.js':
          'import "./a.css"; export { default as a } from "./a.png"; export { default as b } from "./a.svg.js"',
      })
      async function outputOf(plugins) {
        rmSync(join(root, 'dist'), { recursive: true, force: true })
        await BUILDS[host](root, plugins)
        const files = readdirSync(join(root, 'dist'), { recursive: true }).filter((name) =>
          name.includes('.'),
        )
        return Object.fromEntries(
          files.map((name) => [name, readFileSync(join(root, 'dist', name), 'base64')]),
        )
      }
      const before = await outputOf([])
      expect(Object.values(before)).toContain(BYTES.toString('base64'))
      expect(await outputOf([load(`unplugin-svgbake/${host}`)()])).toEqual(before)
    },
  )

  const toText = {
    name: 'text',
    transform: (code, id) =>
      id.endsWith('.svg') ? `export default ${JSON.stringify(code)}` : null,
  }
  const readText = {
    name: 'text',
    setup: (build) =>
      build.onLoad({ filter: /\.svg$/ }, ({ path }) => ({
        contents: readFileSync(path),
        loader: 'text',
      })),
  }

  it.each([
    [
      'rollup',
      '@rollup/plugin-url',
      () => [load('@rollup/plugin-url')()],
      /^data:image\/svg\+xml,.*viewBox/,
    ],
    ['rollup', 'a transform', () => [toText], /^<svg.*viewBox/],
    ['esbuild', 'a loader', () => ({ loader: { '.svg': 'text' } }), /^<svg.*viewBox/],
    ['esbuild', 'a plugin', () => ({ plugins: [readText] }), /^<svg.*viewBox/],
  ])('keeps in %s the type that %s gave a plain import', async (host, _, setting, type) => {
    const root = createApp({
      'a.svg': square(1, 'width="100" height="100"'),
      'main.js': 'export { default as plain } from "./a.svg"; export { src } from "./a.svg?meta"',
    })
    await buildWith(host, root, { cache }, setting())
    const { plain, src } = exportsOf(root)
    expect([plain, await readAsset(root, src)]).toEqual([
      expect.stringMatching(type),
      expect.stringContaining('viewBox'),
    ])
  })

  it("keeps a source's folder in esbuild's asset names", async () => {
    const root = createApp({
      'art/a.svg': square(1, 'width="100" height="100"'),
      'main.js': 'export { default } from "./art/a.svg"',
    })
    await load('esbuild').build({
      ...esbuildConfig(root, createLog()),
      plugins: [load('unplugin-svgbake/esbuild')({ cache })],
      loader: { '.svg': 'file' },
      assetNames: '[dir]/[name]',
      logLevel: 'error',
    })
    expect(readFileSync(join(root, 'dist/art/a.svg'), 'utf8')).toContain('viewBox')
  })
})
