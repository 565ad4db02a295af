import { existsSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import glob from 'fast-glob'
import { afterAll, describe, expect, it } from 'vitest'
import { createBaker } from '../packages/core/src/index.ts'
import { startServer } from './engines/support/server.ts'
import { readPng } from './support/pictures.ts'
import { createProject, fixture, svg, svgbake, writeFiles } from './support/project.ts'
import { CELL, findChanged, PAGES } from './support/sprite-pages.ts'
import { openTab } from './support/visitor.ts'

const baker = createBaker({ cache: false, configFile: false })
const server = await startServer()
afterAll(() => Promise.all([baker.close(), server.close()]))

const FEATURES = fixture('features.sprite')
const TEAL = [0, 128, 128, 255]
const square = (attributes = '') => svg(`<rect width="100" height="100" ${attributes}/>`)
const problemsOf = ({ warnings }) => warnings.map(({ code, file }) => [basename(file), code])

let tab
let loads = 0

async function show({ body, files }, style = '') {
  const folder = `/${++loads}/`
  const page = `<!doctype html><style>${style}</style><body style="margin:0">${body}`
  for (const [name, content] of Object.entries({ ...files, 'index.html': page }))
    server.files.set(folder + name, content)
  tab ??= await openTab()
  await tab.goto(new URL(`${folder}index.html`, server.url).href)
  return readPng(await tab.screenshot())
}

const centreOf = (picture, index) => picture.at((index + 0.5) * CELL, CELL / 2)

describe('a sheet', () => {
  it.each(['use', 'img', 'css', 'inline'])('shows each file as it is by %s', async (way) => {
    const sprite = await baker.sprite(FEATURES, { usage: way === 'inline' ? 'inline' : 'auto' })
    const sources = await show(PAGES.sources(sprite))
    expect(findChanged(sprite, await show(PAGES[way](sprite)), sources)).toEqual([])
    expect(sprite.svg).not.toContain('<image')
  })

  it('describes its symbols, and holds equal definitions once', async () => {
    const { symbols, svg: sheet, dependencies } = await baker.sprite(FEATURES)
    expect(symbols.wide).toEqual({
      id: 'wide',
      viewId: 'wide-view',
      viewBox: { x: 0, y: 0, width: 40, height: 20 },
      width: 80,
      height: 40,
      file: join(FEATURES, 'wide.svg'),
    })
    expect(dependencies).toEqual(Object.values(symbols).map(({ file }) => file))
    expect(sheet.match(/<linearGradient/g)).toHaveLength(3)
  })

  it('warns of what an engine leaves out, unless it is inlined', async () => {
    const { warnings } = await baker.sprite(FEATURES)
    const names = warnings.map(({ file }) => basename(file, '.svg'))
    expect(names.join(' ')).toBe(
      'clip dark-mode filter gradient-again gradient-in-percent gradient-in-wider-percent gradient marker mask media-rule pattern',
    )
    expect(warnings[0]).toMatchObject({
      code: 'SYMBOL_NEEDS_INLINE',
      message: expect.stringContaining('its clips in Safari'),
      remedy: expect.stringContaining('?raw'),
    })
    expect((await baker.sprite(FEATURES, { usage: 'inline' })).warnings).toEqual([])
  })

  it('takes no room in a page, and leaves the page alone', async () => {
    const { svg: sheet } = await baker.sprite(FEATURES, { usage: 'inline' })
    const own = '<svg width="60" height="60"><rect id="a" class="a" width="60" height="60"/></svg>'
    const [withSheet, without] = [
      await show({ body: sheet + own }, 'svg { display: block; width: 60px; height: 60px }'),
      await show({ body: own }),
    ]
    expect(withSheet.data.equals(without.data)).toBe(true)
  })

  it('keeps the rules for dark mode', async () => {
    const sprite = await baker.sprite(FEATURES, { usage: 'inline' })
    const light = await show(PAGES.inline(sprite))
    await tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }])
    const dark = await show(PAGES.inline(sprite))
    await tab.emulateMediaFeatures()
    expect(findChanged(sprite, dark, light)).toEqual(['dark-mode'])
  })

  it.each(['use', 'inline'])('takes from the page what a file leaves open, by %s', async (way) => {
    const folder = createProject({
      '0.svg': square(),
      '1.svg': svg('<style>.a { fill: currentColor }</style><circle class="a" r="99"/>'),
      '2.svg': svg('<style>.a { opacity: 1 }</style><circle class="a" r="99"/>'),
      '3.svg': square('fill="#000"'),
    })
    const sprite = await baker.sprite(folder, { usage: way === 'inline' ? 'inline' : 'image' })
    const picture = await show(PAGES[way](sprite), 'div { color: teal; fill: red }')
    const red = [255, 0, 0, 255]
    const colours = [0, 1, 2, 3].map((index) => centreOf(picture, index))
    expect(colours).toEqual([red, TEAL, red, [0, 0, 0, 255]])
  })
})

