import type { BakeOptions, Boxes } from '@svgbake/core'
import type { Box } from '@svgbake/svg'
import { DEFAULT_VIEWPORT, formatViewBox, overhangOf } from '@svgbake/svg/boxes'
import { formatNumber } from '@svgbake/svg/lengths'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { Option } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, optionsOf } from '../flags.ts'
import type { InputFile } from '../inputs.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { printJson, reportWarnings } from '../report.ts'
import type { Renderer } from '../renderer.ts'
import { withRenderer } from '../renderer.ts'

interface Flags extends CommonFlags {
  ids?: string[]
  geometric?: boolean
}

interface Measured extends Boxes {
  /** What `getBBox()` says, by the name of the row. */
  geometric?: Record<string, Box>
}

export function bbox(program: Command): void {
  const id = new Option('--id <id>', 'only this element; may be repeated').argParser(
    (text, earlier: string[] = []) => [...earlier, text],
  )
  // Under its own name it would be taken for the option `id`, which extracts an element.
  id.attributeName = () => 'ids'
  addCommand(program, 'bbox', ['elements', 'frame', 'fonts', 'strict'])
    .description('measure where the ink is')
    .argument('<input...>', 'files, folders or globs; - for stdin')
    .addOption(id)
    .option('--geometric', 'show getBBox() beside the painted box')
    .addHelpText('after', examples('bbox logo.svg --geometric', 'bbox icons --json --no-elements'))
    .action((patterns: string[], flags: Flags, command: Command) =>
      withRenderer(command, async (renderer) => {
        const options = optionsOf(command)
        if (flags.ids) options.elements = flags.ids
        const inputs = await findInputs(patterns)
        const results = await forEachInput(inputs, (input) =>
          measureInput(input, flags, options, renderer),
        )
        if (flags.json) return printJson(Object.fromEntries(results))
        for (const [file, measured] of results)
          process.stdout.write(`${file}\n${tabulate(measured)}`)
      }),
    )
}

async function measureInput(
  input: InputFile,
  { ids, geometric }: Flags,
  options: BakeOptions,
  renderer: Renderer,
): Promise<Measured> {
  const { visible, full, viewBox, elements, warnings } = await renderer.baker.measure(
    input,
    options,
  )
  reportWarnings(warnings)
  const unpainted = ids?.find((id) => !Object.hasOwn(elements, id))
  if (unpainted)
    throw new SvgbakeError({
      code: 'UNKNOWN_ID',
      message: `No painted element has the id "${unpainted}".`,
      remedy: 'Without --id, bbox lists them.',
    })
  const measured: Measured = { visible, full, viewBox, elements }
  if (geometric) measured.geometric = await measureGeometry(input, Object.keys(elements), renderer)
  return measured
}

async function measureGeometry(
  input: InputFile,
  ids: string[],
  { browser, prepare }: Renderer,
): Promise<Record<string, Box>> {
  const [{ svg, viewBox }, { boundsScript }] = await Promise.all([
    prepare(input, { viewBox: 'keep' }),
    import('@svgbake/browser/bounds'),
  ])
  const [full, ...boxes] = await browser.withPage((page) =>
    page
      .use(boundsScript)
      .geometricBounds({ markup: svg, viewport: viewBox ?? DEFAULT_VIEWPORT }, ids),
  )
  return { full: full!, ...Object.fromEntries(boxes.map((box, index) => [`#${ids[index]}`, box])) }
}

function tabulate({ visible, full, viewBox, elements, geometric }: Measured): string {
  const boxes = Object.entries({ viewBox, visible, full }).concat(
    Object.entries(elements).map(([id, box]) => [`#${id}`, box]),
  )
  const rows = boxes.map(([name, box]) => ({
    name,
    text: box ? formatViewBox(box) : 'none',
    bare: geometric?.[name],
  }))
  const nameWidth = Math.max(...rows.map((row) => row.name.length))
  const textWidth = Math.max(...rows.map((row) => row.text.length))
  const lines = rows.map(({ name, text, bare }) => {
    const values = bare ? `${text.padEnd(textWidth)}  getBBox() ${formatViewBox(bare)}` : text
    return `  ${name.padEnd(nameWidth)}  ${values}\n`
  })
  return lines.join('') + (viewBox && full ? describeOverhang(viewBox, full) : '')
}

function describeOverhang(viewport: Box, ink: Box): string {
  const { left, top, right, bottom } = overhangOf(ink, viewport)
  const outside = Object.entries({ left, top, right, bottom })
    .filter(([, distance]) => distance > viewport.width / 1000)
    .map(([side, distance]) => `${side} ${formatNumber(distance, 6)}`)
  return outside.length > 0 ? `  ink outside the viewBox: ${outside.join(', ')}\n` : ''
}
