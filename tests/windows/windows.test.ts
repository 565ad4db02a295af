import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { expectSamePicture } from '../support/pictures.ts'
import { createProject, REPOSITORY, svg, svgbake, writeFiles } from '../support/project.ts'
import { openBrowser } from '../support/visitor.ts'
import { createWindowsProject, shareFolder, windowsNode, windowsPath } from './wine.ts'

const SQUARE = '<rect x="10" y="20" width="30" height="40"/>'
const CROPPED = 'viewBox="10 20 30 40"'
const linking = (address) => svg(`<image href="${address}" width="9" height="9"/>`)

let project, browser
beforeAll(async () => {
  project = await createWindowsProject(['webpack', 'css-loader'])
  // Chrome for Windows does not run under Wine.
  browser = { wsEndpoint: (await openBrowser()).wsEndpoint() }
}, 900_000)

let count = 0

/** A folder in the project with these files, and a config. */
function createFolder(files, config) {
  const folder = join(project, `case-${count++}`)
  writeFiles(folder, { 'svgbake.config.json': JSON.stringify({ browser, ...config }), ...files })
  return folder
}

const read = (folder, name) => readFileSync(join(folder, name), 'utf8')
const cli = (folder, args, variables) =>
  windowsNode(folder, ['..\\node_modules\\unplugin-svgbake\\dist\\cli.js', ...args], variables)

/** Runs a module on Windows, and gives its default export. */
async function evaluate(folder, source) {
  writeFiles(folder, {
    'case.js': source,
    'print.js': 'import result from "./case.js"; console.log(JSON.stringify(result))',
  })
  const { code, stdout, stderr } = await windowsNode(folder, ['print.js'])
  expect(code, stderr).toBe(0)
  return JSON.parse(stdout)
}

describe('the command line', () => {
  it('expands globs with backslashes, in either case', async () => {
    const folder = createFolder({
      'icons/a.svg': svg(SQUARE, ''),
      'icons/B.SVG': svg(SQUARE),
      'more (1)/[id]/deep/c.svg': svg(SQUARE),
    })
    const globs = ['icons\\*.svg', '.\\more (1)\\[id]\\**\\*.svg']
    expect(await cli(folder, ['bake', ...globs, '-o', 'out\\all'])).toMatchObject({ code: 0 })
    expect(readdirSync(join(folder, 'out/all'), { recursive: true }).sort()).toEqual([
      'B.SVG',
      'a.svg',
      'deep',
      'deep/c.svg',
    ])
    await expectSamePicture(read(folder, 'out/all/a.svg'), svg(SQUARE, CROPPED))
  })

  it('gives the bytes that Linux gives, and shares its cache', async () => {
    const folder = createFolder(
      {
        'art/a.svg': svg(
          '<image href="..\\tiles\\dot.svg" width="9" height="9"/><text y="40" font-family="Mine">Hi</text>',
        ),
        'tiles/dot.svg': svg(SQUARE),
        'fonts/mine.woff2': readFileSync(
          join(REPOSITORY, 'node_modules/@fontsource/cousine/files/cousine-latin-400-normal.woff2'),
        ),
        'walk.frames/1.svg': svg(SQUARE),
        'walk.frames/2.svg': svg('<circle r="9"/>'),
      },
      { fonts: { dirs: ['fonts'], aliases: { Mine: 'Cousine' } } },
    )
    for (const command of [
      ['bake', 'art/a.svg'],
      ['frames', 'walk.frames'],
    ]) {
      const onLinux = await svgbake(folder, [...command, '--no-cache'])
      expect(onLinux).toMatchObject({ code: 0, stdout: expect.stringContaining('<path') })
      expect(await cli(folder, command)).toMatchObject({ code: 0, stdout: onLinux.stdout })
    }
    const noBrowser = { browser: { wsEndpoint: undefined, executablePath: 'none' } }
    const config = JSON.parse(read(folder, 'svgbake.config.json'))
    writeFiles(folder, { 'svgbake.config.json': JSON.stringify({ ...config, ...noBrowser }) })
    expect(await svgbake(folder, ['bake', 'art/a.svg'])).toMatchObject({ code: 0 })
  })

  it('replaces a document in UTF-16, and reads a config in TypeScript', async () => {
    const folder = createFolder({
      'page.html': Buffer.from(`\uFEFF<p>é\r\n${svg(SQUARE)}`, 'utf16le'),
      'settings.ts': `export default { viewBox: 'crop' as string, browser: ${JSON.stringify(browser)} }`,
    })
    await cli(folder, ['bake', 'page.html', '--in-place', '--config', '.\\settings.ts'])
    expect(readFileSync(join(folder, 'page.html'), 'utf16le')).toBe(
      `\uFEFF<p>é\r\n${svg(SQUARE, CROPPED)}`,
    )
  })

  it('writes over neither a source nor an output whose name differs in case', async () => {
    const folder = createFolder({ 'a/x.svg': svg(SQUARE), 'b/X.svg': svg(SQUARE) })
    expect((await cli(folder, ['bake', 'a', 'b', '-o', 'out'])).stderr).toContain('also go to')
    expect((await cli(folder, ['bake', 'a', '-o', 'A'])).stderr).toContain('would replace')
  })

  it('tries Chrome and then Edge, and says why neither started', async () => {
    const programs = createProject({
      'Google/Chrome/Application/chrome.exe': 'not a program',
      'Microsoft/Edge/Application/msedge.exe': 'not a program',
    })
    const folder = createFolder({}, { browser: {} })
    const { code, stdout } = await cli(folder, ['doctor'], { LOCALAPPDATA: windowsPath(programs) })
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/chrome\.exe did not start.*msedge\.exe did not start/),
    ])
  })
})

