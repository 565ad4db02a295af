import { exec } from 'node:child_process'
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, load } from './support/hosts.ts'
import { createProject, REPOSITORY, svg } from './support/project.ts'

const HOSTS = 'vite rollup rolldown webpack rspack rsbuild next loader esbuild postcss'.split(' ')
const INSTALL = 'npm install --prefer-offline --no-audit --no-fund'
const MOST_PACKAGES = 130
const PATIENCE = 900_000

/** Without the settings that a package manager hands to its scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(?:package|lifecycle|config_(?:local_prefix|user_agent))|^NODE_(?:PATH|ENV)$/.test(
        name,
      ),
  ),
)
const run = async (command, cwd) => (await promisify(exec)(command, { cwd, env })).stdout

function copyCheckout(skipped) {
  const copy = createProject()
  cpSync(REPOSITORY, copy, {
    recursive: true,
    filter: (path) =>
      basename(path) !== 'node_modules' &&
      !['.git', '.test-output', ...skipped].includes(relative(REPOSITORY, path)),
  })
  return copy
}

let tarball
beforeAll(async () => {
  // From a copy that cannot build: some versions of npm would, and other tests are reading dist.
  const copy = copyCheckout([])
  const manifest = load('unplugin-svgbake/package.json')
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  tarball = join(copy, (await run('npm pack --silent', copy)).trim())
})

async function expectMainJob(source) {
  const root = createProject({
    'package.json': '{ "private": true, "type": "module" }',
    'logo.svg': svg('<text x="10" y="40" font-family="Arial" font-size="30">Hi</text>', ''),
    'walk.frames/1.svg': svg('<rect width="5" height="5"/>'),
    'index.html':
      '<img src="logo.svg?no-inline"><script type="module">import { frameCount } from "./walk.frames?meta"; console.log(frameCount)</script>',
    'vite.config.js':
      'import svgbake from "unplugin-svgbake/vite"; export default { plugins: [svgbake()], build: { assetsInlineLimit: 0, rollupOptions: { output: { assetFileNames: "[name][extname]" } } } }',
  })
  const { added } = JSON.parse(await run(`${INSTALL} --json "${source}"`, root))
  expect(added).toBeLessThanOrEqual(MOST_PACKAGES)
  expect(
    readFileSync(join(root, 'node_modules/unplugin-svgbake/dist/THIRD-PARTY-LICENSES.md'), 'utf8'),
  ).toMatch(/^## commander [^#]*Permission is hereby granted/m)
  await run(`${INSTALL} vite@${load('vite').version}`, root)
  expect(
    ['webpack', '@rspack/core', 'rollup', 'esbuild'].filter((peer) =>
      existsSync(join(root, 'node_modules', peer)),
    ),
  ).toEqual([])
  expect(await run('npx vite build', root)).toContain('svgbake: 2 baked')
  const baked = readFileSync(join(root, 'dist/logo.svg'), 'utf8')
  expect(baked).toMatch(/viewBox="1\d\.?\d* 1\d\.?\d* .*<path/)
  expect(baked).not.toContain('<text')
  expect(await run('npx svgbake bake logo.svg', root)).toContain(baked)
  expect(
    await run(
      `node -p "${JSON.stringify(HOSTS).replaceAll('"', "'")}.map(host => typeof require('unplugin-svgbake/' + host)).join()"`,
      root,
    ),
  ).toBe(`${HOSTS.map(() => 'function')}\n`)

  rmSync(join(root, 'node_modules/@sparticuz/chromium'), { recursive: true })
  writeFileSync(join(root, 'svgbake.config.json'), '{ "browser": { "executablePath": "npm" } }')
  if (process.platform === 'linux' && process.arch === 'x64') {
    await expect(run('npx svgbake bake logo.svg --no-cache', root)).rejects.toThrow(
      /optional dependency @sparticuz\/chromium, was left out/,
    )
  }
}

describe.concurrent('the package', () => {
  // npm installs every tool and builds the package, which takes minutes: `npm run test:git`.
  it.runIf(import.meta.env.MODE === 'git')(
    'works from a local git URL',
    async () => {
      const repository = copyCheckout(['dist', 'commonjs'])
      await run(
        'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
        repository,
      )
      await expectMainJob(`git+${pathToFileURL(repository)}`)
    },
    PATIENCE,
  )

  it('works from its tarball', () => expectMainJob(tarball), PATIENCE)

  it('is clean for publint and arethetypeswrong', async () => {
    expect(await run(`npx publint run "${tarball}" --strict`, REPOSITORY)).toContain('All good')
    expect(await run(`npx attw "${tarball}" --no-definitely-typed`, REPOSITORY)).toContain(
      'No problems found',
    )
  })
})

/** The first word at each place that TypeScript objects to. */
function faultsIn(files, options) {
  const root = createApp(files, ['unplugin-svgbake', 'vite', 'webpack'])
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(root, name)),
    { strict: true, skipLibCheck: true, types: [], target: ts.ScriptTarget.ES2022, ...options },
  )
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start }) => /\S+/.exec(file.text.slice(start))[0])
}

it.each(['vite/client', 'unplugin-svgbake/assets'])(
  'types each import through /client, beside %s',
  (types) => {
    const main = `/// <reference types="${types}" />
    /// <reference types="unplugin-svgbake/client" />
    import plain from './a.svg'
    import raw from './a.svg?raw'
    import walk from './walk.frames'
    import walkRaw from './walk.frames?raw'
    import tight from './a.svg?viewBox=crop&url'
    import { full } from './a.svg?padding=1&bbox'
    import meta from './a.svg?meta'
    import asked from 'icons/a.svg?bake=true'
    import slow from './walk.frames?fps=6'
    import sheet, { symbols } from './icons.sprite?color=currentColor'
    export const right: [string[], number | undefined] = [[asked, slow, sheet, symbols.a.href, plain, raw, walk, walkRaw, tight, meta.src], full?.width]
    export const wrong : string | undefined = full?.width`
    expect(
      faultsIn(
        { 'main.ts': main },
        { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
      ),
    ).toEqual(['wrong'])
  },
)

it('types a component with options as the plugin that makes it does', () => {
  const files = {
    'svgr.d.ts':
      "declare module '*.svg?react' { const component: () => 1; export default component }",
    'main.ts': `/// <reference types="unplugin-svgbake/client" />
      import Logo from './a.svg?viewBox=crop&react'
      export const right: 1 = Logo()
      export const wrong : string = Logo`,
  }
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
  expect(faultsIn(files, options)).toEqual(['wrong'])
})

it('types a config in CommonJS', () => {
  const config = `import svgbake from 'unplugin-svgbake/webpack'
    import { defineConfig } from 'unplugin-svgbake'
    import type { Configuration } from 'webpack'
    export const right: Configuration = { plugins: [svgbake(defineConfig({ viewBox: 'crop' }))] }
    svgbake({ wrong : 1 })`
  expect(faultsIn({ 'config.cts': config }, { module: ts.ModuleKind.Node16 })).toEqual(['wrong'])
})
