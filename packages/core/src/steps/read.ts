import type { SvgDocument } from '@svgbake/svg'
import { decodeSvg, parseSvg } from '@svgbake/svg'
import type { Job } from '../job.ts'

export function readDrawing(content: string | Uint8Array, { options }: Job): SvgDocument {
  return parseSvg(decodeSvg(content, options.limits), options.limits)
}
