import puppeteer from 'puppeteer-core'
import { findBrowser } from '../../packages/browser/src/find.ts'

/** A browser that visits a test's server. The baker's own reaches none. */
export async function launchVisitor() {
  const { path, env } = await findBrowser(process.env.SVGBAKE_BROWSER)
  const args = ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', ...process.getuid?.() === 0 ? ['--no-sandbox'] : []]
  return puppeteer.launch({ executablePath: path, env: { ...process.env, ...env }, headless: 'shell', args, defaultViewport: { width: 1280, height: 900 } })
}
