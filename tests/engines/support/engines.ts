import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterAll, vi } from 'vitest'
import { startFirefox } from './firefox.ts'
import { startServer } from './server.ts'
import { startWebKit } from './webkit.ts'

const SIDE = 800
/**
 * WebKit's screenshot is of the last picture that reached its window, which can be an old one. So each page has a stamp
 * below the part that tests see, and a screenshot counts once the stamp has the newest colour.
 */
const STAMP = 8
const VIEWPORT = { width: SIDE, height: SIDE + STAMP }

const stampOf = (color) =>
  `<canvas id="stamp" width="1" height="1" style="position:fixed;left:0;top:${SIDE}px;width:${STAMP}px;height:${STAMP}px;z-index:99;background:rgb(${color})"></canvas>`

function paintStamp(color) {
  const context = document.getElementById('stamp').getContext('2d')
  context.fillStyle = `rgb(${color})`
  context.fillRect(0, 0, 1, 1)
}

/** One tab of a browser, which starts on first use and reaches this machine only. */
class Engine {
  #start
  #started
  #loads = 0
  #stamps = 0

  constructor(name, start) {
    this.name = name
    this.#start = start
  }

  /** Shows a page with this body, on white and with no margin. `files` lie beside it by name, and the build is /dist/. */
  async open(body, files = {}) {
    const { tab, server } = await this.#ready()
    // A folder for each load, so that nothing comes from the browser's cache.
    const folder = `/${++this.#loads}/`
    const page = `<!doctype html><body style="margin:0;overflow:hidden;background:#fff">${body}${stampOf(this.#nextColor())}`
    server.files.clear()
    for (const [name, content] of Object.entries({ ...files, 'index.html': page }))
      server.files.set(folder + name, content)
    await tab.goto(new URL(`${folder}index.html`, server.url).href)
  }

  /**
   * Calls a function in the page, with arguments and a result that are JSON. It sees no variable of the test. Vitest
   * rewrites `import()`, so load a module with a script in the page's body.
   */
  async run(work, ...args) {
    const { tab } = await this.#ready()
    return tab.evaluate(`(${work})(...${JSON.stringify(args)})`)
  }

  async click(x, y) {
    await (await this.#ready()).tab.click(x, y)
  }

  /** The top left of the page, 800 pixels a side at most. `at(x, y)` gives a pixel's red, green, blue and alpha. */
  async screenshot(width, height = width) {
    await this.run(paintStamp, this.#nextColor())
    return this.glance(width, height)
  }

  /** A screenshot of this page that does not touch it, and so may miss its latest change. */
  async glance(width, height = width) {
    const whole = await vi.waitUntil(() => this.#captureIfStamped(), {
      timeout: 60_000,
      interval: 20,
    })
    const part = new PNG({ width, height })
    PNG.bitblt(whole, part, 0, 0, width, height)
    const { data } = part
    const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)]
    return { width, height, data, at }
  }

  /** A drawing as an `img` of this size shows it. */
  async draw(svg, width, height = width) {
    await this.open(`<img src="drawing.svg" width="${width}" height="${height}">`, {
      'drawing.svg': svg,
    })
    await this.run(() => document.images[0].decode())
    return this.screenshot(width, height)
  }

  async close() {
    const started = await this.#started?.catch(() => {})
    if (!started) return
    await started.tab.close()
    started.server.close()
    rmSync(started.home, { recursive: true, force: true, maxRetries: 5 })
  }

  #color() {
    return [this.#stamps % 256, Math.floor(this.#stamps / 256), 99]
  }

  #nextColor() {
    this.#stamps++
    return this.#color()
  }

  async #captureIfStamped() {
    const whole = PNG.sync.read(Buffer.from(await (await this.#ready()).tab.screenshot()))
    const start = ((SIDE + STAMP / 2) * whole.width + STAMP / 2) * 4
    return this.#color().every((value, channel) => whole.data[start + channel] === value) && whole
  }

  #ready() {
    return (this.#started ??= this.#launch())
  }

  async #launch() {
    const server = await startServer()
    const home = mkdtempSync(join(tmpdir(), 'svgbake-engine-'))
    const tab = await this.#start({ home, proxy: server.url, viewport: VIEWPORT })
    return { tab, server, home }
  }
}

export const firefox = new Engine('Firefox', startFirefox)
export const webkit = new Engine('WebKit', startWebKit)

/** For `describe.each(ENGINES)('in $name', (engine) => …)`. */
export const ENGINES = [firefox, webkit]

afterAll(() => Promise.all(ENGINES.map((engine) => engine.close())))
