import { comparePictures } from '@svgbake/browser/pictures'
import { placeImage } from '@svgbake/fbf'
import type { Box, SvgDocument } from '@svgbake/svg'
import {
  ANIMATION,
  createDocument,
  createElement,
  DEFAULT_VIEWPORT,
  formatViewBox,
  hasElement,
  rootOf,
  SVG_NAMESPACE,
  viewportOf,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import { hasChangingStyle } from '../changing-styles.ts'
import type { Job } from '../job.ts'
import type { Paintwork } from './paintwork.ts'
import { repaint } from './paintwork.ts'
import { oppositeOf, withAlpha } from './palette.ts'

/** Repainting moves no edge, so pixels are compared with their twins alone. */
const COMPARISON = { width: 256, height: 256, channel: 4, reach: 0, allowedPixels: 0 }

/**
 * The first `most` keys of the colours that show, found by changing each in turn. Unused rules, hidden shapes and the
 * fill of a straight line do not. Where one picture cannot tell, all count.
 */
export async function findShownKeys(
  paintwork: Paintwork,
  most: number,
  { browser }: Job,
): Promise<string[]> {
  const { document, keys, palette } = paintwork
  const changes = hasElement(
    document,
    (each) => ANIMATION.test(each.name) || hasChangingStyle(each),
  )
  if (keys.length < 2 || changes) return keys.slice(0, most)
  const shown: string[] = []
  for (const key of keys) {
    const changed = repaint(paintwork, (colour) =>
      colour.key === key ? withAlpha(oppositeOf(key), colour.alpha, palette) : undefined,
    )
    const { alike } = await browser.withPage((page) =>
      comparePictures(page, document, changed, COMPARISON),
    )
    if (!alike) shown.push(key)
    if (shown.length === most) break
  }
  // A variable without a value may paint nothing here, and something in the page.
  const open = keys.filter((key) => key.includes('var(') && !shown.includes(key))
  return (shown.length > 0 ? [...shown, ...open] : keys).slice(0, most)
}

export async function hasSameAlpha(
  original: SvgDocument,
  repainted: SvgDocument,
  { browser }: Job,
): Promise<boolean> {
  const viewBox = viewportOf(rootOf(original)) ?? DEFAULT_VIEWPORT
  const { alike } = await browser.withPage((page) =>
    comparePictures(page, inBlack(original, viewBox), inBlack(repainted, viewBox), COMPARISON),
  )
  return alike
}

function inBlack(document: SvgDocument, viewBox: Box): SvgDocument {
  const area = { x: 0, y: 0, width: COMPARISON.width, height: COMPARISON.height }
  const attributes = {
    xmlns: SVG_NAMESPACE,
    'xmlns:xlink': XLINK_NAMESPACE,
    viewBox: formatViewBox(area),
  }
  const image = placeImage(rootOf(document), { viewBox, area })
  const black = createElement('g', { style: 'filter:brightness(0)' }, [image])
  return createDocument(createElement('svg', attributes, [black]))
}
