import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { isElement, parseDeclarations, parsePixels, rootOf } from '@svgbake/svg'
import { declarationsFor } from './class-rules.ts'
import { isGeometry, PROPERTIES } from './properties.ts'
import type { Scale } from './scales.ts'
import { isKnown, Scales } from './scales.ts'
import type { MarkupSurvey } from './survey.ts'
import { SHAPE } from './survey.ts'
import { namesLike } from './remember.ts'

/** What surrounds an element, as far as the markup tells. */
export interface Surroundings {
  /** The inherited properties that its ancestors declare. */
  inherited: ReadonlyMap<string, string>
  /** The same with its own. */
  declared: ReadonlyMap<string, string>
  /** Whether it inherits from its ancestors alone: no `use` repeats it, here or in another document. */
  inPlace: boolean
  /** Whether `declared` is the whole truth: it is in place, and the document is not dynamic. */
  known: boolean
  /** Whether it is in a `defs`. */
  inDefinitions: boolean
  /** Whether it is in a `clipPath`, where only its outline counts. */
  inClip: boolean
  /** Whether it or an ancestor below the root has an id or a class, by which a page may restyle it. */
  restylable: boolean
  /** Whether it or an ancestor has a mask, filter or CSS shape clip, which are laid out on the element's box. */
  boxed: boolean
  /** The scale of its coordinates, and that outside its own transform. */
  scale: Scale
  outerScale: Scale
}

/** The stroke of a shape, as far as it decides how exact the outline must be. */
export interface Pen {
  /** 0 for no stroke, and `Infinity` for one that is unknown, dashed or carries markers. */
  width: number
  /** 1 for bevelled joins, and 0 for round ones. */
  miterLimit: number
  hasRoundCaps: boolean
}

export const NO_PEN: Pen = { width: 0, miterLimit: 0, hasRoundCaps: true }
const UNKNOWN_PEN: Pen = { width: Infinity, miterLimit: 4, hasRoundCaps: false }
const MARKERS = ['marker', 'marker-start', 'marker-mid', 'marker-end']
/** `vector-effect` is not inherited, but to take it so errs on the safe side. */
const INHERITED = namesLike(
  /^(?:fill|stroke|marker|color|(?:clip-rule|visibility|paint-order|vector-effect|\w+-rendering)$)/,
)
const KEEPS_PLACE = namesLike(
  /^(?:g|a|defs|use|image|clipPath|mask|(?:linear|radial)Gradient|stop)$/,
)

/**
 * Visits the SVG elements in document order. What a `foreignObject` or another namespace holds is
 * not ours to change.
 */
export function walkInContext(
  document: SvgDocument,
  survey: MarkupSurvey,
  visit: (element: SvgElement, context: Surroundings) => void,
): void {
  const root = rootOf(document)
  const scales = new Scales(document, survey)

  function enter(element: SvgElement, outer: Surroundings): void {
    const { name, attributes } = element
    const isRoot = element === root
    if (name.includes(':') || name === 'metadata' || (!isRoot && 'xmlns' in attributes)) return
    const { declared, boxed } = readDeclarations(element, outer, survey)
    const inPlace = outer.inPlace && (isRoot || staysInPlace(element, outer, survey))
    const outerScale = scales.around(element, outer.scale)
    const context: Surroundings = {
      inherited: outer.declared,
      declared,
      inPlace,
      known: inPlace && !survey.dynamic,
      inDefinitions: outer.inDefinitions || name === 'defs',
      inClip: outer.inClip || name === 'clipPath',
      restylable: outer.restylable || (!isRoot && isRestylable(element)),
      boxed,
      scale: scales.within(element, outerScale),
      outerScale,
    }
    visit(element, context)
    if (name === 'foreignObject') return
    for (const child of element.children) if (isElement(child)) enter(child, context)
  }

  const scale = { side: 0, reach: Infinity }
  enter(root, {
    inherited: new Map(),
    declared: new Map(),
    inPlace: true,
    known: true,
    inDefinitions: false,
    inClip: false,
    restylable: false,
    boxed: false,
    scale,
    outerScale: scale,
  })
}

