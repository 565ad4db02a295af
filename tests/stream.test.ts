import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeAll, expect, it, vi } from 'vitest'
import { Broadcast } from '../packages/cli/src/stream/broadcast.ts'
import { describeFbf, extractFbfFrame, validateFbf } from '../packages/fbf/src/public.ts'
import { expectSamePicture, readPng } from './support/pictures.ts'
import { createProject, REPOSITORY, svg, svgbake, writeFiles } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const CLI = join(REPOSITORY, 'dist/cli.js')
const soon = (check) => vi.waitFor(check, { timeout: 60_000, interval: 25 })
const flat = (fill) =>
  svg(`<rect id="all" class="selectable" width="100" height="100" fill="${fill}"/>`)
const line = (markup) => `${JSON.stringify({ svg: markup })}\n`

let page
const running = []
beforeAll(async () => void (page = await openTab()))
afterEach(async () => {
  await Promise.all(running.splice(0).map((each) => each.stop()))
  expect(page.errors.splice(0)).toEqual([])
})

/** Starts a program that serves a stream, and waits for its address. */
async function start(cwd, args, program = [CLI, 'stream']) {
  const child = spawn(process.execPath, [...program, ...args], { cwd })
  const closed = once(child, 'close').then(([code]) => code)
  const stream = {
    stdout: '',
    stderr: '',
    stdin: child.stdin,
    closed,
    stop: () => child.kill('SIGINT') && closed,
  }
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (stream[name] += text))
  stream.events = (type) =>
    stream.stdout
      .split('\n')
      .slice(0, -1)
      .map((text) => JSON.parse(text))
      .filter((event) => event.type === type)
  running.push(stream)
  await soon(() => expect(stream.stderr).toContain('http://'))
  return Object.assign(stream, { url: /http:\S+/.exec(stream.stderr)[0] })
}

const expectCounter = (text) =>
  soon(async () =>
    expect(await page.$eval('#counter', ({ textContent }) => textContent)).toBe(text),
  )
async function colourOnStage() {
  const picture = readPng(await (await page.$('main svg')).screenshot())
  return picture.at(picture.width >> 1, picture.height >> 1).slice(0, 3)
}

function ask(url, { body, ...options } = {}) {
  return new Promise((resolve, reject) =>
    request(url, { agent: false, ...options }, resolve)
      .on('error', reject)
      .end(body),
  )
}

it('runs the menu example with real clicks and keys, and records it', async () => {
  const root = createProject()
  const menu = await start(
    root,
    ['--record', 'menu.fbf.svg'],
    [join(REPOSITORY, 'examples/menu.js')],
  )
  await page.goto(menu.url)
  const choices = () =>
    page.$$eval('#ANIMATED_GROUP .selectable', (elements) =>
      elements.map(({ dataset }) => dataset.id),
    )
  await expectCounter('1 / 1')
  expect(await choices()).toEqual(['tea', 'coffee', 'juice'])
  await page.click('#ANIMATED_GROUP [data-id=coffee]')
  await expectCounter('2 / 2')
  expect(await choices()).toEqual(['espresso', 'cortado', 'filter', 'back'])
  await page.click('#ANIMATED_GROUP [data-id=cortado]')
  await expectCounter('3 / 3')
  expect(menu.stdout).toBe('Ordered: Cortado\n')
  await page.keyboard.press('Enter')
  await expectCounter('4 / 4')
  expect(await choices()).toEqual(['tea', 'coffee', 'juice'])

  await menu.stop()
  const recording = readFileSync(join(root, 'menu.fbf.svg'), 'utf8')
  expect(validateFbf(recording, { strict: true })).toMatchObject({ errors: [], warnings: [] })
  expect(describeFbf(recording).maxFrame).toBe(4)
  expect(recording).not.toContain('<text')
})

