import { Definitions, placeContent, placeImage } from '@svgbake/fbf'
import type { Box, SvgElement } from '@svgbake/svg'
import {
  createDocument,
  createElement,
  formatNumber,
  formatViewBox,
  hasElement,
  placeOf,
  referencesOf,
  renameIds,
  scopeStyles,
  writeSvg,
} from '@svgbake/svg'
import { hashOf } from '../files.ts'
import { dependsOnViewport } from '../view-box/percentages.ts'

/** A drawing as a part of a sheet. No id or style rule in it can reach another's elements. */
export interface SymbolParts {
  /** It has no id yet. */
  symbol: SvgElement
  /** The gradients and the like that it needs. Each is named for its content, so equal ones are one. */
  definitions: SvgElement[]
}

/** What a `symbol` passes on to its content. Engines differ on its other attributes. */
const INHERITED = /^(?:fill|stroke|font|color|clip-rule|xml:space)(?:-|$)/
/** How a root fits into a box, and the prefixes that its content may use. */
const OF_THE_SYMBOL = /^(?:preserveAspectRatio|overflow|xmlns:(?!xlink$).*)$/

/** Makes a symbol of a drawing, whose elements it changes. */
export function createSymbol(root: SvgElement, viewBox: Box): SymbolParts {
  const attributes = symbolAttributesOf(root, viewBox)
  const group = placeContent(root, { viewBox, area: viewBox, direct: true, clips: false })
  if (group.attributes.transform)
    group.attributes.transform = aroundCentre(group.attributes.transform, viewBox)
  const hasSheet = hasElement(group, ({ name }) => name === 'style')
  const hasIds = hasElement(createDocument(group), takesPartInReferences)

  if (hasSheet || (hasIds && dependsOnViewport(group))) {
    // With the viewBox, since percentages mean something else in another.
    const key = hashId(createElement('symbol', attributes, [group]))
    renameIds(createDocument(group), (id) => `${key}-${id}`)
    // Rules for `svg` must find the root's attributes on one. Elsewhere a group is safer from the page's rules.
    const viewport = hasSheet
      ? createViewport(viewBox, group.attributes, group.children)
      : createViewport(viewBox, {}, [group])
    scopeStyles(viewport, key)
    return { symbol: createElement('symbol', attributes, [viewport]), definitions: [] }
  }

  const definitions = hasIds ? takeDefinitions(group, pickAttributes(attributes, /^xmlns:/)) : []
  const symbol = Object.keys(group.attributes).every((name) => INHERITED.test(name))
    ? createElement('symbol', { ...attributes, ...group.attributes }, group.children)
    : createElement('symbol', attributes, [group])
  return { symbol, definitions }
}

/** A symbol that shows the drawing as an image, where it stays a document of its own. */
export function createImageSymbol(root: SvgElement, viewBox: Box): SymbolParts {
  const image = placeImage(root, { viewBox, area: viewBox })
  const symbol = createElement('symbol', symbolAttributesOf(root, viewBox), [image])
  return { symbol, definitions: [] }
}

/** A root turns and flips around its centre, and a group around its origin. */
function aroundCentre(transform: string, { x, y, width, height }: Box): string {
  const move = (sign: number): string =>
    `translate(${formatNumber(sign * (x + width / 2))} ${formatNumber(sign * (y + height / 2))})`
  return `${move(1)} ${transform} ${move(-1)}`
}

function takesPartInReferences(element: SvgElement): boolean {
  return 'id' in element.attributes || referencesOf(element).length > 0
}

function symbolAttributesOf(root: SvgElement, viewBox: Box): Record<string, string> {
  return { viewBox: formatViewBox(viewBox), ...pickAttributes(root.attributes, OF_THE_SYMBOL) }
}

function pickAttributes(attributes: Record<string, string>, names: RegExp): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => names.test(name)))
}

/** Chromium and WebKit take a gradient's or a mask's percentages from the nearest `svg`, and not from a `symbol`. */
function createViewport(
  viewBox: Box,
  attributes: Record<string, string>,
  children: SvgElement['children'],
): SvgElement {
  const place = { ...placeOf(viewBox), viewBox: formatViewBox(viewBox), overflow: 'visible' }
  // The page's rules for `svg` reach an inlined sheet.
  const size = `width:${viewBox.width}px;height:${viewBox.height}px;overflow:visible`
  const style = attributes.style ? `${attributes.style};${size}` : size
  return createElement('svg', { ...attributes, ...place, style }, children)
}

/** Moves out what other symbols could share. All ids become hashes, so that none clashes with another sheet's. */
function takeDefinitions(group: SvgElement, prefixes: Record<string, string>): SvgElement[] {
  const key = hashId(group)
  const definitions = new Definitions()
  definitions.adopt(group, { share: true })

  const sharedIds = new Map<string, string>()
  const rename = (id: string): string => sharedIds.get(id) ?? key + id
  // Each comes after those that it refers to.
  for (const element of definitions.elements) {
    const { id, ...attributes } = element.attributes
    element.attributes = { ...prefixes, ...attributes }
    renameIds(createDocument(element), rename)
    element.attributes.id = hashId(element)
    sharedIds.set(id!, element.attributes.id)
  }
  renameIds(createDocument(group), rename)
  return definitions.elements
}

function hashId(element: SvgElement): string {
  return `s${parseInt(hashOf(writeSvg(element)).slice(0, 11), 16).toString(36)}`
}
