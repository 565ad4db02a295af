import { mkdtempSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { escapeText } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type * as Puppeteer from 'puppeteer-core'
import { onExit } from 'signal-exit'
import { BrowserProcess } from './browser-process.ts'
import type { Chromium } from './chromium.ts'
import { CONNECT_OPTIONS, connectionOf } from './chromium.ts'
import { NoAnswer, withDeadline } from './deadline.ts'
import { explainFailedStart } from './diagnosis.ts'
import type { Executable } from './executable.ts'
import type { BrowserCandidate } from './find.ts'
import { findBrowsers, whyNoNpmChromium } from './find.ts'
import { removeFolder } from './folders.ts'
import type { BrowserOptions } from './options.ts'

/** Beside puppeteer's own, which turn off what a desktop browser does at its start and in the background. */
const FLAGS = [
  // Chromium exits when its pipe closes, so it cannot outlive us, however we end.
  '--remote-debugging-pipe',
  // The same pixels on every machine. Without the first two, glyph advances are rounded to whole pixels.
  '--font-render-hinting=none',
  '--enable-font-subpixel-positioning',
  '--disable-lcd-text',
  '--disable-gpu',
  '--lang=en-US',
  // No network.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--disable-quic',
  '--disable-component-update',
  // No window and no question.
  '--no-default-browser-check',
  '--no-startup-window',
  // On Windows, Chrome under an administrator and Edge would start themselves anew, and lose the pipe.
  '--do-not-de-elevate',
  '--edge-skip-compat-layer-relaunch',
]

/** The sandbox stays on, but for root, for whom it cannot run. */
export function flagsFor(uid: number | undefined): string[] {
  return uid === 0 ? [...FLAGS, '--no-sandbox'] : FLAGS
}

/** How long a browser may keep silent while another is still to be tried. */
const SHORT_TIMEOUT = 8000

/** Starts the first browser that will start. */
export async function launchChromium(options: BrowserOptions): Promise<Chromium> {
  const queue = findBrowsers(options.executablePath).map((candidate, index, all) => ({
    candidate,
    timeout: index < all.length - 1 ? Math.min(options.timeout, SHORT_TIMEOUT) : options.timeout,
  }))
  const failures = new Map<BrowserCandidate, SvgbakeError>()
  for (const { candidate, timeout } of queue) {
    try {
      const chromium = await launchOne(candidate, { ...options, timeout })
      failures.delete(candidate)
      return { ...chromium, passedOver: [...failures.values()].map(reasonOf) }
    } catch (error) {
      if (!(error instanceof SvgbakeError)) throw error
      failures.set(candidate, error)
      // It may only be slow, so it gets the whole time if no other starts.
      if (error.cause instanceof NoAnswer && timeout < options.timeout)
        queue.push({ candidate, timeout: options.timeout })
    }
  }
  throw noneStarted([...failures.values()], options)
}

function reasonOf(error: SvgbakeError): string {
  return error.problem.message
}

function noneStarted(failures: SvgbakeError[], { executablePath }: BrowserOptions): SvgbakeError {
  const reasons = failures.map(reasonOf)
  const whyNoNpm = executablePath ? undefined : whyNoNpmChromium()
  if (whyNoNpm) reasons.push(whyNoNpm)
  const remedies = new Set(failures.map(({ remedy }) => remedy))
  return new SvgbakeError(
    { code: 'NO_BROWSER', message: reasons.join(' '), remedy: [...remedies].join(' ') },
    { cause: failures[0]?.cause },
  )
}

async function launchOne(candidate: BrowserCandidate, options: BrowserOptions): Promise<Chromium> {
  const executable = await candidate()
  const { launch } = loadPuppeteer()
  const profile = mkdtempSync(join(tmpdir(), 'svgbake-profile-'))
  const child = new BrowserProcess(profile)
  const forget = onExit(() => {
    child.kill()
    removeFolder(profile)
  })
  async function stop(): Promise<void> {
    await child.stop()
    forget()
    removeFolder(profile)
  }

  async function start(): Promise<Chromium> {
    const browser = await launch({
      ...CONNECT_OPTIONS,
      executablePath: executable.path,
      headless: 'shell',
      args: [...flagsFor(process.getuid?.()), ...options.args],
      userDataDir: profile,
      env: environmentOf(executable, profile),
      ignoreDefaultArgs: ['about:blank'],
      waitForInitialPage: false,
      signal: child.killSignal,
      // What a signal does to the process is the host's to say.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    })
    const connection = await connectionOf(browser)
    child.adopt(browser.process())
    return { browser, connection, executable, passedOver: [], handles: child.handles, stop }
  }

  try {
    const starting = Promise.race([start(), child.refusal])
    return await withDeadline(starting, options.timeout, () => new NoAnswer(options.timeout))
  } catch (cause) {
    const output = await child.lastWords()
    await stop()
    throw explainFailedStart(executable.path, output, cause)
  }
}

/** Its two hundred modules load in two thirds of the time as CommonJS. */
function loadPuppeteer(): typeof Puppeteer {
  return createRequire(import.meta.url)('puppeteer-core') as typeof Puppeteer
}

function environmentOf({ env }: Executable, profile: string): NodeJS.ProcessEnv {
  return withoutHinting({ ...process.env, ...env }, profile)
}

/** Only the headless shell has a flag for this. A full Chrome on Linux hints and smooths glyphs as fontconfig says. */
function withoutHinting(env: NodeJS.ProcessEnv, folder: string): NodeJS.ProcessEnv {
  if (process.platform !== 'linux') return env
  const file = join(folder, 'unhinted.conf')
  const edits =
    '<edit name="hinting"><bool>false</bool></edit><edit name="antialias"><bool>true</bool></edit>'
  // A bare name is looked for where fontconfig keeps its own files.
  writeFileSync(
    file,
    `<fontconfig><include>${escapeText(env.FONTCONFIG_FILE || 'fonts.conf')}</include><match target="font">${edits}</match></fontconfig>`,
  )
  return { ...env, FONTCONFIG_FILE: file }
}
