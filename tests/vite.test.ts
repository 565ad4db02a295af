import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, utimesSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import vue from '@vitejs/plugin-vue'
import svgr from 'vite-plugin-svgr'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  browsers,
  buildWith,
  createApp,
  createLog,
  eventually,
  exportsOf,
  load,
  square,
  viteConfig,
  VITES,
} from './support/hosts.ts'
import { expectImports, FILES, OPTIONS } from './support/imports.ts'
import { createProject, REPOSITORY, svg, writeFiles } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const vite = load('vite')
const cache = createProject()
const LOCAL = { host: '127.0.0.1', port: 0 }

/** Baking gives it a viewBox without Chromium. */
const sized = (x) => square(x, 'width="100" height="100"')
const BAKED = /viewBox=.0 0 100 100/
const CROPPED = /viewBox=.10 20 30 40/

async function serve(root, log, options, rest, host = 'vite') {
  const server = await (
    await VITES[host]().createServer(
      viteConfig(
        root,
        log,
        { cache, ...options },
        { server: LOCAL, build: { rollupOptions: {} }, ...rest },
      ),
    )
  ).listen()
  onTestFinished(() => server.close())
  return server
}

/** Vite's watcher drops a change that comes within 50 ms of the file's last. */
async function save(root, files) {
  await setTimeout(300)
  writeFiles(root, files)
}

