import { createHash } from 'node:crypto'
import type { SvgElement } from '@svgbake/svg'
import { writeSvg } from '@svgbake/svg'

/** Letters and digits that follow from some content. */
export function shortHash(content: string, length: number): string {
  const hash = createHash('sha256').update(content).digest('base64url')
  return hash.replace(/[-_]/g, '').slice(0, length)
}

/**
 * An id that follows from the content. Drawings that are inlined in one page then share an id only
 * for equal things.
 */
export function idFor(definition: SvgElement): string {
  return `t${shortHash(writeSvg(definition), 7)}`
}
