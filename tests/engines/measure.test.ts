import { describe, expect, it } from 'vitest'
import { svg } from '../support/project.ts'
import { ENGINES } from './support/engines.ts'

const PAGE = `<style>.wide{stroke:red;stroke-width:10}</style>${svg(
  `<clipPath id="clip"><rect x="60" y="60" width="10" height="20"/></clipPath>
  <defs><rect id="tile" width="10" height="10"/></defs>
  <rect id="styled" class="wide" x="20" y="20" width="20" height="10"/>
  <circle id="clipped" cx="70" cy="70" r="25" clip-path="url(#clip)"/>
  <use id="repeated" href="#tile" transform="translate(5 50)scale(2)"/>
  <rect id="outside" x="90" y="10" width="30" height="10"/>
  <rect id="unpainted" width="50" height="50" fill="none"/>`,
  'viewBox="0 0 100 100" width="300" height="300"',
)}<script src="/dist/measure.global.js"></script>`

const near = (x, y, width, height) =>
  Object.fromEntries(
    Object.entries({ x, y, width, height }).map(([name, value]) => [
      name,
      expect.closeTo(value, 0),
    ]),
  )

describe.each(ENGINES)('/measure in $name', (engine) => {
  it('finds the ink of elements', async () => {
    await engine.open(PAGE)
    const measure = (id, mode) =>
      engine.run((id, mode) => SvgVisualBBox.measureElement(id, { mode }), id, mode ?? 'clipped')
    expect(await measure('styled')).toMatchObject(near(15, 15, 30, 20))
    expect(await measure('clipped')).toMatchObject(near(60, 60, 10, 20))
    expect(await measure('repeated')).toMatchObject(near(5, 50, 20, 20))
    expect(await measure('outside')).toMatchObject(near(90, 10, 10, 10))
    expect(await measure('outside', 'unclipped')).toMatchObject(near(90, 10, 30, 10))
    expect(await measure('unpainted')).toBeNull()
  })

  it('fits the viewBox to an element', async () => {
    await engine.open(PAGE)
    await engine.run(async () => {
      await SvgVisualBBox.setViewBoxOnObjects(document.querySelector('svg'), ['repeated'])
    })
    const picture = await engine.screenshot(300)
    for (const corner of [8, 291]) expect(picture.at(corner, corner)).toEqual([0, 0, 0, 255])
  })
})