describe('the Node API', () => {
  it('embeds what a drawing on a network drive links to, but nothing from another server', async () => {
    const share = shareFolder(
      'files',
      createProject({
        'site/art/a.svg': linking('../dot%201.svg'),
        'site/art/b.svg': linking('file://files/share/site/dot%201.svg'),
        'site/art/c.svg': linking('//other/share/dot.svg'),
        'site/dot 1.svg': svg(SQUARE),
      }),
    )
    shareFolder('other', createProject({ 'dot.svg': svg(SQUARE) }))
    const results = await evaluate(
      createFolder({}),
      `import { createBaker } from 'unplugin-svgbake'
      const baker = createBaker({ root: ${JSON.stringify(`${share}\\site`)}, optimize: false })
      export default await Promise.all([...'abc'].map((name) => baker.bake({ file: 'art/' + name + '.svg' })))`,
    )
    const embedded = { svg: expect.stringContaining('href="data:'), warnings: [] }
    expect(results).toMatchObject([
      embedded,
      embedded,
      { warnings: [{ code: 'BAD_LINK', message: expect.stringContaining('outside') }] },
    ])
  })

  it('embeds an image that is linked by its drive', async () => {
    const folder = createFolder({ 'dot.svg': svg(SQUARE) })
    writeFiles(folder, { 'a.svg': linking(windowsPath(join(folder, 'dot.svg'))) })
    const baked = await evaluate(
      folder,
      `import { createBaker } from 'unplugin-svgbake'
      export default await createBaker().bake({ file: 'a.svg' })`,
    )
    expect(baked).toMatchObject({ svg: expect.stringContaining('href="data:'), warnings: [] })
  })

  it('waits for a file that another program holds open', async () => {
    const folder = createFolder({ 'a.svg': svg(SQUARE), 'out/a.svg': 'old' })
    const written = await evaluate(
      folder,
      `import { spawn } from 'node:child_process'
      import { once } from 'node:events'
      import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs'
      import { setTimeout } from 'node:timers/promises'
      const handle = openSync('out/a.svg')
      const cli = spawn(process.execPath, ['../node_modules/unplugin-svgbake/dist/cli.js', 'bake', 'a.svg', '-o', 'out'], { stdio: 'ignore' })
      const exit = once(cli, 'exit')
      while (readdirSync('out').length < 2 && cli.exitCode === null) await setTimeout(10)
      await setTimeout(300)
      const whileOpen = readFileSync('out/a.svg', 'utf8')
      closeSync(handle)
      export default [whileOpen, (await exit)[0], readdirSync('out')]`,
    )
    expect(written).toEqual(['old', 0, ['a.svg']])
    await expectSamePicture(read(folder, 'out/a.svg'), svg(SQUARE))
  })
})