function isRestylable({ name, attributes }: SvgElement): boolean {
  return 'class' in attributes || ('id' in attributes && name !== 'clipPath' && name !== 'mask')
}

function staysInPlace(
  { name, attributes }: SvgElement,
  outer: Surroundings,
  { references }: MarkupSurvey,
): boolean {
  if (!SHAPE.test(name) && !KEEPS_PLACE.test(name)) return false
  if (attributes.id === undefined || name === 'clipPath' || name === 'mask') return true
  return !outer.inDefinitions && !references.get(attributes.id)?.some(({ kind }) => kind === 'href')
}

/** Applies an element's attributes, the rules for its classes and its `style`, in that order. */
function readDeclarations(
  { attributes }: SvgElement,
  outer: Surroundings,
  { rules }: MarkupSurvey,
): Pick<Surroundings, 'declared' | 'boxed'> {
  let own: Map<string, string> | undefined
  let { boxed } = outer
  const declare = (name: string, value: string): void => {
    if (!INHERITED.test(name)) return void (boxed ||= usesBox(name, value))
    own ??= new Map(outer.declared)
    // A browser that does not take the value falls back on the gradient before it.
    const hidesServer =
      own.get(name)?.includes('(') && PROPERTIES.get(name)?.isValid(value) === false
    own.set(name, hidesServer ? `${value} or ${own.get(name)}` : value)
  }
  for (const name in attributes) if (!isGeometry(name)) declare(name, attributes[name]!)
  if (attributes.class !== undefined)
    for (const [name, value] of declarationsFor(rules, attributes.class)) declare(name, value)
  if (attributes.style !== undefined)
    for (const [name, value] of parseDeclarations(attributes.style)) declare(name, value)
  return { declared: own ?? outer.declared, boxed }
}

function usesBox(name: string, value: string): boolean {
  if (name.endsWith('clip-path')) return !/^\s*(?:none|url\()/i.test(value)
  return (name === 'mask' || name === 'filter' || name === 'transform-box') && value !== 'none'
}

export function hasMarkers({ declared }: Surroundings): boolean {
  for (const name of MARKERS) if ((declared.get(name) ?? 'none') !== 'none') return true
  return false
}

export function penOf(context: Surroundings, survey: MarkupSurvey): Pen {
  const { declared, inPlace, inClip, scale } = context
  if (inPlace && inClip) return NO_PEN
  // What is repeated may get any stroke of this file. If its scale is unknown, another file may repeat it.
  if (!inPlace) return survey.hasStrokes || !isKnown(scale) ? UNKNOWN_PEN : NO_PEN
  if (survey.restylesStrokes) return UNKNOWN_PEN
  if (hasMarkers(context)) return UNKNOWN_PEN
  if ((declared.get('stroke') ?? 'none') === 'none') return NO_PEN
  if ((declared.get('stroke-dasharray') ?? 'none') !== 'none') return UNKNOWN_PEN
  const width = parsePixels(declared.get('stroke-width') ?? '1') ?? -1
  const limit = Number(declared.get('stroke-miterlimit') ?? 4)
  if (width < 0 || !(limit >= 1) || (declared.get('vector-effect') ?? 'none') !== 'none')
    return UNKNOWN_PEN
  const join = declared.get('stroke-linejoin')
  const miterLimit = join === 'bevel' ? 1 : limit
  return {
    width,
    miterLimit: join === 'round' ? 0 : miterLimit,
    hasRoundCaps: declared.get('stroke-linecap') === 'round',
  }
}

/** Whether a gradient or a pattern paints it, which is laid out in its units and often on its box. */
export function hasPaintServer({ declared, inClip }: Surroundings): boolean {
  return !inClip && (isServer(declared.get('fill') ?? '') || isServer(declared.get('stroke') ?? ''))
}

function isServer(paint: string): boolean {
  return paint.includes('(') && /(?:url|var)\(/i.test(paint)
}
