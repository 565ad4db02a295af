import { Definitions, placeContent, placeImage } from '@svgbake/fbf'
import type { Box, SvgElement } from '@svgbake/svg'
import {
  createDocument,
  createElement,
  formatViewBox,
  hasElement,
  referencesOf,
  renameIds,
  writeSvg,
} from '@svgbake/svg'
import { hashOf } from '../files.ts'

/** A drawing as a part of a sheet. It is text, so that a sheet is put together without parsing. */
export interface SymbolMarkup {
  /** Those of the `symbol` element, but for its id. */
  attributes: Record<string, string>
  content: string
  /** The gradients and the like that it needs. Each is named for its content, so equal ones are one. */
  definitions: string[]
}

/** What a `symbol` passes on to its content. Engines differ on its other attributes. */
const INHERITED = /^(?:fill|stroke|font|color|clip-rule|xml:space)(?:-|$)/
/** What describes the root to other software, or how it fits into a box. */
const OF_THE_SYMBOL = /^(?:preserveAspectRatio|overflow|xmlns:(?!xlink$).*)$/

/** A drawing with no style sheet as a symbol. The root is used up. */
export function createSymbol(root: SvgElement, viewBox: Box): SymbolMarkup {
  const group = placeContent(root, { viewBox, area: viewBox, direct: true, clips: false })
  const definitions = takeDefinitions(group)
  const needsGroup = Object.keys(group.attributes).some((name) => !INHERITED.test(name))
  const attributes = symbolAttributesOf(root, viewBox)
  const prefixes = pickAttributes(attributes, /^xmlns:/)
  return {
    attributes: needsGroup ? attributes : { ...attributes, ...group.attributes },
    content: needsGroup ? writeSvg(group) : group.children.map(writeSvg).join(''),
    definitions: definitions.map((element) =>
      writeSvg({ ...element, attributes: { ...prefixes, ...element.attributes } }),
    ),
  }
}

/** A symbol that shows the drawing as an image, where it stays a document of its own. */
export function createImageSymbol(root: SvgElement, viewBox: Box): SymbolMarkup {
  return {
    attributes: symbolAttributesOf(root, viewBox),
    content: writeSvg(placeImage(root, { viewBox, area: viewBox })),
    definitions: [],
  }
}

function symbolAttributesOf(root: SvgElement, viewBox: Box): Record<string, string> {
  return { viewBox: formatViewBox(viewBox), ...pickAttributes(root.attributes, OF_THE_SYMBOL) }
}

function pickAttributes(attributes: Record<string, string>, names: RegExp): Record<string, string> {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => names.test(name)))
}

/** Moves out what other symbols could share. All ids become hashes, so that none clashes with another sheet's. */
function takeDefinitions(group: SvgElement): SvgElement[] {
  const hasIds = hasElement(
    createDocument(group),
    (element) => 'id' in element.attributes || referencesOf(element).length > 0,
  )
  if (!hasIds) return []
  const prefix = idFor(group)
  const definitions = new Definitions()
  definitions.adopt(group, true)

  const sharedIds = new Map<string, string>()
  const rename = (id: string): string => sharedIds.get(id) ?? prefix + id
  // Each comes after those that it refers to.
  for (const element of definitions.elements) {
    const oldId = element.attributes.id!
    delete element.attributes.id
    renameIds(createElement('defs', {}, [element]), rename)
    element.attributes.id = idFor(element)
    sharedIds.set(oldId, element.attributes.id)
  }
  renameIds(createDocument(group), rename)
  return definitions.elements
}

function idFor(element: SvgElement): string {
  return `_${parseInt(hashOf(writeSvg(element)).slice(0, 12), 16).toString(36)}`
}
