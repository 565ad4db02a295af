import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { createBaker } from '../../packages/core/src/index.ts'
import { createProject, fixture, svg } from '../support/project.ts'
import { CELL, findChanged, PAGES } from '../support/sprite-pages.ts'
import { ENGINES, firefox, webkit } from './support/engines.ts'

const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

async function expectChanged(engine, sprite, way, names) {
  const shoot = () => engine.screenshot(8 * CELL)
  const open = ({ body, files }) => engine.open(body, files)
  await open(PAGES.sources(sprite))
  // WebKit may paint an image some time after it has loaded.
  let sources
  const blank = { at: () => [255, 255, 255, 255] }
  await expect
    .poll(async () => findChanged(sprite, (sources = await shoot()), blank), { timeout: 10_000 })
    .toEqual(Object.keys(sprite.symbols))
  await open(PAGES[way](sprite))
  // A page's load does not wait for the file of a `use`.
  await expect
    .poll(async () => findChanged(sprite, await shoot(), sources), { timeout: 10_000 })
    .toEqual(names)
}

function warnedOf({ warnings }, browserName) {
  return warnings
    .filter(({ code }) => code === 'SYMBOL_NEEDS_INLINE')
    .filter(({ message }) => message.includes(browserName) || message.includes('all browsers'))
    .map(({ file }) => basename(file, '.svg'))
}

describe.each(ENGINES)('a sprite in $name', (engine) => {
  const browserName = engine === webkit ? 'Safari' : firefox.name

  it.each(['img', 'css', 'inline'])('shows every symbol by %s', async (way) => {
    const usage = way === 'inline' ? 'inline' : 'auto'
    await expectChanged(engine, await baker.sprite(fixture('features.sprite'), { usage }), way, [])
  })

  it('loses by outside use just what it warns of', async () => {
    const sprite = await baker.sprite(fixture('features.sprite'))
    // Its rules for a light page have become attributes.
    const lost = warnedOf(sprite, browserName).filter((name) => name !== 'dark-mode')
    expect(lost).toContain('media-rule')
    await expectChanged(engine, sprite, 'use', lost)
  })

  it('loses SMIL by outside use, and in Safari text on a path', async () => {
    const folder = createProject({
      'smil.svg': svg(
        '<rect width="99" height="99"><set attributeName="fill" to="red" begin="1ms"/></rect>',
      ),
      'text.svg': svg(
        '<path id="a" d="M0 80h99"/><text font-size="90"><textPath href="#a">H</textPath></text>',
      ),
    })
    const sprite = await baker.sprite(folder, { text: 'keep' })
    await expectChanged(engine, sprite, 'use', warnedOf(sprite, browserName))
  })

  it('finds symbols with odd names', async () => {
    const drawing = readFileSync(fixture('features.sprite/wide.svg'))
    const names = ['arrow left', '1st', 'größe', '日本', "it's", '__proto__', 'a.b', '50%#(x)']
    const sprite = await baker.sprite(
      createProject(Object.fromEntries(names.map((name) => [`${name}.svg`, drawing]))),
    )
    for (const way of ['use', 'img', 'css']) await expectChanged(engine, sprite, way, [])
  })

  it('draws a translucent colour that was repainted with currentColor', async () => {
    const source = svg('<rect width="100" height="100" fill="#f008"/>')
    const repainted = await baker.bake({ svg: source }, { color: 'currentColor' })
    await engine.open(`<div style="color:#00f;width:100px">${repainted.svg}</div>`)
    const [red, green, blue] = (await engine.screenshot(100)).at(50, 50)
    expect([red, green, blue]).toEqual([expect.closeTo(119, -1), expect.closeTo(119, -1), 255])
  })
})
