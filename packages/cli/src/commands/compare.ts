import type { Command } from 'commander'
import type { ComparisonFlags, ComparisonResult } from '../comparison.ts'
import { addCommand, examples, numberFrom } from '../flags.ts'
import { frameListFlag, parseFrameList } from '../frame-list.ts'
import { printJson } from '../report.ts'
import { withRenderer } from '../renderer.ts'

export function compare(program: Command): void {
  addCommand(program, 'compare', ['usage', 'fonts'])
    .description(
      'compare the pictures of two files, folders or animations; exits with 1 if they differ',
    )
    .argument('<a>', 'a file or folder; - for stdin')
    .argument('<b>', 'the one to compare it with')
    .option('--threshold <percent>', 'the share of pixels that may differ', numberFrom(0, 100))
    .option('--diff <png>', 'draw the differing pixels of the pair that differs most')
    .addOption(frameListFlag('only these frames of both'))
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
        const { compareInputs } = await import('../comparison.ts')
        const findings = await compareInputs(a, b, flags, renderer)
        // A file that failed has no finding, and has set the exit code.
        const alike = findings.every((finding) => finding.alike) && !process.exitCode
        if (!alike) process.exitCode = 1
        if (flags.json) printJson({ alike, findings })
        else process.stdout.write(findings.map(lineFor).join(''))
      }),
    )
}

function lineFor({ name, alike, percent = 0, reason }: ComparisonResult): string {
  const verdict = alike ? 'alike    ' : 'different'
  const detail = reason ?? `${Number(percent.toPrecision(3))}% of pixels differ`
  return `${verdict}  ${name}: ${detail}\n`
}
