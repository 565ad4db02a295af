import type { BakeResult } from '@svgbake/core'
import { writeAtomically } from '@svgbake/core'
import type { Size } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { Option } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, numberFrom } from '../flags.ts'
import { parseFrameList } from '../frame-list.ts'
import type { InputFile } from '../inputs.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { planOutputs } from '../outputs.ts'
import { printJson } from '../report.ts'
import type { Renderer } from '../renderer.ts'
import { withRenderer } from '../renderer.ts'

interface Flags extends CommonFlags {
  output: string
  scale: number
  width?: number
  height?: number
  background?: string
  area: 'viewbox' | 'visible' | 'full'
  frames?: number[]
}

/** The longest side of a Chromium canvas that is also square. */
const LONGEST_SIDE = 16_384

export function png(program: Command): void {
  const frames = new Option(
    '--fbf-frame <list>',
    'frames of an FBF.SVG, such as 7,23 or 1-30',
  ).argParser(parseFrameList)
  frames.attributeName = () => 'frames'
  addCommand(program, 'png', ['id', 'padding', 'fonts'])
    .description('draw SVG files as PNG')
    .argument('<input...>', 'files, folders or globs; - for stdin')
    .requiredOption('-o, --output <path>', 'a folder, or a .png file for one picture')
    .option('--scale <factor>', "times the drawing's own size", numberFrom(0.001, 1000), 1)
    .option('--width <pixels>', "the picture's width", numberFrom(1, LONGEST_SIDE))
    .option('--height <pixels>', "the picture's height", numberFrom(1, LONGEST_SIDE))
    .option('--background <colour>', 'a CSS colour (default: transparent)')
    .addOption(
      new Option('--area <area>', 'what to show')
        .choices(['viewbox', 'visible', 'full'])
        .default('viewbox'),
    )
    .addOption(frames)
    .addHelpText(
      'after',
      examples(
        'png logo.svg -o logo.png --width 512',
        'png walk.fbf.svg -o stills --fbf-frame 1-30',
      ),
    )
    .action((patterns: string[], flags: Flags, command: Command) =>
      withRenderer(command, async (renderer) => {
        const inputs = await findInputs(patterns)
        const toOneFile = /\.png$/i.test(flags.output)
        const frameNumbers = flags.frames ?? [undefined]
        if (toOneFile && inputs.length * frameNumbers.length > 1)
          command.error('error: several pictures need a folder for -o')
        const targetOf = toOneFile ? () => flags.output : planOutputs(inputs, flags.output, '.png')
        const results = await forEachInput(inputs, async (input) => {
          const written = []
          for (const frame of frameNumbers) {
            const output =
              frame && !toOneFile
                ? targetOf(input).replace(/\.png$/, `-${frame}.png`)
                : targetOf(input)
            written.push({
              output,
              frame,
              ...(await drawTo(
                output,
                await frameArea(input, frame, flags, renderer),
                flags,
                renderer,
              )),
            })
          }
          return written
        })
        if (flags.json) printJson(Object.fromEntries(results))
      }),
    )
}

async function frameArea(
  input: InputFile,
  frame: number | undefined,
  { area }: Flags,
  { prepare }: Renderer,
): Promise<BakeResult> {
  if (area !== 'full')
    return prepare(input, { frame, viewBox: area === 'visible' ? 'crop' : 'repair' })
  const { svg } = await prepare(input, { frame, viewBox: 'expand', padding: 0 })
  return prepare({ file: input.file, svg }, { viewBox: 'crop' })
}

async function drawTo(
  output: string,
  drawing: BakeResult,
  flags: Flags,
  { browser }: Renderer,
): Promise<Size> {
  const [{ drawPng }, { parseSvg, rootOf }] = await Promise.all([
    import('@svgbake/browser/pictures'),
    import('@svgbake/svg'),
  ])
  const size = sizeOf(drawing, flags)
  const document = parseSvg(drawing.svg)
  if (flags.background !== undefined) {
    const { lexer } = await import('css-tree')
    if (lexer.matchType('color', flags.background).error) {
      throw new SvgbakeError({
        code: 'BAD_OPTION',
        message: `"${flags.background}" is not a colour.`,
        remedy: 'Give --background a CSS colour, such as white or #fdf7f0.',
      })
    }
    const { attributes } = rootOf(document)
    attributes.style = `background-color:${flags.background};${attributes.style ?? ''}`
  }
  await writeAtomically(output, await browser.withPage((page) => drawPng(page, document, size)))
  return size
}

function sizeOf({ width, height }: BakeResult, flags: Flags): Size {
  if (!width || !height)
    throw new SvgbakeError({
      code: 'NOTHING_TO_DRAW',
      message: 'The drawing has neither a size nor any ink.',
      remedy: 'For a sprite sheet, pick a symbol with --id.',
    })
  const scale = flags.width
    ? flags.width / width
    : flags.height
      ? flags.height / height
      : flags.scale
  const size = {
    width: Math.max(Math.round(flags.width ?? width * scale), 1),
    height: Math.max(Math.round(flags.height ?? height * scale), 1),
  }
  if (Math.max(size.width, size.height) <= LONGEST_SIDE) return size
  throw new SvgbakeError({
    code: 'LIMIT_EXCEEDED',
    message: `${size.width} × ${size.height} pixels is more than Chromium draws.`,
    remedy: `Keep each side within ${LONGEST_SIDE} with --width, --height or --scale.`,
  })
}
