import { relative } from 'node:path'
import { groupWarnings } from '@svgbake/core'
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

/** The warnings that `withGroupedWarnings` holds back. */
let held: Warning[] | undefined

export function reportWarnings(warnings: Warning[]): void {
  for (const warning of warnings) {
    if (held) held.push(warning)
    else print(colors.yellow('warning'), warning)
  }
}

/**
 * Prints the warnings of work on many files when it ends, and those with one cause, such as a
 * missing family, as one.
 */
export async function withGroupedWarnings<T>(work: () => Promise<T>): Promise<T> {
  if (held) return work()
  const warnings: Warning[] = []
  held = warnings
  try {
    return await work()
  } finally {
    held = undefined
    reportWarnings(groupWarnings(warnings, process.cwd()))
  }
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
