import type { Command } from 'commander'
import { Option } from 'commander'
import type { ComparisonFlags } from '../comparison.ts'
import { addCommand, examples, numberFrom } from '../flags.ts'
import { parseFrameList } from '../frame-list.ts'
import { printJson } from '../report.ts'
import { withRenderer } from '../renderer.ts'

export function compare(program: Command): void {
  const frames = new Option(
    '--fbf-frame <list>',
    'only these frames of both, such as 7,23 or 1-30',
  ).argParser(parseFrameList)
  frames.attributeName = () => 'frames'
  addCommand(program, 'compare', ['fonts'])
    .description(
      'compare the pictures of two files, folders or animations; exits with 1 if they differ',
    )
    .argument('<a>', 'a file or folder; - for stdin')
    .argument('<b>', 'the one to compare it with')
    .option('--threshold <percent>', 'the share of pixels that may differ', numberFrom(0, 100))
    .option('--diff <png>', 'draw the differing pixels of the pair that differs most')
    .addOption(frames)
    .option('--fbf-frame-a <list>', 'the frames of the first', parseFrameList)
    .option('--fbf-frame-b <list>', 'the frames of the second', parseFrameList)
    .addHelpText(
      'after',
      examples(
        'compare logo.svg baked/logo.svg --diff diff.png',
        'compare icons baked',
        'compare walk.fbf.svg still.svg --fbf-frame-a 7',
      ),
    )
    .action((a: string, b: string, flags: ComparisonFlags, command: Command) =>
      withRenderer(command, async (renderer) => {
        const findings = await (
          await import('../comparison.ts')
        ).compareInputs(a, b, flags, renderer)
        const alike = findings.every((finding) => finding.alike) && !process.exitCode
        if (!alike) process.exitCode = 1
        if (flags.json) return printJson({ alike, findings })
        for (const { name, alike, percent, reason } of findings) {
          process.stdout.write(
            `${alike ? 'alike    ' : 'different'}  ${name}: ${reason ?? `${Number(percent?.toPrecision(3))}% of pixels differ`}\n`,
          )
        }
      }),
    )
}
