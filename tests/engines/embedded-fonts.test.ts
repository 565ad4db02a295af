import { describe, expect, it } from 'vitest'
import { baker } from '../../packages/text/test/support/drawings.ts'
import { embed, EMBEDDING_CASES, inState } from '../../packages/text/test/support/embedding.ts'
import { svg } from '../support/project.ts'
import { ENGINES } from './support/engines.ts'
import { countDifferences, expectSameScreenshot } from './support/pictures.ts'

/** A drawing in a page, once its fonts have loaded. */
async function show(engine, markup) {
  await engine.open(`<div style="width:400px">${markup}</div>`)
  await engine.run(async () => {
    await Promise.all([...document.fonts].map((font) => font.load()))
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
  })
  return engine.screenshot(400)
}

/** The subsets have no hinting, which moves an edge by a pixel where an engine applies it. */
const TOLERANCE = { reach: 2, pixels: 16 }

describe.each(ENGINES)('embedded fonts in $name', (engine) => {
  it.each(Object.entries(EMBEDDING_CASES))('draw %s as the whole fonts do', async (_, source) => {
    const baked = await embed(source)
    expectSameScreenshot(
      await show(engine, inState(baked)),
      await show(engine, inState(source)),
      TOLERANCE,
    )
  })

  it('draw in an image as the outlines do, in a font that the machine lacks', async () => {
    const source = svg('<text x="5" y="50" font-family="Brand" font-size="20">Office</text>')
    const options = { fonts: { aliases: { Brand: 'Cousine' } } }
    const baked = await embed(source, options)
    const outlined = await engine.draw((await baker.bake({ svg: source }, options)).svg, 400)
    expect(countDifferences(await engine.draw(source, 400), outlined, 2)).toBeGreaterThan(500)
    // WebKit may paint an image before its font is ready, so it gets more than one load.
    const differences = async () => countDifferences(await engine.draw(baked, 400), outlined, 2)
    await expect.poll(differences, { timeout: 20_000 }).toBeLessThanOrEqual(TOLERANCE.pixels)
  })
})
