import { exec } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { createApp, load } from './support/hosts.ts'
import { REPOSITORY } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const copy = createApp({ 'package.json': '{ "type": "module" }' }, ['unplugin-svgbake', 'esbuild'])
const root = join(copy, 'hosts')

/** Runs the command on an example's first line. It ends by itself, so nothing holds the build open. */
function run(file) {
  const [, command] = /^\/\/ (?:npx )?(.*)/.exec(readFileSync(join(root, file), 'utf8'))
  return promisify(exec)(command, {
    cwd: root,
    env: {
      ...process.env,
      PATH: join(REPOSITORY, 'node_modules/.bin') + delimiter + process.env.PATH,
    },
  })
}

beforeAll(async () => {
  for (const folder of ['hosts', 'src/art'])
    cpSync(join(REPOSITORY, 'playground', folder), join(copy, folder), {
      recursive: true,
      filter: (path) => !/(?:dist|node_modules)$/.test(path),
    })
  await run('postcss.config.js')
})

it.each(['rollup.config.js', 'webpack.config.js', 'rspack.config.js', 'esbuild.js'])(
  'the example %s makes a page that shows its drawings',
  async (file) => {
    const { stdout, stderr } = await run(file)
    expect(stdout + stderr).toContain('2 baked')
    const server = await load('vite').preview({
      root,
      configFile: false,
      logLevel: 'silent',
      build: { outDir: '.' },
      preview: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())
    const page = await openTab()
    await page.goto(server.resolvedUrls.local[0])
    const drawings = await page.$$eval('img', (images) =>
      Promise.all(
        images.map(async (image) => (await image.decode()) ?? (await fetch(image.src)).text()),
      ),
    )
    expect(drawings).toEqual([
      expect.stringContaining('viewBox'),
      expect.stringContaining('FRAME00012'),
    ])
    expect(
      await page.$eval('#figures', (node) => [
        node.textContent,
        getComputedStyle(node).backgroundImage,
      ]),
    ).toEqual([expect.stringMatching(/282 units.*12 frames/), expect.stringContaining('viewBox')])
    await page.close()
  },
)
