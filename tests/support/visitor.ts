import { afterAll } from 'vitest'
import { startChromium } from '../../packages/browser/src/launch.ts'

let chromium

/** A tab as a user has it: with scripts, a mouse and a keyboard. It reaches this machine only. `errors` collects what it throws. */
export async function openTab() {
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  chromium ??= startChromium({ executablePath: process.env.SVGBAKE_BROWSER, args })
  const page = await (await chromium).browser.newPage()
  await page.setViewport({ width: 800, height: 600 })
  const errors = []
  page.on('pageerror', error => errors.push(error.message))
  return Object.assign(page, { errors })
}

afterAll(async () => (await chromium)?.stop())
