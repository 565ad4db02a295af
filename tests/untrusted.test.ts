import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createBaker } from '../packages/core/src/index.ts'
import { draw } from './support/pictures.ts'
import { createProject, REPOSITORY, svg, svgbake, writeFiles } from './support/project.ts'
import { openBrowser } from './support/visitor.ts'

const tile = (fill) => svg(`<rect width="100" height="100" fill="${fill}"/>`)
const linking = (address) => svg(`<image href="${address}" width="100" height="100"/>`)

function bakerIn(root, options) {
  const baker = createBaker({ root, ...options })
  onTestFinished(() => baker.close())
  return baker
}

it('runs no script and makes no request, even in a browser that could', async () => {
  let connections = 0
  const server = createServer((_, response) => response.end()).on('connection', () => connections++)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const grow = "document.querySelector('rect').setAttribute('width', 90)"
  const hostile = `<?xml-stylesheet href="${url}/pi.css"?>${svg(
    `
    <style>@import "${url}/a.css"; @font-face{font-family:Far;src:url(${url}/f.woff)} g{cursor:url(${url}/c.png),auto;mask-image:url(${url}/m.png)}</style>
    <script>${grow}; fetch('${url}/script')</script><script href="${url}/s.js"/>
    <rect id="r" width="10" height="10" onload="${grow}"><set attributeName="x" to="0" onbegin="${grow}"/></rect><g/>
    <image href="${url}/i.png" onerror="${grow}"/><use href="${url}/u.svg#a"/><filter id="f"><feImage href="${url}/e.png"/></filter>
    <text y="9" font-size="8" font-family="Far, serif">a</text>
    <foreignObject width="1" height="1"><body xmlns="http://www.w3.org/1999/xhtml">
      <meta http-equiv="refresh" content="0;url=${url}/refresh"/><link rel="preconnect" href="${url}"/><link rel="prefetch" href="${url}/p"/>
      <iframe src="${url}/frame"></iframe><object data="${url}/o"></object><img src="${url}/h.png" onerror="${grow}"/><video src="${url}/v"></video>
    </body></foreignObject>`,
    `viewBox="0 0 100 100" onload="${grow}"`,
  )}`

  const open = await openBrowser()
  for (const browser of [{}, { wsEndpoint: open.wsEndpoint() }]) {
    const root = createProject({
      'a.svg': hostile,
      'a.frames/1.svg': hostile.replace(/<foreignObject[^]*<\/foreignObject>/, ''),
    })
    const baker = bakerIn(root, { browser })
    expect((await baker.measure({ file: 'a.svg' })).elements.r).toEqual({
      x: 0,
      y: 0,
      width: 10,
      height: 10,
    })
    expect((await baker.bake({ file: 'a.svg' }, { viewBox: 'crop' })).svg).toContain('<script>')
    await expect(baker.assemble('a.frames')).rejects.toThrow(url)
    await baker.close()
  }
  expect(connections).toBe(0)
  await (await open.newPage()).goto(url)
  expect(connections).toBeGreaterThan(0)
})

