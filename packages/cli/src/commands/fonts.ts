import { spawnSync } from 'node:child_process'
import type { FontAnalysis } from '@svgbake/core'
import { writeAtomically } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { printJson, reportWarnings } from '../report.ts'

type FindFlags = CommonFlags & { bold?: boolean; italic?: boolean }

export function fonts(program: Command): void {
  const parent = program
    .command('fonts')
    .description('list, find, lock and add the fonts that text is drawn with')
    .addHelpText(
      'after',
      examples('fonts find Arial', 'fonts report logo.svg', 'fonts lock icons', 'fonts add Inter'),
    )
  addCommand(parent, 'list', ['fonts'])
    .description('list every face that can be used, with its source')
    .action(list)
  addCommand(parent, 'find', ['fonts'])
    .description('show the files that a font name resolves to')
    .argument('<name>', 'a family, PostScript or full name')
    .option('--bold', 'the bold face')
    .option('--italic', 'the italic face')
    .action(find)
  addCommand(parent, 'report', ['fonts'])
    .description('show which face draws each run of characters')
    .argument('<input...>', 'files, folders or globs')
    .action(report)
  addCommand(parent, 'lock', ['fonts', 'text'])
    .description('record which fonts these drawings resolve to')
    .argument('<input...>', 'files, folders or globs')
    .action(lock)
  addCommand(parent, 'add')
    .description("install a family's Fontsource package with the project's package manager")
    .argument('<family>', 'such as "Open Sans"')
    .action(add)
}

function printLines(lines: string[]): void {
  for (const line of new Set(lines)) process.stdout.write(`${line}\n`)
}

function list({ json }: CommonFlags, command: Command): Promise<void> {
  return withBaker(command, async (baker, options) => {
    const { listFaces } = await import('@svgbake/core/fonts/inventory')
    const faces = await listFaces(await baker.settings(), options)
    if (json) printJson(faces)
    else printLines(faces.map(({ family, face, source }) => [family, face, source].join('\t')))
  })
}

function find(name: string, { json, bold, italic }: FindFlags, command: Command): Promise<void> {
  return withBaker(command, async (baker, options) => {
    const { listFaces } = await import('@svgbake/core/fonts/inventory')
    const wanted = { name, weight: bold ? 700 : 400, italic: italic ?? false }
    const faces = await listFaces(await baker.settings(), options, wanted)
    if (json) printJson(faces)
    else printLines(faces.map(({ face, source, file }) => [face, source, file].join('\t')))
  })
}

function describeRuns(file: string, { runs, missingFamilies }: FontAnalysis): string[] {
  return runs.map(({ line, text, family, face, source, insteadOf }) => {
    const isMissing = missingFamilies.includes(family)
    const font = face ? `${face} (${source})` : 'no font'
    return [
      `${file}:${line}`,
      JSON.stringify(text),
      isMissing ? `${family} (missing)` : family,
      insteadOf && !isMissing ? `${font}, which is not ${insteadOf}` : font,
    ].join('\t')
  })
}

function report(patterns: string[], { json }: CommonFlags, command: Command): Promise<void> {
  return withBaker(command, async (baker, options) => {
    const results = await forEachInput(await findInputs(patterns), async ({ file }) => {
      const { runs, missingFamilies, missingCharacters, warnings } = await baker.analyzeFonts(
        { file },
        options,
      )
      reportWarnings(warnings)
      return { runs, missingFamilies, missingCharacters }
    })
    if (json) printJson(Object.fromEntries(results))
    else printLines(results.flatMap(([file, analysis]) => describeRuns(file, analysis)))
  })
}

function requireFonts({ missingFamilies, missingCharacters }: FontAnalysis): void {
  const lacking = [...missingFamilies.map((name) => `"${name}"`), missingCharacters].filter(Boolean)
  if (lacking.length === 0) return
  throw new SvgbakeError({
    code: 'FONT_MISSING',
    message: `No font is installed for ${lacking.join(', ')}.`,
    remedy: 'Bake the file to see how to add it, then lock again.',
  })
}

function lock(patterns: string[], { json }: CommonFlags, command: Command): Promise<void> {
  return withBaker(command, async (baker, options) => {
    const settings = await baker.settings()
    const { lock: lockFile, missing } = settings.optionsFor(undefined, options).fonts
    if (!lockFile) return command.error('error: fonts.lock is false, so there is no file to write')
    const results = await forEachInput(await findInputs(patterns), async ({ file }) => {
      const analysis = await baker.analyzeFonts({ file }, options)
      if (missing === 'error') requireFonts(analysis)
      return analysis.fonts
    })
    // A lock that lacks a failed drawing's fonts would be worse than the old one.
    if (process.exitCode) return
    const { createFontLock } = await import('@svgbake/fonts')
    const { fonts: entries, text } = createFontLock(results.flatMap(([, uses]) => uses))
    await writeAtomically(lockFile, text)
    if (json) printJson({ file: lockFile, fonts: entries })
    else printLines([lockFile])
  })
}

function add(family: string, { json }: CommonFlags, command: Command): Promise<void> {
  return withBaker(command, async (baker) => {
    const [{ root }, { fontsourcePackageOf }, { detect }] = await Promise.all([
      baker.settings(),
      import('@svgbake/fonts'),
      import('package-manager-detector/detect'),
    ])
    const name = fontsourcePackageOf(family)
    if (!name) {
      return command.error(
        `error: Fontsource names its packages in Latin letters, and "${family}" has none`,
      )
    }
    const manager = (await detect({ cwd: root }))?.name ?? 'npm'
    // On Windows a package manager is a batch file, which only a shell starts. The name has only
    // letters, digits and hyphens.
    const { status, error } = spawnSync(manager, ['add', '-D', name], {
      cwd: root,
      stdio: ['inherit', 2, 2],
      shell: process.platform === 'win32',
    })
    if (status !== 0) {
      throw new SvgbakeError({
        code: 'FONT_INSTALL_FAILED',
        message: `\`${manager} add -D ${name}\` failed${error ? `: ${error.message}` : ''}.`,
        remedy:
          "Check the family's name on fontsource.org, or put its file in a folder of fonts.dirs.",
      })
    }
    if (json) printJson({ package: name, manager })
  })
}
