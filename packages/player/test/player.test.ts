import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { readPng } from '../../../tests/support/pictures.ts'
import { createProject, svg } from '../../../tests/support/project.ts'
import { openTab } from '../../../tests/support/visitor.ts'
import { createBaker } from '../../core/src/index.ts'
import { validateFbf } from '../../fbf/src/public.ts'
import script from '../src/public.ts?page-script'

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
]
const flat = (fill, attributes) =>
  svg(`<rect width="100%" height="100%" fill="${fill}"/>`, attributes)

/** In svg2fbf's shape: a prolog, comments, calcMode, a rounded duration and ids with the frame's number. */
function foreign(
  fills,
  {
    steps = fills.map((_, index) => index + 1),
    fps = 12,
    timing = 'begin="0s" repeatCount="indefinite"',
  } = {},
) {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<svg width="100%" height="100%" viewBox="-10.0 -10.0 100.0 100.0" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">
  <desc>Colours</desc>
  <g id="ANIMATION_BACKDROP">
    <g id="STAGE_BACKGROUND"> <!-- empty --></g>
    <g id="ANIMATION_STAGE"><g id="ANIMATED_GROUP">
      <use id="PROSKENION" overflow="visible" xlink:href="#FRAME0000${steps[0]}">
        <animate attributeName="xlink:href" calcMode="discrete" dur="${(steps.length / fps).toFixed(4)}s" ${timing} values="${steps.map((step) => `#FRAME0000${step}`).join(';')}"/>
      </use>
    </g></g>
    <g id="STAGE_FOREGROUND"> <!-- empty --></g>
  </g>
  <g id="OVERLAY_LAYER"> <!-- empty --></g>
  <defs>
    <g id="SHARED_DEFINITIONS"><rect id="a_FBF00001_SMN" x="-10" y="-10" width="100" height="100"/></g>
    ${fills
      .map(
        (fill, index) => `<g id="FRAME0000${index + 1}" transform="matrix(1.0 0.0 0.0 1.0 0.0 0.0)">
      <linearGradient id="b_FBF0000${index + 1}"><stop stop-color="${fill}"/></linearGradient>
      <use xlink:href="#a_FBF00001_SMN" fill="url(#b_FBF0000${index + 1})"/>
    </g>`,
      )
      .join('')}
  </defs>
</svg>`
}
const COLOURS = ['red', 'lime', 'blue']

let page, server, origin, body
const requests = []

beforeAll(async () => {
  server = createServer(({ url }, response) => {
    requests.push(url)
    if (url === '/colours.svg')
      return response.setHeader('content-type', 'image/svg+xml').end(foreign(COLOURS))
    response
      .setHeader('content-type', 'text/html')
      .end(
        `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;display:flex">${body}`,
      )
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  origin = `http://127.0.0.1:${server.address().port}`
  page = await openTab()
})
afterEach(() => expect(page.errors.splice(0)).toEqual([]))
afterAll(() => void server.close())

/** Shows drawings side by side, 200 pixels square. With options, `player` plays the first, and `log` has its events. */
async function open(drawings, options) {
  body = [drawings]
    .flat()
    .map((drawing) => `<div style="width:200px;height:200px;display:grid">${drawing}</div>`)
    .join('')
  await page.goto(origin)
  requests.length = 0
  await page.evaluate(`window.createPlayer = ${script}.createPlayer`)
  // The tests turn the time by hand, so that they see every step on a busy machine too.
  await page.evaluate(() => {
    const waiting = new Map()
    let [now, next] = [0, 0]
    performance.now = () => now
    window.realFrame = window.requestAnimationFrame.bind(window)
    window.requestAnimationFrame = (callback) => waiting.set(++next, callback) && next
    window.cancelAnimationFrame = (request) => waiting.delete(request)
    window.advance = (steps) => {
      for (let part = 0; part < steps * 4; part++) {
        now += 250.01 / player.fps
        for (const [request, callback] of [...waiting]) if (waiting.delete(request)) callback(now)
      }
    }
    for (const each of document.querySelectorAll('div > svg')) {
      each.pauseAnimations()
      each.setCurrentTime(0)
    }
  })
  if (!options) return
  await page.evaluate((options) => {
    window.player = createPlayer(document.querySelector('div > *'), options)
    window.log = []
    for (const name of ['frame', 'end', 'select'])
      player.on(name, (value) => log.push(value ?? name))
  }, options)
}