describe('a link', () => {
  // Windows has no such pipes, and makes symbolic links to files only for an administrator.
  const onUnix = process.platform !== 'win32'
  const UNIX_CASES = [
    ['escape.svg', 'outside the project'],
    ['pipe.png', 'not a regular file'],
  ]

  it.each([
    ...(onUnix ? UNIX_CASES : []),
    ['../outside.svg', 'outside the project'],
    ['notes.png', 'not a known kind'],
    ['gone.png', 'does not exist'],
    ['a%2Fb.png', 'not a local file'],
  ])('to %s stays, with a warning', async (address, cause) => {
    const root = join(
      createProject({ 'outside.svg': tile('red'), 'app/notes.png': 'private' }),
      'app',
    )
    if (onUnix) {
      symlinkSync('../outside.svg', join(root, 'escape.svg'))
      execFileSync('mkfifo', [join(root, 'pipe.png')])
    }
    const { svg, warnings, dependencies } = await bakerIn(root).bake({ svg: linking(address) })
    expect(svg).toContain(`href="${address}"`)
    expect(warnings).toMatchObject([
      { code: 'BAD_LINK', message: expect.stringContaining(cause), line: 1 },
    ])
    expect(dependencies.join()).not.toMatch(/outside|escape/)
  })

  it.runIf(onUnix)('is embedded once it no longer leads outside', async () => {
    const root = join(
      createProject({ 'outside.svg': tile('red'), 'app/a.svg': linking('tile.svg') }),
      'app',
    )
    symlinkSync('../outside.svg', join(root, 'tile.svg'))
    const baker = bakerIn(root)
    expect((await baker.bake({ file: 'a.svg' })).warnings).toHaveLength(1)
    rmSync(join(root, 'tile.svg'))
    writeFiles(root, { 'tile.svg': tile('red') })
    expect((await baker.bake({ file: 'a.svg' })).warnings).toEqual([])
  })

  it.each([
    ['a name with a percent sign', linking('100%.svg')],
    ['a gzipped drawing in the workspace', linking('../shared/tile.svgz')],
    ['a view', linking('views.svg#right')],
    [
      'a background in HTML',
      svg(
        '<foreignObject width="100" height="100"><div xmlns="http://www.w3.org/1999/xhtml" style="height:100px;background:url(\'100%.svg\')"/></foreignObject>',
      ),
    ],
    [
      'a mask in a style sheet',
      svg(
        '<style>rect{mask-image:url(100%.svg)}</style><rect width="100" height="100" fill="lime"/>',
      ),
    ],
  ])('to %s is embedded', async (_, source) => {
    const root = join(
      createProject({
        'package.json': '{ "workspaces": ["*"] }',
        'shared/tile.svgz': gzipSync(tile('lime')),
        'app/100%.svg': tile('lime'),
        'app/views.svg': svg(
          '<view id="right" viewBox="100 0 100 100"/><rect width="100" height="100" fill="red"/><rect x="100" width="100" height="100" fill="lime"/>',
        ),
      }),
      'app',
    )
    const { svg: baked, warnings } = await bakerIn(root).bake({ svg: source })
    expect([warnings, (await draw(baked, 10)).at(5, 5)]).toEqual([[], [0, 255, 0, 255]])
  })

  it('to a part of another file gets a warning', async () => {
    const { warnings } = await bakerIn(createProject()).bake({
      svg: svg('<use href="sheet.svg#a"/><rect fill="url(paints.svg#b)"/><a href="page.html"/>'),
    })
    expect(warnings.map(({ message }) => message.split(' ')[0])).toEqual([
      '"sheet.svg#a"',
      '"paints.svg#b"',
    ])
  })

  it('to a font outside the project is not followed', async () => {
    const root = join(
      createProject({
        'far.woff2': readFileSync(
          join(REPOSITORY, 'node_modules/@fontsource/cousine/files/cousine-latin-400-normal.woff2'),
        ),
        'app/.keep': '',
      }),
      'app',
    )
    const { warnings, fonts } = await bakerIn(root).bake({
      svg: svg(
        '<style>@font-face{font-family:Far;src:url(../far.woff2)}</style><text y="20" font-family="Far, serif">a</text>',
      ),
    })
    expect([warnings[0].message, fonts[0].face]).toEqual([
      expect.stringContaining('outside the project'),
      expect.stringContaining('Tinos'),
    ])
  })
})

it('refuses what is past a limit, in a small heap', async () => {
  const levels = (count, write) =>
    Array.from({ length: count }, (_, index) => write(index + 1)).join('')
  const root = createProject({
    'secret.txt': 'private',
    'in/fileSize.svg': Buffer.alloc(50_000_001, ' '),
    'in/unpackedSize.svgz': Buffer.concat(
      Array.from({ length: 1000 }, () => gzipSync(Buffer.alloc(1e4))).flatMap((part) =>
        Array.from({ length: 100 }, () => part),
      ),
    ),
    'in/depth.svg': svg('<g/>'.repeat(5e6) + '<g>'.repeat(300) + '</g>'.repeat(300)),
    'in/entityExpansion.svg': `<!DOCTYPE svg [<!ENTITY e0 "ha">${levels(30, (n) => `<!ENTITY e${n} "&e${n - 1};&e${n - 1};">`)}]>${svg('<title>&e30;</title>')}`,
    'in/useExpansion.svg': svg(
      `<rect id="u0" width="1" height="1"/>${levels(40, (n) => `<g id="u${n}"><use href="#u${n - 1}"/><use href="#u${n - 1}"/></g>`)}`,
    ),
    'in/external.svg': `<!DOCTYPE svg [<!ENTITY x SYSTEM "../secret.txt">]>${svg('<title>&x;</title>')}`,
    'in/loop.svg': svg('<g id="a"><use href="#a"/></g><rect width="5" height="5"/>'),
  })
  const { code, stderr } = await svgbake(root, ['bake', 'in', '-o', 'out'], {
    env: { NODE_OPTIONS: '--max-old-space-size=512' },
  })
  expect(code).toBe(1)
  for (const limit of ['fileSize', 'unpackedSize', 'depth', 'entityExpansion', 'useExpansion'])
    expect(stderr).toMatch(new RegExp(`${limit}\\.svg.*limits\\.${limit} is`))
  expect(stderr).toMatch(/external\.svg.*never read/)
  expect(readFileSync(join(root, 'out/loop.svg'), 'utf8')).toContain('<use')
})

it('takes other limits from the options', async () => {
  const source = { svg: svg('<g id="a"><g/><g/></g><use href="#a"/>') }
  const baker = bakerIn(createProject(), { optimize: false })
  await expect(baker.bake(source, { limits: { useExpansion: 2 } })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    line: 1,
  })
  expect((await baker.bake(source, { limits: { useExpansion: 3 } })).svg).toBe(source.svg)
})
