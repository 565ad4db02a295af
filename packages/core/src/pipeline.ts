import type { Box, SvgDocument } from '@svgbake/svg'
import { decodeSvg, frameOf, parseSvg, rootOf, writeSvg } from '@svgbake/svg'
import type { Job } from './job.ts'
import { optimize } from './steps/optimize.ts'

export interface Baked {
  svg: string
  /** The user units that the drawing shows, or `null` if it has neither a viewBox nor a size. */
  viewBox: Box | null
}

function readDrawing(content: string | Uint8Array, { options }: Job): SvgDocument {
  return parseSvg(decodeSvg(content, options.limits), options.limits)
}

/** The steps of a bake, in order. Each takes a document, which it may change, and gives the next one. */
export async function bakeDrawing(content: string | Uint8Array, job: Job): Promise<Baked> {
  let document = readDrawing(content, job)
  document = await optimize(document, job)
  return { svg: writeSvg(document), viewBox: frameOf(rootOf(document)) }
}