it('builds with webpack, by patterns with backslashes', async () => {
  const folder = createFolder({
    'main.js': `export { default as logo } from './art/logos/logo.svg'
      export { default as vendor } from './art/vendor/vendor.svg'
      export { default as raw } from './art/plain.svg?viewBox=crop&raw'
      export { full } from './art/plain.svg?bbox'
      export { frameCount } from './art/walk.frames?meta'
      import './style.css'`,
    'style.css': 'a { background: url(./art/logos/sheet.svg) }',
    'art/logos/logo.svg': svg(SQUARE),
    'art/logos/sheet.svg': svg(SQUARE),
    'art/vendor/vendor.svg': svg(`${SQUARE}<!-- theirs -->`),
    'art/plain.svg': svg(SQUARE),
    'art/walk.frames/1.svg': svg(SQUARE),
    'art/walk.frames/2.svg': svg('<circle r="9"/>'),
  })
  const { problems, exports } = await evaluate(
    folder,
    `import { createRequire } from 'node:module'
    import { join, resolve } from 'node:path'
    import { promisify } from 'node:util'
    import svgbake from 'unplugin-svgbake/webpack'
    import webpack from 'webpack'
    const stats = await promisify(webpack)({
      mode: 'none',
      target: 'node',
      entry: './main.js',
      output: { filename: 'main.cjs', assetModuleFilename: '[name][ext]', publicPath: '/', library: { type: 'commonjs2' } },
      module: { rules: [{ test: /\\.svg$/, type: 'asset/resource' }, { test: /\\.css$/, use: 'css-loader' }] },
      plugins: [svgbake({
        include: [join('art', '**')],
        exclude: [resolve('art', 'vendor', '*.svg')],
        overrides: [{ files: '.\\\\art\\\\logos\\\\*.svg', viewBox: 'crop' }],
      })],
    })
    const { errors, warnings } = stats.toJson()
    const problems = [...errors, ...warnings].map(({ message }) => message)
    export default { problems, exports: problems.length ? {} : { ...createRequire(import.meta.url)('./dist/main.cjs') } }`,
  )
  expect(problems).toEqual([])
  expect(exports).toMatchObject({
    logo: '/logo.svg',
    raw: expect.stringContaining(CROPPED),
    full: { x: 10, y: 20, width: 30, height: 40 },
    frameCount: 2,
  })
  expect(read(folder, 'dist/logo.svg')).toContain(CROPPED)
  expect(read(folder, 'dist/sheet.svg')).toContain(CROPPED)
  expect(read(folder, 'dist/vendor.svg')).toBe(svg(`${SQUARE}<!-- theirs -->`))
})

it('inlines a file with PostCSS, and names it as a dependency', async () => {
  const folder = createFolder({ 'art/a.svg': svg(SQUARE) })
  const { css, messages } = await evaluate(
    folder,
    `import postcss from 'postcss'
    import svgbake from 'unplugin-svgbake/postcss'
    const source = 'a { mask: svgbake("../art/a.svg?viewBox=crop") }'
    const { css, messages } = await postcss([svgbake()]).process(source, { from: 'css\\\\a.css' })
    export default { css, messages }`,
  )
  const baked = await (await fetch(/url\("(.*)"\)/.exec(css)[1])).text()
  await expectSamePicture(baked, svg(SQUARE, CROPPED))
  expect(messages).toContainEqual(
    expect.objectContaining({ type: 'dependency', file: windowsPath(join(folder, 'art/a.svg')) }),
  )
})
