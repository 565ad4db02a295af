/* eslint-disable @typescript-eslint/no-unused-vars */
import type { SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'

export async function pickFrame(document: SvgDocument, job: Job): Promise<SvgDocument> {
  return document
}

/** Whether the document is a finished FBF.SVG, whose structure and ids must stay. */
export function isFinishedAnimation(document: SvgDocument): boolean {
  return false
}
