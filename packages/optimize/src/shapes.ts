import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import { isElement, padBox, parseNumbers, parsePixels, walk } from '@svgbake/svg'
import type { Context } from './context.ts'
import { strokeWidthOf, walkInContext } from './context.ts'
import type { Segment } from './path-data.ts'
import { parsePathData } from './path-data.ts'
import { boundsOf, roundPath, roundTo, simplifyFill, smoothCurves } from './path-geometry.ts'
import { writeNumber, writePathData } from './path-writer.ts'
import type { Survey } from './survey.ts'
import { isAddressable, SHAPE } from './survey.ts'

/** Further from the origin, in sides, single precision makes a relative coordinate differ from an absolute one. */
export const FAR = 200
/** Each path of a run is tested against those before it, so runs are cut to keep the time linear. */
const LONGEST_RUN = 256
const COORDINATE = /^(?:c?[xy]|r|width|height)$/
const MERGEABLE_ATTRIBUTE = /^(?:d|transform|style|opacity|clip-rule|(?:fill|stroke)(?:-[a-z]+)?)$/
const MERGEABLE_STYLE = /^(?:(?:opacity|(?:fill|stroke)(?:-[a-z]+)?):[^;]*(?:;|$))*$/

/** A path that is ready to be written. */
interface PreparedPath {
  segments: Segment[]
  /** Enough places for every coordinate. */
  decimals: number
  stroked: boolean
  /** A box around its ink, if it may be joined with its neighbours. */
  ink: Box | undefined
}

export function decimalsFor(step: number): number {
  return Math.min(Math.max(Math.ceil(-Math.log10(step)), 0), 20)
}

/**
 * Writes shapes as short paths, and joins paths that are apart. Coordinates get `precision` decimal places, or else as
 * many as make a step no larger than `resolution` times the drawing's side.
 */
export function compactShapes(
  document: SvgDocument,
  survey: Survey,
  resolution: number,
  precision: number | undefined,
): void {
  const outlines = new Map<SvgElement, PreparedPath>()

  walkInContext(document, survey, (element, context) => {
    if (!SHAPE.test(element.name)) return
    const strokeWidth = strokeWidthOf(element, context, survey)
    // Firefox gives a stroked path a larger box than the same `rect`, and so a larger clip.
    const isFree =
      context.known && !context.clippedByShape && strokeWidth < Infinity && !isAddressable(element)
    if (isFree && hasPlainGeometry(element)) convertToPath(element)
    const { name, attributes } = element
    const scaled =
      context.side && strokeWidth < Infinity ? decimalsFor(context.side * resolution) : undefined
    if (name !== 'path') return roundAttributes(element, precision ?? scaled)

    const segments = survey.morphs ? undefined : parsePathData(attributes.d ?? '')
    if (!segments?.length) return
    const bounds = boundsOf(segments)
    const size = Math.max(bounds.width, bounds.height)
    if (
      !(size > 1e-9 && size < 1e9) ||
      Math.max(Math.abs(bounds.x), Math.abs(bounds.y)) > FAR * (context.side ?? 10 * size)
    )
      return
    // A page may show a part with an id by itself, and so larger.
    const decimals =
      precision ??
      (scaled !== undefined && 'id' in attributes
        ? Math.max(scaled, decimalsFor(10 * size * resolution))
        : scaled)
    // What is not rounded keeps more digits than a browser does.
    const exact = decimalsFor(size * 1e-8)
    if (decimals !== undefined)
      roundPath(segments, Math.min(decimals, exact), strokeWidth < Infinity ? strokeWidth : 0)
    if (decimals !== undefined && strokeWidth === 0) smoothCurves(segments, 10 ** -decimals)
    outlines.set(element, {
      segments:
        strokeWidth === 0 ? simplifyFill(segments, 10 ** -(decimals ?? exact) / 2) : segments,
      decimals: exact,
      stroked: strokeWidth > 0,
      ink:
        isFree && isMergeable(element, context)
          ? padBox(bounds, reachOf(strokeWidth, context) + (context.side ?? size) / 1000)
          : undefined,
    })
  })
  walk(document, (element) => {
    if (element.children.length > 1) mergePaths(element, outlines)
    const outline = outlines.get(element)
    if (outline) element.attributes.d = writeOutline(outline)
  })
}

function writeOutline({ segments, decimals, stroked }: PreparedPath): string {
  // A gap of one bit where an outline closes would show as a spike in its stroke, or move an arc.
  const anchors = new Set<Segment>()
  const gap = 10 ** (2 - decimals)
  let start: number[] = []
  for (const segment of segments) {
    const { command, points, arc } = segment
    if (command === 'M') start = points
    if (
      arc?.[3] ||
      (stroked && Math.hypot(points.at(-2)! - start[0]!, points.at(-1)! - start[1]!) < gap)
    )
      anchors.add(segment)
  }
  return writePathData(segments, decimals, (segment) => anchors.size > 0 && anchors.has(segment))
}

