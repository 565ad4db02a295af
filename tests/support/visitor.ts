import puppeteer from 'puppeteer-core'
import { afterAll } from 'vitest'
import { findBrowser } from '../../packages/browser/src/find.ts'
import { flagsFor } from '../../packages/browser/src/launch.ts'

let visitor

/** A browser as a user has it, one a test file. It reaches this machine only. */
export function openBrowser() {
  const args = flagsFor(process.getuid?.())
    .filter((flag) => !/pipe|startup-window/.test(flag))
    .map((flag) => flag.replace('~NOTFOUND', '$&, EXCLUDE 127.0.0.1'))
  return (visitor ??= findBrowser(process.env.SVGBAKE_BROWSER).then(({ path, env }) =>
    puppeteer.launch({
      executablePath: path,
      env: { ...process.env, ...env },
      headless: 'shell',
      args,
      defaultViewport: null,
      protocolTimeout: 0,
    }),
  ))
}

/** A tab with scripts, a mouse and a keyboard. `errors` collects what it throws. */
export async function openTab() {
  const page = await (await openBrowser()).newPage()
  await page.setViewport({ width: 800, height: 600 })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  return Object.assign(page, { errors })
}

afterAll(async () => (await visitor)?.close())
