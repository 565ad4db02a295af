import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { realpath } from 'node:fs/promises'
import { join } from 'node:path'
import { writeAtomically } from '@svgbake/core'
import { FORMATS } from '@svgbake/documents'
import type { Box } from '@svgbake/svg'
import type { Problem, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { Option } from 'commander'
import type { DocumentFlags } from '../bake-document.ts'
import { bakeDocument } from '../bake-document.ts'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import type { InputFile } from '../inputs.ts'
import { findInputs, forEachInput, isAddress } from '../inputs.ts'
import { checkOutput, planOutputs } from '../outputs.ts'
import { printJson, reportError, reportWarnings } from '../report.ts'

interface Flags extends CommonFlags, DocumentFlags {
  output?: string
  inPlace?: boolean
  check?: boolean
  report?: string
}

/** One file's entry in the `--json` log. */
type Logged =
  | { status: 'failed'; errors: Problem[] }
  | {
      status: 'changed' | 'unchanged'
      sourceBytes: number
      bytes: number
      viewBox?: Box | null
      warnings: Warning[]
      errors: []
      output?: string
      content?: string
    }

export function bake(program: Command): void {
  addCommand(program, 'bake', [
    'viewBox',
    'padding',
    'elements',
    'id',
    'frame',
    'text',
    'color',
    'optimize',
    'precision',
    'fonts',
    'strict',
  ])
    .description('repair, outline and shrink SVG files, or the SVG inside other documents')
    .argument('<input...>', 'files, folders, globs, http(s) addresses or data URIs; - for stdin')
    .option('-o, --output <dir>', 'where the baked files go; without it, one file goes to stdout')
    .addOption(
      new Option('--in-place', 'replace the sources').conflicts(['output', 'check', 'dataUri']),
    )
    .addOption(
      new Option('--check', 'write nothing, and fail if a file would change').conflicts([
        'output',
        'dataUri',
      ]),
    )
    .option('--report <file>', 'also write an HTML page that shows each drawing before and after')
    .option('--data-uri', 'write each SVG file as a data URI')
    .addOption(
      new Option('--format <name>', 'what the inputs are (default: by extension)').choices([
        'svg',
        ...Object.keys(FORMATS),
      ]),
    )
    .option('--allow-private', 'let an address lead to a private or loopback host')
    .addHelpText(
      'after',
      examples(
        'bake icons -o baked',
        'bake logo.svg --view-box crop --padding 4 > tight.svg',
        'bake "docs/**/*.md" --in-place',
        'bake icons --check',
        'bake icons -o baked --report report.html',
      ),
    )
    .action((patterns: string[], flags: Flags, command: Command) =>
      withBaker(command, async (baker, options) => {
        const { output, inPlace, check, json } = flags
        const inputs = await findInputs(patterns)
        const toStdout = !output && !inPlace && !check && !(flags.report && inputs.length > 1)
        if (toStdout && inputs.length > 1)
          command.error('error: several inputs need -o <dir>, --in-place or --check')
        if (inPlace && inputs.some((input) => input.svg ?? isAddress(input.file)))
          command.error('error: --in-place needs files')
        const targetOf = output
          ? planOutputs(inputs, output, flags.dataUri ? '.txt' : undefined)
          : undefined
        if (flags.report !== undefined && !/\.html?$/i.test(flags.report))
          command.error('error: --report needs the name of an .html file')
        if (flags.report) checkReportFile(flags.report, inputs, output)
        const report = flags.report
          ? new (await import('../bake-report.ts')).BakeReport(baker, inputs, flags)
          : undefined

        const log = await forEachInput(inputs, async (input): Promise<Logged> => {
          try {
            const target = targetOf?.(input)
            const { source, baked, viewBox, warnings } = await bakeDocument(
              input,
              flags,
              report?.bakerFor(input) ?? baker,
              options,
            )
            reportWarnings(warnings)
            const result =
              (inPlace ?? check) && source[0] === 0x1f ? await promisify(gzip)(baked) : baked
            const changed = !result.equals(source)
            if (target) await writeAtomically(target, result)
            if (inPlace && changed) await writeAtomically(await realpath(input.file), result)
            if (check && changed) process.stderr.write(`would change ${input.file}\n`)
            if (check && changed) process.exitCode = 1
            if (toStdout && !json) process.stdout.write(result)
            const content = toStdout ? result.toString() : undefined
            return {
              status: changed ? 'changed' : 'unchanged',
              sourceBytes: source.length,
              bytes: result.length,
              viewBox,
              warnings,
              errors: [],
              output: target,
              content,
            }
          } catch (error) {
            const problem = reportError(error, input.file)
            report?.fail(input, problem)
            return { status: 'failed', errors: [problem] }
          }
        })
        if (json) printJson(Object.fromEntries(log))
        if (!toStdout) process.stderr.write(summarise(log.map(([, entry]) => entry)))
        if (report && flags.report) {
          await report.write(flags.report)
          process.stderr.write(`report: ${flags.report}\n`)
        }
      }),
    )
}

function checkReportFile(file: string, inputs: InputFile[], output: string | undefined): void {
  const outputs = output ? inputs.map(({ name }) => ({ name, file: join(output, name) })) : []
  try {
    checkOutput(file, [...inputs, ...outputs])
  } catch {
    throw new SvgbakeError({
      code: 'WOULD_OVERWRITE',
      message: 'The report would replace a source or a baked file.',
      remedy: 'Give --report another path.',
      file,
    })
  }
}

function summarise(log: Logged[]): string {
  const baked = log.filter((entry) => entry.status !== 'failed')
  const sum = (count: (entry: (typeof baked)[number]) => number): string =>
    baked.reduce((total, entry) => total + count(entry), 0).toLocaleString('en-US')
  return `${baked.length} baked, ${log.length - baked.length} failed, ${sum((entry) => entry.warnings.length)} warnings; ${sum((entry) => entry.sourceBytes)} → ${sum((entry) => entry.bytes)} bytes\n`
}
