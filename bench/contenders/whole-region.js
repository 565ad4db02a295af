// The plain way to a painted box: draw the whole viewBox at 24 pixels a unit, and look at every pixel.
import { execFileSync } from 'node:child_process'
import puppeteer from 'puppeteer-core'
import { inRepository, readDrawings } from '../inputs.js'

async function measure(markup) {
  const root = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement
  const [width, height] = ['width', 'height'].map((side) =>
    Math.min(Math.round((root.viewBox.baseVal[side] || 200) * 24), 16_000),
  )
  root.setAttribute('width', width)
  root.setAttribute('height', height)
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`
  await image.decode()
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  context.drawImage(image, 0, 0)
  const { data } = context.getImageData(0, 0, width, height)
  let [left, top, right, bottom] = [width, height, -1, -1]
  for (let y = 0, alpha = 3; y < height; y++) {
    for (let x = 0; x < width; x++, alpha += 4) {
      if (data[alpha] === 0) continue
      if (x < left) left = x
      if (x > right) right = x
      if (y < top) top = y
      bottom = y
    }
  }
  return [left, top, right + 1, bottom + 1].map((edge) => edge / 24)
}

// The same browser as svgbake's. Finding it is not timed.
const {
  browser: { found },
} = JSON.parse(execFileSync(process.execPath, [inRepository('dist/cli.js'), 'doctor', '--json']))
const start = performance.now()
const browser = await puppeteer.launch({
  executablePath: found.replace(/ \(\w+\) draws$/, ''),
  headless: 'shell',
  args: [
    '--disable-gpu',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
})
const page = await browser.newPage()
for (const drawing of readDrawings(process.argv[2]))
  console.log(await page.evaluate(measure, drawing))
await browser.close()
console.log(`seconds: ${(performance.now() - start) / 1000}`)
