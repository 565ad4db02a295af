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
      for (const [label, findings] of Object.entries({ error: errors, warning: warnings })) {
        for (const { kind, line, column, message } of findings)
          process.stderr.write(
            `${label} ${[file, line, column].filter(Boolean).join(':')}: ${message} (${kind})\n`,
          )
      }
      process.stdout.write(
        `${file}: ${valid ? (conformance ? `valid FBF.SVG, ${conformance} conformance` : 'valid card') : 'not valid'}\n`,
      )
    })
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
  return validateFbf(text, {
    strict,
    as: isCardFile(file) ? 'card' : /\.svgz?$/i.test(file) ? 'animation' : undefined,
  })
}