/** Whether a path draws the same: an empty rectangle is not stroked, and a list of points may have an error. */
function hasPlainGeometry({ name, attributes, children }: SvgElement): boolean {
  if (children.length > 0 || 'd' in attributes || !MERGEABLE_STYLE.test(attributes.style ?? ''))
    return false
  if (name === 'polygon' || name === 'polyline') {
    const count = parseNumbers(attributes.points ?? '')?.length ?? 0
    return count >= 4 && count % 2 === 0
  }
  const isNumber = (attribute: string): boolean =>
    parsePixels(attributes[attribute] ?? '0') === Number(attributes[attribute] ?? '0')
  if (name === 'line') return ['x1', 'y1', 'x2', 'y2'].every(isNumber)
  return (
    name === 'rect' &&
    ['x', 'y', 'width', 'height'].every(isNumber) &&
    Number(attributes.width) > 0 &&
    Number(attributes.height) > 0
  )
}

/** A rectangle with round corners is shorter as it is. */
function convertToPath(element: SvgElement): void {
  const { name, attributes } = element
  if ('rx' in attributes || 'ry' in attributes) return
  const geometry =
    name === 'rect'
      ? ['x', 'y', 'width', 'height']
      : name === 'line'
        ? ['x1', 'y1', 'x2', 'y2']
        : ['points']
  const numbers = geometry.flatMap((attribute) => parseNumbers(attributes[attribute] ?? '0') ?? [])
  const [x = 0, y = 0, width = 0, height = 0] = numbers
  for (const attribute of geometry) delete attributes[attribute]
  element.name = 'path'
  attributes.d =
    name === 'rect'
      ? `M${x} ${y}H${x + width}V${y + height}H${x}z`
      : `M${numbers.join(' ')}${name === 'polygon' ? 'z' : ''}`
}

function roundAttributes({ attributes }: SvgElement, decimals: number | undefined): void {
  if (decimals === undefined) return
  for (const [name, written] of Object.entries(attributes)) {
    const value = COORDINATE.test(name) ? parsePixels(written) : undefined
    // A size of zero would turn the stroke off.
    const rounded = value === Number(written) && roundTo(value, decimals)
    if (rounded) attributes[name] = writeNumber(rounded)
  }
}

/** How far a stroke may stand out from its outline. */
function reachOf(strokeWidth: number, { declared }: Context): number {
  if (strokeWidth === 0) return 0
  const corner =
    declared.get('stroke-linejoin') === 'round'
      ? 1
      : Math.max(Number(declared.get('stroke-miterlimit') ?? 4), 4)
  return (
    (strokeWidth / 2) *
    Math.max(corner, declared.get('stroke-linecap') === 'round' ? 1 : Math.SQRT2)
  )
}

/** A gradient, and much else, is laid out on the box of each single path. */
function isMergeable({ attributes, children }: SvgElement, { declared }: Context): boolean {
  return (
    children.length === 0 &&
    Object.keys(attributes).every((name) => MERGEABLE_ATTRIBUTE.test(name)) &&
    MERGEABLE_STYLE.test(attributes.style ?? '') &&
    ![...declared.values()].some((value) => /(?:url|var)\(|context-/i.test(value))
  )
}

/** Joins neighbours with equal attributes whose ink does not touch: then neither order, winding nor opacity matters. */
function mergePaths(parent: SvgElement, outlines: Map<SvgElement, PreparedPath>): void {
  let run: { first: PreparedPath; looks: string; inks: Box[] } | undefined
  parent.children = parent.children.filter((node) => {
    const outline = isElement(node) && outlines.get(node)
    if (!outline || !outline.ink) {
      run = undefined
      return true
    }
    const { ink, segments, decimals } = outline
    const looks = JSON.stringify({ ...node.attributes, d: undefined })
    if (
      run?.looks !== looks ||
      run.inks.length >= LONGEST_RUN ||
      !run.inks.every((other) => areApart(ink, other))
    ) {
      run = { first: outline, looks, inks: [ink] }
      return true
    }
    for (const segment of segments) run.first.segments.push(segment)
    run.first.decimals = Math.max(run.first.decimals, decimals)
    run.inks.push(ink)
    return false
  })
}

function areApart(a: Box, b: Box): boolean {
  return a.x > b.x + b.width || b.x > a.x + a.width || a.y > b.y + b.height || b.y > a.y + a.height
}
