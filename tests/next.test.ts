import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { eventually, load } from './support/hosts.ts'
import { expectImports, FILES, OPTIONS } from './support/imports.ts'
import { AS_THEY_ARE, PAGE_FILES } from './support/pages.ts'
import { REPOSITORY, writeFiles } from './support/project.ts'

const NEXT = load.resolve('next/dist/bin/next')
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }

/** Turbopack imports no folder, so there an animation goes by its card. It reads no Windows path either. */
function withoutFolders(main) {
  return main
    .replaceAll(/\.frames(?=[?'])/g, '.frames/card.yaml')
    .replace(/^.*icons\.sprite.*$/gm, '')
    .replace(/'\.\\\\art\\\\/, "'./art/")
}

function appFiles(bundler) {
  const card = 'generation_parameters: {}'
  const inTurbopack = {
    'main.js': withoutFolders(FILES['main.js']),
    'art/walk.frames/card.yaml': card,
    'node_modules/icons/run.frames/card.yaml': card,
  }
  return {
    ...FILES,
    ...(bundler === 'turbopack' && inTurbopack),
    ...Object.fromEntries(Object.entries(PAGE_FILES).map(([name, text]) => [`page/${name}`, text])),
    // Next refuses an image that has no size, with or without us.
    'page/main.js': PAGE_FILES['main.js'].replace(/(?:border|sheet)\.svg/g, '$&?url'),
    'jsconfig.json': '{ "compilerOptions": { "paths": { "@art/*": ["./art/*"] } } }',
    'next.config.mjs': `import withSvgbake from 'unplugin-svgbake/next'
      const config = { turbopack: { root: ${JSON.stringify(REPOSITORY)} }, experimental: { cpus: 1 } }
      export default withSvgbake(config, ${JSON.stringify({ ...OPTIONS, fonts: { system: false } })})`,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/style.css': 'body { background: url(../page/wave.svg) }',
    // Only the server imports any of these.
    'app/page.js': `import Image from 'next/image'
      import * as values from '../main.js'
      import * as page from '../page/main.js'
      import './style.css'
      export default () => <><Image src={page.wave} alt=""/><pre>{encodeURIComponent(JSON.stringify({ values, page }))}</pre></>`,
  }
}

describe.each(['turbopack', 'webpack'])('Next with %s', (bundler) => {
  let root, server, origin, output, html, values, page
  const read = async (address) => {
    const response = await fetch(new URL(address.src ?? address, origin))
    expect(response.status, response.url).toBe(200)
    return response.text()
  }

  beforeAll(async () => {
    // Turbopack reads nothing outside its root, which must hold the installed packages.
    mkdirSync(join(REPOSITORY, '.test-output'), { recursive: true })
    root = mkdtempSync(join(REPOSITORY, '.test-output/next-'))
    writeFiles(root, appFiles(bundler))
    symlinkSync(REPOSITORY, join(root, 'node_modules/unplugin-svgbake'), 'junction')
    const built = await promisify(execFile)(process.execPath, [NEXT, 'build', `--${bundler}`], {
      cwd: root,
      env,
    })
    output = built.stdout + built.stderr

    server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
      cwd: root,
      env,
    })
    let log = ''
    server.stdout.on('data', (text) => (log += text))
    origin = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log)[0])
    html = await eventually(() => read('/'))
    ;({ values, page } = JSON.parse(
      decodeURIComponent(/<pre>(.*?)<\/pre>/.exec(html)[1].replaceAll('&#x27;', "'")),
    ))
  }, 300_000)

  afterAll(async () => {
    if (server?.kill()) await once(server, 'exit')
    rmSync(root, { recursive: true, force: true })
  })

  it('gives every import to a server component, and serves its files', () =>
    expectImports(values, read, bundler === 'webpack' ? 'next' : bundler))

  it('keeps next/image working, and bakes url() in CSS', async () => {
    const [, src] = /<img [^>]*width="20" height="10"[^>]* src="([^"]+)"/.exec(html)
    expect(await read(src)).toContain('viewBox="0 0 20 10"')
    const sheet = new URL(/href="([^"]+\.css)/.exec(html)[1], origin)
    const [, background] = /url\("?([^")]+)/.exec(await read(sheet.href))
    expect(await read(new URL(background, sheet).href)).toContain('viewBox="0 0 20 10"')
  })

  it('bakes for the page, and warns of what ships as it is', async () => {
    expect([page.unquoted, page.template]).toEqual(Object.values(AS_THEY_ARE))
    expect(page.menu).toContain('<line id="line12"')
    expect(page.greeting).toContain('Hi {{name}}')
    expect(await read(page.grey)).toContain('<filter id="filter1"')
    expect(output).toMatch(/Quillon Display/)
    expect(output).toMatch(/unquoted\.svg.*ships as it is/)
  })
})
