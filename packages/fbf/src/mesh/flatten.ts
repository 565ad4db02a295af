import type { Browser, PageScript } from '@svgbake/browser'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import { createElement, formatNumber, hrefOf, idOfAddress, isElement, mapIds, removeElements, rootOf, XLINK_NAMESPACE } from '@svgbake/svg'
import type * as Painter from '../page/mesh.ts'
import source from '../page/mesh.ts?page-script'
import { readMesh } from './grid.ts'

const script: PageScript<typeof Painter> = { source }

/** A pattern repeats and a mesh does not, so the tile has this many empty mesh sizes on each side. */
const MARGIN = 2

const attributesOf = (box: Box): Record<string, string> => Object.fromEntries(Object.entries(box).map(([name, value]) => [name, formatNumber(value as number, 6)]))

/** Replaces mesh gradients, which no browser draws, with patterns of the same ids, and drops Inkscape's polyfill. */
export async function replaceMeshes(document: SvgDocument, gradients: SvgElement[], browser: Browser): Promise<void> {
  const ids = mapIds(document)
  for (const [gradient, complete] of gradients.map(gradient => [gradient, inherit(gradient, ids)] as const)) {
    const { id } = gradient.attributes
    const mesh = readMesh(complete)
    Object.assign(gradient, createElement('pattern', id === undefined ? {} : { id }))
    if (mesh.patches.length === 0) continue
    const { uri, box } = await browser.withPage(page => page.use(script).paint(mesh))
    const { gradientUnits, gradientTransform, transform = gradientTransform } = complete.attributes
    const tile = { x: box.x - MARGIN * box.width, y: box.y - MARGIN * box.height, width: (2 * MARGIN + 1) * box.width, height: (2 * MARGIN + 1) * box.height }
    const onBox = gradientUnits === 'objectBoundingBox'
    // A pattern's transform acts in user space, and a gradient's in its own units.
    const placement = `translate(${formatNumber(-tile.x, 6)} ${formatNumber(-tile.y, 6)})${onBox && transform ? ` ${transform}` : ''}`
    Object.assign(gradient.attributes, attributesOf(tile), onBox ? { patternContentUnits: 'objectBoundingBox' } : { patternUnits: 'userSpaceOnUse', ...transform && { patternTransform: transform } })
    gradient.children = [createElement('image', { ...attributesOf(box), 'transform': placement, 'preserveAspectRatio': 'none', 'xlink:href': uri })]
  }
  rootOf(document).attributes['xmlns:xlink'] = XLINK_NAMESPACE
  removeElements(document, ({ name, attributes }) => name === 'script' && attributes.id === 'mesh_polyfill')
}

/** A gradient with the attributes and rows that it takes from those it links to. */
function inherit(gradient: SvgElement, ids: Map<string, SvgElement>): SvgElement {
  const chain = new Set([gradient])
  const complete = { ...gradient, attributes: { ...gradient.attributes } }
  for (const link of chain) {
    complete.attributes = { ...link.attributes, ...complete.attributes }
    if (!complete.children.some(isElement)) complete.children = link.children
    const next = ids.get(idOfAddress(hrefOf(link)) ?? '')
    if (next) chain.add(next)
  }
  return complete
}
