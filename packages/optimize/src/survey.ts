import type { Box, ReferenceKind, SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import {
  ANIMATION,
  referencesOf,
  rootOf,
  selectorsOf,
  textOf,
  viewportOf,
  walk,
} from '@svgbake/svg'
import type { ClassRules } from './class-rules.ts'
import { parseClassRules } from './class-rules.ts'
import { namesLike } from './remember.ts'

export interface Reference {
  kind: ReferenceKind
  /** The element that refers, or `undefined` for an address from outside. */
  from: SvgElement | undefined
}

/** What a document holds that decides which changes are safe. */
export interface MarkupSurvey {
  /**
   * A script, an outside style sheet, or a selector by position or attribute may depend on any
   * detail of the markup.
   */
  opaque: boolean
  /** An element may have values that neither its attributes nor the rules for its classes show. */
  dynamic: boolean
  /** The outline of a path is animated, which needs its commands as they are. */
  morphs: boolean
  /** Something may have a stroke or markers. */
  hasStrokes: boolean
  /** Strokes or markers are among what is dynamic. */
  restylesStrokes: boolean
  /** A style or an animation may enlarge a part, or an address may zoom in on it. */
  zooms: boolean
  viewport: Box | null
  hasText: boolean

  hasImages: boolean
  hasMarkers: boolean
  /** It has a gradient or a pattern. */
  hasPaintServers: boolean
  /** Some length depends on a font's size. */
  usesFontUnits: boolean
  /** Something may be painted in the `color` property. */
  usesColor: boolean
  /**
   * Nothing in it can magnify a small change, so the bounds that the passes keep prove that its picture stays the same
   * at every level. It needs no browser.
   */
  plain: boolean
  /** The text of all style sheets. */
  css: string
  /** The style sheets, if they select by single classes alone. */
  rules: ClassRules
  references: Map<string, Reference[]>
}

export const SHAPE = namesLike(/^(?:path|rect|circle|ellipse|line|polyline|polygon)$/)
export const GRAPHIC = namesLike(/^(?:g|path|rect|circle|ellipse|line|polyline|polygon|use|image)$/)
/** The parts of an SVG font draw nothing unless there is text. Elements of other namespaces never do. */
const PLAIN_ELEMENT = namesLike(
  /^(?:path|rect|circle|ellipse|line|polyline|polygon|svg|g|a|defs|symbol|use|image|clipPath|mask|(?:linear|radial)Gradient|stop|style|title|desc|metadata|font|font-face|(?:missing-)?glyph|[hv]kern)$|:/,
)
/** Filters, blending and snapping to pixels magnify a difference, and so does what is laid out on an element's box. */
const MAGNIFIES =
  /(?:filter|marker[a-z-]*|offset-path)\s*:(?!\s*none)|blend-mode\s*:(?!\s*normal)|crisp-?edges|optimizeSpeed|pixelated|(?:clip-path|mask(?:-image)?)\s*:(?!\s*(?:none|url\(["']?#))|(?:clipPath|maskContent)Units:objectBoundingBox|transform-(?:box|origin)|spreadMethod:re/i
/** Values that come from elsewhere, or that change which declaration wins. */
const INDIRECT =
  /:\s*(?:inherit|unset|revert|context-|(?:fill|stroke)paint)|!\s*important|[\s;{:]all\s*:|animation|transition/i
const MOVES = /(?:^|[\s;{])(?:transform|scale|zoom|perspective|offset(?:-path)?)\s*:/i
const FONT_UNIT = /\dr?(?:em|ex|ch|lh|cap|ic)\b/i
const DEPENDS_ON_MARKUP = /[[+~]|:(?:nth-|first-|last-|only-|empty|has\()/i
/** Attributes that hold no CSS value, some of them long. */
const NO_VALUE = namesLike(
  /^(?:d|points|id|class|href|content|unicode|glyph-name)$|^(?:data|aria)-|:/,
)
const REFERRING_NAME = namesLike(/href$|^(?:aria-|for$|begin$|end$|attributeName$)/)

/** What one walk over the elements finds. */
interface Inventory {
  names: Set<string>
  /** Every attribute that may hold a CSS value, as `name:value;`. */
  values: string
  sheets: SvgElement[]
  animated: string[]
  hasHandlers: boolean
}

function takeInventory(document: SvgDocument): Inventory {
  const inventory: Inventory = {
    names: new Set(),
    values: '',
    sheets: [],
    animated: [],
    hasHandlers: false,
  }
  walk(document, (element) => {
    const { name, attributes } = element
    inventory.names.add(name)
    if (name === 'style') inventory.sheets.push(element)
    if (ANIMATION.test(name)) inventory.animated.push(attributes.attributeName ?? '')
    for (const attribute in attributes) {
      if (attribute === 'd' || NO_VALUE.test(attribute)) continue
      if (attribute.startsWith('on')) inventory.hasHandlers = true
      inventory.values += `${attribute}:${attributes[attribute]};`
    }
  })
  return inventory
}

/**
 * `keepIds` are the fragments of addresses from outside, which may show an element alone, elsewhere
 * and at any size.
 */
export function surveyOf(document: SvgDocument, keepIds: string[] = []): MarkupSurvey {
  const { names, values, sheets, animated, hasHandlers } = takeInventory(document)
  const css = sheets.map(textOf).join('\n').trim()
  const styling = `${values}${css}`
  const opaque =
    hasHandlers ||
    [...names].some((name) => /(?:^|:)(?:script|link)$/.test(name)) ||
    document.children.some(
      (node) => node.type === 'instruction' && node.name === 'xml-stylesheet',
    ) ||
    /@import/i.test(css) ||
    (css !== '' && selectorsOf(css).some((selector) => DEPENDS_ON_MARKUP.test(selector)))
  const rules = sheets.every(alwaysApplies) ? parseClassRules(css) : undefined
  const isIndirect = INDIRECT.test(styling)
  const dynamic = !rules || animated.length > 0 || isIndirect
  const hasText = names.has('text') || names.has('foreignObject')
  const hasForeignSheet = [...names].some((name) => name.endsWith(':style'))
  return {
    opaque: opaque || hasForeignSheet,
    dynamic,
    morphs: animated.includes('d') || /[\s{;]d\s*:/.test(css),
    hasStrokes: /(?:stroke|marker[a-z-]*)\s*:(?!\s*none)|attributeName:(?:stroke|marker)/i.test(
      styling,
    ),
    restylesStrokes: isIndirect || /stroke|marker/i.test(`${rules ? '' : css}${animated.join()}`),
    zooms:
      names.has('view') ||
      keepIds.some((id) => id.startsWith('svgView(')) ||
      animated.some((name) => name === 'transform' || name === 'viewBox') ||
      MOVES.test(css),
    viewport: viewportOf(rootOf(document)),
    hasText,
    hasImages: names.has('image'),
    hasMarkers: names.has('marker'),
    hasPaintServers: ['linearGradient', 'radialGradient', 'pattern'].some((name) =>
      names.has(name),
    ),
    usesFontUnits: hasText || FONT_UNIT.test(styling),
    usesColor: hasText || /currentcolor|shadow|outline|border/i.test(styling),
    plain:
      !opaque &&
      !hasForeignSheet &&
      !dynamic &&
      [...names].every((name) => PLAIN_ELEMENT.test(name)) &&
      !MAGNIFIES.test(styling),
    css,
    rules: rules ?? new Map<string, never>(),
    references: mapReferences(document, keepIds),
  }
}

function alwaysApplies({ attributes }: SvgElement): boolean {
  return (
    !('media' in attributes || 'title' in attributes) &&
    (attributes.type ?? 'text/css') === 'text/css'
  )
}

/** Whether a `style` attribute moves or scales its element. */
export function isMovedByStyle({ attributes }: SvgElement): boolean {
  return attributes.style !== undefined && MOVES.test(attributes.style)
}

/** The references to each id. */
export function mapReferences(parent: SvgParent, keepIds: string[] = []): Map<string, Reference[]> {
  const references = new Map<string, Reference[]>()
  const add = (id: string, reference: Reference): void => {
    if (!references.get(id)?.push(reference)) references.set(id, [reference])
  }
  walk(parent, (element) => {
    if (mayRefer(element))
      for (const { id, kind } of referencesOf(element)) add(id, { kind, from: element })
  })
  for (const id of keepIds) add(id, { kind: 'href', from: undefined })
  return references
}

/** A quick look, which spares most elements the full one. */
function mayRefer({ name, attributes }: SvgElement): boolean {
  for (const attribute in attributes) {
    if (attribute === 'd' || attribute === 'transform') continue
    if (attributes[attribute]!.includes('(') || REFERRING_NAME.test(attribute)) return true
  }
  return name === 'style'
}

/** The attributes by which a page finds, styles or announces an element. */
export const ADDRESSES = namesLike(/^(?:id|class|role|tabindex|part)$|^(?:aria|data)-/)

/** Whether a page may find, style or announce this very element, so that it must stay one of its own. */
export function isAddressable({ attributes, children }: SvgElement): boolean {
  for (const name in attributes) if (ADDRESSES.test(name)) return true
  return children.some(
    (child) => child.type === 'element' && (child.name === 'title' || child.name === 'desc'),
  )
}
