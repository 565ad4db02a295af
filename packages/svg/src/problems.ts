/** A place in a source file. Both numbers count from 1. */
export interface Position {
  line: number
  column: number
}

/**
 * Something wrong with an input or the machine: where it is, its cause, and what to do about it.
 */
export interface Problem extends Partial<Position> {
  /** A stable name for this kind of problem, such as `FONT_MISSING`. */
  code: string
  /** The cause, in a sentence or two. */
  message: string
  remedy: string
  file?: string
}

/** A problem that does not stop the bake, unless `strict` is set. */
export type Warning = Problem

/** Something that is right, but worth knowing. `strict` ignores it. */
export type Note = Problem

/** `file:line:column: cause`, and the remedy on a line of its own. */
export function formatProblem({ file, line, column, message, remedy }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':')
  return `${place && `${place}: `}${message}\n  ${remedy}`
}

export class SvgbakeError extends Error {
  override readonly name = 'SvgbakeError'
  /** The parts of `message`, as data. */
  readonly problem: Problem
  readonly code: string
  readonly remedy: string
  readonly file: string | undefined
  readonly line: number | undefined
  readonly column: number | undefined

  constructor(problem: Problem, options?: ErrorOptions) {
    super(formatProblem(problem), options)
    this.problem = problem
    this.code = problem.code
    this.remedy = problem.remedy
    this.file = problem.file
    this.line = problem.line
    this.column = problem.column
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Any thrown value as an error that names a file. One that already names a file keeps it. */
export function errorInFile(error: unknown, file: string | undefined): SvgbakeError {
  if (error instanceof SvgbakeError) {
    return error.file || !file
      ? error
      : new SvgbakeError({ ...error.problem, file }, { cause: error.cause })
  }
  const remedy = 'This is a fault in svgbake. Please report it with the file.'
  return new SvgbakeError(
    { code: 'INTERNAL', message: messageOf(error), remedy, file },
    { cause: error },
  )
}
