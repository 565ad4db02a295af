import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import glob from 'fast-glob'
import { afterAll, describe, expect, it } from 'vitest'
import { TEXT_OPTIONS } from '../packages/core/src/index.ts'
import { createApp, load, square } from './support/hosts.ts'
import { readPng } from './support/pictures.ts'
import { REPOSITORY, svg, svgbake } from './support/project.ts'
import { openTab } from './support/visitor.ts'

const read = (pattern) =>
  glob
    .sync(pattern, { cwd: REPOSITORY, absolute: true })
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }))
const pages = read(['*.md', 'docs/**/*.md', 'accuracy/*.md'])
const manual = pages.map(({ text }) => text).join('\n')

it('names every code and every query key', () => {
  const source = read('packages/*/src/**/*.ts')
    .map(({ text }) => text)
    .join('\n')
  const codes = [...source.matchAll(/(?:code: |fail\(\s*)'([A-Z_]+)'/g)].map(([, code]) => code)
  expect(codes).toContain('DESTROYED')
  const names = [...new Set([...codes, ...TEXT_OPTIONS.map(({ key }) => key)])]
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})

it('has no broken link', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${file}: ${link}`),
  )
  expect(broken).toEqual([])
})

describe('the recipe for', () => {
  const recipes = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8').split('\n## ')
  const label = (family) => svg(`<text y="50" font-family="${family}" font-size="30">Brand</text>`)
  const servers = []
  afterAll(() => Promise.all(servers.map((server) => server.close())))

  /** A project with the files that a recipe's examples name in their first line. */
  function projectOf(title, files) {
    const recipe = recipes.find((text) => text.startsWith(title))
    const examples = [...recipe.matchAll(/```js\n\/\/ (\S+)\n(.*?)```/gs)].map(([, name, code]) => [
      name,
      code,
    ])
    const html = '<body style="margin:0"><script type="module" src="main.js"></script>'
    return createApp({ ...Object.fromEntries(examples), 'index.html': html, ...files })
  }

  async function visit(root, options) {
    const { build, preview } = load('vite')
    const config = { root, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } }
    await build({
      ...config,
      plugins: [load('unplugin-svgbake/vite')({ strict: true, ...options })],
    })
    servers.push(await preview(config))
    const tab = await openTab()
    await tab.goto(servers.at(-1).resolvedUrls.local[0], { waitUntil: 'networkidle0' })
    return tab
  }
  const imageOf = (tab) => tab.$eval('img', async ({ src }) => (await fetch(src)).text())

  it('a logo outlines it in the brand font, and crops it', async () => {
    const font = readFileSync(
      load.resolve('@fontsource/m-plus-1p/files/m-plus-1p-latin-400-normal.woff2'),
    )
    const root = projectOf('A Figma logo', {
      'logo.svg': label('MPLUS1p-Regular'),
      'brand/fonts/brand.woff2': font,
    })
    const logo = await imageOf(await visit(root))
    expect(logo).toContain('<path')
    expect(logo).not.toMatch(/<text|0 0 100 100/)
  })

  it("icons gives them the text's colour", async () => {
    const tab = await visit(
      projectOf('Icons', {
        'icons.sprite/star.svg': svg('<rect width="100" height="100" fill="#123"/>'),
      }),
    )
    expect(readPng(await (await tab.$('svg')).screenshot()).at(12, 12)).toEqual([220, 20, 60, 255])
  })

  it('a diagram keeps its words, and embeds their font', async () => {
    const tab = await visit(projectOf('A diagram', { 'diagrams/flow.svg': label('Arial') }))
    const selectAll = 'getSelection().selectAllChildren(document.body), String(getSelection())'
    expect(await tab.evaluate(selectAll)).toContain('Brand')
    expect(await tab.evaluate('[...document.fonts].map((face) => face.status)')).toEqual(['loaded'])
  })

  it('a walk cycle gives it the rate', async () => {
    const root = projectOf('A walk cycle', {
      'walk.frames/1.svg': square(1),
      'walk.frames/2.svg': square(9),
    })
    expect(await imageOf(await visit(root))).toMatch(/dur=.0\.25s/)
  })

  it('CI without a browser ships outlines', async () => {
    const root = projectOf('CI without', { 'art/logo.svg': label('Arial') })
    expect((await svgbake(root, ['bake', 'art', '-o', 'baked'])).code).toBe(0)
    const tab = await visit(root, { browser: { executablePath: '/no/such/browser' } })
    expect(await imageOf(tab)).toContain('<path')
  })
})
