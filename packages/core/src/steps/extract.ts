/* eslint-disable @typescript-eslint/no-unused-vars */
import type { SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'

export async function extractElement(document: SvgDocument, job: Job): Promise<SvgDocument> {
  return document
}
