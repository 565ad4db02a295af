import { relative } from 'node:path'
import type { Problem, Warning } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import picocolors from 'picocolors'

const colors = picocolors.createColors(process.stderr.isTTY === true && !process.env.NO_COLOR)

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1B[K' : ''
const BAR_WIDTH = 30

/** A bar on a terminal, which goes when all is done. */
export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY || total < 2) return
  const bar = colors.green(
    '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░'),
  )
  process.stderr.write(CLEAR_LINE + (done < total ? `${bar} ${done}/${total}` : ''))
}

function print(label: string, problem: Problem): void {
  process.stderr.write(
    `${CLEAR_LINE}${label} ${formatProblem({ ...problem, file: problem.file && relative('.', problem.file) })}\n`,
  )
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
