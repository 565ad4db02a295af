import { execFile } from 'node:child_process'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Executable } from './find.ts'
import { BROWSER_REMEDY } from './find.ts'

/** What a Chromium that cannot start prints, or the system says of it. */
const FAULTS: [sign: RegExp, cause: string, remedy: string][] = [
  [/(?:loading shared librar(?:y|ies):?) ([^\s:]+)/i, 'the library $1 is missing', 'Install the libraries with the browser (`apt-get install chromium`), or set SVGBAKE_BROWSER=npm for one that brings its own.'],
  // The file is there, so what is missing is the loader that it names.
  [/ENOENT|Error relocating/, 'it is built for another C library, as on Alpine, which has musl', 'Install the system\'s own (`apk add chromium`), or use a Debian image.'],
  [/sandbox|namespace/i, 'this machine blocks its sandbox', 'Allow user namespaces (in Docker, with a seccomp profile). If you trust your drawings, set browser.args to [\'--no-sandbox\'].'],
  [/EACCES/, 'it may not be run', 'Make it executable, and check that its disk is not mounted noexec.'],
  [/ENOEXEC|Exec format/, 'it is built for another processor', BROWSER_REMEDY],
]

/** Starts the browser once more to hear why it failed: over a pipe, puppeteer reports only that the connection closed. */
export async function explainFailedStart({ path, env }: Executable, args: string[], cause: unknown): Promise<SvgbakeError> {
  const output = await new Promise<string>((resolve) => {
    execFile(path, ['--headless', ...args, '--dump-dom', 'about:blank'], { env: { ...process.env, ...env }, timeout: 10_000, killSignal: 'SIGKILL' }, (error, _, stderr) =>
      resolve(error ? `${stderr}\n${typeof error.code === 'string' ? error.code : ''}` : ''))
  }).catch(messageOf)
  const [sign, known, remedy = BROWSER_REMEDY] = FAULTS.find(([sign]) => sign.test(output)) ?? []
  const reason = known?.replace('$1', sign?.exec(output)?.[1] ?? '') ?? (output.trim().split('\n').at(-1) || messageOf(cause))
  return new SvgbakeError({ code: 'NO_BROWSER', message: `${path} did not start: ${reason}.`, remedy }, { cause })
}
