import { rmSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { createLogger, createServer } from 'vite'
import { afterAll, afterEach, beforeEach, describe, expect, it } from 'vitest'
import svgbake from '../dist/vite.js'
import { createBaker } from '../packages/core/src/index.ts'
import { inspectInDev } from '../packages/unplugin/src/inspector.ts'
import { openInspector } from './support/inspector.ts'
import { createProject, svg, writeFiles } from './support/project.ts'

const [RED, LIME, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
]
const square = (colour, size = 100) =>
  svg(`<rect width="${size}" height="${size}" fill="${colour}"/>`, `viewBox="0 0 ${size} ${size}"`)

const servers = []
afterAll(() => Promise.all(servers.map((server) => server.close())))

async function serve(root, config) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
    ...config,
  })
  servers.push(server)
  return server.listen()
}

describe('in the dev server', () => {
  const printed = []
  const cache = createProject()
  let root, server, address, page

  /** Asks for an import as the app's tab would. */
  async function request(source) {
    const { pluginContainer } = server.environments.client
    return pluginContainer.load((await pluginContainer.resolveId(source, join(root, 'main.js'))).id)
  }

  async function openDot() {
    await request('/art/dot.svg?viewBox=crop&url')
    await page.visit('art/dot.svg?viewBox=crop')
  }

  async function requestThree() {
    await request('/art/dot.svg?viewBox=crop&url')
    await request('/art/walk.frames')
    await request('./art/broken.svg')
    await page.shows('.row .name', 'broken.svg', 'dot.svg', 'walk.frames')
  }

  afterEach(() => page.close())

  beforeEach(async () => {
    root = createProject({
      'secret.svg': svg('<desc>never imported</desc>'),
      'art/dot.svg': svg('<rect id="dot" x="40" y="40" width="20" height="20" fill="red"/>'),
      'art/walk.frames/1.svg': square('red'),
      'art/walk.frames/2.svg': square('lime', 50),
      'art/broken.svg': 'a private note',
      'art/icons.sprite/one.svg': square('red'),
      'art/icons.sprite/two.svg': square('lime', 50),
      'art/label.svg': svg('<text y="50">Total</text>'),
    })
    const customLogger = {
      ...createLogger('silent'),
      info: (line) => printed.push(stripVTControlCharacters(line)),
    }
    server = await serve(root, { base: '/app/', customLogger, plugins: [svgbake({ cache })] })
    address = new URL('/__svgbake/', server.resolvedUrls.local[0]).href
    page = await openInspector(address.slice(0, -1))
  })

  it("prints its address under Vite's", () => {
    printed.length = 0
    server.printUrls()
    expect(printed).toEqual([expect.stringContaining('Local:'), `  ➜  svgbake: ${address}`])
  })

  it('lists drawings as the app asks for them', async () => {
    await page.shows('.notice h3', 'Nothing is baked yet')
    await requestThree()
    await page.visit('art/dot.svg?viewBox=crop')
    await page.shows(
      '.overlays :is(.old, .new, .visible) code',
      '0 0 100 100',
      '40 40 20 20',
      '40 40 20 20',
    )
    await page.shows('.import code', "import dotUrl from '/art/dot.svg?viewBox=crop&url'")
  })

  it('measures elements only when they are asked for', async () => {
    await openDot()
    expect(page.requests.filter((request) => request.endsWith('allBoxes'))).toEqual([])
    await page.click('[name=elements]')
    await page.shows('.pane.after .outline span', 'dot')
  })

  it('closes in on the result without the old viewBox', async () => {
    await openDot()
    const { width } = await page.rectOf('.after img')
    await page.click('[name=old]')
    expect((await page.rectOf('.after img')).width / width).toBeCloseTo(5, 1)
    await page.click('[name=old]')
  })

  it('follows a file that changes', async () => {
    await openDot()
    writeFiles(root, {
      'art/dot.svg': svg('<rect x="10" y="10" width="80" height="40" fill="blue"/>'),
    })
    await page.shows('.overlays .new code', '10 10 80 40')
    await page.eventually(() => page.colourAt('.after img', 0.75, 0.5)).toEqual(BLUE)
  })

  it('shows each frame beside its source, and a frame that is added', async () => {
    await requestThree()
    await page.visit('art/walk.frames')
    await page.click('[value=beside]')
    await page.click('[name=elements]')
    expect(await page.colourAt('.after img', 0.9, 0.9)).toEqual(RED)
    await page.focus('.scrubber input')
    await page.keyboard.press('End')
    for (const side of ['before', 'after'])
      await page.eventually(() => page.colourAt(`.${side} img`, 0.9, 0.9)).toEqual(LIME)
    await page.shows('.pane.after .outline span', 'frame 2')
    writeFiles(root, { 'art/walk.frames/3.svg': square('blue') })
    await page.shows('.position', '2 / 3 · 12 fps')
  })

  it("serves only what was baked, and only to Vite's hosts", async () => {
    await requestThree()
    const ids = await page.$$eval('.row', (rows) => rows.map((row) => row.id.slice('row-'.length)))
    const ask = (path, headers) =>
      new Promise((resolve) =>
        get(address, { path, headers }, (response) => resolve(response.resume().statusCode)),
      )
    for (const route of [
      'secret.svg',
      '../secret.svg',
      `${join(root, 'secret.svg')}/baked`,
      '0/baked',
      `${ids[1]}/constructor`,
    ])
      expect(await ask(`/__svgbake/${route}`), route).toBe(404)
    expect(await ask(`/app/__svgbake/${ids[1]}/baked`)).toBe(200)
    expect(await ask(`/__svgbake/${ids[1]}/baked`, { host: 'elsewhere.test' })).toBe(403)
    // As JSON, a drawing runs no script when its address is opened.
    expect((await fetch(`${address}${ids[1]}/baked`)).headers.get('content-type')).toContain(
      'application/json',
    )
    expect(await (await fetch(`${address}${ids[0]}/details`)).json()).toMatchObject({
      sources: [],
      problems: [{ file: 'art/broken.svg' }],
    })
  })

  it('follows a failed file as it is mended, deleted and put back', async () => {
    await requestThree()
    await page.visit('art/broken.svg')
    await page.shows('.notice h3', 'This was not baked')
    writeFiles(root, { 'art/broken.svg': square('lime') })
    await page.shows('.badge')
    await page.shows('.import code', "import brokenUrl from '/art/broken.svg'")
    rmSync(join(root, 'art/broken.svg'))
    await page.shows('.row .name', 'dot.svg', 'walk.frames')
    writeFiles(root, { 'art/broken.svg': square('lime') })
    await page.shows('.row .name', 'broken.svg', 'dot.svg', 'walk.frames')
  })

  it("shows an import's usage and notes", async () => {
    await request('/art/label.svg?raw')
    await page.visit('art/label.svg')
    await page.shows('.usage p', 'Inline: every element stays for the page to address.')
    await page.shows('.notes strong', 'FONT_FROM_PAGE')
    await page.shows('.import code', "import labelMarkup from '/art/label.svg?raw'")
  })

  it('says which form the text took', async () => {
    await request('/art/label.svg?text=embed&url')
    await page.visit('art/label.svg?text=embed')
    await page.shows('.fonts p', 'The text is live, with its fonts embedded.')
  })

  it("shows a sprite folder's symbols beside their files", async () => {
    await request('/art/icons.sprite')
    await page.visit('art/icons.sprite')
    await page.shows('.overlays .new code', '0 0 200 100')
  })

  it('carries on after the server restarts', async () => {
    await openDot()
    await server.restart()
    await request('./art/label.svg')
    await page.shows('.row .name', 'label.svg')
    await page.shows('.connection', 'Live')
    expect(page.errors).toEqual([])
  })
})

