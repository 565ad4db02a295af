import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  hasElement,
  isElement,
  parseDeclarations,
  parsePixels,
  rootOf,
  viewportOf,
} from '@svgbake/svg'
import type { Survey } from './survey.ts'
import { SHAPE } from './survey.ts'
import { parseTransform, stretchOf } from './transforms.ts'

/** What surrounds an element, as far as the markup tells. */
export interface Context {
  /** The properties that its ancestors declare. */
  inherited: ReadonlyMap<string, string>
  /** The same with its own. */
  declared: ReadonlyMap<string, string>
  /** Whether it is drawn only where it stands: it is no definition, and no `use` repeats it. */
  inPlace: boolean
  /** Whether `declared` is the whole truth: it is in place, and there is no style sheet and no animation. */
  known: boolean
  /** Whether it or an ancestor is clipped by a CSS shape, which is laid out on the box of the strokes. */
  clippedByShape: boolean
  /** The shorter side of the drawing in the element's units, if that is known. */
  side: number | undefined
}

const MOVES = /(?:^|[\s;{])(?:transform|scale|zoom|perspective|offset(?:-path)?)\s*:/i
const DECORATES_STROKE = [
  'marker',
  'marker-start',
  'marker-mid',
  'marker-end',
  'stroke-dasharray',
  'all',
]
const INHERITED = /^(?:fill|stroke|marker|font|color$|clip-rule$|visibility$|paint-order$|all$)/

/** Visits the SVG elements in document order. What a `foreignObject` or another namespace holds is not ours to change. */
export function walkInContext(
  document: SvgDocument,
  survey: Survey,
  visit: (element: SvgElement, context: Context) => void,
): void {
  const root = rootOf(document)
  const viewport = viewportOf(root)
  const zooms =
    survey.hasViews ||
    MOVES.test(survey.css) ||
    hasElement(root, ({ attributes }) =>
      /^(?:transform|viewBox)$/.test(attributes.attributeName ?? ''),
    )

  function enter(element: SvgElement, outer: Context): void {
    const { name, attributes } = element
    if (
      name.includes(':') ||
      name === 'metadata' ||
      (element !== root && attributes.xmlns !== undefined)
    )
      return
    let declared: Map<string, string> | undefined
    for (const property in attributes)
      if (INHERITED.test(property))
        (declared ??= new Map(outer.declared)).set(property, attributes[property]!)
    for (const [property, value] of parseDeclarations(attributes.style ?? ''))
      if (INHERITED.test(property)) (declared ??= new Map(outer.declared)).set(property, value)
    const kinds = survey.references.get(attributes.id ?? '')
    const inPlace =
      outer.inPlace &&
      (element === root || name === 'g' || name === 'a' || SHAPE.test(name)) &&
      !kinds?.has('href')
    const transform = MOVES.test(attributes.style ?? '')
      ? undefined
      : parseTransform(attributes.transform ?? '')
    const context: Context = {
      inherited: outer.declared,
      declared: declared ?? outer.declared,
      inPlace,
      known: inPlace && !survey.dynamic,
      clippedByShape: outer.clippedByShape || hasShapeClip(element),
      side: inPlace && transform && outer.side ? outer.side / stretchOf(transform) : undefined,
    }
    visit(element, context)
    if (name === 'foreignObject') return
    for (const child of element.children) if (isElement(child)) enter(child, context)
  }

  enter(root, {
    inherited: new Map(),
    declared: new Map(),
    inPlace: true,
    known: !survey.dynamic,
    clippedByShape: false,
    side: viewport && !zooms ? Math.min(viewport.width, viewport.height) : undefined,
  })
}

function hasShapeClip({ attributes }: SvgElement): boolean {
  const clips = parseDeclarations(attributes.style ?? '')
    .filter(([name]) => name.endsWith('clip-path'))
    .map(([, value]) => value)
  return [attributes['clip-path'] ?? 'none', ...clips].some(
    (clip) => !/^\s*(?:none|url\()/i.test(clip),
  )
}

/** The width of a shape's stroke: 0 for none, and `Infinity` if it is unknown, dashed or carries markers. */
export function strokeWidthOf(
  { attributes }: SvgElement,
  { declared, inPlace }: Context,
  { restylesStrokes }: Survey,
): number {
  if (!inPlace || restylesStrokes) return Infinity
  if (DECORATES_STROKE.some((name) => (declared.get(name) ?? 'none') !== 'none')) return Infinity
  if ((declared.get('stroke') ?? 'none') === 'none') return 0
  if ('vector-effect' in attributes || attributes.style?.includes('vector-effect')) return Infinity
  const width = parsePixels(declared.get('stroke-width') ?? '1') ?? -1
  return width < 0 ? Infinity : width
}
