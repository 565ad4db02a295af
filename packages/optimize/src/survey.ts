import type { ReferenceKind, SvgDocument, SvgElement } from '@svgbake/svg'
import { ANIMATION, findElements, referencesOf, selectorsOf, textOf } from '@svgbake/svg'

/** What a document holds that decides which changes are safe. */
export interface Survey {
  /** A script, an outside style sheet, or a selector by position or attribute may depend on any detail of the markup. */
  opaque: boolean
  /** A style sheet or an animation may give an element values that its attributes do not show. */
  dynamic: boolean
  /** The outline of a path is animated, which needs its commands as they are. */
  morphs: boolean
  /** A style sheet or an animation sets strokes or markers. Illustrator's sheets often have fills alone. */
  restylesStrokes: boolean
  hasText: boolean
  /** An address may zoom in on any detail. */
  hasViews: boolean
  /** Only shapes in flat colours. */
  plain: boolean
  /** The text of all style sheets. */
  css: string
  references: Map<string, Set<ReferenceKind>>
}

export const SHAPE = /^(?:path|rect|circle|ellipse|line|polyline|polygon)$/
const PLAIN_CONTAINER = /^(?:svg|g|defs|symbol|title|desc|metadata)$|:/
/** Effects can magnify a difference that is too small to see without them. */
const EFFECT = /url\(|filter|mask|clip-path|blend|crispEdges|optimizeSpeed/i
const DEPENDS_ON_MARKUP = /[[+~]|:(?:nth-|first-|last-|only-|empty|has\()/i

/** `keepIds` are the fragments of addresses from outside, which may show an element alone, elsewhere and at any size. */
export function surveyOf(document: SvgDocument, keepIds: string[] = []): Survey {
  const elements = findElements(document)
  const css = elements
    .filter(({ name }) => name === 'style')
    .map(textOf)
    .join('\n')
  const animations = elements.filter(({ name }) => ANIMATION.test(name))
  const references: Survey['references'] = new Map()
  for (const { id, kind } of elements.flatMap(referencesOf))
    references.set(id, (references.get(id) ?? new Set()).add(kind))
  for (const id of keepIds) references.set(id, (references.get(id) ?? new Set()).add('href'))
  const opaque =
    elements.some(isScripted) ||
    document.children.some(
      (node) => node.type === 'instruction' && node.name === 'xml-stylesheet',
    ) ||
    /@import/i.test(css) ||
    selectorsOf(css).some((selector) => DEPENDS_ON_MARKUP.test(selector))
  return {
    opaque,
    dynamic:
      css.trim() !== '' ||
      animations.length > 0 ||
      elements.some(({ attributes }) => /animation|transition/i.test(attributes.style ?? '')),
    morphs:
      animations.some(({ attributes }) => attributes.attributeName === 'd') ||
      /[\s{;]d\s*:/.test(css),
    restylesStrokes: [
      css,
      ...animations.map(({ attributes }) => attributes.attributeName ?? ''),
    ].some((text) => /stroke|marker/i.test(text)),
    hasText: elements.some(({ name }) => name === 'text' || name === 'foreignObject'),
    plain: !opaque && elements.every(isPlain),
    hasViews:
      elements.some(({ name }) => name === 'view') ||
      keepIds.some((id) => id.startsWith('svgView(')),
    css,
    references,
  }
}

function isScripted({ name, attributes }: SvgElement): boolean {
  return (
    /(?:^|:)(?:script|link)$/.test(name) ||
    Object.keys(attributes).some((attribute) => attribute.startsWith('on'))
  )
}

function isPlain({ name, attributes }: SvgElement): boolean {
  return (
    (SHAPE.test(name) || PLAIN_CONTAINER.test(name)) &&
    Object.entries(attributes).every(
      ([attribute, value]) =>
        /^(?:d|id|class)$|^data-|:/.test(attribute) || !EFFECT.test(`${attribute} ${value}`),
    )
  )
}

/** Whether a page may find, style or announce this very element, so that it must stay one of its own. */
export function isAddressable({ attributes, children }: SvgElement): boolean {
  return (
    Object.keys(attributes).some((name) =>
      /^(?:id|class|role|tabindex|part|aria-.*|data-.*)$/.test(name),
    ) ||
    children.some(
      (child) => child.type === 'element' && (child.name === 'title' || child.name === 'desc'),
    )
  )
}
