import type { SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'

export function asksForColours({ color, colors }: ResolvedBakeOptions): boolean {
  return color !== undefined || Object.keys(colors).length > 0
}

/** Applies `colors`, and then `color`. */
export async function recolour(document: SvgDocument, job: Job): Promise<SvgDocument> {
  if (!asksForColours(job.options)) return document
  const { color, colors } = job.options
  const { applyColor, applyColors } = await import('../recolour/recolour.ts')
  const mapped =
    Object.keys(colors).length > 0 ? await applyColors(document, colors, job) : document
  return color === undefined ? mapped : applyColor(mapped, color, job)
}