describe('a file of a sprite folder', () => {
  it('gets the options, and the overrides of its own and of its folder', async () => {
    const root = createProject({
      'icons.sprite/a.svg': svg('<rect x="10" y="20" width="30" height="30" fill="red"/>'),
      'icons.sprite/more/b.svgz': gzipSync(square()),
    })
    const overrides = [
      { files: '*.sprite', color: 'currentColor' },
      { files: '**/b.svgz', color: 'blue' },
    ]
    const own = createBaker({ root, cache: false, overrides })
    const sprite = await own.sprite('icons.sprite', { viewBox: 'crop' }).finally(() => own.close())
    expect(sprite.symbols.a.viewBox).toEqual({ x: 10, y: 20, width: 30, height: 30 })
    const picture = await show(PAGES.use(sprite), 'div { color: teal }')
    expect([centreOf(picture, 0), centreOf(picture, 1)]).toEqual([TEAL, [0, 0, 255, 255]])
  })

  it('may have any name', async () => {
    const names = ['a b', 'a-b', 'a-b-view', '1st', 'größe', "it's", '__proto__', '50%#&(x)']
    const files = names.map((name, index) => [
      `${name}.svg`,
      square(`fill="hsl(${index * 45} 90% 50%)"`),
    ])
    const sprite = await baker.sprite(createProject(Object.fromEntries(files)))
    expect(Object.keys(sprite.symbols).sort()).toEqual(names.sort())
    expect(sprite.symbols['a-b'].id).toBe('a-b')
    const sources = await show(PAGES.sources(sprite))
    for (const way of ['use', 'img', 'css'])
      expect(findChanged(sprite, await show(PAGES[way](sprite)), sources)).toEqual([])
  })

  it('becomes an image if it looks different as a symbol, also among many', async () => {
    const html = '<div xmlns="http://www.w3.org/1999/xhtml" style="height:99px;background:teal"/>'
    const files = {
      'html.svg': svg(`<foreignObject width="99" height="99">${html}</foreignObject>`),
      'turned.svg': svg('<circle r="60"/>', 'viewBox="0 0 100 100" style="transform: scaleX(-1)"'),
      'flipped.svg': svg('<circle r="60"/>', 'viewBox="0 0 100 100" transform="scale(-1 1)"'),
    }
    for (const fill of ['red', 'blue', 'gold'])
      files[`${fill}.svg`] = svg(`<defs/><circle r="50" fill="${fill}"/>`)
    const sprite = await baker.sprite(createProject(files))
    expect(problemsOf(sprite)).toEqual([
      ['html.svg', 'SYMBOL_AS_IMAGE'],
      ['turned.svg', 'SYMBOL_AS_IMAGE'],
    ])
    const sources = await show(PAGES.sources(sprite))
    expect(findChanged(sprite, await show(PAGES.use(sprite)), sources)).toEqual([])
  })

  it('warns of what works in no sheet', async () => {
    const folder = createProject({
      'fade.svg': svg(
        '<linearGradient id="a"><stop stop-color="currentColor"/></linearGradient><circle r="50" fill="url(#a)"/>',
      ),
      'script.svg': svg('<script>document.title = 1</script><circle r="50"/>'),
      'spin.svg': svg(
        '<style>@keyframes a { to { opacity: 0 } } circle { animation: a 99s }</style><circle r="50"/>',
      ),
    })
    const sprite = await baker.sprite(folder, { usage: 'inline' })
    expect(problemsOf(sprite)).toEqual([
      ['fade.svg', 'SYMBOL_COLOR_FIXED'],
      ['script.svg', 'SYMBOL_SCRIPT_REMOVED'],
      ['spin.svg', 'SYMBOL_NOT_ANIMATED'],
    ])
    expect(sprite.svg).not.toContain('<script')
  })

  it('is the only one baked again when it changes', async () => {
    const root = createProject({ 'a.svg': square(), 'b.svg': square('fill="red"') })
    const cache = createProject()
    const own = createBaker({ root, cache })
    async function bake() {
      const { symbols, cached } = await own.sprite('.')
      const entries = glob.sync('**/*.json', { cwd: cache }).length
      return { names: Object.keys(symbols).join(''), entries, cached }
    }
    expect(await bake()).toEqual({ names: 'ab', entries: 2, cached: false })
    writeFiles(root, { 'b.svg': square('fill="blue"') })
    expect(await bake()).toEqual({ names: 'ab', entries: 3, cached: false })
    writeFiles(root, { '0.svg': square() })
    expect(await bake()).toEqual({ names: '0ab', entries: 4, cached: false })
    rmSync(join(root, 'a.svg'))
    expect(await bake()).toEqual({ names: '0b', entries: 4, cached: true })
    await own.close()
  })
})

it.each([
  [{ 'a.svg': square(), 'b/a.SVG': square() }, 'SYMBOL_NAME_TAKEN', /a\.svg and b.a\.SVG/],
  [{ 'notes.txt': '', '._a.svg': '' }, 'NO_SYMBOLS', /svgbake-test-\w+: The folder holds no SVG/],
  [{ 'a.svg': square(), 'broken.svg': '<svg><g></svg>' }, 'MALFORMED_XML', /broken\.svg:1:/],
])('refuses the folder %#, and names the fault', async (files, code, message) => {
  await expect(baker.sprite(createProject(files))).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  })
})

describe('the command line', () => {
  it('writes a sheet, and none into its folder', async () => {
    const root = createProject({ 'icons/a.svg': square('fill="red"') })
    const args = ['sprite', 'icons', '--color', '008080', '--json', '-o']
    const { stdout, code } = await svgbake(root, [...args, 'out/icons.svg'])
    expect(code).toBe(0)
    const sprite = { ...JSON.parse(stdout), svg: readFileSync(join(root, 'out/icons.svg')) }
    expect(centreOf(await show(PAGES.img(sprite)), 0)).toEqual(TEAL)

    const refused = await svgbake(root, [...args, 'icons/all.svg'])
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('inside the folder') })
    expect(existsSync(join(root, 'icons/all.svg'))).toBe(false)
  })
})