it('draws and loads only what is in view of 2,000 files, and bakes none until it is opened', async () => {
  const names = Array.from({ length: 2000 }, (_, index) => `icon-${index + 1}.svg`)
  const root = createProject(Object.fromEntries(names.map((name) => [name, square('red')])))
  const baker = createBaker({ root, cache: false, optimize: false })
  let bakes = 0
  const counting = { ...baker, bake: (...args) => (bakes++, baker.bake(...args)) }
  function configureServer(server) {
    const { track } = inspectInDev(server, counting)
    for (const name of names) track({ path: join(root, name), isFolder: false, options: {} })
  }
  const server = await serve(root, {
    plugins: [{ name: 'many', configureServer, buildEnd: () => baker.close() }],
  })
  const address = `${server.resolvedUrls.local[0]}__svgbake/`
  await fetch(address)
  expect(bakes).toBe(0)

  const page = await openInspector(address)
  await page
    .eventually(() => page.texts('.totals'))
    .toEqual([expect.stringMatching(/^2,000 drawings.*saved$/)])
  await page.focus('.list')
  await page.keyboard.press('End')
  await page.shows('h2', 'icon-2000.svg')
  await page.keyboard.type('/-199')
  await page.shows('.matches', '11 of 2,000')
  await page.keyboard.press('Escape')
  expect((await page.texts('.row')).length).toBeLessThan(30)
  expect(page.requests.length).toBeLessThan(150)
  expect(bakes).toBe(2000)
})
