import { describe, expect, it } from 'vitest'
import { svg } from '../support/project.ts'
import { ENGINES } from './support/engines.ts'
import { countDifferences } from './support/pictures.ts'

const square = (x) => svg(`<rect x="${x}" width="50" height="50" fill="#00f"/>`)

describe.each(ENGINES)('the test support in $name', (engine) => {
  it('draws, and tells two pictures apart', async () => {
    const picture = await engine.draw(square(0), 800)
    expect(picture.at(0, 0)).toEqual([0, 0, 255, 255])
    expect(picture.at(799, 799)).toEqual([255, 255, 255, 255])
    expect(countDifferences(picture, await engine.draw(square(0), 800))).toBe(0)
    expect(countDifferences(picture, await engine.draw(square(1), 800))).toBeGreaterThan(1000)
  })

  it('runs scripts and clicks', async () => {
    await engine.open('<div style="height:99px" onclick="window.seen = event.clientX"></div>')
    await engine.click(30, 40)
    await expect.poll(() => engine.run(async (name) => window[name], 'seen')).toBe(30)
    await expect(engine.run(() => Promise.reject(new Error('Wrong')))).rejects.toThrow('Wrong')
  })
})