describe.each(Object.keys(VITES))('in a page of %s', (host) => {
  // Vite 6 cannot read an encoded name in a srcset, and a plain one needs the charset.
  const [charset, candidate] =
    host === 'vite' ? ['', '%C3%A9%20logo.svg'] : ['<meta charset="utf-8">', 'é.svg']
  const PAGE = {
    'art/é logo.svg': sized(10),
    'art/é.svg': sized(10),
    'art/walk.frames/1.svg': square(1),
    'public/public.svg': sized(10),
    'index.html': `<!doctype html>${charset}
      <link rel="icon" id="icon" href="/art/é logo.svg">
      <style>#embedded { background-image: url("./art/é logo.svg") }</style>
      <img id="img" src="art/%C3%A9%20logo.svg?viewBox=crop&amp;padding=0#square">
      <img id="srcset" srcset="./art/${candidate} 1x, ./art/walk.frames 2x">
      <img id="public" src="/public.svg">
      <img id="folder" src="./art/walk.frames">
      <p id="attribute" style="background-image: url('./art/é logo.svg')"></p>
      <p id="embedded"></p><p id="css"></p><p id="imported"></p><p id="less"></p><p id="set"></p><p id="frames"></p><div id="app"></div>
      <script type="module" src="/main.ts"></script>`,
    'css/main.css': `@import "./parts/imported.css";
      #css { background-image: url("@art/é logo.svg?viewBox=crop#square") }
      #set { background-image: image-set("../art/é logo.svg" 1x) }
      #frames { background-image: url(../art/walk.frames) }`,
    'css/parts/imported.css': '#imported { background-image: url(../../art/é\\ logo.svg) }',
    'css/main.less': '@import "./parts/part.less";',
    'css/parts/part.less': '#less { background-image: url("../../art/é logo.svg") }',
    'App.vue': `<template><img id="vue" src="./art/é logo.svg"><img id="vueQuery" src="@art/é logo.svg?viewBox=crop"><p id="scoped" /></template>
      <style scoped>p { background-image: url("./art/é logo.svg") }</style>`,
    'worker.js': 'import raw from "./art/é logo.svg?viewBox=crop&raw"; postMessage(raw)',
    'main.ts': `import './css/main.css'
      import './css/main.less'
      import { createApp } from 'vue'
      import App from './App.vue'
      import { frameCount } from './art/walk.frames?meta'
      createApp(App).mount('#app')
      // new URL('./broken.svg', import.meta.url)
      const name: string = ['é logo'].join()
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
      const fromWorker = new Promise(resolve => worker.onmessage = ({ data }) => resolve(data))
      const [lazy] = Object.values(import.meta.glob('./art/*logo.svg', { query: '?viewBox=crop&url', import: 'default' }))
      const [boxes] = Object.values(import.meta.glob('./art/*logo.svg', { query: '?bbox', eager: true }))
      window.look = async () => {
        const addresses = { newUrl: new URL('./art/é logo.svg?viewBox=crop#square', import.meta.url).href, template: new URL(\`./art/\${name}.svg\`, import.meta.url).href, lazy: await lazy() }
        for (const node of document.querySelectorAll('img, link[id], p')) addresses[node.id] = node.srcset?.split(' ')[0] || node.src || node.href || /url\\("(.*?)"\\)/.exec(getComputedStyle(node).backgroundImage)[1]
        const entries = await Promise.all(Object.entries(addresses).map(async ([id, address]) => [id, await (await fetch(address)).text() + new URL(address, location.href).hash]))
        return { ...Object.fromEntries(entries), worker: await fromWorker, x: boxes.full.x, frameCount }
      }`,
    'broken.svg': '<svg',
  }

  function expectPage(seen, x, frameCount) {
    const baked = expect.stringMatching(new RegExp(`${BAKED.source}.*x=.${x}`))
    const cropped = (fragment) =>
      expect.stringMatching(new RegExp(`viewBox=.${x} 20 30 40.*${fragment}$`))
    const animation = expect.stringContaining(`FRAME0000${frameCount}`)
    expect(seen).toEqual({
      ...Object.fromEntries(
        [
          'icon',
          'srcset',
          'attribute',
          'embedded',
          'imported',
          'less',
          'set',
          'vue',
          'scoped',
          'template',
        ].map((id) => [id, baked]),
      ),
      ...Object.fromEntries(['img', 'css', 'newUrl'].map((id) => [id, cropped('#square')])),
      ...Object.fromEntries(['vueQuery', 'lazy', 'worker'].map((id) => [id, cropped('')])),
      public: sized(10),
      folder: animation,
      frames: animation,
      x,
      frameCount,
    })
  }

  async function visit(server) {
    const page = await openTab()
    onTestFinished(() => page.close())
    await page.goto(server.resolvedUrls.local[0])
    return page
  }
  const look = (page) => page.evaluate('look()')

  it('bakes what CSS, HTML, new URL, a glob, Vue and a worker name', async () => {
    const root = createApp(PAGE, ['vue', 'less'])
    const log = await buildWith(
      host,
      root,
      { cache },
      {
        plugins: [vue()],
        build: { rollupOptions: host === 'vite' ? { checks: { pluginTimings: false } } : {} },
      },
    )
    expect([log.errors, log.warnings]).toEqual([[], []])
    const server = await VITES[host]().preview(viteConfig(root, log, {}, { preview: LOCAL }))
    onTestFinished(() => server.close())
    expectPage(await look(await visit(server)), 10, 1)
  })

  it('does so in dev, and follows an edit and a new frame', async () => {
    const [root, log] = [createApp(PAGE, ['vue', 'less']), createLog()]
    const page = await visit(await serve(root, log, {}, { plugins: [vue()] }, host))
    await eventually(async () => expectPage(await look(page), 10, 1))
    await save(root, { 'art/é logo.svg': sized(15), 'art/é.svg': sized(15) })
    await eventually(async () => expectPage(await look(page), 15, 1))
    await save(root, { 'art/walk.frames/2.svg': square(2) })
    await eventually(async () => expectPage(await look(page), 15, 2))
    expect(log.errors).toEqual([])
  })

  it('updates a sheet and an accepting module without a reload, also after an error', async () => {
    const root = createApp({
      'a.svg': sized(1),
      'b.svg': sized(1),
      'a.css': 'body { background-image: url(./a.svg) }',
      'index.html': '<script type="module" src="/main.js"></script>',
      'main.js': `import './a.css'
        import b from './b.svg?raw'
        window.look = async () => [await (await fetch(getComputedStyle(document.body).backgroundImage.slice(5, -2))).text(), window.b ?? b, window.mark]
        import.meta.hot.accept('./b.svg?raw', module => window.b = module?.default)`,
    })
    const log = createLog()
    const page = await visit(await serve(root, log, {}, {}, host))
    await page.evaluate('window.mark = "kept"')
    const expectX = (x) =>
      eventually(async () =>
        expect(await look(page)).toEqual([
          ...Array(2).fill(expect.stringMatching(`x=.${x}`)),
          'kept',
        ]),
      )
    await save(root, { 'a.svg': sized(3), 'b.svg': sized(3) })
    await expectX(3)
    await save(root, { 'a.svg': '<svg', 'b.svg': '<svg' })
    await eventually(() =>
      expect(log.warnings.join()).toMatch(/a\.svg:1.*b\.svg:1|b\.svg:1.*a\.svg:1/s),
    )
    await save(root, { 'a.svg': sized(4), 'b.svg': sized(4) })
    await expectX(4)
  })
})

