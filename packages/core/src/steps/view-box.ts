import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, formatNumber, formatViewBox, frameOf, hasElement, padBox, parseLength, parseViewBox, rootOf, unionOf } from '@svgbake/svg'
import type { Job } from '../job.ts'
import { measureBoxes } from './measure.ts'

export async function fitViewBox(document: SvgDocument, job: Job): Promise<SvgDocument> {
  const { viewBox: mode, padding } = job.options
  if (mode === 'keep') return document
  const root = rootOf(document)
  const { attributes } = root
  const frame = parseViewBox(attributes.viewBox) ?? parseViewBox(attributes.viewbox) ?? frameOf(root)
  delete attributes.viewbox
  if (frame && !parseViewBox(attributes.viewBox)) attributes.viewBox = formatViewBox(frame)
  if (frame && mode === 'repair') return document
  if (!frame) delete attributes.viewBox

  const { visible, full } = await measureBoxes(document, { ...job, options: { ...job.options, elements: false } })
  const ink = mode === 'crop' ? visible : full
  if (!ink) {
    if (mode === 'crop') job.warn({ code: 'NOTHING_TO_CROP', message: 'Nothing is painted, so there is nothing to crop to.', remedy: 'For a sprite sheet, pick a symbol with id.' })
    return document
  }
  const next = unionOf([padBox(ink, padding), mode === 'expand' ? frame : null]) ?? ink
  if (frame && formatViewBox(next) === formatViewBox(frame)) return document
  const cutsInk = mode === 'crop' && frame !== null && full !== null && formatViewBox(unionOf([frame, full]) ?? frame) !== formatViewBox(frame)
  if (cutsInk || hasElement(root, usesPercentages)) keepViewport(root, frame ?? { x: 0, y: 0, width: 300, height: 150 }, cutsInk)
  for (const side of ['width', 'height'] as const) {
    const length = parseLength(attributes[side])
    if (frame && length && length.unit !== '%') attributes[side] = formatNumber(length.value * next[side] / frame[side], 4) + length.unit
  }
  attributes.viewBox = formatViewBox(next)
  return document
}

function usesPercentages({ name, attributes }: SvgElement): boolean {
  return name === 'style' || Object.entries(attributes).some(([key, value]) => /userSpaceOnUse|transform-origin/.test(key + value) || (name !== 'stop' && /\d%/.test(value)))
}

/** Nests the content in its old viewport, so that percentages keep their meaning and what was cut off stays so. */
function keepViewport(root: SvgElement, frame: Box, clips: boolean): void {
  const place = Object.fromEntries((['x', 'y', 'width', 'height'] as const).map(side => [side, formatNumber(frame[side])]))
  root.children = [createElement('svg', { ...place, viewBox: formatViewBox(frame), overflow: clips ? 'hidden' : 'visible' }, root.children)]
}