const run = (code) => page.evaluate(`{${code}}`)
const append = (markup) => page.evaluate((markup) => player.append(markup), markup)
const EMPTY = '<svg viewBox="0 0 100 100"></svg>'
async function colours(...points) {
  const picture = readPng(await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 200 } }))
  return (points.length > 0 ? points : [[100, 100]]).map(([x, y]) => picture.at(x, y).slice(0, 3))
}

it('is small', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../src/public.ts')],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  })
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(6 * 1024)
})

describe('playback', () => {
  it('plays, pauses and seeks a file of svg2fbf', async () => {
    await open(foreign(COLOURS.slice(0, 2)), {})
    expect(await run('[player.frame, player.frameCount, player.fps, player.playing]')).toEqual([
      1,
      2,
      12,
      true,
    ])
    expect(await run('advance(3); player.pause(); advance(3); log')).toEqual([2, 1, 2])
    expect(await colours()).toEqual([GREEN])
    await run('player.seek(1); advance(1)')
    expect(await colours()).toEqual([RED])
    expect(await run('player.play(); advance(1); player.frame')).toBe(2)
    await expect(run('player.seek(3)')).rejects.toThrow('from 1 to 2')
  })

  it('plays our own files, ends once, and starts again', async () => {
    const root = createProject(
      Object.fromEntries(COLOURS.map((fill, index) => [`${index}.svg`, flat(fill)])),
    )
    const baker = createBaker({ cache: false })
    const { svg: animation } = await baker
      .assemble(root, { frames: { fps: 23.976, mode: 'pingpong_once_reversed' } })
      .finally(baker.close)
    await open(animation, {})
    expect(await run('advance(9); [player.fps, player.playing, log]')).toEqual([
      23.976,
      false,
      [2, 1, 2, 3, 'end'],
    ])
    expect(await colours()).toEqual([BLUE])
    expect(await run('player.play(); advance(1); player.frame')).toBe(2)
  })

  it('runs on the real clock, in an object', async () => {
    await open('<object data="/colours.svg" width="200" height="200"></object>')
    await page.goto(origin)
    await run(
      `window.player = ${script}.createPlayer(document.querySelector('object')); player.seek(1)`,
    )
    await page.evaluate(
      () =>
        new Promise((resolve) =>
          player.on('frame', (frame) => frame === 3 && resolve(player.pause())),
        ),
    )
    expect(await colours()).toEqual([BLUE])
    await append(svg('<rect id="all" class="selectable" width="100" height="100" fill="red"/>'))
    await run(`player.seek(4); player.on('select', selection => window.selection = selection)`)
    await page.mouse.click(50, 150)
    expect(await run('selection')).toMatchObject({ frame: 4, id: 'all', x: 15, y: 65 })
  })

  it('goes on from where the file has got to', async () => {
    await open(foreign(COLOURS, { fps: 1 }))
    expect(
      await run(
        `const svg = document.querySelector('svg'); svg.setCurrentTime(4.5); createPlayer(svg).frame`,
      ),
    ).toBe(2)
  })

  it('waits for a click if the file does', async () => {
    await open(foreign(COLOURS, { timing: 'begin="click" repeatCount="1"' }), {})
    expect(await run('advance(2); log')).toEqual([])
    await page.mouse.click(100, 100)
    expect(await run('advance(4); log')).toEqual([2, 3, 'end'])
  })

  it('starts paused under reduced motion', async () => {
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }])
    await open(foreign(COLOURS), {})
    await page.emulateMediaFeatures([])
    expect(await run('advance(2); [player.playing, player.frame]')).toEqual([false, 1])
    expect(await run('player.play(); advance(2); player.frame')).toBe(3)
  })

  it('gives a valid file back, which plays the appended frames by itself', async () => {
    await open(foreign(['red', 'lime'], { fps: 1 }), {})
    await append(flat('blue'))
    await run(`player.destroy(); advance(2); document.querySelector('svg').setCurrentTime(2.5)`)
    expect(await colours()).toEqual([BLUE])
    expect(
      validateFbf(await run(`new XMLSerializer().serializeToString(document.querySelector('svg'))`))
        .errors,
    ).toEqual([])
    expect(await run('log')).toEqual([])
    await expect(run('player.play()')).rejects.toThrow('destroyed')
  })

  it('keeps two animations apart, one that comes later too', async () => {
    await open([foreign(COLOURS), foreign(['blue', 'red', 'lime'])], { autoplay: false })
    await run(
      `window.second = createPlayer(document.querySelectorAll('div > svg')[1], { autoplay: false }); second.seek(2)`,
    )
    expect(await colours([100, 100], [300, 100])).toEqual([RED, RED])
    await page.evaluate(
      (markup) => {
        document.body.insertAdjacentHTML(
          'afterbegin',
          `<div style="position:absolute;top:300px">${markup}</div>`,
        )
        player.seek(3)
        second.seek(3)
      },
      foreign(['black', 'black', 'black']),
    )
    expect(await colours([100, 100], [300, 100])).toEqual([BLUE, GREEN])
  })

  it('says what is wrong', async () => {
    await open([flat('red'), EMPTY])
    await expect(run(`createPlayer(document.querySelector('svg'))`)).rejects.toThrow(
      'not an FBF.SVG',
    )
    await expect(run('createPlayer(null)')).rejects.toThrow('no svg element')
    await expect(run(`createPlayer(document.querySelector('svg'), { window: 0 })`)).rejects.toThrow(
      'window is 0',
    )
    await run(`window.player = createPlayer(document.querySelectorAll('svg')[1])`)
    for (const markup of ['<svg><g></svg>', '', 'words'])
      await expect(append(markup)).rejects.toThrow('not SVG')
    await expect(run('player.fps = 0')).rejects.toThrow('0.1 to 120')
    await expect(run(`player.getLayer('sky')`)).rejects.toThrow('no layer "sky"')
    expect(await run('player.frameCount')).toBe(0)
  })
})

