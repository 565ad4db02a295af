import { writeAtomically } from '@svgbake/core'
import { findConfigFile } from '@svgbake/core/options/config-file'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples } from '../flags.ts'
import { printJson } from '../report.ts'
import { describeDefaults } from '../starter-config.ts'

export function init(program: Command): void {
  addCommand(program, 'init')
    .description('write a commented svgbake.config.yaml')
    .addHelpText('after', examples('init'))
    .action(async ({ json }: CommonFlags) => {
      const existing = findConfigFile('.')
      if (existing)
        throw new SvgbakeError({
          code: 'WOULD_OVERWRITE',
          message: 'There is a config file already.',
          remedy: 'Edit it, or move it away first.',
          file: existing,
        })
      const output = 'svgbake.config.yaml'
      await writeAtomically(output, describeDefaults())
      if (json) printJson({ output })
      else process.stderr.write(`Wrote ${output}.\n`)
    })
}
