import type { Outcome } from './job.ts'

/** What several jobs report, as that of the one result which they make up. */
export function joinOutcomes(outcomes: Outcome[]): Outcome {
  const fonts = outcomes.flatMap((each) => each.fonts)
  return {
    warnings: outcomes.flatMap((each) => each.warnings),
    notes: outcomes.flatMap((each) => each.notes),
    dependencies: [...new Set(outcomes.flatMap((each) => each.dependencies))],
    fonts: [...new Map(fonts.map((font) => [JSON.stringify(font), font])).values()],
    cached: outcomes.every((each) => each.cached),
    milliseconds: outcomes.reduce((sum, each) => sum + each.milliseconds, 0),
  }
}