it('draws layers behind and before the frames', async () => {
  await open(EMPTY, {})
  await append(svg('<rect x="25" width="75" height="100" fill="lime"/>'))
  await run(`
    player.appendToLayer('overlay', '<rect x="75" width="25" height="100" fill="white"/><g/>')
    player.appendToLayer('background', '<rect width="100" height="100" fill="red"/>')
    const element = player.getLayer('background').firstChild.cloneNode()
    element.setAttribute('x', 50)
    element.setAttribute('fill', 'blue')
    player.appendToLayer('foreground', element)`)
  expect(await colours([25, 9], [75, 9], [125, 9], [175, 9])).toEqual([RED, GREEN, BLUE, WHITE])
  expect(
    await run(
      `const before = player.getLayerElementCount('overlay'); player.clearLayer('overlay'); [before, player.getLayerElementCount('overlay')]`,
    ),
  ).toEqual([2, 0])
  expect(await colours([175, 9])).toEqual([BLUE])
})

describe('append', () => {
  it.each([
    ['a loop', [1, 2, 3], 1.5, [2, 3, 4, 1, 2, 3, 4]],
    ['a reversed loop', [3, 2, 1], 1.5, [2, 1, 4, 3, 2, 1, 4]],
    ['a ping-pong on its way out', [1, 2, 3, 2], 1.5, [2, 3, 4, 3, 2, 1, 2]],
    ['a ping-pong on its way back', [1, 2, 3, 2], 3.5, [2, 3, 2, 1, 2, 3, 4, 3, 2]],
  ])('keeps the place, the beat and the direction of %s', async (_, steps, before, expected) => {
    await open(foreign(COLOURS, { steps }), {})
    await run(`advance(${before})`)
    expect(await append(flat('white'))).toBe(4)
    expect(await run('advance(5.5); log')).toEqual(expected)
  })

  it('goes on after the end, but not when paused', async () => {
    await open('<svg></svg>', {})
    await append(flat('red'))
    await run('advance(5)')
    await append(flat('lime'))
    await run('advance(5); player.pause()')
    await append(flat('blue'))
    expect(await run('advance(5); log')).toEqual([1, 'end', 2, 'end'])
    expect(await colours()).toEqual([GREEN])
    expect(await run('player.play(); advance(1); log.slice(4)')).toEqual([3])
  })

  it.each(['viewBox="0 0 40 20"', 'width="2in" height="1in"'])(
    'fits and clips a frame with %s',
    async (size) => {
      await open(foreign(COLOURS), { autoplay: false })
      await append(svg('<rect y="-500" width="50%" height="1000" fill="blue"/>', size))
      await run('player.seek(4)')
      expect(await colours([98, 52], [2, 148], [102, 100], [50, 48], [50, 152])).toEqual([
        BLUE,
        BLUE,
        WHITE,
        WHITE,
        WHITE,
      ])
    },
  )

  it('keeps ids and style sheets to their frame', async () => {
    const frame = (
      fill,
    ) => `<svg viewBox="0 0 100 100"><style>#b { fill: url(#paint) } rect.c { fill: lime } .c { fill: black } div { display: none !important }</style>
      <linearGradient id="paint"><stop stop-color="${fill}"/></linearGradient>
      <rect id="b" class="c" width="50" height="50"/><use xlink:href="#b" y="50"/><rect class="c" x="50" width="50" height="50"/></svg>`
    await open(EMPTY, { autoplay: false })
    await append(frame('red'))
    await append(frame('blue'))
    expect(await colours([50, 50], [50, 150], [150, 50])).toEqual([RED, RED, GREEN])
    await run('player.seek(2)')
    expect(await colours([50, 50], [50, 150], [150, 50])).toEqual([BLUE, BLUE, GREEN])
  })

  it('drops scripts, handlers and outside references', async () => {
    await open(EMPTY, {})
    await append(
      svg(
        `<script>window.ran = true</script>
      <style>@import "/sheet"; rect { cursor: url(/cursor), auto; mask-image: image-set("/set" 1x) }</style>
      <image href="/image" width="9" height="9" onerror="window.ran = true"/><use href="/use#a"/>
      <foreignObject width="9" height="9"><img xmlns="http://www.w3.org/1999/xhtml" src="/html"/></foreignObject>
      <image width="9" height="9"><set attributeName="href" to="/animated"/></image>
      <a href="/link"><rect class="selectable" width="100" height="100" style="fill: lime" stroke="u\\72l(/escaped#a)" onclick="window.ran = true"/></a>`,
        'viewBox="0 0 100 100" onload="window.ran = true"',
      ),
    )
    await page.mouse.click(100, 100)
    expect(await colours()).toEqual([GREEN])
    expect(
      await run(
        `[window.ran, log.length, document.querySelector('svg').innerHTML.match(/["(]\\/\\w+|window/g)]`,
      ),
    ).toEqual([null, 2, null])
    expect(requests).toEqual([])
  })

  it('keeps a window, and the frame on show until it is left', async () => {
    await open(foreign(COLOURS), { window: 2, autoplay: false })
    for (const fill of ['white', 'lime', 'blue']) await append(flat(fill))
    const kept = () =>
      page.$$eval('[id^=FRAME]', (frames) => frames.map(({ id }) => Number(id.slice(5))))
    expect(await kept()).toEqual([1, 5, 6])
    expect(await colours()).toEqual([RED])
    await expect(run('player.seek(4)')).rejects.toThrow('from 5 to 6')
    expect(
      await run('player.play(); advance(3); [log, player.firstFrame, player.frameCount]'),
    ).toEqual([[5, 6, 5], 5, 6])
    expect(await kept()).toEqual([5, 6])
  })

  it('holds no more memory after 10,000 frames than after 1,000', async () => {
    await open(EMPTY, { window: 10 })
    const session = await page.createCDPSession()
    async function memoryAfter(count) {
      await page.evaluate(
        (markup, count) => {
          while (player.frameCount < count) advance(player.append(markup) && 1)
          return new Promise((resolve) => realFrame(() => realFrame(resolve)))
        },
        svg('<circle id="c" class="selectable" r="9"/><use href="#c"/>'),
        count,
      )
      for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage')
      const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage')
      return {
        nodes: (await session.send('Memory.getDOMCounters')).nodes,
        bytes: usedSize + embedderHeapUsedSize,
      }
    }
    const [early, late] = [await memoryAfter(1000), await memoryAfter(10_000)]
    console.info({ early, late })
    expect(late.nodes).toBeLessThan(early.nodes + 100)
    expect(late.bytes).toBeLessThan(early.bytes + 500_000)
  })
})

