import { readdirSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, it, onTestFinished } from 'vitest'
import { draw } from '../../../tests/support/pictures.ts'
import { createProject, svg, writeFiles } from '../../../tests/support/project.ts'
import { createBaker } from '../src/index.ts'

const tile = fill => svg(`<rect width="100" height="100" fill="${fill}"/>`)
const linking = address => svg(`<image href="${address}" width="100" height="100"/>`)

function bakerIn(root, options) {
  const baker = createBaker({ root, ...options })
  onTestFinished(() => baker.close())
  return baker
}

it('embeds a linked image, and caches the result until the image changes or the entry is damaged', async () => {
  const root = createProject({ 'a.svg': linking('tile.svg'), 'tile.svg': tile('red') })
  const baker = bakerIn(root, { cache: 'cache' })
  const bake = async () => {
    const { cached, svg } = await baker.bake({ file: 'a.svg' })
    return [cached, (await draw(svg, 10)).at(5, 5)]
  }
  expect([await bake(), await bake()]).toEqual([[false, [255, 0, 0, 255]], [true, [255, 0, 0, 255]]])
  writeFiles(root, { 'tile.svg': tile('blue') })
  expect(await bake()).toEqual([false, [0, 0, 255, 255]])
  for (const name of readdirSync(join(root, 'cache/entries'))) truncateSync(join(root, 'cache/entries', name), 20)
  expect(await bake()).toEqual([false, [0, 0, 255, 255]])
})

it('only warns of a cache that cannot be written', async () => {
  const { warnings } = await bakerIn(createProject({ blocked: '' }), { cache: 'blocked' }).bake({ svg: tile('red') })
  expect(warnings).toMatchObject([{ code: 'CACHE_UNWRITABLE' }])
})

it.each([['../outside.svg', 'outside the project'], ['notes.txt', 'not a known kind'], ['gone.png', 'does not exist']])('does not embed %s', async (address, cause) => {
  const root = join(createProject({ 'outside.svg': tile('red'), 'app/notes.txt': 'private' }), 'app')
  const { svg, warnings } = await bakerIn(root).bake({ svg: linking(address) })
  expect(svg).not.toContain('data:')
  expect(warnings).toMatchObject([{ code: 'BAD_LINK', message: expect.stringContaining(cause) }])
})

it('reads a file however it was saved', async () => {
  const clean = svg('<title>é</title>\n<circle r="5"/>')
  const baker = bakerIn(createProject())
  const saved = [Buffer.from(`\uFEFF${clean}`), Buffer.from(`\uFEFF${clean}`, 'utf16le'), Buffer.from(clean, 'latin1'), gzipSync(clean), `\r\n<?xml version="1.0"?>${clean}`]
  const expected = (await baker.bake({ svg: clean })).svg
  for (const content of saved) expect((await baker.bake({ svg: content })).svg).toBe(expected)
})
