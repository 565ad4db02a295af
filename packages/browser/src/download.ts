import { existsSync, readFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import { userCacheFolder } from './folders.ts'

/** Holds the path of the last download, and is written only once that is complete. */
const pointerFile = (): string => join(userCacheFolder(), 'downloaded-browser.txt')

export function downloadedBrowser(): string | undefined {
  const path = existsSync(pointerFile()) ? readFileSync(pointerFile(), 'utf8') : ''
  return existsSync(path) ? path : undefined
}

/** Downloads Chrome's headless shell and gives its path. Only on request: a build never downloads. */
export async function downloadBrowser(): Promise<string> {
  const { Browser, BrowserPlatform, detectBrowserPlatform, install, resolveBuildId } =
    await import('@puppeteer/browsers')
  const { SVGBAKE_DOWNLOAD_URL: baseUrl, SVGBAKE_DOWNLOAD_VERSION: version } = process.env
  try {
    const browser = Browser.CHROMEHEADLESSSHELL
    const buildId =
      version ??
      (await resolveBuildId(browser, detectBrowserPlatform() ?? BrowserPlatform.LINUX, 'stable'))
    const { executablePath } = await install({
      browser,
      buildId,
      baseUrl,
      cacheDir: userCacheFolder(),
    })
    await writeFile(pointerFile(), executablePath)
    return executablePath
  } catch (error) {
    const remedy =
      'Check the connection, name a mirror in SVGBAKE_DOWNLOAD_URL, or install Chrome, Chromium or Edge.'
    throw new SvgbakeError(
      { code: 'NO_BROWSER', message: `The download failed: ${messageOf(error)}`, remedy },
      { cause: error },
    )
  }
}
