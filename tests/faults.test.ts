import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { WebSocket, WebSocketServer } from 'ws'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { findBrowser } from '../packages/browser/src/find.ts'
import { Crash } from '../packages/browser/src/chromium.ts'
import { flagsFor, launchChromium } from '../packages/browser/src/launch.ts'
import { Page } from '../packages/browser/src/page.ts'
import { createBaker } from '../packages/core/src/index.ts'
import { createProject, REPOSITORY, svg, svgbake, writeFiles } from './support/project.ts'
import { openBrowser } from './support/visitor.ts'

const onLinux = process.platform === 'linux'
const PATIENCE = { timeout: 60_000, interval: 20 }
const NO_BROWSER = { executablePath: '/no/such/browser' }
const PLAIN = svg('<rect width="10.0" height="10"/>')
/** With no viewBox, so that it must be measured. */
const drawn = (size) => svg(`<circle r="${size}" stroke="red"/>`, '')
const manyDrawn = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`in/${index}.svg`, drawn(index + 1)]),
  )
const filesIn = (folder) =>
  existsSync(folder)
    ? Object.fromEntries(
        readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
      )
    : {}

function bakerIn(root, options) {
  const baker = createBaker({ root, ...options })
  onTestFinished(() => baker.close())
  return baker
}

/** The live processes below one, with their command lines. */
function descendantsOf(pid) {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      try {
        const [state, parent] = readFileSync(`/proc/${name}/stat`, 'utf8')
          .replace(/.*\) /, '')
          .split(' ')
        return state === 'Z'
          ? []
          : [
              {
                pid: Number(name),
                parent: Number(parent),
                command: readFileSync(`/proc/${name}/cmdline`, 'utf8'),
              },
            ]
      } catch {
        return []
      }
    })
  const below = (parent) =>
    all.filter((each) => each.parent === parent).flatMap((child) => [child, ...below(child.pid)])
  return pid === undefined ? all : below(pid)
}

/** Starts a bake of `in` to `out`, and waits until it is in the middle. */
async function startBaking(root) {
  writeFiles(root, { 'tmp/.keep': '' })
  const child = spawn(
    process.execPath,
    [join(REPOSITORY, 'dist/cli.js'), 'bake', 'in', '-o', 'out', '--no-cache'],
    { cwd: root, env: { ...process.env, TMPDIR: join(root, 'tmp') }, stdio: 'ignore' },
  )
  const ended = once(child, 'exit')
  await vi.waitUntil(() => existsSync(join(root, 'out')), PATIENCE)
  return { child, ended, browser: descendantsOf(child.pid) }
}

describe.runIf(onLinux)('in mid-build', () => {
  const COUNT = 60
  let undisturbed
  const expected = () =>
    (undisturbed ??= (async () => {
      const root = createProject(manyDrawn(COUNT))
      await svgbake(root, ['bake', 'in', '-o', 'out'])
      return filesIn(join(root, 'out'))
    })())

  it.each([
    ['Chromium', /--remote-debugging-pipe/],
    ['its renderers', /--type=renderer/],
  ])('killing %s changes nothing', async (_, pattern) => {
    const root = createProject(manyDrawn(COUNT))
    const { ended, browser } = await startBaking(root)
    const victims = browser.filter(({ command }) => pattern.test(command))
    for (const { pid } of victims) process.kill(pid, 'SIGKILL')
    expect([victims.length > 0, readdirSync(join(root, 'out')).length < COUNT]).toEqual([
      true,
      true,
    ])
    expect(await ended).toEqual([0, null])
    expect(filesIn(join(root, 'out'))).toEqual(await expected())
    expect(readdirSync(join(root, 'out'))).toHaveLength(COUNT)
  })

  it('Ctrl-C leaves no process, profile or half-written file', async () => {
    const root = createProject(manyDrawn(COUNT))
    const { child, ended, browser } = await startBaking(root)
    child.kill('SIGINT')
    expect([browser.length > 0, await ended]).toEqual([true, [null, 'SIGINT']])
    await vi.waitUntil(
      () => !descendantsOf().some(({ pid }) => browser.some((old) => old.pid === pid)),
      PATIENCE,
    )
    expect(await expected()).toMatchObject(filesIn(join(root, 'out')))
    expect(readdirSync(join(root, 'tmp')).filter((name) => name.includes('svgbake'))).toEqual([])
  })
})

it.runIf(onLinux)('notices a page that died before it was attached', async () => {
  const chromium = await launchChromium({
    executablePath: process.env.SVGBAKE_BROWSER,
    args: [],
    timeout: PATIENCE.timeout,
  })
  onTestFinished(() => chromium.stop())
  const { connection } = chromium
  const createSession = connection.createSession.bind(connection)
  connection.createSession = async (target) => {
    // Once every renderer is there, and then until Chromium has seen them go.
    await setTimeout(1000)
    for (const { pid, command } of descendantsOf(chromium.handles[0].pid))
      if (command.includes('--type=renderer')) process.kill(pid, 'SIGKILL')
    await setTimeout(300)
    return createSession(target)
  }
  await expect(Page.open(chromium)).rejects.toBeInstanceOf(Crash)
})

