import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { REPOSITORY, svg } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const SIZED = 'viewBox="0 0 100 100" width="200" height="200"'
const FILES = {
  '/measure.js': ['text/javascript', readFileSync(join(REPOSITORY, 'dist/measure.js'))],
  '/global.js': ['text/javascript', readFileSync(join(REPOSITORY, 'dist/measure.global.js'))],
  '/fonts/face.css': ['text/css', '@font-face{font-family:Page;src:url(mono.woff2)}'],
  '/fonts/mono.woff2': [
    'font/woff2',
    readFileSync(
      join(REPOSITORY, 'node_modules/@fontsource/cousine/files/cousine-latin-400-normal.woff2'),
    ),
  ],
  '/half.svg': [
    'image/svg+xml',
    svg('<rect id="inner" x="10" y="20" width="40" height="30"/>', SIZED),
  ],
  '/sheet.svg': [
    'image/svg+xml',
    svg('<symbol id="far" viewBox="0 0 10 10"><rect width="5" height="10"/></symbol>', ''),
  ],
}
const SHAPES = `<svg id="art" ${SIZED}><rect id="a" x="10" y="10" width="20" height="10"/><g id="layer"><rect id="b" x="80" y="50" width="40" height="20"/></g><g id="none"/></svg>`

let server, page, body
beforeAll(async () => {
  server = createServer(({ url }, response) => {
    const [type, content] = FILES[url] ?? [
      'text/html',
      `<!doctype html><script src="/global.js"></script><body style="margin:0">${body}`,
    ]
    response.setHeader('content-type', type).end(content)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  page = await openTab()
})
afterAll(() => server.close().closeAllConnections())

async function show(html) {
  body = html
  await page.goto(`http://127.0.0.1:${server.address().port}/`)
}
const call = (name, ...args) =>
  page.evaluate((name, args) => SvgVisualBBox[name](...args), name, args)
const near = (x, y, width, height) =>
  Object.fromEntries(
    Object.entries({ x, y, width, height }).map(([side, value]) => [
      side,
      expect.closeTo(value, 0.5),
    ]),
  )

it('points to createBaker in Node', async () => {
  const exported = Object.values(await import('../dist/measure.js'))
  expect(exported).toHaveLength(9)
  for (const each of exported) await expect(each('a')).rejects.toThrow('createBaker')
})

it('is the same as a module and as a script, which adds the readers', async () => {
  await show(SHAPES)
  const [names, box] = await page.evaluate(
    'import("/measure.js").then(async module => [Object.keys(module), await module.measureElement("a")])',
  )
  expect(box).toEqual(near(10, 10, 20, 10))
  expect((await page.evaluate(() => Object.keys(SvgVisualBBox))).sort()).toEqual(
    [...names, 'describeFbf', 'extractFbfFrame', 'isFbfSvg'].sort(),
  )
  expect(await call('isFbfSvg', svg(''))).toBe(false)
})

describe('boxes', () => {
  it('take an element, an id or a selector, clipped or not', async () => {
    await show(SHAPES)
    expect(
      await page.evaluate(() => SvgVisualBBox.measureElement(document.querySelector('svg'))),
    ).toEqual(near(10, 10, 90, 60))
    expect(
      await call('getSvgElementVisualBBoxTwoPassAggressive', 'g > rect', { mode: 'unclipped' }),
    ).toEqual(near(80, 50, 40, 20))
    expect(await call('getSvgElementVisibleAndFullBBoxes', 'b')).toEqual({
      visible: near(80, 50, 20, 20),
      full: near(80, 50, 40, 20),
    })
    expect(await call('getSvgElementsUnionVisualBBox', ['a', '#b', 'none'])).toEqual(
      near(10, 10, 90, 60),
    )
    expect(await call('getSvgRootViewBoxExpansionForFullDrawing', 'art')).toEqual({
      top: 0,
      right: 20,
      bottom: 0,
      left: 0,
      fullBBox: near(10, 10, 110, 60),
    })
    expect(await call('measureElement', 'none')).toBeNull()
  })

  it('refuse what has no answer', async () => {
    await show(`${SHAPES}<svg id="other"><circle r="9"/></svg>`)
    await expect(call('getSvgElementsUnionVisualBBox', [])).rejects.toThrow('empty')
    await expect(call('getSvgElementsUnionVisualBBox', ['a', 'circle'])).rejects.toThrow(
      'different svg roots',
    )
    await expect(call('getSvgRootViewBoxExpansionForFullDrawing', 'other')).rejects.toThrow(
      'no valid viewBox',
    )
    await expect(call('measureElement', '1 [')).rejects.toThrow('Nothing matches')
    await expect(call('measureElement', 'body')).rejects.toThrow('not an SVG element')
  })

  it("follow the page's CSS, and not the drawing's place in it", async () => {
    await show(
      `<style>main{--w:6px;transform:scale(3)} svg{transform:rotate(30deg)} main #a{stroke:red;stroke-width:var(--w);translate:5px} #layer{display:none}</style><main>${SHAPES.replace('<g ', '<g @click="go" x:y="z" ')}</main>`,
    )
    expect(await call('measureElement', 'art')).toEqual(near(12, 7, 26, 16))
  })

  it('come in local coordinates too', async () => {
    await show(
      `<svg ${SIZED}><g transform="scale(2)"><rect id="r" x="5" y="5" width="20" height="10" stroke="red" stroke-width="2" transform="rotate(30 9 9)"/></g></svg>`,
    )
    expect(await call('getSvgElementLocalBBox', 'r')).toEqual(near(4, 4, 22, 12))
  })

  it("use the page's web fonts", async () => {
    await show(
      `<link rel="stylesheet" href="/fonts/face.css"><style>text{font:20px Page}</style><svg ${SIZED}><text x="10" y="50"><tspan id="first">i</tspan>iii<tspan id="last">i</tspan></text></svg>`,
    )
    await call('waitForDocumentFonts')
    const [first, last] = [
      await call('measureElement', 'first'),
      await call('measureElement', 'last'),
    ]
    // Each glyph of this font is 0.6 em wide.
    expect(last).toEqual(near(first.x + 48, first.y, first.width, first.height))
    expect(first.width).toBeGreaterThan(8)
  })

  it('reach linked images and sprites, in the page or in a file', async () => {
    await show(`<svg style="display:none"><symbol id="near" viewBox="0 0 10 10"><path d="M2 5h6" style="stroke-width:var(--weight)"/></symbol></svg>
      <style>#one{stroke:red;--weight:2}</style>
      <svg ${SIZED}><use id="one" href="#near" width="50" height="50"/><use id="two" href="/sheet.svg#far" x="50" width="20" height="20"/><image id="three" href="/half.svg" width="100" height="100"/></svg>`)
    expect([
      await call('measureElement', 'one'),
      await call('measureElement', 'two'),
      await call('measureElement', 'three'),
    ]).toEqual([near(10, 20, 30, 10), near(50, 0, 10, 20), near(10, 20, 40, 30)])
  })

  it('are of an animation as it is now', async () => {
    await show(
      `<svg ${SIZED}><rect width="10" height="10"><animateMotion path="M0 0h80" dur="8s"/></rect></svg>`,
    )
    await page.$eval('svg', (root) => [root.pauseAnimations(), root.setCurrentTime(3)])
    expect(await call('measureElement', 'rect')).toEqual(near(30, 0, 10, 10))
  })
})

describe('setViewBoxOnObjects', () => {
  const markup = () => page.$eval('svg', (root) => root.outerHTML)

  it.each([
    [{}, '10 10 20 10'],
    [{ margin: 2 }, '8 8 24 14'],
    [{ margin: '2px' }, '9 9 22 12'],
    [{ aspect: 'meet' }, '10 5 20 20'],
    [{ aspect: 'meet', align: 'xMinYMax' }, '10 0 20 20'],
    [{ aspect: 'slice', align: 'xMaxYMid' }, '20 10 10 10'],
  ])('with %j', async (options, newViewBox) => {
    await show(SHAPES)
    expect(await call('setViewBoxOnObjects', 'art', 'a', options)).toMatchObject({
      newViewBox,
      oldViewBox: '0 0 100 100',
      bbox: near(10, 10, 20, 10),
    })
    expect(await markup()).toContain(`viewBox="${newViewBox}"`)
  })

  it('shows, hides, saves and restores', async () => {
    await show(SHAPES)
    const original = await markup()
    const shown = () =>
      page.$$eval('rect', (rects) =>
        rects.filter((rect) => rect.getClientRects().length > 0).map((rect) => rect.id),
      )
    const { visibilityList } = await call('setViewBoxOnObjects', 'art', ['b'], {
      dryRun: true,
      visibility: 'hide',
      saveVisibilityList: true,
    })
    expect(await markup()).toBe(original)

    await page.evaluate(async () =>
      (
        await SvgVisualBBox.setViewBoxOnObjects('art', 'b', {
          visibility: 'show',
          aspectRatioMode: 'slice',
        })
      ).restore(),
    )
    expect(await markup()).toBe(original)

    await call('setViewBoxOnObjects', 'art', 'b', { visibility: 'show', aspectRatioMode: 'slice' })
    expect([await shown(), await markup()]).toEqual([
      ['b'],
      expect.stringContaining('preserveAspectRatio="xMidYMid slice"'),
    ])
    await call('setViewBoxOnObjects', 'art', 'b', { visibilityList, visibility: 'hide' })
    expect(await shown()).toEqual(['a'])
    await expect(call('setViewBoxOnObjects', 'art', 'a', { aspect: 'fill' })).rejects.toThrow(
      'stretch, meet or slice',
    )
  })
})

describe('showTrueBBoxBorder', () => {
  const border = (...args) =>
    page.evaluate(
      async (args) => void (window.border = await SvgVisualBBox.showTrueBBoxBorder(...args)),
      args,
    )
  const place = () =>
    page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
      const { x, y, width, height } = window.border.element.getBoundingClientRect()
      return { x, y, width, height }
    })

  it('follows scroll and resize, and leaves the drawing untouched', async () => {
    await show(
      `<style>body{background:#111;height:3000px} svg{width:25vw;height:auto;margin-top:100px}</style>${SHAPES}`,
    )
    const original = await page.$eval('body', (body) => body.outerHTML)
    await border('a', { padding: 2, borderWidth: 3 })
    expect(await place()).toEqual(near(18, 118, 44, 24))
    expect(await page.evaluate(() => getComputedStyle(window.border.element).outline)).toBe(
      'rgb(255, 255, 255) dashed 3px',
    )
    await page.evaluate(() => scrollTo(0, 50))
    expect(await place()).toEqual(near(18, 68, 44, 24))
    await page.setViewport({ width: 400, height: 600 })
    expect(await place()).toMatchObject({ x: expect.closeTo(8, 0), width: expect.closeTo(24, 0) })
    await page.setViewport({ width: 800, height: 600 })
    expect(await page.$eval('body', (body) => body.outerHTML)).toBe(original)
    expect(
      await page.evaluate(() => [window.border.remove(), window.border.element.isConnected][1]),
    ).toBe(false)
  })

  it.each([
    ['an object', '<object data="/half.svg" style="$"></object>', 'object'],
    ['an iframe', '<iframe src="/half.svg" width="200" height="200" style="$"></iframe>', 'inner'],
    [
      'a sprite',
      `<svg hidden width="0" height="0" style="position:absolute"><symbol id="s"><rect x="10" y="20" width="40" height="30"/></symbol></svg><svg ${SIZED} style="$"><use href="#s"/></svg>`,
      'use',
    ],
  ])('works for %s', async (_, html, target) => {
    await show(html.replace('$', 'margin:30px;border:4px solid;padding:6px'))
    await border(target)
    expect(await place()).toEqual(near(60, 80, 80, 60))
  })
})
