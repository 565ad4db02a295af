import type { Boxes, TextForm } from '@svgbake/core'
import type { Box } from '@svgbake/svg'
import type { Problem } from '@svgbake/svg/problems'

/** One line of the list. It is small, because the page holds all of them. */
export interface Row {
  id: string
  /** The path from the project's root. */
  name: string
  /** What tells it from other rows of the same file: its query, or its number in a document. */
  variant: string
  /** How the page uses it. A folder of frames, and a file of the CLI, may have none. */
  usage?: string
  status: 'baking' | 'baked' | 'failed' | 'removed'
  sourceBytes: number
  bytes: number
  problems: number
  /** Changes with each bake. It is 0 before the first. */
  version: number
}

/** A source drawing, and where it lies in the user units of the baked one. */
export interface PlacedSource {
  svg: string
  /** The user units that it shows. */
  viewBox: Box
  area: Box
}

export interface Details {
  /** One, or one a frame. None if baking failed. */
  sources: PlacedSource[]
  /** The `viewBox` of the (first) source, if it has a valid one. */
  oldViewBox: Box | null
  viewBox: Box | null
  /** The frame that was picked from an animation. */
  frame?: number
  milliseconds: number
  cached: boolean
  fonts: { family: string; face: string }[]
  /** The warnings, or the error. */
  problems: Problem[]
  notes: Problem[]
  textForm?: TextForm
  importLine: string | null
}

export interface MeasuredBoxes extends Pick<Boxes, 'visible' | 'full' | 'elements'> {
  /** Each frame's own box, for a folder. */
  frames?: (Box | null)[]
}

export type OrProblem<T> = { value: T } | { problem: Problem }

export function valueOf<T>(outcome: OrProblem<T> | undefined): T | undefined {
  return outcome && 'value' in outcome ? outcome.value : undefined
}

export function problemOf(outcome: OrProblem<unknown> | undefined): Problem | undefined {
  return outcome && 'problem' in outcome ? outcome.problem : undefined
}

/** What the page asks for, one row and one part at a time. */
export interface Parts {
  baked: string | null
  details: Details
  /** May leave out the elements' boxes. */
  boxes: OrProblem<MeasuredBoxes>
  allBoxes: OrProblem<MeasuredBoxes>
}
