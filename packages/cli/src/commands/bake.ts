import { writeAtomically } from '@svgbake/core'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, withBaker } from '../flags.ts'
import { findInputs, forEachInput } from '../inputs.ts'
import { planOutputs } from '../outputs.ts'
import { printJson, reportWarnings } from '../report.ts'

interface Flags extends CommonFlags {
  output?: string
}

export function bake(program: Command): void {
  addCommand(program, 'bake', ['viewBox', 'padding', 'id', 'frame', 'text', 'optimize', 'precision', 'fonts', 'strict'])
    .description('repair, outline and shrink SVG files')
    .argument('<input...>', 'files, folders or globs')
    .option('-o, --output <dir>', 'where the baked files go; without it, one file goes to stdout')
    .action((patterns: string[], { output, json }: Flags, command: Command) => withBaker(command, async (baker, options) => {
      const inputs = await findInputs(patterns)
      if (!output && inputs.length > 1) command.error('error: several inputs need -o <dir>')
      const targetOf = output ? planOutputs(inputs, output) : () => undefined
      const results = await forEachInput(inputs, async (input) => {
        const target = targetOf(input)
        const { svg, viewBox, warnings } = await baker.bake({ file: input.file }, options)
        reportWarnings(warnings)
        if (target) await writeAtomically(target, svg)
        else if (!json) process.stdout.write(svg)
        return { viewBox, warnings, ...target ? { output: target } : { svg } }
      })
      if (json) printJson(Object.fromEntries(results))
    }))
}
