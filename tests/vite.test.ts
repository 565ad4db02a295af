import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { build, createServer } from 'vite'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import svgbake from '../dist/vite.js'
import { createProject, REPOSITORY, svg, writeFiles } from './support/project.ts'

const square = (x, attributes) => svg(`<rect id="square" x="${x}" y="20" width="30" height="40"/>`, attributes)
const FILES = {
  'é logo.svg': square(10, ''),
  'walk.frames/2.svg': square(0),
  'walk.frames/10.svg': square(50),
  'main.js': `
    export { default as plain } from './é logo.svg'
    export { default as url } from './é logo.svg?url'
    export { default as raw } from './é logo.svg?raw'
    export { default as padded } from './é logo.svg?viewBox=crop&padding=4&raw'
    export { default as original } from './é logo.svg?bake=false&raw'
    export { default as boxes } from './é logo.svg?bbox'
    export { default as meta } from './é logo.svg?meta'
    export { default as walk } from './walk.frames?raw'
    export { default as walkMeta } from './walk.frames?fps=4&meta'
    export { frames } from './walk.frames?bbox'`,
}
const BOX = { x: 10, y: 20, width: 30, height: 40 }

async function expectImports(values, read) {
  for (const address of [values.plain, values.url, values.meta.src]) expect(await read(address)).toBe(values.raw)
  expect(values.meta.src).not.toMatch(/^data:/)
  expect(values).toMatchObject({
    raw: expect.stringContaining('viewBox="10 20 30 40"'),
    padded: expect.stringContaining('viewBox="6 16 38 48"'),
    original: FILES['é logo.svg'],
    boxes: { visible: BOX, full: BOX, viewBox: BOX, elements: { square: BOX } },
    meta: { width: 30, height: 40, viewBox: BOX },
    walk: expect.stringContaining('#FRAME00001;#FRAME00002'),
    walkMeta: { frameCount: 2, fps: 4, duration: 0.5 },
    frames: [{ ...BOX, x: 0 }, { ...BOX, x: 50 }],
  })
}

/** How many Chromiums this process has started and not stopped. */
const browsers = () => execFileSync('sh', ['-c', `cat /proc/${process.pid}/task/*/children`], { encoding: 'utf8' }).split(' ').filter((pid) => {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('--remote-debugging-pipe')
  }
  catch {
    return false
  }
}).length

describe('a build', () => {
  const run = (root, options, plugins = []) => build({
    root,
    logLevel: 'silent',
    plugins: [svgbake(options), ...plugins],
    build: { modulePreload: false, rolldownOptions: { input: join(root, 'main.js'), preserveEntrySignatures: 'strict', output: { entryFileNames: 'main.mjs' } } },
  })

  it('gives every import, and again from the cache with no browser', async () => {
    const root = createProject(FILES)
    await run(root)
    const code = readFileSync(join(root, 'dist/main.mjs'), 'utf8')
    const read = async address => address.startsWith('data:') ? (await (await fetch(address)).text()).replaceAll('\'', '"') : readFileSync(join(root, 'dist', decodeURI(address)), 'utf8')
    await expectImports(await import(pathToFileURL(join(root, 'dist/main.mjs')).href), read)
    await run(root, { browser: { executablePath: '/no/such/browser' } })
    expect(readFileSync(join(root, 'dist/main.mjs'), 'utf8')).toBe(code)
  })

  it.runIf(process.platform === 'linux')('uses one Chromium, and stops it when the build fails', async () => {
    const running = []
    const failing = { name: 'failing', transform: (_, id) => {
      if (!id.endsWith('.svg')) return
      running.push(browsers())
      if (running.length === 2) throw new Error('on purpose')
    } }
    const root = createProject({ 'a.svg': square(1, ''), 'b.svg': square(2, ''), 'main.js': 'export { default as a } from "./a.svg"; export { default as b } from "./b.svg"' })
    await expect(run(root, {}, [failing])).rejects.toThrow('on purpose')
    expect([running, browsers()]).toEqual([[1, 1], 0])
  })

  it.each([
    ['a.svg', /a\.svg:1:\d+: .*No Such Font[^]*fonts\.dirs/],
    ['a.svg?viewbox=crop&url', /Did you mean "viewBox"/],
  ])('fails on %s with the cause and the remedy', async (request, message) => {
    const root = createProject({ 'a.svg': svg('<text y="20" font-family="No Such Font">Hi</text>'), 'main.js': `export { default } from './${request}'` })
    await expect(run(root, { fonts: { system: false } })).rejects.toThrow(message)
  })
})

it('gives every import in dev, and follows an edited drawing and an added frame', async () => {
  const root = createProject(FILES)
  const server = await (await createServer({ root, logLevel: 'silent', plugins: [svgbake()], server: { host: '127.0.0.1', port: 0 } })).listen()
  onTestFinished(() => server.close())
  const load = () => server.ssrLoadModule('/main.js')
  const read = async address => (await (await fetch(new URL(address, server.resolvedUrls.local[0]))).text()).replaceAll('\'', '"')
  await expectImports({ ...await load() }, read)

  writeFiles(root, { 'é logo.svg': square(15, ''), 'walk.frames/11.svg': square(60) })
  await vi.waitFor(async () => {
    const { boxes, walkMeta } = await load()
    expect([boxes.full.x, walkMeta.frameCount]).toEqual([15, 3])
  }, { timeout: 30_000, interval: 200 })
})

it('types each import through /client', () => {
  const root = createProject({ 'main.ts': `/// <reference types="unplugin-svgbake/client" />
    import walk from './walk.frames'
    import tight from './a.svg?viewBox=crop&url'
    import { full } from './a.svg?padding=1&bbox'
    import meta from './a.svg?meta'
    export const right: [string, string, number | undefined, string] = [walk, tight, full?.width, meta.src]
    export const wrong: string | undefined = full?.width` })
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(REPOSITORY, join(root, 'node_modules/unplugin-svgbake'), 'junction')
  const program = ts.createProgram([join(root, 'main.ts')], { strict: true, skipLibCheck: true, types: [], target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler })
  expect(ts.getPreEmitDiagnostics(program).map(({ file, start }) => file.text.slice(start, start + 5))).toEqual(['wrong'])
})