it('gives every import in dev, and lists it in the inspector', async () => {
  const server = await serve(
    createApp({
      ...FILES,
      'lines.js': `import a from '/art/é logo.svg?viewBox=crop&raw'; import { frameCount } from '/art/walk.frames?meta'; import b from 'icons/a.svg?bake=true&raw'
      export default [a, frameCount, b]`,
    }),
    createLog(),
    OPTIONS,
  )
  const read = async (address) =>
    (await (await fetch(new URL(address, server.resolvedUrls.local[0]))).text()).replaceAll(
      "'",
      '"',
    )
  await expectImports({ ...(await server.ssrLoadModule('/main.js')) }, read)

  const events = (
    await fetch(new URL('/__svgbake/events', server.resolvedUrls.local[0]))
  ).body.pipeThrough(new TextDecoderStream())
  let heard = ''
  for await (const text of events) {
    if (/walk\.frames/.test((heard += text)) && heard.includes('sheet.svg')) break
  }
  expect(heard).not.toContain('excluded.svg')
  // As the inspector writes its import lines.
  expect((await server.ssrLoadModule('/lines.js')).default).toEqual([
    expect.stringMatching(CROPPED),
    2,
    expect.stringMatching(CROPPED),
  ])
})

describe('beside a component plugin', () => {
  const createComponentApp = () =>
    createApp(
      {
        'icons/a.svg': sized(10),
        'main.js': `import { createElement } from 'react'
      import { renderToStaticMarkup } from 'react-dom/server'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import { ReactComponent } from './icons/a.svg?react'
      import { ReactComponent as Cropped } from './icons/a.svg?viewBox=crop&react'
      import ForVue from './icons/a.svg?component'
      import plain from './icons/a.svg'
      export const render = () => Promise.all([
        ...[ReactComponent, Cropped].map(component => renderToStaticMarkup(createElement(component))),
        ...[ForVue, plain].map(component => renderToString(createSSRApp(component))),
      ])`,
      },
      ['react', 'react-dom', 'vue'],
    )
  const plugins = () => [
    svgr({ include: '**/icons/*.svg?react', svgrOptions: { exportType: 'named' } }),
    load('vite-svg-loader')({ svgo: false }),
  ]
  const MARKUP = [BAKED, CROPPED, BAKED, BAKED].map((pattern) => expect.stringMatching(pattern))

  it('gives components of the baked drawing in an SSR build', async () => {
    const root = createComponentApp()
    expect(
      (await buildWith('vite', root, { cache }, { plugins: plugins(), build: { ssr: true } }))
        .errors,
    ).toEqual([])
    expect(await exportsOf(root).render()).toEqual(MARKUP)
  })

  it('and in dev', async () => {
    const server = await serve(
      createComponentApp(),
      createLog(),
      {},
      { plugins: plugins(), optimizeDeps: { noDiscovery: true } },
    )
    expect(await (await server.ssrLoadModule('/main.js')).render()).toEqual(MARKUP)
  })
})

