import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { AssembleResult, BakeOptions } from '@svgbake/core'
import { writeAtomically } from '@svgbake/core'
import type { FrameSources } from '@svgbake/core/frames/sources'
import { METADATA_KEYS, snakeCase } from '@svgbake/fbf/fields'
import type { PlaybackMode } from '@svgbake/fbf/options'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { Option } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import { printJson, reportWarnings, withGroupedWarnings } from '../report.ts'

interface Flags extends CommonFlags {
  output?: string
  input_folder?: string
  filename?: string
  speed?: number
  animation_type?: PlaybackMode
  play_on_click?: boolean
  max_frames?: number
  alignMode?: 'center' | 'top-left'
  b?: string
  d?: number
  c?: number
  keep_xml_space?: boolean
  output_path?: string
  full?: boolean
  init?: boolean
  quiet?: boolean
}

export function frames(program: Command): void {
  const command = addCommand(program, 'frames', [
    'frames',
    'frame',
    'viewBox',
    'padding',
    'text',
    'color',
    'optimize',
    'precision',
    'fonts',
    'strict',
  ])
    .description('assemble a folder of frames into one FBF.SVG animation')
    .addHelpText(
      'after',
      examples('frames walk.frames -o walk.fbf.svg --fps 24 --mode pingpong_loop'),
    )
    .argument('[source]', 'a folder of frames, or a generation card')
    .option('-o, --output <path>', 'an .svg file, or a folder (default: by the card, else stdout)')
    .option('-f, --filename <name>', 'the name of the file in that folder')
    .option('-i, --input_folder <dir>', 'the folder of frames; wins over the card')
    .option('-s, --speed <fps>', 'as --fps', Number)
    .option('-a, --animation_type <mode>', 'as --mode')
    .option('-p, --play_on_click', 'as --play-on-click')
    .option('-q, --quiet', 'print no summary')
    .option('--full', 'write the metadata of Full conformance')
    .option('--init', 'write a commented card.yaml')
  for (const key of METADATA_KEYS)
    command.option(`--${key.replaceAll('_', '-')} <text>`, 'metadata')
  // svg2fbf's other spellings. It opens a browser and keeps text unless told otherwise, so some ask for our default.
  const spellings = [
    '--output_path <dir>',
    '--align_mode, --align-mode <mode>',
    '--keep_xml_space',
    '-b <image>',
    '--no-browser',
    '--text2path',
    '--text2path-strict',
  ]
  for (const flags of [
    ...spellings,
    ...METADATA_KEYS.filter((key) => key.includes('_')).map((key) => `--${key} <text>`),
  ])
    command.addOption(new Option(flags).hideHelp())
  for (const flags of ['-m, --max_frames <count>', '-d <digits>', '-c <digits>'])
    command.addOption(new Option(flags).argParser(Number).hideHelp())
  command.action((source: string | undefined, flags: Flags) =>
    flags.init ? writeCard(source ?? '.') : assemble(source, flags, command),
  )
}

async function writeCard(place: string): Promise<void> {
  const { CARD_TEMPLATE, isCardFile } = await import('@svgbake/fbf/card')
  const file = isCardFile(place) ? place : join(place, 'card.yaml')
  if (existsSync(file))
    throw new SvgbakeError({
      code: 'WOULD_OVERWRITE',
      message: 'There is a card already.',
      remedy: 'Edit it, or name another file.',
      file,
    })
  await writeAtomically(file, CARD_TEMPLATE)
  process.stdout.write(`${file}\n`)
}

/** svg2fbf takes a card as its `--config`. */
async function takeCardFromConfig(
  command: Command,
  { config }: Flags,
): Promise<string | undefined> {
  const [{ isCardFile }, { decodeText }] = await Promise.all([
    import('@svgbake/fbf/card'),
    import('@svgbake/svg/decode'),
  ])
  if (
    !config ||
    !isCardFile(config) ||
    !existsSync(config) ||
    !/^(?:metadata|generation_parameters)\s*:/m.test(decodeText(readFileSync(config)))
  )
    return undefined
  command.setOptionValue('config', undefined)
  return config
}

