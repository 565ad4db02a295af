import type { ChildProcess } from 'node:child_process'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { BrowserContext, Browser as PuppeteerBrowser } from 'puppeteer-core'
import puppeteer from 'puppeteer-core'
import { onExit } from 'signal-exit'
import { explainFailedStart } from './diagnosis.ts'
import { findBrowser } from './find.ts'
import type { BrowserOptions } from './options.ts'

/** A running Chromium. */
export interface Chromium {
  browser: PuppeteerBrowser
  /** Where our pages are opened. */
  context: BrowserContext
  /** Keeps Node from exiting until the returned function is called. An idle one must not: not every host says when a build ends. */
  hold: () => () => void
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

/** Deadlines are ours, and can name the file. */
const CONNECTION = { defaultViewport: null, protocolTimeout: 0, networkEnabled: false }

/** A socket cannot be told to let Node exit, so an idle one is closed after this long. */
const IDLE_MILLISECONDS = 2000

export function startChromium(options: BrowserOptions): Promise<Chromium> {
  return options.wsEndpoint ? connect(options.wsEndpoint) : launch(options)
}

async function connect(browserWSEndpoint: string): Promise<Chromium> {
  const browser = await puppeteer.connect({ ...CONNECTION, browserWSEndpoint }).catch((error: unknown) => {
    throw new SvgbakeError({ code: 'NO_BROWSER', message: 'No browser answers at browser.wsEndpoint.', remedy: 'Start it, or correct the address.' }, { cause: error })
  })
  // Others may use that browser too.
  const context = await browser.createBrowserContext()
  let timer: NodeJS.Timeout | undefined
  const stop = async (): Promise<void> => {
    clearTimeout(timer)
    await context.close().catch(() => {})
    await browser.disconnect()
  }
  const hold = countHolds((isHeld) => {
    clearTimeout(timer)
    if (!isHeld) timer = setTimeout(() => void stop(), IDLE_MILLISECONDS).unref()
  })
  return { browser, context, hold, stop }
}

async function launch(options: BrowserOptions): Promise<Chromium> {
  const executable = await findBrowser(options.executablePath)
  const { path, origin, env } = executable
  const profile = mkdtempSync(join(tmpdir(), 'svgbake-profile-'))
  const args = [...FLAGS, `--user-data-dir=${profile}`, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...options.args]
  let child: ChildProcess | null = null
  const removeProfile = (): void => {
    try {
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
    }
    catch {
      // Windows keeps the files of a dying process locked for a while. They are in the temporary folder.
    }
  }
  const forget = onExit(() => {
    kill(child)
    removeProfile()
  })

  const browser = await trySpawning(path).then(() => puppeteer.launch({
    ...CONNECTION,
    executablePath: path,
    headless: origin === 'npm' || path.includes('headless') ? 'shell' : true,
    // Chromium exits when its pipe closes, so it cannot outlive us, however we end.
    pipe: true,
    args,
    env: { ...process.env, ...env },
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  })).catch(async (cause: unknown) => {
    const error = await explainFailedStart(executable, args, cause)
    forget()
    removeProfile()
    throw error
  })

  const running = child = browser.process()!
  const hold = countHolds((isHeld) => {
    for (const handle of [running, ...running.stdio as unknown as (Socket | null)[]]) handle?.[isHeld ? 'ref' : 'unref']()
  })
  return {
    browser,
    context: browser.defaultBrowserContext(),
    hold,
    async stop() {
      hold()
      const exited = running.exitCode === null && running.signalCode === null ? once(running, 'exit') : undefined
      kill(running)
      await exited
      forget()
      removeProfile()
    },
  }
}

/** Puppeteer does not listen for a failed spawn, which would end this process. On Windows the trial would open a window. */
async function trySpawning(path: string): Promise<void> {
  if (process.platform === 'win32') return
  const trial = spawn(path, ['--version'], { stdio: 'ignore' })
  await once(trial, 'spawn')
  trial.kill('SIGKILL')
}

/** It has nothing to save, and a page that hangs would delay a polite exit. Puppeteer makes it the leader of a process group. */
function kill(child: ChildProcess | null): void {
  try {
    if (child?.pid) process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL')
  }
  catch {
    // It is gone already.
  }
}

function countHolds(apply: (isHeld: boolean) => void): Chromium['hold'] {
  let holds = 0
  return () => {
    if (holds++ === 0) apply(true)
    return () => {
      if (--holds === 0) apply(false)
    }
  }
}