it('catches a late viewer up, prints its selection, and starts afresh with a new server', async () => {
  const stream = await start(createProject(), ['--window', '2', '--fps', '0.1', '--json'])
  stream.stdin.write(['red', 'black', 'lime', 'blue'].map(flat).map(line).join(''))
  await soon(() => expect(stream.events('frame')).toHaveLength(4))
  await page.goto(stream.url)
  await expectCounter('4 / 4')
  expect(await colourOnStage()).toEqual([0, 0, 255])
  await page.focus('#scrubber')
  await page.keyboard.press('Home')
  expect(await colourOnStage()).toEqual([0, 255, 0])
  const { x, y, width, height } = await (await page.$('main svg')).boundingBox()
  await page.mouse.click(x + width / 4, y + (height * 3) / 4)
  await soon(() =>
    expect(stream.events('select')).toEqual([
      {
        type: 'select',
        frame: 3,
        id: 'all',
        action: null,
        value: null,
        x: expect.closeTo(25, 0),
        y: expect.closeTo(75, 0),
      },
    ]),
  )

  const ids = async (lastEventId) => {
    let text = ''
    for await (const chunk of await ask(`${stream.url}events`, {
      headers: { 'last-event-id': lastEventId },
    }))
      if (/\/4\n/.test((text += chunk))) break
    return text.match(/(?<=^id: ).*/gm)
  }
  const [third, fourth] = await ids('')
  expect(await ids(third)).toEqual([fourth])

  expect(await stream.stop()).toBe(0)
  const next = await start(createProject(), ['--port', new URL(stream.url).port])
  next.stdin.write(line(flat('red')))
  await expectCounter('1 / 1')
  expect(await colourOnStage()).toEqual([255, 0, 0])
})

it('watches a folder, waits for a half-written frame, and goes on after a bad one', async () => {
  const paint = (fill) =>
    svg(
      `<linearGradient id="p"><stop stop-color="${fill}"/><stop offset="1"/></linearGradient><circle cx="50" cy="50" r="40" fill="url(#p)"/>`,
    )
  const root = createProject({
    'out/f10.svg': paint('lime'),
    'out/f2.svg': paint('red'),
    'out/notes.txt': '',
  })
  const stream = await start(root, ['out', '--json', '--fps', '4', '--record', 'out/take.fbf.svg'])
  const frames = (count) => soon(() => expect(stream.events('frame')).toHaveLength(count))
  await frames(2)
  writeFiles(root, { 'out/f11.svg': paint('blue').slice(0, 90) })
  await sleep(150)
  appendFileSync(join(root, 'out/f11.svg'), paint('blue').slice(90))
  await frames(3)
  writeFiles(root, {
    'out/f12.svg': '<svg><g></svg>',
    'out/f13.svg': svg('<rect width="10" height="5"/>', 'viewBox="0 0 10 5"'),
  })
  await frames(4)
  writeFiles(root, { 'out/f2.svg': svg('<rect x="10" y="10" width="20" height="20"/>', '') })
  await frames(5)
  expect(stream.events('error')).toMatchObject([{ file: join(root, 'out/f12.svg'), line: 1 }])

  // It is saved while the stream runs.
  const file = join(root, 'out/take.fbf.svg')
  await soon(() => expect(describeFbf(readFileSync(file, 'utf8')).maxFrame).toBe(5))
  expect(await stream.stop()).toBe(1)
  const recording = readFileSync(file, 'utf8')
  expect(validateFbf(recording, { strict: true }).valid).toBe(true)
  expect(recording).toContain('dur="1.25s"')
  const expected = [
    paint('red'),
    paint('lime'),
    paint('blue'),
    svg('<rect y="25" width="100" height="50"/>'),
    svg('<rect x="10" y="10" width="20" height="20"/>'),
  ]
  for (const [index, picture] of expected.entries())
    await expectSamePicture(extractFbfFrame(recording, index + 1).svg, picture)
})

