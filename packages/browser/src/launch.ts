import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Browser as PuppeteerBrowser } from 'puppeteer-core'
import { BROWSER_REMEDY, findBrowser } from './find.ts'
import type { BrowserOptions } from './options.ts'

/** A running Chromium. */
export interface Chromium {
  browser: PuppeteerBrowser
  /** Whether it keeps Node from exiting. An idle one must not: not every host says when a build ends. */
  holdProcess: (hold: boolean) => void
  stop: () => Promise<void>
}

const FLAGS = [
  // The same pixels on every machine. Without the first two, glyph advances are rounded to whole pixels.
  '--font-render-hinting=none',
  '--enable-font-subpixel-positioning',
  '--disable-lcd-text',
  '--disable-gpu',
  '--force-color-profile=srgb',
  '--lang=en-US',
  // No network.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--disable-quic',
  '--disable-component-update',
]

export async function startChromium(options: BrowserOptions): Promise<Chromium> {
  const { default: puppeteer } = await import('puppeteer-core')
  // Deadlines are ours, and can name the file.
  const common = { defaultViewport: null, protocolTimeout: 0, networkEnabled: false }
  if (options.wsEndpoint) {
    const browser = await puppeteer.connect({ ...common, browserWSEndpoint: options.wsEndpoint }).catch((error: unknown) => {
      throw new SvgbakeError({ code: 'NO_BROWSER', message: 'No browser answers at browser.wsEndpoint.', remedy: 'Start it, or correct the address.' }, { cause: error })
    })
    return { browser, holdProcess: () => {}, stop: () => browser.disconnect() }
  }

  const { path, origin, env } = await findBrowser(options.executablePath)
  const profile = await mkdtemp(join(tmpdir(), 'svgbake-profile-'))
  const removeProfile = (): void => rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  const browser = await puppeteer.launch({
    ...common,
    executablePath: path,
    headless: origin === 'npm' || path.includes('headless') ? 'shell' : true,
    // Chromium exits when its pipe closes, so it cannot outlive us, however we end.
    pipe: true,
    userDataDir: profile,
    args: [...FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...options.args],
    env: { ...process.env, ...env },
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  }).catch((error: unknown) => {
    removeProfile()
    throw new SvgbakeError({ code: 'NO_BROWSER', message: `${path} did not start: ${messageOf(error)}`, remedy: BROWSER_REMEDY }, { cause: error })
  })
  process.once('exit', removeProfile)

  const child = browser.process()
  const handles = child ? [child, ...child.stdio as unknown as (Socket | null)[]] : []
  return {
    browser,
    holdProcess(hold) {
      for (const handle of handles) handle?.[hold ? 'ref' : 'unref']()
    },
    async stop() {
      await browser.close()
      process.off('exit', removeProfile)
      removeProfile()
    },
  }
}
