import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { onExit } from 'signal-exit'
import { vi } from 'vitest'
import { findProgram, isolatedEnvironment } from './programs.ts'

/** WebKitGTK has no headless mode, so it draws on a virtual screen. It speaks classic WebDriver, which is plain HTTP. */
export async function startWebKit({ home, proxy, viewport }) {
  const driver = findProgram('SVGBAKE_TEST_WEBKIT_DRIVER', 'WebKitWebDriver')
  const binary = findProgram('SVGBAKE_TEST_WEBKIT', 'MiniBrowser')
  const screen = await startScreen(viewport)
  const port = await findFreePort()
  const server = start(driver, ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    env: {
      ...isolatedEnvironment(home),
      DISPLAY: screen.display,
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    },
  })
  const address = `http://127.0.0.1:${port}`
  await vi.waitFor(() => request('GET', `${address}/status`), { timeout: 100_000 })
  const { sessionId } = await request('POST', `${address}/session`, {
    capabilities: {
      alwaysMatch: {
        timeouts: { script: 100_000 },
        // No `noProxy`: WebKitGTK 2.50 reads past the end of that list and crashes in one start of twenty, after which
        // the driver never answers.
        proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host },
        'webkitgtk:browserOptions': { binary, args: ['--automation'] },
      },
    },
  })
  const session = `${address}/session/${sessionId}`
  const evaluate = (expression) =>
    request('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] })

  // The window also holds a toolbar.
  const size = { width: viewport.width, height: viewport.height + 100 }
  await request('POST', `${session}/window/rect`, size)
  await vi.waitUntil(
    () => evaluate(`innerWidth >= ${viewport.width} && innerHeight >= ${viewport.height}`),
    { timeout: 100_000 },
  )
  return {
    goto: (url) => request('POST', `${session}/url`, { url }),
    evaluate,
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    click: (x, y) => request('POST', `${session}/actions`, { actions: [clickAt(x, y)] }),
    async close() {
      await request('DELETE', session).finally(server.stop).finally(screen.stop)
    },
  }
}

const clickAt = (x, y) => ({
  type: 'pointer',
  id: 'mouse',
  actions: [
    { type: 'pointerMove', x, y },
    { type: 'pointerDown', button: 0 },
    { type: 'pointerUp', button: 0 },
  ],
})

async function request(method, url, body) {
  const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json()
  if (value?.error) throw new Error(`WebKit: ${value.message || value.error}`)
  return value
}

/** Starts a program that does not outlive this process. */
function start(program, args, options) {
  const child = spawn(program, args, options)
  const exited = once(child, 'exit')
  onExit(() => void child.kill())
  return { child, exited, stop: () => (child.kill(), exited) }
}

async function startScreen({ width, height }) {
  const size = `${width + 200}x${height + 200}x24`
  const { child, exited, stop } = start(
    findProgram('SVGBAKE_TEST_XVFB', 'Xvfb'),
    ['-displayfd', '1', '-screen', '0', size, '-nolisten', 'tcp'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  )
  const [number] = await Promise.race([once(child.stdout, 'data'), exited.then(() => [])])
  if (!number) throw new Error('Xvfb did not start.')
  return { display: `:${String(number).trim()}`, stop }
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
