import type { Box } from '@svgbake/svg'
import {
  createElement,
  DEFAULT_VIEWPORT,
  idOfAddress,
  parseViewBox,
  referencesOf,
} from '@svgbake/svg'
import { findAnimated } from '../animated-values.ts'
import type { Decorator } from '../computed-styles.ts'
import { inlineStyles, styleOf, variablesIn } from '../computed-styles.ts'
import type { DrawingInPage } from '../still.ts'
import { fetchDataUri, fetchOk } from './files.ts'
import { embedFonts, waitForDocumentFonts } from './fonts.ts'

const REFERRING_PROPERTIES = [
  'fill',
  'stroke',
  'clip-path',
  'mask-image',
  'filter',
  'marker-start',
  'marker-mid',
  'marker-end',
]

const addressOf = (element: Element): string =>
  element.getAttribute('href') ??
  element.getAttribute('xlink:href') ??
  element.getAttribute('src') ??
  ''

/** The user units that a root in a page shows. */
export function viewportInPage(root: SVGSVGElement): Box {
  const width = Number.parseFloat(styleOf(root).width)
  const height = Number.parseFloat(styleOf(root).height)
  return (
    parseViewBox(root.getAttribute('viewBox')) ??
    (width > 0 && height > 0 ? { x: 0, y: 0, width, height } : DEFAULT_VIEWPORT)
  )
}

/**
 * A drawing with all that it takes from its page: styles, web fonts, images, and definitions from
 * elsewhere.
 */
export async function gatherDrawing(root: SVGSVGElement): Promise<DrawingInPage> {
  const owner = root.ownerDocument
  await waitForDocumentFonts(owner)
  const borrowed = findBorrowed(root)
  const addresses = new Map<string, string>()
  const sheets = await fetchSpriteSheets([root, ...borrowed], addresses)
  const tops = [root, ...borrowed]
  for (const image of tops.flatMap((top) => [...top.querySelectorAll('image, feImage, img')])) {
    const address = addressOf(image)
    if (/^(?:#|$)/.test(address) || addresses.has(address)) continue
    const embedded = await fetchDataUri(new URL(address, image.baseURI).href)
    addresses.set(address, embedded ?? address)
  }

  const variables = [...tops, ...sheets].flatMap((top) => variablesIn(top.outerHTML))
  const inline = inlineStyles(root, [...new Set(variables)])
  const decorate: Decorator = (element, copy) => {
    // A fetched sheet is in no window, and has only its own styles.
    if (element.ownerDocument === owner) inline(element, copy)
    const embedded = addresses.get(addressOf(element))
    if (embedded) copy.attributes[element.localName === 'img' ? 'src' : 'href'] = embedded
  }
  const css =
    (await embedFonts(tops, owner)) +
    sheets
      .flatMap((sheet) => [...sheet.querySelectorAll('style')].map((style) => style.textContent))
      .join('')
  return {
    root,
    viewport: viewportInPage(root),
    borrowed: [...borrowed, ...sheets],
    animated: findAnimated(root),
    decorators: [decorate],
    css,
  }
}

/**
 * What the drawing refers to elsewhere in the page, such as a sprite's symbol, and what that refers
 * to.
 */
function findBorrowed(root: SVGSVGElement): Element[] {
  const tops = new Set<Element>([root])
  for (const top of tops) {
    for (const element of [top, ...top.querySelectorAll('*')]) {
      const style = styleOf(element)
      const described = createElement(element.localName, {
        href: addressOf(element),
        style: REFERRING_PROPERTIES.map((property) => style.getPropertyValue(property)).join(' '),
      })
      for (const { id } of referencesOf(described)) {
        const found = (root.getRootNode() as Document).getElementById(id)
        if (found && ![...tops].some((known) => known.contains(found))) tops.add(found)
      }
    }
  }
  return [...tops].slice(1)
}

/**
 * The files that `use` elements point into. Each such address is recorded with the local one that
 * replaces it.
 */
async function fetchSpriteSheets(
  tops: Element[],
  addresses: Map<string, string>,
): Promise<Element[]> {
  const sheets = new Map<string, Element | undefined>()
  for (const use of tops.flatMap((top) => [...top.querySelectorAll('use')])) {
    const address = addressOf(use)
    if (!address || idOfAddress(address) !== undefined) continue
    const { href, hash } = new URL(address, use.baseURI)
    const file = href.slice(0, href.length - hash.length)
    addresses.set(address, hash)
    if (sheets.has(file)) continue
    const markup = await (await fetchOk(file))?.text()
    sheets.set(
      file,
      markup ? new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement : undefined,
    )
  }
  return [...sheets.values()].filter((sheet) => sheet !== undefined)
}