async function assemble(
  argument: string | undefined,
  flags: Flags,
  command: Command,
): Promise<void> {
  const source =
    argument ??
    (await takeCardFromConfig(command, flags)) ??
    flags.input_folder ??
    command.error('error: give a folder of frames or a card')
  return withBaker(command, async (baker, given) => {
    const options = withAliases(given, flags)
    const { findFrameSources } = await import('@svgbake/core/frames/sources')
    const folder = flags.input_folder
    const sources = await findFrameSources(await baker.settings(), source, options, folder)
    const result = await baker.assemble(folder ? { card: source, folder } : source, options)
    const { svg, viewBox, frameCount, fps, duration, warnings, notes } = result
    await withGroupedWarnings(async () => reportWarnings(warnings))

    const output = findOutput(flags, sources)
    if (output) {
      refuseToReplace(result.dependencies, output)
      await writeAtomically(output, svg)
    }
    if (flags.json) {
      const product = output ? { output } : { svg }
      printJson({ viewBox, frameCount, fps, duration, warnings, notes, ...product })
    } else if (!output) {
      process.stdout.write(svg)
    } else if (!flags.quiet && !sources.card.quiet) {
      process.stderr.write(`${output}: ${summaryOf(result)}\n`)
    }
  })
}

function summaryOf({ frameCount, fps, svg, notes }: AssembleResult): string {
  const summary = `${frameCount} frames at ${fps} fps, ${Buffer.byteLength(svg)} bytes`
  if (notes.length === 0) return summary
  return `${summary}, ${notes.length} ${notes.length === 1 ? 'note' : 'notes'}`
}

/** The file to write, or `undefined` for stdout. */
function findOutput(flags: Flags, sources: FrameSources): string | undefined {
  const place = flags.output ?? flags.output_path ?? outputFolderOfCard(sources)
  const name = flags.filename ?? sources.card.filename
  if (place && /\.svg$/i.test(place)) return place
  if (!place && !name) return undefined
  return join(place ?? '.', name ?? `${basename(sources.folder, '.frames')}.fbf.svg`)
}

/**
 * svg2fbf's cards give their paths from the working folder, so the output is placed the way that
 * the input was found.
 */
function outputFolderOfCard({ card, cardFile }: FrameSources): string | undefined {
  if (!cardFile || !card.outputPath) return undefined
  const cardFolder = dirname(cardFile)
  const isFromWorkingFolder = card.inputFolder && !existsSync(resolve(cardFolder, card.inputFolder))
  return isFromWorkingFolder ? card.outputPath : resolve(cardFolder, card.outputPath)
}

function refuseToReplace(sources: string[], output: string): void {
  if (!existsSync(output)) return
  const real = realpathSync(output)
  if (sources.some((file) => realpathSync(file) === real))
    throw new SvgbakeError({
      code: 'WOULD_OVERWRITE',
      message: `The output would replace the source ${output}.`,
      remedy: 'Give -o another file; one in the folder of frames must end in .fbf.svg.',
    })
}

/** Adds what svg2fbf's flags set. */
function withAliases(options: BakeOptions, flags: Flags): BakeOptions {
  const fields = Object.entries(flags)
    .map(([key, value]) => [snakeCase(key), value] as [string, string])
    .filter(([key]) => METADATA_KEYS.includes(key))
  const metadata = flags.full || fields.length > 0 ? Object.fromEntries(fields) : undefined
  return {
    ...options,
    frames: {
      fps: flags.speed,
      mode: flags.animation_type,
      playOnClick: flags.play_on_click,
      maxFrames: flags.max_frames,
      align: flags.alignMode,
      keepXmlSpace: flags.keep_xml_space,
      backdrop: flags.b === 'None' ? undefined : flags.b,
      digits: flags.d,
      cdigits: flags.c,
      metadata,
      ...options.frames,
    },
  }
}
