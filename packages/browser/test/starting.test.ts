import { once } from 'node:events'
import { chmodSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { createProject, svgbake } from '../../../tests/support/project.ts'
import { shareBrowser } from '../src/index.ts'
import { NPM_CHROMIUM_RUNS_HERE } from '../src/npm-chromium.ts'

function browserWith(options) {
  const browser = shareBrowser({ args: [], timeout: 60_000, pages: 2, ...options })
  onTestFinished(browser.release)
  return browser
}

function createPrograms(scripts) {
  const folder = createProject(
    Object.fromEntries(Object.entries(scripts).map(([name, body]) => [name, `#!/bin/sh\n${body}`])),
  )
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755)
  return folder
}

const failureOf = (browser) => browser.withPage(async () => {}).catch((error) => error)

describe.runIf(NPM_CHROMIUM_RUNS_HERE)('a browser that does not start', () => {
  it('gives way to the next, down to the one from npm', async () => {
    const folder = createPrograms({
      'google-chrome':
        'echo "DevTools remote debugging is disallowed by the system admin." >&2; /bin/sleep 100',
      'chromium-browser':
        'echo "Command \'$0\' requires the chromium snap to be installed." >&2; exit 1',
      'microsoft-edge': '',
    })
    chmodSync(join(folder, 'microsoft-edge'), 0o644)
    vi.stubEnv('PATH', folder)
    onTestFinished(vi.unstubAllEnvs)
    const { executable, passedOver } = await browserWith({}).identify()
    expect(executable.origin).toBe('npm')
    expect(passedOver).toEqual([
      expect.stringMatching(/google-chrome did not start: a policy forbids/),
      expect.stringMatching(/chromium-browser did not start: .* snap/),
      expect.stringMatching(/microsoft-edge did not start: it may not be run/),
    ])
  })

  it('is tried once for all the files of a build', async () => {
    const folder = createPrograms({ browser: 'echo start >> "$0.log"; echo Broken >&2' })
    const browser = browserWith({ executablePath: join(folder, 'browser') })
    for (let file = 0; file < 20; file++) {
      expect(await failureOf(browser)).toMatchObject({
        code: 'NO_BROWSER',
        message: expect.stringContaining('did not start: Broken.'),
      })
    }
    expect(readFileSync(join(folder, 'browser.log'), 'utf8')).toBe('start\n')
  })

  it('is ended if it never answers', async () => {
    const folder = createPrograms({ browser: 'echo $$ > "$0.pid"; exec /bin/sleep 100' })
    const browser = browserWith({ executablePath: join(folder, 'browser'), timeout: 1000 })
    expect((await failureOf(browser)).message).toContain('no answer in 1000 ms')
    const pid = Number(readFileSync(join(folder, 'browser.pid'), 'utf8'))
    expect(() => process.kill(pid, 0)).toThrow('ESRCH')
  })
})

it.runIf(NPM_CHROMIUM_RUNS_HERE)(
  'keeps one copy of the Chromium from npm for a user with no home to write to',
  async () => {
    const root = createProject({ 'not-a-folder': '' })
    const temporary = createProject()
    const env = {
      SVGBAKE_BROWSER: 'npm',
      XDG_CACHE_HOME: join(root, 'not-a-folder'),
      TMPDIR: temporary,
    }
    const input = '<svg xmlns="http://www.w3.org/2000/svg"><circle r="5"/></svg>'
    for (const run of ['first', 'second']) {
      const { stdout, stderr } = await svgbake(root, ['bake', '-', '--no-cache'], { env, input })
      expect(stdout, `${run} run: ${stderr}`).toContain('viewBox="-5 -5 10 10"')
    }
    const copies = readdirSync(temporary, { recursive: true }).filter((path) =>
      path.endsWith('/chromium'),
    )
    expect(copies).toHaveLength(1)
  },
)

describe('at wsEndpoint', () => {
  async function failureAt(server, timeout) {
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const wsEndpoint = `ws://127.0.0.1:${server.address().port}`
    return failureOf(browserWith({ wsEndpoint, timeout }))
  }
  const webSocketServer = () => new WebSocketServer({ host: '127.0.0.1', port: 0 })

  it.each([
    ['the handshake', () => createServer().listen(0, '127.0.0.1')],
    ['a command', webSocketServer],
  ])('gives up on a server that never answers %s', async (_, listen) => {
    expect(await failureAt(listen(), 200)).toMatchObject({
      code: 'NO_BROWSER',
      message: expect.stringContaining('no answer in 200 ms'),
    })
  })

  it.each(['hello', 'null', '{"method":"Target.attachedToTarget"}'])(
    'survives the message %s',
    async (message) => {
      const server = webSocketServer().on('connection', (client) =>
        client.on('message', () => client.send(message)),
      )
      expect(await failureAt(server, 60_000)).toMatchObject({
        code: 'NO_BROWSER',
        message: expect.stringContaining('does not speak the DevTools protocol'),
      })
    },
  )
})

it.runIf(process.platform !== 'win32')(
  'gives up on a job whose page crashes three times, and goes on',
  async () => {
    const browser = browserWith({ executablePath: process.env.SVGBAKE_BROWSER })
    const script = { source: '({ wait: () => new Promise(() => {}), one: () => 1 })' }
    let attempts = 0
    const crashing = browser.withPage(async (page) => {
      attempts++
      await page.use(script).one()
      const waiting = page.use(script).wait()
      page.session.send('Page.crash').catch(() => {})
      return waiting
    })
    await expect(crashing).rejects.toMatchObject({ code: 'BROWSER_CRASHED' })
    expect([attempts, await browser.withPage((page) => page.use(script).one())]).toEqual([3, 1])
  },
)
