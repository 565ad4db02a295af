import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { realpath } from 'node:fs/promises'
import { join } from 'node:path'
import type { BakeOptions, Baker } from '@svgbake/core'
import { writeAtomically } from '@svgbake/core'
import { FORMATS } from '@svgbake/documents'
import type { Box } from '@svgbake/svg'
import type { Note, Problem, Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { Option } from 'commander'
import type { DocumentFlags } from '../bake-document.ts'
import { bakeDocument } from '../bake-document.ts'
import type { BakeReport } from '../bake-report.ts'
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

interface BakedEntry {
  status: 'changed' | 'unchanged'
  sourceBytes: number
  bytes: number
  viewBox?: Box | null
  warnings: Warning[]
  notes: Note[]
  errors: []
  output?: string
  content?: string
}

/** One file's entry in the `--json` log. */
type LogEntry = BakedEntry | { status: 'failed'; errors: Problem[] }

/** What all the inputs of one command share. */
interface Run {
  baker: Baker
  options: BakeOptions
  flags: Flags
  toStdout: boolean
  /** An input's file in the output folder, if there is one. */
  targetOf?: (input: InputFile) => string
  report?: BakeReport
}

export function bake(program: Command): void {
  addCommand(program, 'bake', [
    'viewBox',
    'padding',
    'elements',
    'id',
    'frame',
    'usage',
    'isolate',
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
        const inputs = await findInputs(patterns)
        checkUsage(inputs, flags, command)
        await bakeInputs(inputs, await planRun(inputs, flags, baker, options))
      }),
    )
}

function goesToStdout(inputs: InputFile[], { output, inPlace, check, report }: Flags): boolean {
  const isOnlyReported = Boolean(report) && inputs.length > 1
  return !output && !inPlace && !check && !isOnlyReported
}

function checkUsage(inputs: InputFile[], flags: Flags, command: Command): void {
  if (goesToStdout(inputs, flags) && inputs.length > 1)
    command.error('error: several inputs need -o <dir>, --in-place or --check')
  if (flags.inPlace && inputs.some((input) => input.svg ?? isAddress(input.file)))
    command.error('error: --in-place needs files')
  if (flags.report !== undefined && !/\.html?$/i.test(flags.report))
    command.error('error: --report needs the name of an .html file')
  if (flags.report) checkReportFile(flags.report, inputs, flags.output)
}

async function planRun(
  inputs: InputFile[],
  flags: Flags,
  baker: Baker,
  options: BakeOptions,
): Promise<Run> {
  const run: Run = { baker, options, flags, toStdout: goesToStdout(inputs, flags) }
  // The file that is replaced may be the only copy of what its editor opens.
  if (isAboutSources(flags)) run.options = { ...options, keepSource: true }
  if (flags.output)
    run.targetOf = planOutputs(inputs, flags.output, flags.dataUri ? '.txt' : undefined)
  if (flags.report) {
    const { BakeReport } = await import('../bake-report.ts')
    run.report = new BakeReport(baker, inputs, flags)
  }
  return run
}

/** `--check` tells what `--in-place` would do. */
function isAboutSources({ inPlace, check }: Flags): boolean {
  return Boolean(inPlace || check)
}

async function bakeInputs(inputs: InputFile[], run: Run): Promise<void> {
  const { flags, report } = run
  const log = await forEachInput(inputs, async (input): Promise<LogEntry> => {
    try {
      return await bakeInput(input, run)
    } catch (error) {
      const problem = reportError(error, input.file)
      report?.fail(input, problem)
      return { status: 'failed', errors: [problem] }
    }
  })
  if (flags.json) printJson(Object.fromEntries(log))
  if (!run.toStdout) process.stderr.write(summarise(log.map(([, entry]) => entry)))
  if (report && flags.report) {
    await report.write(flags.report)
    process.stderr.write(`report: ${flags.report}\n`)
  }
}

async function bakeInput(input: InputFile, run: Run): Promise<BakedEntry> {
  const { flags, toStdout } = run
  const target = run.targetOf?.(input)
  const baker = run.report?.bakerFor(input) ?? run.baker
  const document = await bakeDocument(input, flags, baker, run.options)
  const { source, baked, text, viewBox, warnings, notes } = document
  reportWarnings(warnings)

  const isGzipped = source[0] === 0x1f
  const result = isGzipped && isAboutSources(flags) ? await promisify(gzip)(baked) : baked
  const isChanged = !result.equals(source)
  if (target) await writeAtomically(target, result)
  if (flags.inPlace && isChanged) await writeAtomically(await realpath(input.file), result)
  if (flags.check && isChanged) {
    process.stderr.write(`would change ${input.file}\n`)
    process.exitCode = 1
  }
  if (toStdout && !flags.json) process.stdout.write(result)

  return {
    status: isChanged ? 'changed' : 'unchanged',
    sourceBytes: source.length,
    bytes: result.length,
    viewBox,
    warnings,
    notes,
    errors: [],
    output: target,
    content: toStdout ? text : undefined,
  }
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

function summarise(log: LogEntry[]): string {
  const baked = log.filter((entry) => entry.status !== 'failed')
  const sum = (count: (entry: BakedEntry) => number): string =>
    // The first `toLocaleString` takes as long as 40 files do with a warm cache.
    String(baked.reduce((total, entry) => total + count(entry), 0)).replace(
      /\B(?=(?:\d{3})+$)/g,
      ',',
    )
  const counts = [
    `${baked.length} baked`,
    `${log.length - baked.length} failed`,
    `${sum(({ warnings }) => warnings.length)} warnings`,
  ]
  if (baked.some(({ notes }) => notes.length > 0))
    counts.push(`${sum(({ notes }) => notes.length)} notes`)
  const sizes = `${sum(({ sourceBytes }) => sourceBytes)} → ${sum(({ bytes }) => bytes)} bytes`
  return `${counts.join(', ')}; ${sizes}\n`
}
