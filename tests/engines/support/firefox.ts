import puppeteer from 'puppeteer-core'
import { findProgram, isolatedEnvironment } from './programs.ts'

/** Puppeteer's profile turns off updates and telemetry. Whatever is left goes to `proxy`, which refuses it. */
const preferencesFor = (proxy) => ({
  'network.proxy.type': 1,
  'network.proxy.http': proxy.hostname,
  'network.proxy.http_port': Number(proxy.port),
  'network.proxy.ssl': proxy.hostname,
  'network.proxy.ssl_port': Number(proxy.port),
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'gfx.color_management.mode': 0,
  'ui.prefersReducedMotion': 0,
})

export async function startFirefox({ home, proxy, viewport }) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('SVGBAKE_TEST_FIREFOX', 'firefox-esr', 'firefox'),
    env: isolatedEnvironment(home),
    extraPrefsFirefox: preferencesFor(proxy),
    defaultViewport: viewport,
    timeout: 100_000,
  })
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url, { timeout: 100_000 }),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ captureBeyondViewport: false }),
    click: (x, y) => page.mouse.click(x, y),
    close: () => browser.close(),
  }
}
