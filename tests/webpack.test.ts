import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  browsers,
  createApp,
  createLog,
  eventually,
  exportsOf,
  load,
  readAsset,
  runWebpack,
  square,
  webpackConfig,
} from './support/hosts.ts'
import { expectImports, FILES, OPTIONS } from './support/imports.ts'
import { createProject, writeFiles } from './support/project.ts'

const cache = createProject()
const LOADER = { loader: 'unplugin-svgbake/loader', options: { cache } }
const sized = (x) => square(x, 'width="100" height="100"')
const BAKED = /viewBox=.0 0 100 100/
const RENDER = `
  import Icon from './icons/a.svg'
  export const viewBox = Icon({}).props.viewBox`
const SVGR = { loader: '@svgr/webpack', options: { svgo: false, babel: true } }

describe.each([
  ['webpack', () => load('webpack')],
  ['rspack', () => load('@rspack/core').rspack],
])('%s', (name, bundler) => {
  const plugin = (options) => load(`unplugin-svgbake/${name}`)({ cache, ...options })

  async function build(root, ...rest) {
    const log = createLog()
    await runWebpack(bundler(), webpackConfig(root, log, ...rest), log)
    expect(log.errors).toEqual([])
    return exportsOf(root)
  }

  it("gives every import under an asset rule, with that rule's file names", async () => {
    const root = createApp(FILES)
    const values = await build(
      root,
      [plugin(OPTIONS)],
      [
        {
          test: /\.svg$/,
          type: 'asset/resource',
          generator: {
            filename: `art/[name].[contenthash:8][ext]${name === 'webpack' ? '[fragment]' : ''}`,
          },
        },
      ],
    )
    await expectImports(values, (address) => readAsset(root, address), name)
    expect([values.walk, values.packed]).toEqual(
      [/^\/base\/art\/walk\.\w{8}\.svg$/, /^\/base\/art\/packed\.\w{8}\.svg$/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    )
  })

  it('leaves a plain import to the rule for its folder, and takes a query past it', async () => {
    const root = createApp(
      {
        'icons/a.svg': sized(10),
        'text/a.svg': sized(10),
        'main.js': `${RENDER}
        export { default as raw } from './icons/a.svg?raw'
        export { src } from './icons/a.svg?meta'
        export { default as source } from './text/a.svg'`,
      },
      ['react'],
    )
    const rules = [
      {
        test: /\.svg$/,
        oneOf: [{ include: join(root, 'icons'), use: [SVGR] }, { type: 'asset/source' }],
      },
    ]
    const { viewBox, raw, src, source } = await build(root, [plugin()], rules, {
      mode: 'development',
      devtool: false,
    })
    expect([viewBox, raw, await readAsset(root, src), source]).toEqual([
      '0 0 100 100',
      expect.stringMatching(BAKED),
      expect.stringMatching(BAKED),
      raw,
    ])
  })

  it("bakes css-loader's url()", async () => {
    const root = createApp({
      'art/a b.svg': sized(10),
      'art/walk.frames/1.svg': square(1),
      'a.css': `a { mask: url("art/a b.svg#square"), url("./art/a%20b.svg?viewBox=crop"), url(art/walk.frames), url('data:image/svg+xml,${encodeURIComponent(sized(1))}') }`,
      'main.js': 'export { default } from "./a.css"',
    })
    const { default: css } = await build(
      root,
      [plugin()],
      [{ test: /\.css$/, loader: 'css-loader', options: { exportType: 'string' } }],
    )
    const addresses = css.match(/\/base\/[^")]*/g)
    expect(addresses[0]).toMatch(/#square$/)
    expect(await Promise.all(addresses.map((address) => readAsset(root, address)))).toEqual(
      [BAKED, /viewBox="10 20 30 40"/, /FRAME00001/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    )
  })

  describe('the loader alone', () => {
    it('goes in front of asset modules, takes a card, and gives ?bbox and ?meta', async () => {
      const root = createApp({
        'a.svg': sized(10),
        'walk.frames/1.svg': square(1),
        'walk.frames/card.yaml': 'generation_parameters: { speed: 2 }',
        'main.js': `export { default as url } from './a.svg?viewBox=crop'
          export { full } from './a.svg?bbox'
          export { default as walk } from './walk.frames/card.yaml'
          export { src, fps } from './walk.frames/card.yaml?meta'`,
      })
      const { url, full, walk, src, fps } = await build(
        root,
        [],
        [
          {
            test: /\.svg$|\.frames[\\/]card\.yaml$/,
            use: [LOADER],
            oneOf: [
              { resourceQuery: /bbox|meta/, type: 'javascript/auto' },
              { type: 'asset/resource', generator: { filename: '[contenthash].svg' } },
            ],
          },
        ],
      )
      expect([await readAsset(root, url), full.x, await readAsset(root, walk), src, fps]).toEqual([
        expect.stringContaining('viewBox="10 20 30 40"'),
        10,
        expect.stringContaining('FRAME00001'),
        walk,
        2,
      ])
    })

    it('goes in front of @svgr/webpack', async () => {
      const root = createApp({ 'icons/a.svg': sized(10), 'main.js': RENDER }, ['react'])
      expect(
        (
          await build(root, [], [{ test: /\.svg$/, use: [SVGR, LOADER] }], {
            mode: 'development',
            devtool: false,
          })
        ).viewBox,
      ).toBe('0 0 100 100')
    })

    it('names the rule that ?bbox lacks', async () => {
      const [root, log] = [
        createApp({ 'a.svg': sized(10), 'main.js': 'export { default } from "./a.svg?bbox"' }),
        createLog(),
      ]
      await runWebpack(
        bundler(),
        webpackConfig(root, log, [], [{ test: /\.svg$/, type: 'asset/resource', use: [LOADER] }]),
        log,
      )
      expect(log.errors.join()).toContain("type: 'javascript/auto'")
    })
  })

  it.runIf(process.platform === 'linux')(
    'has one Chromium and one line of totals for two compilers in turn, with plugin, loader and PostCSS',
    async () => {
      const root = createApp({
        'a.svg': square(1, ''),
        'b.svg': square(2, ''),
        'a.css': `a { mask: url('data:image/svg+xml,${square(3, '')}') }`,
        'main.js': 'import "./a.css"; export { default } from "./a.svg"',
        'server.js': 'export { default } from "./b.svg"',
      })
      const [log, seen] = [createLog(), new Set()]
      const spy = (compiler) =>
        compiler.hooks.emit.tap('spy', () => browsers().forEach((pid) => seen.add(pid)))
      const css = {
        test: /\.css$/,
        type: 'asset/source',
        loader: 'postcss-loader',
        options: { postcssOptions: { plugins: [load('unplugin-svgbake/postcss')({ root })] } },
      }
      await runWebpack(
        bundler(),
        [
          webpackConfig(root, log, [plugin({ cache: false }), spy], [css], { name: 'client' }),
          webpackConfig(
            root,
            log,
            [plugin({ cache: false }), spy],
            [{ test: /\.svg$/, type: 'asset/source', loader: LOADER.loader }],
            { entry: './server.js', dependencies: ['client'] },
          ),
        ],
        log,
      )
      expect([log.errors, seen.size, browsers(), log.notes]).toEqual([
        [],
        1,
        [],
        [expect.stringContaining('3 baked')],
      ])
    },
  )
})

it("follows options, config and frames through webpack's persistent cache", async () => {
  const root = createApp({
    'a.svg': sized(10),
    'walk.frames/1.svg': square(1),
    'main.js':
      'export { default as a } from "./a.svg?raw"; export { frameCount } from "./walk.frames?meta"',
  })
  async function build(options) {
    const log = createLog()
    const snapshot = { module: { hash: true } }
    await runWebpack(
      load('webpack'),
      webpackConfig(root, log, [load('unplugin-svgbake/webpack')({ cache, ...options })], [], {
        snapshot,
        cache: { type: 'filesystem', cacheDirectory: join(root, 'cache') },
      }),
      log,
    )
    expect([log.errors, log.warnings]).toEqual([[], []])
    const { a, frameCount } = exportsOf(root)
    return [/viewBox="(.*?)"/.exec(a)[1], frameCount, log.notes.length]
  }
  expect(await build()).toEqual(['0 0 100 100', 1, 1])
  // No totals: webpack has not asked again.
  expect(await build()).toEqual(['0 0 100 100', 1, 0])
  writeFiles(root, { 'walk.frames/2.svg': square(2) })
  expect(await build()).toEqual(['0 0 100 100', 2, 1])
  expect(await build({ viewBox: 'crop' })).toEqual(['10 20 30 40', 2, 1])
  for (const [padding, viewBox] of [
    [1, '9 19 32 42'],
    [2, '8 18 34 44'],
  ]) {
    writeFiles(root, { 'svgbake.config.json': JSON.stringify({ padding }) })
    expect(await build({ viewBox: 'crop' })).toEqual([viewBox, 2, 1])
  }
})

it("serves an edited drawing from webpack's dev server", async () => {
  const root = createApp({ 'a.svg': sized(10), 'main.js': 'export { default } from "./a.svg"' })
  const compiler = load('webpack')(
    webpackConfig(root, createLog(), [load('unplugin-svgbake/webpack')({ cache })], [], {
      stats: 'none',
    }),
  )
  const server = new (load('webpack-dev-server'))(
    {
      host: '127.0.0.1',
      port: 0,
      static: false,
      client: false,
      hot: false,
      setupExitSignals: false,
    },
    compiler,
  )
  await server.start()
  onTestFinished(() => server.stop())
  const get = async (path) =>
    (await fetch(`http://127.0.0.1:${server.server.address().port}${path}`)).text()
  const drawing = async () =>
    get(
      `/base/${/\w+\.svg(?=\?no-inline")/.exec((await get('/base/main.mjs')).replace(/\/\*.*?\*\//gs, ''))[0]}`,
    )
  expect(await drawing()).toMatch(/viewBox.*x="10"/)
  writeFiles(root, { 'a.svg': sized(15) })
  await eventually(async () => expect(await drawing()).toMatch(/viewBox.*x="15"/))
})
