import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { describe, expect, it, onTestFinished } from 'vitest'
import { findBrowser } from '../packages/browser/src/find.ts'
import { expectSamePicture, readPng } from './support/pictures.ts'
import { createProject, svg, svgbake } from './support/project.ts'

const box = (x, fill = 'red', id = 'box') =>
  `<rect id="${id}" x="${x}" y="10" width="20" height="10" fill="${fill}"/>`
const pngAt = (root, name) => readPng(readFileSync(join(root, name)))

describe('extract', () => {
  const root = createProject({
    'a.svg': svg(`${box(10)}<use id="../copy" href="#box" y="50"/>`),
    'map.json': '{ "box": "tile" }',
    'clash.json': '{ "box": "../copy" }',
  })

  it('lists ids with their boxes', async () => {
    expect((await svgbake(root, ['extract', 'a.svg', '--list'])).stdout).toBe(
      'box      10 10 20 10\n../copy  10 60 20 10\n',
    )
  })

  it('writes every element, inside the folder', async () => {
    await svgbake(root, ['extract', 'a.svg', '--all', '-o', 'out'])
    expect(readdirSync(join(root, 'out')).sort()).toEqual(['.._copy.svg', 'box.svg'])
    await expectSamePicture(
      readFileSync(join(root, 'out/.._copy.svg'), 'utf8'),
      svg(box(10), 'viewBox="10 10 20 10"'),
    )
  })

  it('renames ids with their references, and refuses a clash', async () => {
    expect((await svgbake(root, ['extract', 'a.svg', '--rename', 'map.json'])).stdout).toBe(
      svg(`${box(10, 'red', 'tile')}<use id="../copy" href="#tile" y="50"/>`),
    )
    expect(await svgbake(root, ['extract', 'a.svg', '--rename', 'clash.json'])).toMatchObject({
      code: 1,
      stdout: '',
    })
  })
})

describe('png', () => {
  const root = createProject({ 'a.svg': svg(box(90)) })

  it('refuses a drawing with neither a size nor ink', async () => {
    const empty = createProject({ 'a.svg': svg('<symbol id="s"><circle r="9"/></symbol>', '') })
    const { code, stderr } = await svgbake(empty, ['png', 'a.svg', '-o', 'a.png'])
    expect(code).toBe(1)
    expect(stderr).toMatch(/a\.svg: The drawing has neither a size nor any ink[^]*--id/)
  })

  it('scales, and paints a background', async () => {
    await svgbake(root, ['png', 'a.svg', '-o', 'out', '--scale', '2', '--background', 'blue'])
    const picture = pngAt(root, 'out/a.png')
    expect([picture.width, picture.height, picture.at(0, 0), picture.at(190, 30)]).toEqual([
      200,
      200,
      [0, 0, 255, 255],
      [255, 0, 0, 255],
    ])
  })

  it.each([
    ['visible', 40],
    ['full', 20],
  ])('shows the %s area', async (area, height) => {
    await svgbake(root, ['png', 'a.svg', '-o', `${area}.png`, '--area', area, '--width', '40'])
    const picture = pngAt(root, `${area}.png`)
    expect([picture.width, picture.height, picture.at(1, 1)]).toEqual([
      40,
      height,
      [255, 0, 0, 255],
    ])
  })
})

