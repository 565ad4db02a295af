import type { BakeResult } from '@svgbake/core'
import { writeAtomically } from '@svgbake/core'
import type { Size } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { Option } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, numberFrom } from '../flags.ts'
import { frameListFlag } from '../frame-list.ts'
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

interface Written extends Size {
  output: string
  frame: number | undefined
}

/** The longest side of a Chromium canvas that is also square. */
const LONGEST_SIDE = 16_384

export function png(program: Command): void {
  addCommand(program, 'png', ['id', 'padding', 'usage', 'fonts'])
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
    .addOption(frameListFlag('frames of an FBF.SVG'))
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
        const toOneFile = namesOnePicture(flags)
        if (toOneFile && inputs.length * (flags.frames?.length ?? 1) > 1)
          command.error('error: several pictures need a folder for -o')
        const targetOf = toOneFile ? () => flags.output : planOutputs(inputs, flags.output, '.png')
        const results = await forEachInput(inputs, (input) =>
          drawInput(input, targetOf(input), flags, renderer),
        )
        if (flags.json) printJson(Object.fromEntries(results))
      }),
    )
}

function namesOnePicture({ output }: Flags): boolean {
  return /\.png$/i.test(output)
}

/** One picture, or one for each frame that was picked. */
async function drawInput(
  input: InputFile,
  target: string,
  flags: Flags,
  renderer: Renderer,
): Promise<Written[]> {
  const written: Written[] = []
  for (const frame of flags.frames ?? [undefined]) {
    const isNumbered = frame !== undefined && !namesOnePicture(flags)
    const output = isNumbered ? target.replace(/\.png$/, `-${frame}.png`) : target
    const drawing = await prepareArea(input, frame, flags, renderer)
    const size = await drawTo(output, drawing, flags, renderer)
    written.push({ output, frame, ...size })
  }
  return written
}

async function prepareArea(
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
  let { scale } = flags
  if (flags.width) scale = flags.width / width
  else if (flags.height) scale = flags.height / height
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
