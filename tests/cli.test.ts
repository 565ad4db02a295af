import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { expectSamePicture } from './support/pictures.ts'
import { createProject, svg, svgbake } from './support/project.ts'

const SQUARE = '<rect x="10" y="20" width="30" height="40" fill="teal"/>'

it('bakes a folder, names the file that fails, and goes on', async () => {
  const root = createProject({ 'in/deep/good.svg': svg(SQUARE, ''), 'in/bad.svg': svg('\n<g>') })
  const { code, stderr } = await svgbake(root, ['bake', 'in', '-o', 'out'])
  expect(code).toBe(1)
  expect(stderr).toContain(`${join('in', 'bad.svg')}:2:4: Malformed XML`)
  expect(existsSync(join(root, 'out/bad.svg'))).toBe(false)
  await expectSamePicture(
    readFileSync(join(root, 'out/deep/good.svg'), 'utf8'),
    svg(SQUARE, 'viewBox="10 20 30 40"'),
  )
})

it('lets a flag win over --config, and keeps no cache under --no-cache', async () => {
  const root = createProject({
    'a.svg': svg(SQUARE),
    'settings.json': '{ "viewBox": "crop", "padding": 1 }',
  })
  const { stdout } = await svgbake(root, [
    'bake',
    'a.svg',
    '--config',
    'settings.json',
    '--padding',
    '5',
    '--no-cache',
    '--json',
  ])
  expect(JSON.parse(stdout)['a.svg'].viewBox).toEqual({ x: 5, y: 15, width: 40, height: 50 })
  expect(existsSync(join(root, 'node_modules'))).toBe(false)
})

it('writes one input to stdout', async () => {
  const { stdout, code } = await svgbake(createProject({ 'a.svg': svg(SQUARE) }), ['bake', 'a.svg'])
  expect(code).toBe(0)
  await expectSamePicture(stdout, svg(SQUARE))
})

it('never writes over a source', async () => {
  const root = createProject({ 'a.svg': svg(SQUARE) })
  expect(await svgbake(root, ['bake', 'a.svg', '-o', '.'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('would replace'),
  })
  expect(readFileSync(join(root, 'a.svg'), 'utf8')).toBe(svg(SQUARE))
})

it('refuses two inputs that would go to one file', async () => {
  const root = createProject({ 'a/x.svg': svg(SQUARE), 'b/x.svg': svg('') })
  expect(await svgbake(root, ['bake', 'a', 'b', '-o', 'out'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('would also go to'),
  })
  await expectSamePicture(readFileSync(join(root, 'out/x.svg'), 'utf8'), svg(SQUARE))
})

it('exits with 2 on wrong usage', async () => {
  expect((await svgbake(createProject(), ['bake', '--veiw-box', 'crop', 'a.svg'])).code).toBe(2)
})

it('measures as JSON, and as a table with getBBox() and the ink outside the viewBox', async () => {
  const root = createProject({
    'a.svg': svg(
      '<rect id="a" x="80" y="20" width="30" height="40" stroke="red" stroke-width="4"/><circle id="b" cx="90" cy="40" r="1"/>',
    ),
  })
  expect(
    JSON.parse((await svgbake(root, ['bbox', 'a.svg', '--json', '--no-elements'])).stdout),
  ).toEqual({
    'a.svg': {
      visible: { x: 78, y: 18, width: 22, height: 44 },
      full: { x: 78, y: 18, width: 34, height: 44 },
      viewBox: { x: 0, y: 0, width: 100, height: 100 },
      elements: {},
    },
  })
  expect((await svgbake(root, ['bbox', 'a.svg', '--id', 'a', '--geometric'])).stdout).toMatch(
    /\n {2}#a +78 18 34 44 +getBBox\(\) 80 20 30 40\n {2}ink outside the viewBox: right 12\n$/,
  )
})

it("keeps an editor's scene under --in-place only, and then passes --check", async () => {
  const scene = '<!-- payload-start -->eyJlbGVtZW50cyI6W119<!-- payload-end -->'
  const source = svg(
    `<!-- svg-source:excalidraw --><metadata><!-- payload-type:application/vnd.excalidraw+json -->${scene}</metadata>${SQUARE}`,
  )
  const root = createProject({ 'a.svg': source })
  expect((await svgbake(root, ['bake', 'a.svg'])).stdout).not.toContain('payload')
  await svgbake(root, ['bake', 'a.svg', '--in-place'])
  const baked = readFileSync(join(root, 'a.svg'), 'utf8')
  expect([baked.includes(scene), baked.length < source.length]).toEqual([true, true])
  expect((await svgbake(root, ['bake', 'a.svg', '--check'])).code).toBe(0)
})

it('counts notes in the totals, and shows them in --json', async () => {
  const root = createProject({ 'a.svg': svg('<text y="20">Hi</text>') })
  const flags = ['--usage', 'inline', '--strict', '--json', '--no-optimize']
  const { stdout, stderr } = await svgbake(root, ['bake', 'a.svg', '-o', 'out', ...flags])
  expect(stderr).toMatch(/^1 baked, 0 failed, 0 warnings, 1 notes;/)
  expect(JSON.parse(stdout)['a.svg'].notes).toMatchObject([
    { code: 'FONT_FROM_PAGE', remedy: expect.stringContaining('--text outline') },
  ])
})

it('warns once of a family that many files lack', async () => {
  const root = createProject(
    Object.fromEntries(
      [...'abcde'].map((name) => [
        `in/${name}.svg`,
        svg(`<text y="20" font-family="Nowhere Sans">${name}</text>`),
      ]),
    ),
  )
  const flags = ['--missing-font', 'keep', '--no-optimize', '--json']
  const { stdout, stderr } = await svgbake(root, ['bake', 'in', '-o', 'out', ...flags])
  expect(stderr.match(/^warning .*/gm)).toEqual([
    expect.stringMatching(/Nowhere Sans.*5 files: in\/a.svg, in\/b.svg, in\/c.svg and 2 more/),
  ])
  expect(Object.values(JSON.parse(stdout)).map(({ warnings }) => warnings.length)).toEqual([
    1, 1, 1, 1, 1,
  ])
})

it('takes the folders before a glob for what they are called', async () => {
  const root = createProject({ 'app (1)/[id]/deep/a.svg': svg(SQUARE), 'app (1)/i/b.svg': svg('') })
  await svgbake(root, ['bake', 'app (1)/[id]/**/*.svg', '-o', 'out', '--no-optimize'])
  expect(readdirSync(join(root, 'out'), { recursive: true })).toEqual([
    'deep',
    join('deep', 'a.svg'),
  ])
})

it('says that the port for a stream is taken', async () => {
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const { port } = server.address()
  expect(await svgbake(createProject(), ['stream', '--port', String(port)])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(`Port ${port} cannot be used .*EADDRINUSE.*\n.*--port`),
  })
})
