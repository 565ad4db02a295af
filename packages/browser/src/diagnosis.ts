import { SvgbakeError } from '@svgbake/svg/problems'
import { NoAnswer } from './deadline.ts'
import { BROWSER_REMEDY } from './find.ts'

/** What Chrome prints under the policy `RemoteDebuggingAllowed: false`. It then runs on, and never answers. */
export const DEBUGGING_FORBIDDEN = /remote debugging is disallowed/i

/** What a Chromium that cannot start prints, or the system says of it. */
const FAULTS: [sign: RegExp, cause: string, remedy: string][] = [
  [
    /(?:loading shared librar(?:y|ies):?) ([^\s:]+)/i,
    'the library $1 is missing',
    'Install the libraries with the browser (`apt-get install chromium`), or set SVGBAKE_BROWSER=npm for one that brings its own.',
  ],
  // The file is there, so what is missing is the loader that it names.
  [
    /ENOENT|Error relocating/,
    'it is built for another C library, as on Alpine, which has musl',
    "Install the system's own (`apk add chromium`), or use a Debian image.",
  ],
  [
    /No usable sandbox|without --no-sandbox|sandbox helper|new namespace/i,
    'this machine blocks its sandbox',
    "Allow user namespaces (in Docker, with a seccomp profile). If you trust your drawings, set browser.args to ['--no-sandbox'].",
  ],
  [
    /EACCES/,
    'it may not be run',
    'Make it executable, and check that its disk is not mounted noexec.',
  ],
  [/ENOEXEC|Exec format/, 'it is built for another processor', BROWSER_REMEDY],
  [
    DEBUGGING_FORBIDDEN,
    'a policy forbids remote debugging',
    "Run `svgbake doctor --install-browser` for Chrome's headless shell, or give another browser in SVGBAKE_BROWSER.",
  ],
  [/requires the \S+ snap/, 'it is only a stub for a snap that is not installed', BROWSER_REMEDY],
]

export function explainFailedStart(path: string, output: string, cause: unknown): SvgbakeError {
  const { reason, remedy } = diagnose(output, cause)
  return new SvgbakeError(
    { code: 'NO_BROWSER', message: `${path} did not start: ${reason}.`, remedy },
    { cause },
  )
}

function diagnose(output: string, cause: unknown): { reason: string; remedy: string } {
  for (const [sign, reason, remedy] of FAULTS) {
    const match = sign.exec(output)
    if (match) return { reason: reason.replace('$1', match[1] ?? ''), remedy }
  }
  if (cause instanceof NoAnswer)
    return {
      reason: cause.message,
      remedy: `Raise browser.timeout if it is slow. ${BROWSER_REMEDY}`,
    }
  const lastLine = output.trim().split('\n').at(-1)
  return { reason: lastLine || 'it ended without a word', remedy: BROWSER_REMEDY }
}
