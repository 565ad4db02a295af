import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import type { Validation } from '@svgbake/fbf/findings'
import { decodeSvg } from '@svgbake/svg/decode'
import { DEFAULT_LIMITS } from '@svgbake/svg/limits'
import { messageOf } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import type { CommonFlags } from '../flags.ts'
import { addCommand, examples } from '../flags.ts'
import { printJson } from '../report.ts'

interface Flags extends CommonFlags {
  strict?: boolean
}

export function validate(program: Command): void {
  addCommand(program, 'validate', ['strict'])
    .description('check an FBF.SVG file or a generation card')
    .addHelpText(
      'after',
      examples('validate walk.fbf.svg --strict', 'validate walk.frames/card.yaml'),
    )
    .argument('<file>', 'an animation or a card; - for stdin')
    .action(async (file: string, { json, strict }: Flags) => {
      const { valid, exitCode, conformance, errors, warnings } = await check(file, strict)
      process.exitCode = exitCode
      if (json) return printJson({ valid, exitCode, conformance, errors, warnings })
      for (const error of errors) printFinding('error', error, file)
      for (const warning of warnings) printFinding('warning', warning, file)
      process.stdout.write(`${file}: ${verdictOf({ valid, conformance })}\n`)
    })
}

function printFinding(label: string, finding: Validation['errors'][number], file: string): void {
  const { kind, line, column, message } = finding
  const place = [file, line, column].filter(Boolean).join(':')
  process.stderr.write(`${label} ${place}: ${message} (${kind})\n`)
}

function verdictOf({ valid, conformance }: Pick<Validation, 'valid' | 'conformance'>): string {
  if (!valid) return 'not valid'
  return conformance ? `valid FBF.SVG, ${conformance} conformance` : 'valid card'
}

async function check(file: string, strict: boolean | undefined): Promise<Validation> {
  const [{ isCardFile }, { validateFbf }] = await Promise.all([
    import('@svgbake/fbf/card'),
    import('@svgbake/fbf/validate'),
  ])
  let text: string
  try {
    const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file))
    text = decodeSvg(bytes, { ...DEFAULT_LIMITS, fileSize: Infinity })
  } catch (error) {
    return {
      valid: false,
      exitCode: isCardFile(file) ? 2 : 4,
      errors: [{ kind: 'syntax', message: `The file cannot be read: ${messageOf(error)}` }],
      warnings: [],
    }
  }
  if (isCardFile(file)) return validateFbf(text, { strict, as: 'card' })
  // Without an extension to go by, the content decides.
  return validateFbf(text, { strict, as: /\.svgz?$/i.test(file) ? 'animation' : undefined })
}
