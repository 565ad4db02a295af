import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import postcss from 'postcss'
import { describe, expect, it } from 'vitest'
import {
  buildWith,
  createApp,
  createLog,
  load,
  runWebpack,
  square,
  webpackConfig,
} from './support/hosts.ts'
import { expectSamePicture } from './support/pictures.ts'
import { REPOSITORY, svg } from './support/project.ts'

const svgbake = load('unplugin-svgbake/postcss')
const run = (css, options, from = 'a.css') =>
  postcss([svgbake({ cache: false, configFile: false, ...options })]).process(css, { from })
const urisIn = (css) => [...css.matchAll(/"(data:image\/svg[^"]*)"/g)].map(([, uri]) => uri)
const read = async (uri) => (await fetch(uri)).text()

const DRAWING = svg(
  '<title>é "a"</title><rect width="50%" height="5" fill="#080"/>',
  'width="20" height="10"',
)
const SINGLE = DRAWING.replace(/="([^"]*)"/g, "='$1'")
const ESCAPED = encodeURIComponent(DRAWING)

describe.each(
  Object.entries({
    base64: `url(data:image/svg+xml;base64,${Buffer.from(DRAWING).toString('base64')}#top)`,
    'percent, unquoted': `URL( data:image/svg+xml,${ESCAPED}#top )`,
    ';utf8 with a raw # and %': `url('data:image/svg+xml;utf8,${DRAWING}#top')`,
    ';charset': `url("data:image/svg+xml;charset=iso-8859-1,${ESCAPED.replace('%C3%A9', '%E9')}#top")`,
    'escaped quotes and line breaks': `url("data:image/svg+xml,${SINGLE.replaceAll('"', '\\"').replace('<rect', '\\\n\\3c rect')}#top")`,
    'escapes, unquoted': `url(data:image/svg+xml,${DRAWING.replace(/[ "]/g, '\\$&')}#top)`,
  }),
)('a URI in %s', (_, value) => {
  it('is baked, keeps its fragment, and does not change again', async () => {
    const { css } = await run(`a { --icon: url(b.svg), /* c */ ${value} }`)
    const baked = await read(
      /^a \{ --icon: url\(b\.svg\), \/\* c \*\/ url\("(.*)#top"\) \}$/.exec(css)[1],
    )
    expect(baked).toMatch(/viewBox=.0 0 20 10.*é "a"/)
    await expectSamePicture(baked, DRAWING, { width: 400, height: 200 })
    expect((await run(css)).css).toBe(css)
  })
})

it('refuses a second argument to svgbake()', async () => {
  await expect(run("a { mask: svgbake('./a.svg', fill=red) }")).rejects.toThrow(
    /a\.css:1:5.*takes one argument.*\?color=red/s,
  )
})

it('bakes each URI of a value, also a bare string in image-set()', async () => {
  const { css } = await run(
    `a { background: url("data:image/svg+xml,${ESCAPED}"), image-set("data:image/svg+xml,${ESCAPED}" 1x) }`,
  )
  expect(css).toMatch(/url\("data.*"\), image-set\("data.*" 1x\)/)
  expect(await Promise.all(urisIn(css).map(read))).toEqual(
    Array(2).fill(expect.stringContaining('viewBox')),
  )
})

it('writes the shorter of the two forms', async () => {
  const formOf = async (title) =>
    urisIn(
      (
        await run(
          `a { mask: url('data:image/svg+xml,${svg(`<title>${title}</title><path d="M0 0h9v9z"/>`)}') }`,
        )
      ).css,
    )[0]
  expect(await formOf('square')).toMatch(/^data:image\/svg\+xml,%3Csvg xmlns='http/)
  expect(await formOf('四角'.repeat(20))).toMatch(/^data:image\/svg\+xml;base64,/)
})

it('leaves fonts, other URLs, strings and comments', async () => {
  const uri = `data:image/svg+xml,${ESCAPED}`
  const css = `@font-face { src: url("${uri}") format("svg") }
    a { content: "url(${uri})"; background: url( 'a b.svg' ), /* url(${uri}) */ url(data:image/png;base64,AAAA) }`
  expect((await run(css)).css).toBe(css)
})

it('leaves a broken URI with a warning at its place, or fails there if strict', async () => {
  const css = 'a {\n  mask: url("data:image/svg+xml,<svg><g>")\n}'
  const result = await run(css)
  expect([result.css, result.warnings()]).toMatchObject([
    css,
    [{ line: 2, column: 3, text: expect.stringContaining('Malformed XML') }],
  ])
  await expect(run(css, { strict: true })).rejects.toMatchObject({
    line: 2,
    reason: expect.stringContaining('Malformed XML'),
  })
})

describe('svgbake()', () => {
  const FILES = {
    'css/é icon.svg': square(10),
    'css/a.css': "a { mask: svgbake('./é icon.svg?viewBox=crop#square') }",
  }
  const CROPPED = /viewBox='10 20 30 40'.*#square/

  it('inlines a file or a folder, and reports what it read', async () => {
    const root = createApp({ ...FILES, 'css/walk.frames/1.svg': square(0) })
    const result = await run(
      `${FILES['css/a.css']} b { mask: svgbake("walk.frames") }`,
      {},
      join(root, 'css/a.css'),
    )
    expect(urisIn(result.css)[0]).toMatch(CROPPED)
    expect(await read(urisIn(result.css)[1])).toContain('FRAME00001')
    expect(result.messages).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ type: 'dependency', file: join(root, 'css/é icon.svg') }),
        expect.objectContaining({ type: 'dir-dependency', dir: join(root, 'css/walk.frames') }),
      ]),
    )
  })

  it.each([
    ['./gone.svg', /gone\.svg: There is no such file/],
    ['./a.png', /names no picture/],
  ])('fails at its place on %s', async (path, reason) => {
    await expect(run(`\na { mask: svgbake('${path}') }`)).rejects.toMatchObject({
      line: 2,
      reason: expect.stringMatching(reason),
    })
  })

  const createPostcssApp = () =>
    createApp(
      {
        ...FILES,
        'main.js': 'export { default } from "./css/a.css?inline"',
        'postcss.config.cjs':
          'module.exports = { plugins: [require("unplugin-svgbake/postcss")({ cache: false })] }',
      },
      ['unplugin-svgbake'],
    )

  it('runs in postcss-cli, which then ends', async () => {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [join(REPOSITORY, 'node_modules/postcss-cli/index.js'), 'css/a.css', '--no-map'],
      { cwd: createPostcssApp() },
    )
    expect(stdout).toMatch(CROPPED)
  })

  it('runs in postcss-loader', async () => {
    const [root, log] = [createPostcssApp(), createLog()]
    await runWebpack(
      load('webpack'),
      webpackConfig(
        root,
        log,
        [],
        [{ test: /\.css$/, type: 'asset/source', use: 'postcss-loader' }],
      ),
      log,
    )
    expect([log.errors, readFileSync(join(root, 'dist/main.mjs'), 'utf8')]).toEqual([
      [],
      expect.stringMatching(CROPPED),
    ])
  })

  it('runs in Vite, from a config file that the Vite plugin must not displace', async () => {
    const root = createPostcssApp()
    const { errors } = await buildWith('vite', root)
    expect([errors, readFileSync(join(root, 'dist/main.mjs'), 'utf8')]).toEqual([
      [],
      expect.stringMatching(CROPPED),
    ])
  })
})
