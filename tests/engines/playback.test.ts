import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createProject, svgbake } from '../support/project.ts'
import { assemble, baker, FRAMES } from './support/animations.ts'
import { ENGINES } from './support/engines.ts'
import { expectSameScreenshot } from './support/pictures.ts'
import { keepsMoving, openAnimation, PLACES } from './support/playback.ts'

const animations = {}

async function record(frames, ...flags) {
  const root = createProject()
  const input = frames.map((svg) => `${JSON.stringify({ svg })}\n`).join('')
  await svgbake(root, ['stream', '--exit', '--record', 'out.fbf.svg', ...flags], { input })
  return readFileSync(join(root, 'out.fbf.svg'), 'utf8')
}

beforeAll(async () => {
  for (const [name, frames] of Object.entries(FRAMES)) animations[name] = await assemble(frames)
  animations.reversed = await assemble(FRAMES['a shared shape'], { mode: 'loop_reversed' })
  animations.recorded = await record(FRAMES['nested symbols'])
})

describe.each(ENGINES)('in $name', (engine) => {
  it.each([...Object.keys(FRAMES), 'reversed', 'recorded'])(
    'an animation plays on every load: %s',
    async (name) => {
      // WebKit freezes on about every second load of a file that can.
      const frozen = []
      for (const place of Object.keys(PLACES)) {
        await openAnimation(engine, animations[name], place)
        if (!(await keepsMoving(engine))) frozen.push(place)
      }
      expect(frozen).toEqual([])
    },
  )

  it('one that waits for a click stands still until then', async () => {
    const options = { playOnClick: true, mode: 'loop' }
    await openAnimation(engine, await assemble(FRAMES['nested symbols'], options), 'inline')
    expect(await keepsMoving(engine)).toBe(false)
    // On a star, which a `use` shows in the source.
    await engine.click(45, 16)
    expect(await keepsMoving(engine)).toBe(true)
  })

  it.each(Object.keys(FRAMES))('frames look like their sources: %s', async (name) => {
    for (const index of [0, 6]) {
      const source = FRAMES[name][index]
      const still = name === 'text' ? (await baker.bake({ svg: source })).svg : source
      await engine.open(`<div style="width:300px">${still}</div>`)
      const expected = await engine.screenshot(300)
      await engine.open(`<div style="width:300px">${animations[name]}</div>`)
      await engine.run(
        (time) => {
          document.querySelector('svg').pauseAnimations()
          document.querySelector('svg').setCurrentTime(time)
          return new Promise((resolve) =>
            requestAnimationFrame(() => requestAnimationFrame(resolve)),
          )
        },
        (index + 0.5) / 12,
      )
      expectSameScreenshot(await engine.screenshot(300), expected)
    }
  })
})