it('names a drawing that hangs Chromium, and goes on', async () => {
  const root = createProject({
    'good.svg': drawn(5),
    'endless.svg': svg(
      `<filter id="f"><feTurbulence baseFrequency=".1" numOctaves="9"/></filter>${'<rect width="100" height="100" filter="url(#f)"/>'.repeat(20_000)}`,
    ),
  })
  // Both share one page, and the hasty one's deadline does not include the start.
  const [patient, hasty] = [60_000, 1500].map((timeout) =>
    bakerIn(root, { cache: false, browser: { timeout, pages: 1, args: ['--mute-audio'] } }),
  )
  const before = await patient.measure({ file: 'good.svg' })
  const [hung, after] = await Promise.all([
    hasty.measure({ file: 'endless.svg' }).catch((error) => error),
    patient.measure({ file: 'good.svg' }),
  ])
  expect(hung).toMatchObject({ code: 'TIMEOUT', file: join(root, 'endless.svg') })
  expect([after.full, (await patient.measure({ file: 'good.svg' })).full]).toEqual([
    before.full,
    before.full,
  ])
})

describe('with no usable browser', () => {
  /** A real program that names a library, or a loader, which this machine lacks. */
  const patched = (name) => () =>
    Buffer.from(
      readFileSync('/bin/true', 'latin1').replace(name, (found) => found.replace('.so', '.no')),
      'latin1',
    )
  async function sandboxed() {
    const { path, env = {} } = await findBrowser(process.env.SVGBAKE_BROWSER)
    const variables = Object.entries(env)
      .map(([name, value]) => `${name}='${value}'`)
      .join(' ')
    return `#!/bin/sh\n${variables} exec '${path}' --headless --disable-namespace-sandbox --disable-setuid-sandbox`
  }

  it.runIf(onLinux).each([
    [
      'a missing library',
      patched('libc.so.6'),
      0o755,
      /the library libc\.no\.6 is missing[^]*SVGBAKE_BROWSER=npm/,
    ],
    ['another C library', patched(/ld-linux[\w-]*\.so/), 0o755, /Alpine[^]*apk add chromium/],
    ['a blocked sandbox', sandboxed, 0o755, /blocks its sandbox[^]*--no-sandbox/],
    ['a file that may not be run', () => '', 0o644, /may not be run/],
  ])('tells of %s', async (_, content, mode, message) => {
    const root = createProject({ browser: await content() })
    chmodSync(join(root, 'browser'), mode)
    await expect(
      bakerIn(root, { browser: { executablePath: 'browser' } }).bake({ svg: drawn(5) }),
    ).rejects.toMatchObject({ code: 'NO_BROWSER', message: expect.stringMatching(message) })
  })

  it('gives up the sandbox only as root', () => {
    expect([0, 1000, undefined].map((uid) => flagsFor(uid).includes('--no-sandbox'))).toEqual([
      true,
      false,
      false,
    ])
  })

  it('still bakes plain icons, and names the path for the rest', async () => {
    const baker = bakerIn(createProject(), { browser: NO_BROWSER })
    expect((await baker.bake({ svg: PLAIN })).svg).toContain('M0 0h10v10H0z')
    await expect(baker.bake({ svg: drawn(5) })).rejects.toThrow(
      /no browser at .*such[^]*SVGBAKE_BROWSER/,
    )
  })
})

