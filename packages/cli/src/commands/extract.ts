import { readFile } from 'node:fs/promises'
import type { BakeOptions, Baker } from '@svgbake/core'
import { readInputFile, writeAtomically } from '@svgbake/core'
import { decodeSvg, decodeText } from '@svgbake/svg/decode'
import type { Limits } from '@svgbake/svg/limits'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import type { InputFile } from '../inputs.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { checkOutput, planOutputs } from '../outputs.ts'
import { printJson, reportWarnings } from '../report.ts'

interface Flags extends CommonFlags {
  list?: boolean
  all?: boolean
  rename?: string
  output?: string
}

interface Run {
  baker: Baker
  options: BakeOptions
  flags: Flags
}

export function extract(program: Command): void {
  addCommand(program, 'extract', [
    'id',
    'frame',
    'padding',
    'usage',
    'isolate',
    'text',
    'color',
    'optimize',
    'precision',
    'fonts',
    'strict',
  ])
    .description('list, take out or rename the elements that have an id')
    .argument('<file>', 'an SVG file; - for stdin')
    .option('--list', 'show the ids with their boxes')
    .option('--all', 'write each of them, and each symbol, to the folder of -o')
    .option('--rename <map>', 'a JSON file of { "old": "new" }: rename ids with all references')
    .option('-o, --output <path>', 'a file, or with --all a folder; without it, stdout')
    .addHelpText(
      'after',
      examples(
        'extract sheet.svg --list',
        'extract sheet.svg --id star -o star.svg',
        'extract sheet.svg --all -o icons',
        'extract sheet.svg --rename names.json -o named.svg',
      ),
    )
    .action((pattern: string, flags: Flags, command: Command) =>
      withBaker(command, async (baker, options) => {
        const modes = [flags.list, flags.all, options.id].filter(Boolean)
        if (modes.length > 1 || (modes.length === 0 && !flags.rename))
          command.error('error: give one of --list, --id and --all, or --rename')
        if (flags.all && !flags.output) command.error('error: --all needs -o <dir>')
        const inputs = await findInputs([pattern])
        if (inputs.length > 1) command.error('error: extract takes one file')
        await forEachInput(inputs, (input) => extractFrom(input, { baker, options, flags }))
      }),
    )
}

async function extractFrom(found: InputFile, run: Run): Promise<void> {
  const { baker, options, flags } = run
  const { limits } = (await baker.settings()).optionsFor(undefined)
  let svg = decodeSvg(found.svg ?? (await readInputFile(found.file, limits)), limits)
  if (flags.rename) svg = await rename(svg, flags.rename)
  const input = { ...found, svg: Buffer.from(svg) }
  const symbols = await symbolIdsOf(svg, limits)
  if (flags.list) return list(input, symbols, run)
  if (flags.all && flags.output) return writeAll(input, symbols, flags.output, run)

  if (options.id) svg = await takeOut(input, options.id, run)
  if (flags.output) await writeAtomically(checkOutput(flags.output, [input]), svg)
  if (flags.json) printJson(flags.output ? { output: flags.output } : { svg })
  else if (!flags.output) process.stdout.write(svg)
}

async function symbolIdsOf(svg: string, limits: Limits): Promise<string[]> {
  const { parseSvg, findElements } = await import('@svgbake/svg')
  const symbols = findElements(parseSvg(svg, limits), ({ name }) => name === 'symbol')
  return symbols.flatMap(({ attributes }) => attributes.id ?? [])
}

async function takeOut(input: InputFile, id: string, { baker, options }: Run): Promise<string> {
  const { svg, warnings } = await baker.bake(input, { ...options, id })
  reportWarnings(warnings)
  return svg
}

async function list(input: InputFile, symbols: string[], run: Run): Promise<void> {
  const { elements, warnings } = await run.baker.measure(input, run.options)
  reportWarnings(warnings)
  const boxes = { ...Object.fromEntries(symbols.map((id) => [id, null])), ...elements }
  if (run.flags.json) return printJson(boxes)
  const { formatViewBox } = await import('@svgbake/svg')
  const width = Math.max(...Object.keys(boxes).map((id) => id.length))
  for (const [id, box] of Object.entries(boxes))
    process.stdout.write(`${id.padEnd(width)}  ${box ? formatViewBox(box) : 'symbol'}\n`)
}

async function writeAll(
  input: InputFile,
  symbols: string[],
  folder: string,
  run: Run,
): Promise<void> {
  const { elements } = await run.baker.measure(input, run.options)
  const ids = new Set([...Object.keys(elements), ...symbols])
  // An id may hold anything, a path too.
  const parts = [...ids].map((id) => ({
    ...input,
    id,
    name: `${id.replace(/[^\p{L}\p{N}_.-]/gu, '_')}.svg`,
  }))
  const targetOf = planOutputs(parts, folder, '.svg')
  const written: Record<string, string> = {}
  await forEachInput(parts, async (part) => {
    const target = targetOf(part)
    await writeAtomically(target, await takeOut(part, part.id, run))
    written[part.id] = target
  })
  if (run.flags.json) printJson(written)
}

async function rename(svg: string, mapFile: string): Promise<string> {
  const { mapIds, parseSvg, renameIds, writeSvg } = await import('@svgbake/svg')
  const refuse = (message: string): SvgbakeError =>
    new SvgbakeError({
      code: 'BAD_INPUT',
      message,
      remedy: 'The map is a JSON object of { "old id": "new id" }.',
      file: mapFile,
    })
  const names = await readFile(mapFile)
    .then(
      (bytes) => new Map(Object.entries(JSON.parse(decodeText(bytes)) as Record<string, unknown>)),
    )
    .catch((error: unknown) => {
      throw refuse(`The map cannot be read: ${messageOf(error)}`)
    })
  const document = parseSvg(svg)
  const ids = mapIds(document)
  const taken = new Set([...ids.keys()].filter((id) => !names.has(id)))
  for (const [old, next] of names) {
    if (!ids.has(old)) throw refuse(`No element has the id "${old}".`)
    if (typeof next !== 'string' || !/^\S+$/.test(next))
      throw refuse(`${JSON.stringify(next)} cannot be an id.`)
    if (taken.has(next)) throw refuse(`Two elements would have the id "${next}".`)
    taken.add(next)
  }
  renameIds(document, (id) => String(names.get(id) ?? id))
  return writeSvg(document)
}
