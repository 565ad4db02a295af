import type { Browser } from '@svgbake/browser'
import { comparePictures } from '@svgbake/browser/pictures'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createDocument,
  createElement,
  formatViewBox,
  hasElement,
  intersectionOf,
  overhangs,
  placeOf,
  rootOf,
  SVG_NAMESPACE,
  textOf,
  writeSvg,
} from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import type { ViewBoxChange } from './reframe.ts'
import { withNestedContent } from './reframe.ts'

/** The shorter side of the new viewBox, in the pixels of an image with live text. */
const PIXELS_FOR_TEXT = 1600

/**
 * Whether a new viewBox leaves the picture as it was. Each drawing is an image of its own, so
 * neither's root or rules are touched.
 */
export async function showsTheSame(
  before: SvgDocument,
  after: SvgDocument,
  change: ViewBoxChange,
  browser: Browser,
): Promise<boolean> {
  const { viewport, next } = change
  // Live text is put on whole pixels of its image, which lie elsewhere with another viewBox. Small pixels hide that.
  const hasLiveText = hasElement(before, ({ name }) => name === 'text' || name === 'foreignObject')
  const zoom = hasLiveText ? PIXELS_FOR_TEXT / Math.min(next.width, next.height) : 1
  // A drawing with no viewport has no picture of its own. It is shown as it was measured.
  const oldImage = viewport
    ? imageOf(before, viewport, zoom)
    : imageOf(withNestedContent(before, change, 'visible'), next, zoom)
  const newImage = imageOf(after, next, zoom)
  const shared = intersectionOf(viewport ?? next, next)!
  if (!(await areAlike(show(shared, [oldImage]), show(shared, [newImage]), browser))) return false

  // In the rest of the old viewport, a crop must lose nothing but a background.
  if (!viewport || !overhangs(viewport, next) || hasBackground(before)) return true
  // What has passed is covered, with its smoothed edge: at this scale a seam between shapes may fall on other pixels.
  const cover = createElement('rect', {
    ...placeOf(next),
    stroke: 'black',
    'stroke-width': '3',
    'vector-effect': 'non-scaling-stroke',
  })
  return areAlike(show(viewport, [oldImage, cover]), show(viewport, [newImage, cover]), browser)
}

function imageOf(document: SvgDocument, shown: Box, zoom: number): SvgElement {
  const root = rootOf(document)
  const box = {
    x: shown.x * zoom,
    y: shown.y * zoom,
    width: shown.width * zoom,
    height: shown.height * zoom,
  }
  const attributes = {
    ...(zoom !== 1 && { viewBox: formatViewBox(shown) }),
    ...root.attributes,
    width: String(box.width),
    height: String(box.height),
    preserveAspectRatio: 'none',
  }
  return createElement('image', {
    ...placeOf(box),
    transform: `scale(${1 / zoom})`,
    preserveAspectRatio: 'none',
    href: toBase64Uri('image/svg+xml', Buffer.from(writeSvg({ ...root, attributes }))),
  })
}

/**
 * Stretched, so that the window's sides lie between pixels: an image that ends there is cut
 * sharply, and a shape is smoothed.
 */
function show(window: Box, content: SvgElement[]): SvgDocument {
  const attributes = {
    xmlns: SVG_NAMESPACE,
    viewBox: formatViewBox(window),
    preserveAspectRatio: 'none',
  }
  return createDocument(createElement('svg', attributes, content))
}

async function areAlike(
  first: SvgDocument,
  second: SvgDocument,
  browser: Browser,
): Promise<boolean> {
  const { alike } = await browser.withPage((page) => comparePictures(page, first, second))
  return alike
}

function hasBackground(document: SvgDocument): boolean {
  return hasElement(document, (element) => {
    const css = element.name === 'style' ? textOf(element) : (element.attributes.style ?? '')
    // Illustrator's `enable-background: new` paints nothing.
    return /background(?!\s*:\s*new)/.test(css)
  })
}