it('names bad lines, and records the good ones', async () => {
  const root = createProject({ 'svgbake.config.json': '{ "limits": { "fileSize": 1000 } }' })
  const input = [
    `\uFEFF${line(flat('red')).trim()}\r\n`,
    '\n',
    'hello\n',
    '{"svg":3}\n',
    line('<svg'),
    line(flat('x'.repeat(200_000))),
    line(flat('blue')).trim(),
  ].join('')
  const { code, stdout, stderr } = await svgbake(
    root,
    ['stream', '--exit', '--record', 'a.fbf.svg', '--mode', 'once'],
    { input },
  )
  expect([code, stdout]).toEqual([1, ''])
  expect(stderr.match(/(?<=^error stdin line )\d/gm)).toEqual(['3', '4', '5', '6'])
  expect(stderr).toMatch(/not JSON[^]*no "svg" string[^]*too many bytes[^]*a\.fbf\.svg: 2 frames/)
  expect(readFileSync(join(root, 'a.fbf.svg'), 'utf8')).toContain('fill="freeze"')
})

it('says so when its port is taken', async () => {
  const { port } = new URL((await start(createProject(), [])).url)
  const { code, stderr } = await svgbake(createProject(), ['stream', '--port', port])
  expect(code).toBe(1)
  expect(stderr).toMatch(`Port ${port} cannot be used`)
})

it('answers its own page only, and takes only small, well-formed selections', async () => {
  const stream = await start(createProject(), [])
  stream.stdin.end(line(flat('red')))
  await soon(() => expect(stream.stderr).toContain('The input has ended'))
  const selection = { frame: 1, id: 'all', action: 'a\nb', value: null, x: 1, y: 2 }
  const status = async (path, options) => (await ask(stream.url + path, options)).statusCode
  const post = (body, headers) =>
    status('select', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
  expect(await status('', { headers: { host: 'other.test' } })).toBe(403)
  expect(await status('events', { headers: { origin: 'http://other.test' } })).toBe(403)
  expect(await status('package.json')).toBe(404)
  expect(await post(selection, { origin: 'null' })).toBe(403)
  expect(await post(selection, { 'content-type': 'text/plain' })).toBe(415)
  expect(await post({ ...selection, value: 'x'.repeat(20_000) })).toBe(413)
  for (const bad of [
    null,
    { ...selection, frame: 2 },
    { ...selection, id: {} },
    { ...selection, x: '1' },
  ])
    expect(await post(bad)).toBe(400)
  expect(await post({ ...selection, more: 1 }, { origin: stream.url.slice(0, -1) })).toBe(204)
  await soon(() => expect(stream.stdout).toBe(`${JSON.stringify(selection)}\n`))

  const taken = await svgbake(createProject(), ['stream', '--port', new URL(stream.url).port])
  expect([taken.code, taken.stderr]).toEqual([1, expect.stringContaining('Give --port another')])
})

it('refuses a missing folder, a recording over a frame, and a bad rate', async () => {
  const root = createProject({ 'out/1.svg': flat('red') })
  const results = await Promise.all(
    [['gone'], ['out', '--record', 'out/1.svg'], ['--fps', '0']].map((args) =>
      svgbake(root, ['stream', ...args]),
    ),
  )
  expect(results.map(({ code }) => code)).toEqual([1, 1, 2])
  expect(results.map(({ stderr }) => stderr).join('')).toMatch(
    /not a folder[^]*taken for a frame[^]*0\.1 to 120/,
  )
  expect(existsSync(join(root, 'gone'))).toBe(false)
})

it('holds one frame for a viewer that does not read, which then goes on in the window', async () => {
  const broadcast = new Broadcast(12, 3)
  const received = []
  const viewer = new Writable({
    highWaterMark: 1000,
    write(chunk, _, done) {
      received.push(...(String(chunk).match(/(?<="frame":)\d+/) ?? []))
      done()
    },
  })
  viewer.cork()
  broadcast.join(viewer)
  for (let count = 0; count < 500; count++) broadcast.add('x'.repeat(10_000))
  expect(viewer.writableLength).toBeLessThan(11_000)
  viewer.uncork()
  await soon(() => expect(received).toEqual(['1', '498', '499', '500']))
})