describe('a build', () => {
  const output = (root, pattern) =>
    readFileSync(
      join(
        root,
        'dist',
        readdirSync(join(root, 'dist'), { recursive: true }).find((name) => pattern.test(name)),
      ),
      'utf8',
    )

  it('inlines in library mode, but for ?meta', async () => {
    const root = createApp({
      'a.svg': sized(10),
      'main.js': 'export { default as plain } from "./a.svg"; export { src } from "./a.svg?meta"',
    })
    await buildWith(
      'vite',
      root,
      { cache },
      { build: { lib: { entry: 'main.js', formats: ['es'] } } },
    )
    expect(exportsOf(root)).toMatchObject({
      plain: expect.stringMatching(/^data:.*viewBox/),
      src: expect.stringMatching(/^(?!data:).*\.svg$/),
    })
    expect(output(root, /\.svg$/)).toMatch(BAKED)
  })

  it('removes the baked files that have lain unused for a month', async () => {
    const root = createApp({
      'a.svg': sized(10),
      'main.js': 'export { default } from "./a.svg?raw"',
    })
    const baked = join(root, 'node_modules/.cache/svgbake/baked')
    await buildWith('vite', root, { cache })
    const [used] = readdirSync(baked)
    writeFiles(baked, { '0123456789abcdef/b.svg': sized(1) })
    for (const name of readdirSync(baked)) utimesSync(join(baked, name), 0, 0)
    await buildWith('vite', root, { cache })
    expect([readdirSync(baked).sort(), exportsOf(root).default]).toEqual([
      ['.pruned', used],
      expect.stringMatching(BAKED),
    ])
  })

  it('names the source in the manifest', async () => {
    const root = createApp({
      'art/a.svg': sized(10),
      'main.js': 'export { default } from "./art/a.svg"',
    })
    await buildWith('vite', root, { cache }, { build: { manifest: true, assetsInlineLimit: 0 } })
    const { file, src } = JSON.parse(output(root, /manifest\.json/))['art/a.svg']
    expect([src, readFileSync(join(root, 'dist', file), 'utf8')]).toEqual([
      'art/a.svg',
      expect.stringMatching(BAKED),
    ])
  })

  it('keeps the source map through a rewritten new URL', async () => {
    const source =
      'export const a = new URL("./a.svg", import.meta.url); export const b = () => marker()'
    const root = createApp({ 'a.svg': sized(10), 'main.js': source })
    await buildWith('vite', root, { cache }, { build: { sourcemap: true } })
    const column = output(root, /main\.mjs$/).indexOf('marker')
    expect(output(root, /main\.mjs$/)).toContain('viewBox')
    expect(new SourceMap(JSON.parse(output(root, /\.map$/))).findEntry(0, column)).toMatchObject({
      originalLine: 0,
      originalColumn: source.indexOf('marker'),
    })
  })

  it('keeps the PostCSS config of a workspace, and takes none from above it', async () => {
    const files = {
      'a/app/package.json': '{}',
      'a/app/a.css': 'a { top: 0 }',
      'a/app/main.js': 'export { default } from "./a.css?inline"',
      'a/pnpm-workspace.yaml': '',
    }
    const config = 'module.exports = { plugins: [root => void root.append("b { top: 0 }")] }'
    for (const [place, css] of [
      ['a', 'a,b{top:0}'],
      ['.', 'a{top:0}'],
    ]) {
      const root = join(createApp({ ...files, [`${place}/postcss.config.cjs`]: config }), 'a/app')
      await buildWith('vite', root)
      expect(exportsOf(root).default).toBe(css)
    }
  })

  it('bakes url() under Lightning CSS', async () => {
    const root = createApp({
      'a.svg': sized(10),
      'a.css': '/* url(./b.svg) */ a { background: url(a.svg?viewBox=crop) }',
      'b.svg': '<svg',
      'main.js': 'export { default } from "./a.css?inline"',
    })
    await buildWith('vite', root, { cache }, { css: { transformer: 'lightningcss' } })
    expect(decodeURIComponent(exportsOf(root).default)).toMatch(CROPPED)
  })

  it.runIf(process.platform === 'linux')(
    'has one Chromium and one line of totals for client, SSR and PostCSS',
    async () => {
      const root = createApp({
        'a.svg': square(1, ''),
        'b.svg': square(2, ''),
        'a.css': `a { mask: url('data:image/svg+xml,${square(3, '')}') }`,
        'main.js': 'import "./a.css"; export { default } from "./a.svg"',
        'server.js': 'export { default } from "./b.svg"',
      })
      const [log, seen] = [createLog(), new Set()]
      const spy = { name: 'spy', transform: () => browsers().forEach((pid) => seen.add(pid)) }
      const builder = await vite.createBuilder(
        viteConfig(
          root,
          log,
          {},
          {
            plugins: [spy],
            builder: {},
            css: { postcss: { plugins: [load('unplugin-svgbake/postcss')({ root })] } },
            environments: {
              ssr: {
                build: { outDir: 'server', rollupOptions: { input: join(root, 'server.js') } },
              },
            },
          },
        ),
      )
      await builder.buildApp()
      expect([
        seen.size,
        browsers(),
        log.notes.filter((note) => note.includes('svgbake:')),
      ]).toEqual([1, [], [expect.stringContaining('3 baked')]])
    },
  )

  it.runIf(process.platform === 'linux')('stops Chromium when another plugin fails', async () => {
    const running = []
    const failing = {
      name: 'failing',
      transform(_, id) {
        if (!id.endsWith('.svg')) return
        running.push(browsers().length)
        throw new Error('on purpose')
      },
    }
    const root = createApp({
      'a.svg': square(1, ''),
      'main.js': 'export { default } from "./a.svg"',
    })
    expect((await buildWith('vite', root, {}, { plugins: [failing] })).errors.join()).toContain(
      'on purpose',
    )
    expect([running, browsers()]).toEqual([[1], []])
  })

  it('fails on a missing font with the place and the remedy, also from CSS', async () => {
    const root = createApp({
      'a.svg': svg('<text y="20" font-family="No Such Font">Hi</text>'),
      'a.css': '\na { mask: url(a.svg) }',
      'main.js': 'import "./a.css"',
    })
    expect(
      (await buildWith('vite', root, { fonts: { system: false, missing: 'error' } })).errors.join(),
    ).toMatch(/a\.css:2:\d+.*a\.svg:1:\d+: .*No Such Font.*fonts\.dirs/s)
  })
})

