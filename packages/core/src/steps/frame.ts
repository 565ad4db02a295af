import { extractStill } from '@svgbake/fbf/read'
import type { SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'

/** With the `frame` option, a still of that frame of a finished animation. */
export async function pickFrame(document: SvgDocument, { options }: Job): Promise<SvgDocument> {
  return options.frame === undefined ? document : extractStill(document, options.frame).still
}