describe('the cache', () => {
  const entriesOf = (root) => join(root, 'node_modules/.cache/svgbake/entries')

  it('is restored in another folder, holds no absolute path, and starts no browser', async () => {
    const [here, there] = [
      createProject({
        'a.svg': svg(
          '<image href="art/dot.svg" width="9" height="9"/><image href="gone.png"/><text y="20" font-family="Mine">Hi</text>',
          '',
        ),
        'art/dot.svg': PLAIN,
        'fonts/mine.woff2': readFileSync(
          join(REPOSITORY, 'node_modules/@fontsource/cousine/files/cousine-latin-400-normal.woff2'),
        ),
        'walk.frames/1.svg': drawn(4),
        'walk.frames/2.svg': drawn(6),
        'svgbake.config.json':
          '{ "fonts": { "dirs": ["fonts"], "aliases": { "Mine": "Cousine" } } }',
      }),
      createProject(),
    ]
    const build = (baker) =>
      Promise.all([baker.bake({ file: 'a.svg' }), baker.assemble('walk.frames')])
    const first = await build(bakerIn(here))
    expect(Object.values(filesIn(entriesOf(here))).join()).not.toMatch(
      new RegExp(`${here}|${REPOSITORY}|"/usr/`),
    )
    cpSync(here, there, { recursive: true })
    rmSync(here, { recursive: true })
    const second = await build(bakerIn(there, { browser: NO_BROWSER }))
    expect(second).toMatchObject(first.map(({ svg }) => ({ svg, cached: true })))
    expect(second[0].warnings).toMatchObject([{ code: 'BAD_LINK', file: join(there, 'a.svg') }])
  })

  it.each(['', '{"key":"', 'null', '[]', '{"result":1}'])(
    'takes the entry %j for a miss',
    async (damage) => {
      const root = createProject()
      const first = await bakerIn(root).bake({ svg: PLAIN })
      for (const name of Object.keys(filesIn(entriesOf(root))))
        writeFileSync(join(entriesOf(root), name), damage)
      expect(await bakerIn(root).bake({ svg: PLAIN })).toMatchObject({
        svg: first.svg,
        cached: false,
      })
    },
  )

  it('serves two builds at once', async () => {
    const root = createProject(
      Object.fromEntries(
        Array.from({ length: 200 }, (_, index) => [
          `in/${index}.svg`,
          svg(`<circle r="${index + 1}.0"/>`),
        ]),
      ),
    )
    const bake = (output, ...flags) => svgbake(root, ['bake', 'in', '-o', output, ...flags])
    expect(await Promise.all([bake('a'), bake('b'), bake('alone', '--no-cache')])).toMatchObject([
      { code: 0 },
      { code: 0 },
      { code: 0 },
    ])
    for (const output of ['a', 'b'])
      expect(filesIn(join(root, output))).toEqual(filesIn(join(root, 'alone')))
    expect(readdirSync(entriesOf(root)).filter((name) => !name.startsWith('.'))).toHaveLength(200)
  })

  it('does equal work in flight once', async () => {
    let runs = 0
    const baker = bakerIn(createProject(), {
      cache: false,
      optimize: { plugins: [{ name: 'count', fn: () => void runs++ }] },
    })
    const results = await Promise.all([1, 2, 3].map(() => baker.bake({ svg: PLAIN })))
    expect([
      runs,
      new Set(results.map(({ svg }) => svg)).size,
      new Set(results.map(({ viewBox }) => viewBox)).size,
    ]).toEqual([1, 1, 3])
  })

  it('drops what no build has used for a month', async () => {
    const root = createProject()
    const build = async (...drawings) => {
      const baker = createBaker({ root })
      const results = await Promise.all(drawings.map((svg) => baker.bake({ svg })))
      await baker.close()
      return results.map(({ cached }) => cached)
    }
    const OTHER = svg('<circle r="1"/>')
    await build(PLAIN, OTHER)
    const longAgo = new Date(Date.now() - 40 * 86_400_000)
    for (const name of readdirSync(entriesOf(root)))
      utimesSync(join(entriesOf(root), name), longAgo, longAgo)
    expect([await build(PLAIN), await build(PLAIN, OTHER)]).toEqual([[true], [true, false]])
  })
})

it('uses a browser at wsEndpoint, sends it no path, and leaves it as it was', async () => {
  const remote = await openBrowser()
  const pagesBefore = (await remote.pages()).length
  const root = createProject({
    'a.svg': svg('<image href="dot.svg" width="9" height="9"/><text y="20">Hi</text>', ''),
    'dot.svg': PLAIN,
  })
  const local = await svgbake(root, ['bake', 'a.svg', '--no-cache'])
  // A relay, which sees all that the browser is told.
  let told = ''
  const relay = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (client) => {
    const browser = new WebSocket(remote.wsEndpoint()).on('message', (data) =>
      client.send(String(data)),
    )
    const opened = once(browser, 'open')
    client
      .on('close', () => browser.close())
      .on('message', (data) => {
        told += data
        opened.then(() => browser.send(String(data)))
      })
  })
  onTestFinished(() => relay.close())
  await once(relay, 'listening')
  const connectTo = (wsEndpoint) =>
    writeFiles(root, {
      'svgbake.config.json': JSON.stringify({ browser: { ...NO_BROWSER, wsEndpoint } }),
    })
  connectTo(`ws://127.0.0.1:${relay.address().port}`)

  expect((await svgbake(root, ['bake', 'a.svg', '--no-cache'])).stdout).toBe(local.stdout)
  expect(told).toContain('Runtime.callFunctionOn')
  expect(told).not.toMatch(new RegExp(`${root}|${REPOSITORY}|file://`))
  await vi.waitUntil(async () => (await remote.pages()).length === pagesBefore, PATIENCE)

  // A program that never closes its baker still ends.
  connectTo(remote.wsEndpoint())
  const script = `import { createBaker } from '${join(REPOSITORY, 'dist/index.js')}'; console.log((await createBaker({ cache: false }).measure({ file: 'dot.svg' })).full.width)`
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: root,
      encoding: 'utf8',
      timeout: 60_000,
    }),
  ).toBe('10\n')
})
