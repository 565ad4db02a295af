import type { ChildProcess } from 'node:child_process'
import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { escapeText } from '@svgbake/svg'
import { messageOf } from '@svgbake/svg/problems'
import { onExit } from 'signal-exit'
import type { Chromium } from './devtools.ts'
import { DevTools } from './devtools.ts'
import { explainFailedStart } from './diagnosis.ts'
import { findBrowser } from './find.ts'
import type { BrowserOptions } from './options.ts'

const FLAGS = [
  '--headless',
  // Chromium exits when its pipe closes, so it cannot outlive us, however we end.
  '--remote-debugging-pipe',
  // The same pixels on every machine. Without the first two, glyph advances are rounded to whole pixels.
  '--font-render-hinting=none',
  '--enable-font-subpixel-positioning',
  '--disable-lcd-text',
  '--disable-gpu',
  '--force-color-profile=srgb',
  '--hide-scrollbars',
  '--lang=en-US',
  // No network.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Nothing of a desktop browser: no first run, no prompt for the keychain, no crash reporter.
  '--no-first-run',
  '--no-default-browser-check',
  '--no-startup-window',
  '--disable-extensions',
  '--disable-breakpad',
  '--password-store=basic',
  '--use-mock-keychain',
  // Every page works at full speed, though none is in front.
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
  // Docker gives /dev/shm only 64 MB.
  '--disable-dev-shm-usage',
]

/** The sandbox stays on, but for root, for whom it cannot run. */
export function flagsFor(uid: number | undefined): string[] {
  return uid === 0 ? [...FLAGS, '--no-sandbox'] : FLAGS
}

export async function launchChromium({
  executablePath,
  args,
  timeout,
}: BrowserOptions): Promise<Chromium> {
  const { path, env } = await findBrowser(executablePath)
  const profile = mkdtempSync(join(tmpdir(), 'svgbake-profile-'))
  const child = spawn(
    path,
    [...flagsFor(process.getuid?.()), `--user-data-dir=${profile}`, ...args],
    {
      env: withoutHinting({ ...process.env, ...env }, profile),
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      // A process group of its own, which one signal ends.
      detached: process.platform !== 'win32',
    },
  )
  const pipes = child.stdio.slice(2) as Socket[]
  const [errors, input, output] = pipes as [Socket, Socket, Socket]
  const devTools = new DevTools((message) => input.write(`${message}\0`))
  readMessages(output, (message) => devTools.receive(message))
  for (const pipe of pipes) pipe.on('error', () => {})
  output.on('close', () => devTools.close())

  let complaints = ''
  errors
    .setEncoding('utf8')
    .on('data', (text: string) => (complaints = (complaints + text).slice(-8000)))
  const exited = new Promise<void>((resolve) =>
    child
      .on('exit', () => resolve())
      .on('error', (error) => {
        complaints += messageOf(error)
        devTools.close()
        resolve()
      }),
  )
  const forget = onExit(() => {
    kill(child)
    remove(profile)
  })
  async function stop(): Promise<void> {
    child.ref()
    kill(child)
    await exited
    devTools.close()
    for (const pipe of pipes) pipe.destroy()
    forget()
    remove(profile)
  }

  const timer = setTimeout(() => {
    complaints += `\nit gave no answer in ${timeout} ms`
    devTools.close()
  }, timeout)
  try {
    await devTools.send('Browser.getVersion').finally(() => clearTimeout(timer))
  } catch (cause) {
    // Its last words may still be on the way.
    if (!errors.closed)
      await new Promise((resolve) =>
        errors.on('close', resolve).setTimeout(1000, () => resolve(undefined)),
      )
    await stop()
    throw explainFailedStart(path, complaints, cause)
  }
  return { devTools, handles: [child, ...pipes], stop }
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

/** Each message ends with a zero byte. */
function readMessages(pipe: Socket, receive: (message: string) => void): void {
  let unfinished = ''
  pipe.setEncoding('utf8').on('data', (text: string) => {
    const parts = text.split('\0')
    parts[0] = unfinished + parts[0]
    unfinished = parts.pop()!
    parts.forEach(receive)
  })
}

/** It has nothing to save, and a page that hangs would delay a polite exit. */
function kill({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL')
  } catch {
    // It is gone already.
  }
}

function remove(profile: string): void {
  try {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  } catch {
    // Windows keeps the files of a dying process locked for a while. They are in the temporary folder.
  }
}
