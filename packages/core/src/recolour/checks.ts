import { comparePictures } from '@svgbake/browser/pictures'
import type { SvgDocument } from '@svgbake/svg'
import {
  ANIMATION,
  createElement,
  DEFAULT_VIEWPORT,
  hasElement,
  rootOf,
  viewportOf,
} from '@svgbake/svg'
import { hasChangingStyle } from '../changing-styles.ts'
import type { Drawer } from '../grid-check.ts'
import { drawerOfFile, isPlain, looksAlike } from '../grid-check.ts'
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

export function hasSameAlpha(
  original: SvgDocument,
  repainted: SvgDocument,
  { browser }: Job,
): Promise<boolean> {
  const root = rootOf(original)
  const viewBox = viewportOf(root) ?? DEFAULT_VIEWPORT
  const expected = inBlack(drawerOfFile(root, viewBox))
  const actual = inBlack(drawerOfFile(rootOf(repainted), viewBox))
  return looksAlike({ expected, actual, shape: viewBox, isPlain: isPlain(root) }, browser)
}

function inBlack(draw: Drawer): Drawer {
  return (area, prefix) =>
    createElement('g', { style: 'filter:brightness(0)' }, [draw(area, prefix)])
}