describe('compare', () => {
  const root = createProject({
    'a/1.svg': svg(box(10)),
    'a/2.svg': svg(box(40)),
    'b/1.svg': svg(box(10, '#f00')),
    'b/2.svg': svg(box(40, 'blue')),
    'b/3.svg': svg(box(0)),
  })
  const compare = async (...args) => {
    const { stdout, code } = await svgbake(root, ['compare', ...args, '--json'])
    return { code, ...JSON.parse(stdout) }
  }

  it('pairs two folders, and draws the worst difference', async () => {
    const { code, findings } = await compare('a', 'b', '--diff', 'diff.png')
    expect(code).toBe(1)
    expect(findings).toMatchObject([
      { name: '1.svg', alike: true },
      { name: '2.svg', alike: false, percent: expect.closeTo(2, 0) },
      { name: '3.svg', reason: 'only in b' },
    ])
    expect(pngAt(root, 'diff.png').at(400, 120)).toEqual([255, 0, 0, 255])
  })

  it('passes a difference under the threshold', async () => {
    expect((await compare('a/2.svg', 'b/2.svg', '--threshold', '3')).code).toBe(0)
  })

  it('goes through animations frame by frame, with their timing', async () => {
    await Promise.all(
      [
        ['slow', '6'],
        ['fast', '24'],
      ].map(([name, fps]) => svgbake(root, ['frames', 'a', '-o', `${name}.fbf.svg`, '--fps', fps])),
    )
    expect(
      (await compare('slow.fbf.svg', 'fast.fbf.svg')).findings.map(
        (finding) => finding.reason ?? finding.alike,
      ),
    ).toEqual([expect.stringContaining('timing'), true, true])
    expect(
      (await compare('slow.fbf.svg', 'a/2.svg', '--fbf-frame-a', '1-2')).findings.map(
        (finding) => finding.alike,
      ),
    ).toEqual([false, true])
    await svgbake(root, ['png', 'slow.fbf.svg', '-o', 'stills', '--fbf-frame', '1,2'])
    expect(
      [1, 2].map((frame) => pngAt(root, `stills/slow.fbf-${frame}.png`).at(50, 15)[3]),
    ).toEqual([0, 255])
    await expectSamePicture(
      (await svgbake(root, ['bake', 'slow.fbf.svg', '--fbf-frame', '2'])).stdout,
      svg(box(40)),
    )
  })
})

it('bakes in place, after which --check passes', async () => {
  const source = svg(box(10), 'width="100" height="100"')
  const root = createProject({ 'a.svg': source })
  expect((await svgbake(root, ['bake', 'a.svg', '--check'])).code).toBe(1)
  expect(readFileSync(join(root, 'a.svg'), 'utf8')).toBe(source)
  await svgbake(root, ['bake', 'a.svg', '--in-place'])
  expect((await svgbake(root, ['bake', 'a.svg', '--check'])).code).toBe(0)
  await expectSamePicture(
    await (await fetch((await svgbake(root, ['bake', 'a.svg', '--data-uri'])).stdout)).text(),
    source,
  )
})

describe('doctor', () => {
  it('passes with the config that init writes, and with a lock of other fonts than its own', async () => {
    const root = createProject({ 'svgbake.fonts.json': '{ "version": 1, "fonts": [] }' })
    await svgbake(root, ['init'])
    expect((await svgbake(root, ['init'])).code).toBe(1)
    const { code, stdout } = await svgbake(root, ['doctor'])
    expect(stdout).toMatch(
      /^ok +config: .*svgbake.config.yaml\nok +cache.*\nok +browser.*\nok +fonts.*Tinos/,
    )
    expect(code).toBe(0)
  })

  it('gives a fault with its remedy', async () => {
    const { code, stdout } = await svgbake(createProject(), ['doctor'], {
      env: { SVGBAKE_BROWSER: '/no/such/browser' },
    })
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/fault +browser: .*\/no\/such\/browser.*\n.*SVGBAKE_BROWSER/),
    ])
  })

  it.runIf(process.platform === 'linux')('downloads a browser and then uses it', async () => {
    const { path, env } = await findBrowser(process.env.SVGBAKE_BROWSER)
    const archive = zipSync({
      'chrome-headless-shell-linux64/chrome-headless-shell': [
        Buffer.from(`#!/bin/sh\nexec "${path}" "$@"\n`),
        { os: 3, attrs: 0o100755 << 16 },
      ],
    })
    const mirror = createServer((_, response) =>
      response.writeHead(200, { 'content-length': archive.length }).end(archive),
    )
    await new Promise((resolve) => mirror.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => void mirror.close())
    const root = createProject()
    const settings = {
      ...env,
      SVGBAKE_BROWSER: '',
      XDG_CACHE_HOME: root,
      SVGBAKE_DOWNLOAD_VERSION: '147.0.0.1',
      SVGBAKE_DOWNLOAD_URL: `http://127.0.0.1:${mirror.address().port}`,
    }
    const { stdout } = await svgbake(root, ['doctor', '--install-browser', '--json'], {
      env: settings,
    })
    expect(JSON.parse(stdout).browser.found).toContain(join(root, 'svgbake/chrome-headless-shell'))
  })
})
