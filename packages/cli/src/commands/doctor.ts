import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { shareBrowser } from '@svgbake/browser'
import type { Baker } from '@svgbake/core'
import { createBaker, writeAtomically } from '@svgbake/core'
import type { Problem } from '@svgbake/svg/problems'
import { errorInFile, formatProblem, SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples } from '../flags.ts'
import { printJson } from '../report.ts'

interface Flags extends CommonFlags {
  installBrowser?: boolean
}

const drawing = (content: string): { svg: string } => ({
  svg: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${content}</svg>`,
})

/** Each says what it found, or throws the fault. The later ones need the earlier ones to pass. */
const CHECKS: Record<string, (baker: Baker, flags: Flags) => Promise<string>> = {
  async config(baker) {
    return (await baker.settings()).configFile ?? 'no config file: the defaults apply'
  },
  async cache(_, { config, cache: wanted }) {
    const { cache } = await createBaker({ configFile: config }).settings()
    if (!cache || !wanted) return 'off'
    const probe = join(cache, `doctor-${process.pid}`)
    await writeAtomically(probe, '')
    await rm(probe)
    return `${cache} is writable`
  },
  async browser(baker) {
    const { full } = await baker.measure(drawing('<rect x="10" y="10" width="30" height="30"/>'))
    if (Math.round(full?.width ?? 0) !== 30) {
      throw new SvgbakeError({
        code: 'NO_BROWSER',
        message: 'The browser starts, but draws a square wrongly.',
        remedy: 'Try another with SVGBAKE_BROWSER.',
      })
    }
    const browser = shareBrowser((await baker.settings()).browser)
    const { executable, passedOver } = await browser.identify().finally(browser.release)
    if (!executable) return 'the browser at browser.wsEndpoint draws'
    return [`${executable.path} (${executable.origin}) draws`, ...passedOver].join('\n       ')
  },
  async fonts(baker) {
    const text = ['serif', 'sans-serif', 'monospace']
      .map((family, line) => `<text y="${20 * line + 20}" font-family="${family}">Bake</text>`)
      .join('')
    const { fonts } = await baker.bake(drawing(text), {
      text: 'outline',
      strict: true,
      fonts: { lock: false },
    })
    return `the generic families are drawn with ${[...new Set(fonts.map((font) => font.face))].join(', ')}`
  },
}

export function doctor(program: Command): void {
  addCommand(program, 'doctor')
    .description('check the config, the cache, the browser and the fonts')
    .option(
      '--install-browser',
      "first download Chrome's headless shell; SVGBAKE_DOWNLOAD_URL and SVGBAKE_DOWNLOAD_VERSION pick a mirror and a version",
    )
    .addHelpText('after', examples('doctor', 'doctor --install-browser'))
    .action(run)
}

type CheckResult = { found: string } | { problem: Problem }

async function run(flags: Flags): Promise<void> {
  if (flags.installBrowser) {
    const { downloadBrowser } = await import('@svgbake/browser/download')
    process.stderr.write(`Installed ${await downloadBrowser()}\n`)
  }
  // A cached result would prove nothing.
  const baker = createBaker({ configFile: flags.config, cache: false })
  const report: Record<string, CheckResult> = {}
  for (const [name, check] of Object.entries(CHECKS)) {
    const result: CheckResult = await check(baker, flags).then(
      (found) => ({ found }),
      (error: unknown) => ({ problem: errorInFile(error, undefined).problem }),
    )
    report[name] = result
    if (!flags.json) process.stdout.write(lineFor(name, result))
    if ('found' in result) continue
    process.exitCode = 1
    if (name !== 'cache') break
  }
  await baker.close()
  if (flags.json) printJson(report)
}

function lineFor(name: string, result: CheckResult): string {
  return 'found' in result
    ? `ok     ${name}: ${result.found}\n`
    : `fault  ${name}: ${formatProblem(result.problem)}\n`
}
