import type { Box } from '@svgbake/core'
import { formatViewBox } from '@svgbake/svg/boxes'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples, withBaker } from '../flags.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { printJson, reportWarnings } from '../report.ts'

export function bbox(program: Command): void {
  addCommand(program, 'bbox', ['elements', 'frame', 'fonts', 'strict'])
    .description('measure where the ink is')
    .argument('<input...>', 'files, folders or globs; - for stdin')
    .addHelpText('after', examples('bbox logo.svg', 'bbox icons --json --no-elements'))
    .action((patterns: string[], { json }: CommonFlags, command: Command) => withBaker(command, async (baker, options) => {
      const results = await forEachInput(await findInputs(patterns), async (input) => {
        const { visible, full, viewBox, elements, warnings } = await baker.measure(input, options)
        reportWarnings(warnings)
        return { visible, full, viewBox, elements }
      })
      if (json) return printJson(Object.fromEntries(results))
      for (const [file, { elements, ...boxes }] of results) {
        const rows: [string, Box | null][] = [...Object.entries(boxes), ...Object.entries(elements).map(([id, box]): [string, Box] => [`#${id}`, box])]
        const width = Math.max(...rows.map(([name]) => name.length))
        process.stdout.write(`${file}\n${rows.map(([name, box]) => `  ${name.padEnd(width)}  ${box ? formatViewBox(box) : 'none'}\n`).join('')}`)
      }
    }))
}
