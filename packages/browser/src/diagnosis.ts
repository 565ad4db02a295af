import { SvgbakeError } from '@svgbake/svg/problems'
import { BROWSER_REMEDY } from './find.ts'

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
]

export function explainFailedStart(path: string, output: string, cause: unknown): SvgbakeError {
  const [sign, known, remedy = BROWSER_REMEDY] = FAULTS.find(([sign]) => sign.test(output)) ?? []
  const reason =
    known?.replace('$1', sign?.exec(output)?.[1] ?? '') ??
    (output.trim().split('\n').at(-1) || 'it ended without a word')
  return new SvgbakeError(
    { code: 'NO_BROWSER', message: `${path} did not start: ${reason}.`, remedy },
    { cause },
  )
}
