import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { writeAtomically } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import { printJson, reportWarnings } from '../report.ts'

interface Flags extends CommonFlags {
  output?: string
}

export function sprite(program: Command): void {
  addCommand(program, 'sprite', [
    'usage',
    'color',
    'viewBox',
    'padding',
    'text',
    'optimize',
    'precision',
    'fonts',
    'strict',
  ])
    .description('make one sheet of symbols from a folder of SVG files')
    .addHelpText(
      'after',
      examples(
        'sprite icons -o public/icons.svg',
        'sprite icons --usage inline --color currentColor',
      ),
    )
    .argument('<folder>', 'a folder of SVG files')
    .option('-o, --output <file>', 'the sheet (default: stdout)')
    .action(writeSprite)
}

function writeSprite(folder: string, { output, json }: Flags, command: Command): Promise<void> {
  return withBaker(command, async (baker, options) => {
    if (output) refuseOutputInside(folder, output)
    const { svg, symbols, warnings, notes, dependencies } = await baker.sprite(folder, options)
    reportWarnings(warnings)
    if (output) {
      refuseSource(output, dependencies)
      await writeAtomically(output, svg)
    }
    const count = Object.keys(symbols).length
    if (json) printJson({ symbols, warnings, notes, ...(output ? { output } : { svg }) })
    else if (!output) process.stdout.write(svg)
    else {
      const noun = count === 1 ? 'symbol' : 'symbols'
      process.stderr.write(`${output}: ${count} ${noun}, ${Buffer.byteLength(svg)} bytes\n`)
    }
  })
}

function refuseOutputInside(folder: string, output: string): void {
  if (!realPathOf(output).startsWith(realPathOf(folder) + sep)) return
  throw new SvgbakeError({
    code: 'WOULD_OVERWRITE',
    message: `${output} is inside the folder, so it would replace a source or become one.`,
    remedy: 'Give -o a file outside the folder.',
  })
}

/** A file of the folder may be a link to one outside it. */
function refuseSource(output: string, sources: string[]): void {
  const target = realPathOf(output)
  if (!existsSync(target) || !sources.some((file) => realPathOf(file) === target)) return
  throw new SvgbakeError({
    code: 'WOULD_OVERWRITE',
    message: `The output would replace the source ${output}.`,
    remedy: 'Give -o another path.',
  })
}

/** With links followed, as far as the path exists. */
function realPathOf(path: string): string {
  const full = resolve(path)
  if (existsSync(full)) return realpathSync.native(full)
  return dirname(full) === full ? full : join(realPathOf(dirname(full)), basename(full))
}
