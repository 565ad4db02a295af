/* eslint-disable @typescript-eslint/no-unused-vars */
import type { Box, SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'

/** Where the ink is, in the user units of the root. A box is `null` where nothing is painted. */
export interface Boxes {
  /** The ink inside the viewBox. */
  visible: Box | null
  /** All ink. */
  full: Box | null
  viewBox: Box | null
  /** The full box of each painted element that has an id. */
  elements: Record<string, Box>
}

export async function measureBoxes(document: SvgDocument, job: Job): Promise<Boxes> {
  throw new Error('Not built yet.')
}