describe('select', () => {
  const MENU = svg(
    `<defs><symbol id="s" viewBox="0 0 1 1"><rect id="deep" class="selectable" data-action="open" width="1" height="1" fill="blue"/></symbol></defs>
    <g id="tea" class="big selectable" data-action="order" data-value="green"><rect width="100" height="100" fill="lime"/></g>
    <rect x="50" width="50" height="20" fill="red"/><use href="#s" x="100" y="100" width="100" height="100"/>`,
    'viewBox="0 0 200 200"',
  )
  const selections = () => run('log.filter(entry => entry.frame)')

  it("reports clicks with the author's id and stage coordinates", async () => {
    await open(foreign(COLOURS), { autoplay: false })
    await append(MENU)
    await page.mouse.click(20, 60)
    await run('player.seek(4)')
    expect(await colours([20, 60], [70, 10], [190, 190], [150, 50])).toEqual([
      GREEN,
      RED,
      BLUE,
      WHITE,
    ])
    for (const point of [
      [20, 60],
      [70, 10],
      [150, 50],
      [190, 190],
    ])
      await page.mouse.click(...point)
    expect(await selections()).toEqual([
      { frame: 4, id: 'tea', action: 'order', value: 'green', x: 0, y: 20 },
      { frame: 4, id: 'deep', action: 'open', value: null, x: 85, y: 85 },
    ])
  })

  it('finds outlined text and shared buttons in a baked file, also in a frame that became an image', async () => {
    const buttons = `<text id="word" class="selectable" x="10" y="40" font-family="sans-serif" font-size="40">l   l</text>
      <g id="shared" class="selectable" data-value="again"><rect y="50" width="100" height="50" rx="5" fill="blue"/><circle cx="9" cy="60" r="4"/></g>`
    const root = createProject({
      '1.svg': svg(buttons),
      '2.svg': svg(`${buttons}<circle r="3"/>`),
      '3.svg': svg(buttons, 'viewBox="0 0 100 100" style="background:linear-gradient(red,blue)"'),
    })
    const baker = createBaker({ cache: false })
    await open((await baker.assemble(root).finally(baker.close)).svg, { autoplay: false })
    for (const frame of [2, 3]) {
      await run(`player.seek(${frame})`)
      await page.mouse.click(60, 50)
      await page.mouse.click(100, 150)
    }
    expect((await selections()).map(({ frame, id }) => `${frame} ${id}`)).toEqual([
      '2 word',
      '2 shared',
      '3 word',
      '3 shared',
    ])
  })

  it('works by keyboard, and keeps the focus from frame to frame', async () => {
    await open(EMPTY, { loop: true })
    await append(MENU)
    await append(MENU)
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key)
    await run('advance(1)')
    await page.keyboard.press('Space')
    expect(await selections()).toMatchObject([
      { frame: 1, id: 'tea', x: 25, y: 25 },
      { frame: 2, id: 'deep', x: 75, y: 75 },
    ])
  })

  it('counts a click once when the frame changes under the pointer', async () => {
    await open(EMPTY, { loop: true })
    await append(MENU)
    await append(MENU)
    await page.mouse.move(20, 60)
    await page.mouse.down()
    await run('advance(1)')
    await page.mouse.up()
    expect(await selections()).toMatchObject([{ frame: 2, id: 'tea' }])
  })
})
