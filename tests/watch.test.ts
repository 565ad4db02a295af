import { readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { PNG } from 'pngjs'
import { expect, it } from 'vitest'
import {
  createApp,
  createLog,
  eventually,
  exportsOf,
  HOSTS,
  load,
  square,
  viteConfig,
} from './support/hosts.ts'
import { createProject, svg, writeFiles } from './support/project.ts'

const picture = (width) => PNG.sync.write(new PNG({ width, height: 1 }))
const font = (name) =>
  readFileSync(load.resolve(`@fontsource/${name}/files/${name}-latin-400-normal.woff2`))
const config = (maxFrames = 9) => `optimize: false\nframes: { maxFrames: ${maxFrames} }\n`

const FILES = {
  'svgbake.config.yaml': config(),
  'art/a.svg': square(1),
  'art/linked.svg': svg('<image href="b.png" width="9" height="9"/>'),
  'art/b.png': picture(1),
  'art/text.svg': svg(
    '<style>@font-face { font-family: Own; src: url(own.woff2) }</style><text y="20" font-family="Own" font-size="16">Hi</text>',
  ),
  'art/own.woff2': font('arimo'),
  'art/walk.frames/1.svg': square(11),
  'art/walk.frames/card.yaml': 'generation_parameters: { speed: 2 }',
  'art/icons.sprite/small/one.svg': square(1),
  'main.js': `
    export { symbols } from './art/icons.sprite'
    export { default as plain } from './art/a.svg'
    export { default as a } from './art/a.svg?bake=true&raw'
    export { default as linked } from './art/linked.svg?raw'
    export { default as text } from './art/text.svg?raw'
    export { default as walk } from './art/walk.frames?raw'
    export { frameCount, fps } from './art/walk.frames?meta'`,
}

const cache = createProject()

/** Each gives a function that reads the app's exports as they are now. */
const WATCHERS = {
  ...Object.fromEntries(
    Object.entries(HOSTS).map(([name, { watch }]) => [
      name,
      async (root, log, onTestFinished) => {
        onTestFinished(await watch(root, log, { cache }))
        return async () => exportsOf(root)
      },
    ]),
  ),
  async 'vite dev'(root, log, onTestFinished) {
    const server = await load('vite').createServer(
      viteConfig(root, log, { cache }, { server: { middlewareMode: true, ws: false } }),
    )
    onTestFinished(() => server.close())
    return async () => ({ ...(await server.ssrLoadModule('/main.js')) })
  },
}

it.concurrent.for(Object.keys(WATCHERS))(
  '%s follows every kind of source, and recovers',
  // On a busy machine, the watchers of Rollup and esbuild now and then miss a change.
  { retry: 2 },
  async (host, { onTestFinished }) => {
    const [root, log] = [createApp(FILES), createLog()]
    const read = await WATCHERS[host](root, log, onTestFinished)
    let last

    async function after(change, check) {
      // A watcher takes a moment after a build before it listens again.
      await setTimeout(300)
      if (typeof change === 'function') change()
      else writeFiles(root, change)
      last = await eventually(async () => {
        const values = await read()
        check(values)
        return values
      })
    }
    const frame = (name) => join(root, 'art/walk.frames', name)

    await after({}, ({ frameCount, fps }) => expect([frameCount, fps]).toEqual([1, 2]))
    await after({ 'art/a.svg': square(2) }, ({ a, plain }) =>
      expect([a, plain]).toEqual([
        expect.stringContaining('x="2"'),
        expect.not.stringContaining(last.plain),
      ]),
    )
    await after({ 'art/b.png': picture(2) }, ({ linked }) =>
      expect(linked).toContain(picture(2).toString('base64')),
    )
    await after({ 'art/own.woff2': font('tinos') }, ({ text }) => expect(text).not.toBe(last.text))
    await after({ 'art/walk.frames/card.yaml': 'generation_parameters: { speed: 3 }' }, ({ fps }) =>
      expect(fps).toBe(3),
    )
    await after({ 'art/walk.frames/2.svg': square(22) }, ({ walk }) =>
      expect(walk).toMatch(/x="11".*x="22"/s),
    )
    await after(
      () => renameSync(frame('1.svg'), frame('3.svg')),
      ({ walk }) => expect(walk).toMatch(/x="22".*x="11"/s),
    )
    await after({ 'art/icons.sprite/small/two.svg': square(2) }, ({ symbols }) =>
      expect(Object.keys(symbols)).toEqual(['one', 'two']),
    )
    await after(
      () => rmSync(join(root, 'art/icons.sprite/small/one.svg')),
      ({ symbols }) => expect(Object.keys(symbols)).toEqual(['two']),
    )
    await after({ 'svgbake.config.yaml': config(1) }, ({ frameCount }) =>
      expect(frameCount).toBe(1),
    )
    await after(
      () => rmSync(frame('2.svg')),
      ({ walk }) => expect(walk).toContain('x="11"'),
    )
    await after(
      () => rmSync(join(root, 'art/b.png')),
      ({ linked }) => expect(linked).not.toContain('base64'),
    )
    await after({ 'art/b.png': picture(3) }, ({ linked }) =>
      expect(linked).toContain(picture(3).toString('base64')),
    )

    for (const [file, broken, mended, check] of [
      ['art/a.svg', '<svg', square(3), ({ a }) => expect(a).toContain('x="3"')],
      ['art/walk.frames/0.svg', '<svg', square(33), ({ walk }) => expect(walk).toContain('x="33"')],
      [
        'svgbake.config.yaml',
        'viewbox: crop',
        config(),
        ({ frameCount }) => expect(frameCount).toBe(2),
      ],
    ]) {
      await setTimeout(300)
      log.errors.length = 0
      writeFiles(root, { [file]: broken })
      await eventually(async () => {
        await read().catch(() => {})
        expect(log.errors.join()).toContain(file)
      })
      await after({ [file]: mended }, check)
    }
  },
)

it.for(Object.keys(HOSTS))(
  '%s notices a config file that is created later',
  async (host, { onTestFinished }) => {
    const root = createApp({
      'a.svg': square(1, 'width="100" height="100"'),
      'main.js': "export { default } from './a.svg?raw'",
    })
    const read = await WATCHERS[host](root, createLog(), onTestFinished)
    await eventually(async () => expect((await read()).default).toContain('viewBox'))
    await setTimeout(300)
    writeFiles(root, { 'svgbake.config.json': '{ "viewBox": "keep" }' })
    await eventually(async () => expect((await read()).default).not.toContain('viewBox'))
  },
)