it('serves vitest, which then ends', async () => {
  const root = createApp(
    {
      'a.svg': square(10, ''),
      'walk.frames/1.svg': square(1),
      'b.svg': sized(1),
      'vitest.config.mjs':
        'import svgbake from "unplugin-svgbake/vite"; export default { plugins: [svgbake()], test: { globals: true } }',
      'a.test.js': `import url from './a.svg'; import raw from './a.svg?raw'; import { full } from './a.svg?bbox'; import { frameCount } from './walk.frames?meta'
      import original from './a.svg?bake=false&raw'; import mocked from './b.svg'
      vi.mock('./b.svg', () => ({ default: 'mock' }))
      it('imports', () => expect([typeof url, raw, full.x, frameCount, original, mocked])
        .toEqual(['string', expect.stringContaining('viewBox'), 10, 1, expect.not.stringContaining('viewBox'), 'mock']))`,
    },
    ['unplugin-svgbake'],
  )
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [join(REPOSITORY, 'node_modules/vitest/vitest.mjs'), 'run', '--no-color'],
    { cwd: root },
  )
  expect(stdout).toContain('1 passed')
  expect(stdout + stderr).not.toMatch(/prevents|timed out/)
})

it('refuses a Vite that has no environments', async () => {
  const config = await vite.resolveConfig({ root: createApp({}), configFile: false }, 'build')
  await expect(
    load('unplugin-svgbake/vite')().configResolved.handler({ ...config, environments: undefined }),
  ).rejects.toMatchObject({ code: 'OLD_HOST' })
})

it("bakes imports when it is spread into a plugin of the user's", async () => {
  const root = createApp({
    'a.svg': sized(10),
    'main.js': 'import markup from "./a.svg?raw"; console.log(markup)',
  })
  const plugins = [{ ...load('unplugin-svgbake/vite')({ cache }), apply: 'build' }]
  const { output } = await vite.build({
    root,
    plugins,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rollupOptions: { input: join(root, 'main.js') } },
  })
  expect(output[0].code).toMatch(BAKED)
})
