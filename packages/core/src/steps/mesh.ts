import type { SvgDocument } from '@svgbake/svg'
import { findElements } from '@svgbake/svg'
import type { Job } from '../job.ts'

/** Turns mesh gradients into patterns, so that they show with no polyfill. */
export async function flattenMeshes(document: SvgDocument, { browser }: Job): Promise<SvgDocument> {
  const gradients = findElements(document, ({ name }) => name.toLowerCase() === 'meshgradient')
  if (gradients.length > 0)
    await (await import('@svgbake/mesh')).replaceMeshes(document, gradients, browser)
  return document
}
