import { describe, expect, it } from 'vitest'
import { svg } from '../support/project.ts'
import { ENGINES } from './support/engines.ts'

const COLOURS = { red: [255, 0, 0, 255], lime: [0, 255, 0, 255], blue: [0, 0, 255, 255] }

/** As svg2fbf and our first release write it: with a `use` in every frame, which can freeze WebKit. */
const ANIMATION = svg(
  `<desc/><g id="ANIMATION_BACKDROP"><g id="STAGE_BACKGROUND"/><g id="ANIMATION_STAGE"><g id="ANIMATED_GROUP">
    <use id="PROSKENION" xlink:href="#FRAME00001">
      <animate attributeName="xlink:href" values="#FRAME00001;#FRAME00002;#FRAME00003" dur="0.25s" begin="0s" repeatCount="indefinite"/>
    </use>
  </g></g><g id="STAGE_FOREGROUND"/></g><g id="OVERLAY_LAYER"/>
  <defs><g id="SHARED_DEFINITIONS"><rect id="a" width="100" height="100"/><g id="b"><use xlink:href="#a"/></g></g>
    ${Object.keys(COLOURS)
      .map(
        (fill, index) => `<g id="FRAME0000${index + 1}"><use xlink:href="#b" fill="${fill}"/></g>`,
      )
      .join('')}
  </defs>`,
  'xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 100 100" width="100" height="100"',
)

const LOADER = `<script type="module">
  import { createPlayer } from '/dist/player.js'
  window.createPlayer = createPlayer
</script>`

describe.each(ENGINES)('the player in $name', (engine) => {
  const colour = async () => (await engine.screenshot(100)).at(50, 50)
  /** Lets one and a half steps of the file's own clock pass. */
  const wait = () => engine.run(() => new Promise((resolve) => setTimeout(resolve, 125)))

  async function open(markup, options) {
    await engine.open(markup + LOADER)
    await engine.run((options) => {
      window.player = createPlayer(document.querySelector('svg'), options)
    }, options)
  }

  async function expectAllColours() {
    const seen = new Set()
    await expect.poll(async () => seen.add(String(await colour())).size).toBe(3)
  }

  it('shows each frame that is sought, on every load', async () => {
    for (let load = 0; load < 4; load++) {
      await open(ANIMATION, { autoplay: false })
      for (const [index, expected] of Object.values(COLOURS).entries()) {
        await engine.run((frame) => player.seek(frame), index + 1)
        expect(await colour()).toEqual(expected)
      }
    }
  })

  it('plays, holds the picture when paused, and plays on', async () => {
    await open(ANIMATION, {})
    await expectAllColours()
    const frame = await engine.run(() => (player.pause(), player.frame))
    for (let look = 0; look < 5; look++) {
      expect(await colour()).toEqual(Object.values(COLOURS)[frame - 1])
      await wait()
    }
    await engine.run(() => player.play())
    await expectAllColours()
  })

  it('gives playback back to the file', async () => {
    for (let load = 0; load < 4; load++) {
      await open(ANIMATION, { autoplay: false })
      await engine.run(() => player.destroy())
      await expectAllColours()
    }
  })

  it('appends frames, and reports a click on one', async () => {
    await open('<svg width="100" height="100"></svg>', { autoplay: false })
    const frame = (fill) =>
      svg(
        `<style>rect{fill:${fill}}</style><defs><rect id="r" width="200" height="200"/></defs>
        <g id="${fill}" class="selectable"><use href="#r"/></g>`,
        'viewBox="0 0 200 200"',
      )
    await engine.run((frames) => {
      frames.forEach(player.append)
      player.seek(2)
      player.on('select', (selection) => (window.selection = selection))
    }, ['red', 'blue'].map(frame))
    expect(await colour()).toEqual(COLOURS.blue)
    await engine.click(20, 60)
    await expect
      .poll(() => engine.run(() => window.selection))
      .toMatchObject({ frame: 2, id: 'blue', x: expect.closeTo(40, 0), y: expect.closeTo(120, 0) })
  })
})
