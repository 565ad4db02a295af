import type { SvgElement, SvgNode } from '@svgbake/svg'
import { createElement, findElements, isElement } from '@svgbake/svg'
import { canShift, shiftDecimals } from './decimal-shift.ts'

/** Attributes that mean the same in any unit. */
const UNITLESS = /^(?:d|fill|fill-opacity|fill-rule|opacity)$/
const SHIFTS = [1, 2, 3]
/** About how many paths of a run are tried with each shift. */
const SAMPLE_SIZE = 12
/** Less is not worth a group, and markup that is harder to read. */
const LEAST_SAVING = 200

/**
 * Writes runs of filled paths in smaller units, inside a group that scales them back, where that saves bytes:
 * `c-30.3-33.7` becomes `c-303-337`. Traced drawings lose a sixth of their size, and no coordinate changes.
 */
export function useWholeNumbers(elements: SvgElement[]): SvgElement[] {
  const parts: SvgElement[][] = []
  let run: SvgElement[] = []
  for (const element of elements) {
    if (canChangeUnits(element)) {
      run.push(element)
      continue
    }
    const inside = passesOnNoLength(element) && useWholeNumbers(element.children.filter(isElement))
    parts.push(scaleRun(run), [inside ? { ...element, children: inside } : element])
    run = []
  }
  return [...parts, scaleRun(run)].flat()
}

function scaleRun(run: SvgElement[]): SvgElement[] {
  const size = sizeOf(run)
  if (size < LEAST_SAVING) return run
  const places = bestShift(run)
  const scaled = run.map((element) => scale(element, places))
  if (size - sizeOf(scaled) < LEAST_SAVING) return run
  return [createElement('g', { transform: `scale(.${'1'.padStart(places, '0')})` }, scaled)]
}

/** A few numbers with more places than the rest should keep their point, and not lengthen all others. */
function bestShift(run: SvgElement[]): number {
  const paths = findElements(createElement('g', {}, run), ({ name }) => name === 'path')
  const stride = Math.ceil(paths.length / SAMPLE_SIZE)
  const sample = paths.filter((_, index) => index % stride === 0)
  const sizes = SHIFTS.map((places) => sizeOf(sample.map((path) => scale(path, places))))
  return SHIFTS[sizes.indexOf(Math.min(...sizes))]!
}

/** A stroke, a marker or a paint server would be drawn in the new units. What has an id may inherit those elsewhere. */
function passesOnNoLength({ name, attributes }: SvgElement): boolean {
  return (
    (name === 'g' || name === 'svg') &&
    !attributes.fill?.includes('url(') &&
    !Object.keys(attributes).some((key) => /^(?:id|style|stroke|marker.*)$/.test(key))
  )
}

function canChangeUnits(node: SvgNode): boolean {
  if (!isElement(node) || (node.name !== 'g' && node.name !== 'path')) return false
  const { d = '', fill = '' } = node.attributes
  return (
    Object.keys(node.attributes).every((key) => UNITLESS.test(key)) &&
    !fill.includes('url(') &&
    node.children.every(canChangeUnits) &&
    canShift(d)
  )
}

function sizeOf(nodes: SvgNode[]): number {
  return nodes
    .filter(isElement)
    .reduce(
      (sum, { attributes, children }) => sum + (attributes.d?.length ?? 0) + sizeOf(children),
      0,
    )
}

function scale(element: SvgElement, places: number): SvgElement {
  const { attributes, children } = element
  return {
    ...element,
    attributes: attributes.d
      ? { ...attributes, d: shiftDecimals(attributes.d, places) }
      : attributes,
    children: children.filter(isElement).map((child) => scale(child, places)),
  }
}
