import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { SvgbakeError } from '@svgbake/svg/problems'
import { downloadedBrowser } from './download.ts'
import { HAS_NPM_CHROMIUM, npmChromium } from './npm-chromium.ts'

export interface Executable {
  path: string
  origin: 'option' | 'installed' | 'npm'
  /** Variables that it needs in its environment. */
  env?: Record<string, string>
}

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

/** The browser that was asked for, else an installed one, else the one from npm. */
export async function findBrowser(asked: string | undefined): Promise<Executable> {
  if (asked && asked !== 'npm') {
    if (existsSync(asked)) return { path: asked, origin: 'option' }
    throw new SvgbakeError({
      code: 'NO_BROWSER',
      message: `There is no browser at ${asked}.`,
      remedy: BROWSER_REMEDY,
    })
  }
  const installed =
    asked && HAS_NPM_CHROMIUM ? undefined : (downloadedBrowser() ?? usualPlaces().find(existsSync))
  if (installed) return { path: installed, origin: 'installed' }
  if (HAS_NPM_CHROMIUM) return npmChromium()
  throw new SvgbakeError({
    code: 'NO_BROWSER',
    message: 'No browser was found, and the Chromium from npm runs only on Linux x64.',
    remedy: BROWSER_REMEDY,
  })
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
