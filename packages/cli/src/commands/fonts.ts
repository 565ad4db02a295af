import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeAtomically } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { printJson, reportWarnings } from '../report.ts'

const MANAGERS = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
}

/** By the nearest lock file, which in a workspace is above the project. */
function packageManagerOf(folder: string): string {
  const found = Object.entries(MANAGERS).find(([file]) => existsSync(join(folder, file)))?.[1]
  return found ?? (dirname(folder) === folder ? 'npm' : packageManagerOf(dirname(folder)))
}

function printLines(lines: string[]): void {
  for (const line of new Set(lines)) process.stdout.write(`${line}\n`)
}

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
    .action(({ json }: CommonFlags, command: Command) =>
      withBaker(command, async (baker, options) => {
        const faces = await (
          await import('@svgbake/core/fonts/inventory')
        ).listFaces(await baker.settings(), options)
        if (json) printJson(faces)
        else printLines(faces.map(({ family, face, source }) => [family, face, source].join('\t')))
      }),
    )

  addCommand(parent, 'find', ['fonts'])
    .description('show the files that a font name resolves to')
    .argument('<name>', 'a family, PostScript or full name')
    .option('--bold', 'the bold face')
    .option('--italic', 'the italic face')
    .action(
      (
        name: string,
        { json, bold, italic = false }: CommonFlags & { bold?: boolean; italic?: boolean },
        command: Command,
      ) =>
        withBaker(command, async (baker, options) => {
          const faces = await (
            await import('@svgbake/core/fonts/inventory')
          ).listFaces(await baker.settings(), options, { name, weight: bold ? 700 : 400, italic })
          if (json) printJson(faces)
          else printLines(faces.map(({ face, source, file }) => [face, source, file].join('\t')))
        }),
    )

  addCommand(parent, 'report', ['fonts'])
    .description('show which face draws each run of characters')
    .argument('<input...>', 'files, folders or globs')
    .action((patterns: string[], { json }: CommonFlags, command: Command) =>
      withBaker(command, async (baker, options) => {
        const results = await forEachInput(await findInputs(patterns), async ({ file }) => {
          const { runs, missingFamilies, missingCharacters, warnings } = await baker.analyzeFonts(
            { file },
            options,
          )
          reportWarnings(warnings)
          return { runs, missingFamilies, missingCharacters }
        })
        if (json) return printJson(Object.fromEntries(results))
        printLines(
          results.flatMap(([file, { runs, missingFamilies }]) =>
            runs.map(({ line, text, family, face, source }) =>
              [
                `${file}:${line}`,
                JSON.stringify(text),
                `${family}${missingFamilies.includes(family) ? ' (missing)' : ''}`,
                face ? `${face} (${source})` : 'no font',
              ].join('\t'),
            ),
          ),
        )
      }),
    )

  addCommand(parent, 'lock', ['fonts'])
    .description('record which fonts these drawings resolve to')
    .argument('<input...>', 'files, folders or globs')
    .action((patterns: string[], { json }: CommonFlags, command: Command) =>
      withBaker(command, async (baker, options) => {
        const { lock, missing } = (await baker.settings()).optionsFor(undefined, options).fonts
        if (!lock) return command.error('error: fonts.lock is false, so there is no file to write')
        const results = await forEachInput(await findInputs(patterns), async ({ file }) => {
          const { fonts, missingFamilies, missingCharacters } = await baker.analyzeFonts(
            { file },
            options,
          )
          const lacking = [...missingFamilies.map((name) => `"${name}"`), missingCharacters].filter(
            Boolean,
          )
          if (lacking.length > 0 && missing === 'error') {
            throw new SvgbakeError({
              code: 'FONT_MISSING',
              message: `No font is installed for ${lacking.join(', ')}.`,
              remedy: 'Add it with `svgbake fonts add FAMILY` or fonts.dirs, then lock again.',
            })
          }
          return fonts
        })
        // A lock that lacks a failed drawing's fonts would be worse than the old one.
        if (process.exitCode) return
        const { createFontLock } = await import('@svgbake/fonts')
        const { fonts: entries, text } = createFontLock(results.flatMap(([, uses]) => uses))
        await writeAtomically(lock, text)
        if (json) printJson({ file: lock, fonts: entries })
        else printLines([lock])
      }),
    )

  addCommand(parent, 'add')
    .description("install a family's Fontsource package with the project's package manager")
    .argument('<family>', 'such as "Open Sans"')
    .action((family: string, { json }: CommonFlags, command: Command) =>
      withBaker(command, async (baker) => {
        const { root } = await baker.settings()
        const name = (await import('@svgbake/fonts')).fontsourcePackageOf(family)
        if (!name)
          return command.error(
            `error: Fontsource names its packages in Latin letters, and "${family}" has none`,
          )
        const manager = packageManagerOf(root)
        // On Windows a package manager is a batch file, which only a shell starts. The name has only letters, digits and hyphens.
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
      }),
    )
}
