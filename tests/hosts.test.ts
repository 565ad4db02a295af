import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { browsers, buildWith, createApp, eventually, exportsOf, HOSTS, readAsset } from './support/hosts.ts'
import { expectImports, FILES, OPTIONS } from './support/imports.ts'
import { createProject, svg } from './support/project.ts'

// One cache for all: only the first host needs Chromium, which the last case starts for each.
const cache = createProject()

describe.each(Object.keys(HOSTS))('%s', (host) => {
  it('gives every import and one line of totals, and the same from the cache with no browser', async () => {
    const root = createApp(FILES)
    const totals = ({ notes }) => notes.filter(note => note.includes(' baked, '))
    const cold = await buildWith(host, root, { ...OPTIONS, cache })
    expect(cold.errors).toEqual([])
    await expectImports(exportsOf(root), address => readAsset(root, address), host)
    expect(totals(cold)).toEqual([expect.stringMatching(/svgbake\W+\d+ baked, [\d,]+ bytes \w+, \d+ from the cache$/)])

    const code = readFileSync(join(root, 'dist/main.mjs'), 'utf8')
    const warm = await buildWith(host, root, { ...OPTIONS, cache, browser: { executablePath: '/no/such/browser' } })
    expect(readFileSync(join(root, 'dist/main.mjs'), 'utf8')).toBe(code)
    expect(totals(warm)).toEqual([expect.stringMatching(/ (\d+) baked, .* \1 from the cache$/)])
  })

  it.each([
    ['a.svg', /a\.svg:2:\d+: .*Malformed XML/],
    ['a.svg?bbox', /a\.svg:2:\d+: .*Malformed XML/],
    ['a.svg?viewbox=crop&url', /Did you mean "viewBox"/],
    ['missing.frames', /missing\.frames/],
  ])('fails on %s with the place and the cause', async (request, message) => {
    const root = createApp({ 'a.svg': svg('\n<g></a>'), 'main.js': `export { default } from './${request}'` })
    expect((await buildWith(host, root, {}, host === 'esbuild' ? { logLevel: 'silent' } : undefined)).errors.join()).toMatch(message)
  })

  it('warns with the place, and leaves no Chromium', async () => {
    const root = createApp({ 'a.svg': svg('<rect width="5" height="5"/>\n<image href="gone.png" width="5" height="5"/>', ''), 'main.js': 'export { default } from "./a.svg"' })
    const { warnings, errors } = await buildWith(host, root, {})
    expect([errors, warnings]).toEqual([[], [expect.stringMatching(/a\.svg:2:1: .*gone\.png/)]])
    if (process.platform === 'linux') await eventually(() => expect(browsers()).toEqual([]))
  })
})
