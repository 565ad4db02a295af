import { relative } from 'node:path'
import type { Problem, Warning } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import picocolors from 'picocolors'

const colors = picocolors.createColors(process.stderr.isTTY === true && !process.env.NO_COLOR)

function print(label: string, problem: Problem): void {
  process.stderr.write(`${label} ${formatProblem({ ...problem, file: problem.file && relative('.', problem.file) })}\n`)
}

export function reportWarnings(warnings: Warning[]): void {
  for (const warning of warnings) print(colors.yellow('warning'), warning)
}

/** Prints an error and makes the exit code 1. */
export function reportError(error: unknown, file?: string): Problem {
  const { problem } = errorInFile(error, file)
  print(colors.red('error'), problem)
  process.exitCode = 1
  return problem
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`)
}
