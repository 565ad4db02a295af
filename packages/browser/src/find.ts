import { existsSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { SvgbakeError } from '@svgbake/svg/problems'
import { downloadedBrowser } from './download.ts'
import type { Executable } from './executable.ts'
import { findNpmPackage, NPM_CHROMIUM_RUNS_HERE, npmChromium } from './npm-chromium.ts'

/** A browser that may start. Calling it makes it ready to, which for the one from npm means unpacking it. */
export type BrowserCandidate = () => Promise<Executable>

const COMMANDS = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
]
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
]

export const BROWSER_REMEDY =
  'Install Chrome, Chromium or Edge, run `svgbake doctor --install-browser`, or give a path in SVGBAKE_BROWSER or browser.executablePath.'

/** The browser that was asked for; else the installed ones, and last the one from npm. There is at least one. */
export function findBrowsers(asked: string | undefined): [BrowserCandidate, ...BrowserCandidate[]] {
  if (asked && asked !== 'npm') {
    if (existsSync(asked)) return [async () => ({ path: asked, origin: 'option' })]
    throw new SvgbakeError({
      code: 'NO_BROWSER',
      message: `There is no browser at ${asked}.`,
      remedy: BROWSER_REMEDY,
    })
  }
  const npmPackage = findNpmPackage()
  const fromNpm: BrowserCandidate[] = npmPackage ? [() => npmChromium(npmPackage)] : []
  // Whoever asks for it wants that version on every machine where it can run.
  const isNpmOnly = asked === 'npm' && NPM_CHROMIUM_RUNS_HERE
  const [first, ...others] = isNpmOnly ? fromNpm : [...installedBrowsers(), ...fromNpm]
  if (first) return [first, ...others]
  throw new SvgbakeError({
    code: 'NO_BROWSER',
    message: `${isNpmOnly ? '' : 'No browser was found. '}${whyNoNpmChromium()}`,
    remedy: NPM_CHROMIUM_RUNS_HERE
      ? `Install again without --omit=optional. Or: ${BROWSER_REMEDY}`
      : BROWSER_REMEDY,
  })
}

/** The first of `findBrowsers`. */
export async function findBrowser(asked: string | undefined): Promise<Executable> {
  return findBrowsers(asked)[0]()
}

export function whyNoNpmChromium(): string | undefined {
  if (!NPM_CHROMIUM_RUNS_HERE) return 'The Chromium from npm runs only on Linux x64.'
  if (findNpmPackage()) return undefined
  return 'The Chromium from npm, the optional dependency @sparticuz/chromium, was left out of the install.'
}

function installedBrowsers(): BrowserCandidate[] {
  // /bin is often a link to /usr/bin, and a browser is tried once.
  const byRealPath = new Map<string, string>()
  for (const path of [downloadedBrowser(), ...usualPlaces()]) {
    if (!path || !existsSync(path)) continue
    const real = realpathSync(path)
    if (!byRealPath.has(real)) byRealPath.set(real, path)
  }
  return [...byRealPath.values()].map((path) => async () => ({ path, origin: 'installed' }))
}

function usualPlaces(): string[] {
  const {
    PATH = '',
    PROGRAMFILES,
    'PROGRAMFILES(X86)': PROGRAMFILES_X86,
    LOCALAPPDATA,
  } = process.env
  switch (process.platform) {
    case 'darwin':
      return MAC_APPLICATIONS.flatMap((name) =>
        ['/', homedir()].map((base) =>
          join(base, `Applications/${name}.app/Contents/MacOS/${name}`),
        ),
      )
    case 'win32':
      return WINDOWS_PROGRAMS.flatMap((program) =>
        [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((base) =>
          base ? join(base, program) : [],
        ),
      )
    default:
      return COMMANDS.flatMap((command) =>
        PATH.split(delimiter)
          .filter(Boolean)
          .map((folder) => join(folder, command)),
      )
  }
}
