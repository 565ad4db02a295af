import { readFile } from 'node:fs/promises'
import type { BakeOptions, Baker } from '@svgbake/core'
import { readInputFile, writeAtomically } from '@svgbake/core'
import { decodeSvg, decodeText } from '@svgbake/svg/decode'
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

export function extract(program: Command): void {
  addCommand(program, 'extract', [
    'id',
    'frame',
    'padding',
    'usage',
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
        if (
          [flags.list, flags.all, options.id].filter(Boolean).length > 1 ||
          !(flags.list ?? flags.all ?? options.id ?? flags.rename)
        ) {
          command.error('error: give one of --list, --id and --all, or --rename')
        }
        if (flags.all && !flags.output) command.error('error: --all needs -o <dir>')
        const inputs = await findInputs([pattern])
        if (inputs.length > 1) command.error('error: extract takes one file')
        await forEachInput(inputs, async (found) => {
          const { limits } = (await baker.settings()).optionsFor(undefined)
          const { parseSvg, findElements } = await import('@svgbake/svg')
          let svg = decodeSvg(found.svg ?? (await readInputFile(found.file, limits)), limits)
          if (flags.rename) svg = await rename(svg, flags.rename)
          const input = { ...found, svg: Buffer.from(svg) }
          const symbols = findElements(
            parseSvg(svg, limits),
            (element) => element.name === 'symbol',
          ).flatMap((symbol) => symbol.attributes.id ?? [])
          if (flags.list) return list(input, symbols, flags, baker, options)
          if (flags.all && flags.output)
            return writeAll(input, symbols, flags.output, flags, baker, options)
          if (options.id) svg = await takeOut(input, baker, options)
          if (flags.output) await writeAtomically(checkOutput(flags.output, [input]), svg)
          if (flags.json) printJson(flags.output ? { output: flags.output } : { svg })
          else if (!flags.output) process.stdout.write(svg)
        })
      }),
    )
}

async function takeOut(input: InputFile, baker: Baker, options: BakeOptions): Promise<string> {
  const { svg, warnings } = await baker.bake(input, options)
  reportWarnings(warnings)
  return svg
}

async function list(
  input: InputFile,
  symbols: string[],
  { json }: Flags,
  baker: Baker,
  options: BakeOptions,
): Promise<void> {
  const { elements, warnings } = await baker.measure(input, options)
  reportWarnings(warnings)
  const boxes = { ...Object.fromEntries(symbols.map((id) => [id, null])), ...elements }
  if (json) return printJson(boxes)
  const { formatViewBox } = await import('@svgbake/svg')
  const width = Math.max(...Object.keys(boxes).map((id) => id.length))
  for (const [id, box] of Object.entries(boxes))
    process.stdout.write(`${id.padEnd(width)}  ${box ? formatViewBox(box) : 'symbol'}\n`)
}

async function writeAll(
  input: InputFile,
  symbols: string[],
  folder: string,
  { json }: Flags,
  baker: Baker,
  options: BakeOptions,
): Promise<void> {
  const ids = new Set([...Object.keys((await baker.measure(input, options)).elements), ...symbols])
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
    await writeAtomically(target, await takeOut(part, baker, { ...options, id: part.id }))
    written[part.id] = target
  })
  if (json) printJson(written)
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
