import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { openInspector } from './support/inspector.ts'
import { createProject, svg, svgbake } from './support/project.ts'

const [RED, BLUE, LIME, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 255, 0],
  [255, 255, 255],
]
const square = (colour) =>
  svg(`<!-- A square that fills the picture. --><rect width="100" height="100" fill="${colour}"/>`)
const MARKUP_NAME = '<img src=x onerror=alert(1)>&amp; #100%.svg'
const open = (root, file = 'report.html') => openInspector(pathToFileURL(join(root, file)).href)

describe('a report', () => {
  let root, run, page

  beforeAll(async () => {
    root = createProject({
      'svgbake.config.json': JSON.stringify({
        fonts: { system: false },
        overrides: [{ files: '**/spill.svg', viewBox: 'expand' }],
      }),
      'art/broken.svg': '<svg>\n<g></svg>',
      'art/label.svg': svg('<text y="50" font-family="Arial" font-size="30">Hi</text>'),
      'art/linked.svg': svg(
        '<image href="&lt;/script&gt;&lt;b&gt;gone.png" width="9" height="9"/>',
      ),
      'art/packed.svgz': gzipSync(square('lime')),
      'art/plain.svg': square('red'),
      'art/scripted.svg': svg(
        '<script>top.document.title = "ran"</script><rect width="100" height="100" fill="blue"/>',
        'viewBox="0 0 100 100" onload="top.document.title = \'ran\'"',
      ),
      'art/spill.svg': svg(
        '<rect id="left" y="20" width="40" height="60" fill="red"/><rect id="right" x="120" y="20" width="80" height="60" fill="blue"/>',
      ),
      [`art/${MARKUP_NAME}`]: square('red'),
      ...Object.fromEntries(
        ['red', 'lime', 'blue'].map((colour, index) => [`frames/${index + 1}.svg`, square(colour)]),
      ),
    })
    await svgbake(root, ['frames', 'frames', '-o', 'art/walk.fbf.svg', '--fps', '8'])
    run = await svgbake(root, ['bake', 'art', '-o', 'baked', '--report', 'report.html', '--json'])
  })
  beforeEach(async () => {
    page = await open(root)
  })
  afterEach(() => page.close())

  it('lists every file, the failed one too, with names as text', async () => {
    expect(run.code).toBe(1)
    await page.shows(
      '.row .name',
      MARKUP_NAME,
      'broken.svg',
      'label.svg',
      'linked.svg',
      'packed.svgz',
      'plain.svg',
      'scripted.svg',
      'spill.svg',
      'walk.fbf.svg',
    )
    await page.visit(`art/${MARKUP_NAME}`)
    await page.visit('art/broken.svg')
    await page.shows('.notice .problem code', 'art/broken.svg:2:4')
    await page.shows(
      '.notice .remedy',
      JSON.parse(run.stdout)[join('art', 'broken.svg')].errors[0].remedy,
    )
  })

  it('gives sizes, time, fonts, warnings and the import line', async () => {
    await page.visit('art/plain.svg')
    const [before, after] = ['art', 'baked'].map(
      (folder) => readFileSync(join(root, folder, 'plain.svg')).length,
    )
    await page.shows('.bars code', `${before} B`, `${after} B`)
    await page.shows('.saving span', `${before - after} B saved`)
    await page.shows('.time strong', expect.stringMatching(/\d m?s$/))
    await page.shows('.import code', "import plainUrl from './art/plain.svg'")
    await page.click('.import button')
    await page.shows('.import button', 'Copied')
    await page.focus('[type=search]')
    await page.keyboard.press('v', { commands: ['Paste'] })
    expect(await page.$eval('[type=search]', (input) => input.value)).toBe(
      "import plainUrl from './art/plain.svg'",
    )
    await page.keyboard.press('Escape')

    await page.visit('art/label.svg')
    await page.shows('.fonts dt, .fonts dd', 'Arial', 'Arimo-Regular')
    await page.visit('art/linked.svg')
    const [{ message, remedy }] = JSON.parse(run.stdout)[join('art', 'linked.svg')].warnings
    expect(message).toContain('</script><b>gone.png')
    await page.shows('.warnings p', message.replaceAll(`${root}/`, ''), remedy)
  })

  it('slides between before and after, on each ground', async () => {
    await page.visit('art/spill.svg')
    await page.click('[value=slider]')
    await page.click('[value=light]')
    // The blue square lies outside the old viewBox.
    expect(await page.colourAt('.after img', 0.8, 0.5)).toEqual(BLUE)
    const comparison = await page.rectOf('.comparison')
    await page.mouse.click(comparison.right - 5, comparison.top + 100)
    expect(await page.colourAt('.after img', 0.8, 0.5)).toEqual(WHITE)
    expect(await page.colourAt('.after img', 0.1, 0.5)).toEqual(RED)
    await page.click('[value=dark]')
    expect(Math.max(...(await page.colourAt('.after img', 0.8, 0.5)))).toBeLessThan(40)
    await page.focus('.split')
    await page.keyboard.press('Home')
    expect(await page.colourAt('.after img', 0.8, 0.5)).toEqual(BLUE)
  })

  it('draws each box where it is', async () => {
    await page.visit('art/spill.svg')
    for (const name of ['visible', 'full', 'elements']) await page.click(`[name=${name}]`)
    await page.shows('.pane.after .outline span', 'left', 'right')
    const picture = await page.rectOf('.before img')
    const drawn = await page.$$eval('.pane.after .outline', (outlines) =>
      outlines.map((outline) => outline.getBoundingClientRect().toJSON()),
    )
    const inUserUnits = drawn.map(({ x, y, width, height }) =>
      [x - picture.x, y - picture.y, width, height].map((length) => (100 * length) / picture.width),
    )
    const expected = [
      [0, 0, 100, 100],
      [0, 0, 200, 100],
      [0, 20, 200, 60],
      [0, 20, 200, 60],
      [0, 20, 40, 60],
      [120, 20, 80, 60],
    ]
    expect(inUserUnits).toEqual(expected.map((box) => box.map((value) => expect.closeTo(value, 0))))
    await page.shows('.overlays .old code', '0 0 100 100')
  })

  it('marks what changed, and nothing else', async () => {
    await page.visit('art/spill.svg')
    await page.click('[value=dark]')
    await page.click('[value=difference]')
    await page.shows('figcaption', expect.stringMatching(/pixels changed/))
    expect(await page.colourAt('.outline.new', 0.8, 0.5)).toEqual([255, 0, 80])
    expect((await page.colourAt('.outline.new', 0.1, 0.5))[0]).toBeLessThan(100)
    await page.visit('art/packed.svgz')
    await page.shows('figcaption', 'No pixel differs')
  })

  it('scrubs, plays and pauses an animation', async () => {
    await page.click('[value=beside]')
    await page.visit('art/walk.fbf.svg')
    await page.focus('.scrubber input')
    for (const [index, colour] of [RED, LIME, BLUE].entries()) {
      await page.shows('.position', `${index + 1} / 3 · 8 fps`)
      for (const side of ['before', 'after'])
        await page.eventually(() => page.colourAt(`.${side} img`, 0.5, 0.5)).toEqual(colour)
      await page.keyboard.press('ArrowRight')
    }
    await page.click('[aria-label=Play]')
    await page.eventually(() => page.colourAt('.pane.after', 0.5, 0.5)).toEqual(RED)
    await page.click('[aria-label=Pause]')
    const positions = new Set()
    for (let look = 0; look < 5; look++)
      positions.add(
        await page.evaluate(
          () =>
            new Promise((resolve) =>
              setTimeout(() => resolve(document.querySelector('.position').textContent), 70),
            ),
        ),
      )
    expect(positions.size).toBe(1)
  })

  it('searches, filters and selects by keyboard', async () => {
    await page.keyboard.type('/ART sp')
    await page.shows('.row .name', 'spill.svg')
    await page.keyboard.type('z')
    await page.shows('.notice h3', 'Nothing matches')
    await page.keyboard.press('Escape')
    await page.keyboard.press('Enter')
    await page.keyboard.press('w')
    await page.shows('.row .name', 'broken.svg', 'linked.svg')
    await page.keyboard.press('ArrowDown')
    await page.shows('h2', 'art/linked.svg')
    await page.keyboard.press('w')
    await page.keyboard.press('End')
    await page.shows('[aria-selected=true] .name', 'walk.fbf.svg')
    await page.reload()
    await page.shows('h2', 'art/walk.fbf.svg')
  })

  it('draws a drawing that has scripts without running them', async () => {
    await page.visit('art/scripted.svg')
    expect(await page.colourAt('.before img', 0.25, 0.5)).toEqual(BLUE)
    expect(await page.title()).toBe('svgbake inspector')
  })

  it('loads nothing but itself, and names no folder of this machine', () => {
    expect(new Set(page.requests.map((address) => address.replace(/#.*/, '')))).toEqual(
      new Set([pathToFileURL(join(root, 'report.html')).href]),
    )
    expect(readFileSync(join(root, 'report.html'), 'utf8')).not.toContain(root)
    expect(page.errors).toEqual([])
  })
})

it('shows what --in-place replaced, and each drawing of a document', async () => {
  const root = createProject({
    'a.svg': square('red'),
    'page.html': `<p>${square('lime')}</p><p>${square('blue')}</p>`,
  })
  expect(
    (
      await svgbake(root, [
        'bake',
        'a.svg',
        'page.html',
        '--in-place',
        '--report',
        'out/report.html',
      ])
    ).code,
  ).toBe(0)
  expect(readFileSync(join(root, 'a.svg'), 'utf8')).not.toContain('A square')
  const page = await open(root, 'out/report.html')
  await page.shows('.row .place', '', 'drawing 1', 'drawing 2')
  await page.visit('a.svg')
  expect(decodeURIComponent(await page.$eval('.before img', (image) => image.src))).toContain(
    'A square',
  )
  await page.visit('page.html?drawing 2')
  expect(await page.colourAt('.after img', 0.75, 0.5)).toEqual(BLUE)
  await page.shows('.import')
})

it('needs no -o, and replaces neither a source nor an output', async () => {
  const root = createProject({ 'a.svg': square('red'), 'page.html': square('lime') })
  const results = await Promise.all(
    [['page.html'], ['out/page.html', '-o', 'out'], ['a.svg'], ['report.html']].map((args) =>
      svgbake(root, ['bake', 'a.svg', 'page.html', '--report', ...args]),
    ),
  )
  expect(results.map(({ code, stdout }) => [code, stdout])).toEqual([
    [1, ''],
    [1, ''],
    [expect.toBeOneOf([1, 2]), ''],
    [0, ''],
  ])
  expect(results.map(({ stderr }) => stderr)).toEqual(
    [/would replace/, /would replace/, /\.html file/, /report: report\.html/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  )
  expect(readFileSync(join(root, 'page.html'), 'utf8')).toBe(square('lime'))
  expect(['out', 'report.html'].map((name) => existsSync(join(root, name)))).toEqual([false, true])
})
