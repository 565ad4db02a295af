import type { Box, SvgElement } from '@svgbake/svg'
import { decimalsFor, parseStrictNumbers, roundTo, writeNumber } from './numbers.ts'
import type { Rounding, Setting } from './outlines.ts'
import { accuracyOf } from './outlines.ts'

const NUMBER = /^-?(?:\d+|\d*\.\d+)(?:e-?\d+)?$/
const GEOMETRY = new Map([
  ['rect', ['x', 'y', 'width', 'height', 'rx', 'ry']],
  ['circle', ['cx', 'cy', 'r']],
  ['ellipse', ['cx', 'cy', 'rx', 'ry']],
  ['line', ['x1', 'y1', 'x2', 'y2']],
])

/** The numbers that place and size a shape, with 0 for a missing one, or `undefined` if one has a unit or an error. */
function geometryOf({ name, attributes }: SvgElement): number[] | undefined {
  if (name === 'polygon' || name === 'polyline') {
    const numbers = parseStrictNumbers(attributes.points ?? '')
    return numbers && numbers.length >= 4 && numbers.length % 2 === 0 ? numbers : undefined
  }
  const values = GEOMETRY.get(name)?.map((attribute) => attributes[attribute] ?? '0')
  return values?.every((value) => NUMBER.test(value)) ? values.map(Number) : undefined
}

/**
 * Makes a path of a shape with straight sides. An empty rectangle is not stroked, so it stays.
 * Round shapes are shorter as they are.
 */
export function convertToPath(element: SvgElement): void {
  const { name, attributes } = element
  const numbers = name === 'circle' || name === 'ellipse' ? undefined : geometryOf(element)
  if (!numbers || 'd' in attributes) return
  const [x = 0, y = 0, width = 0, height = 0, rx, ry] = numbers
  if (name === 'rect' && !(width > 0 && height > 0 && rx === 0 && ry === 0)) return
  for (const attribute of GEOMETRY.get(name) ?? ['points']) delete attributes[attribute]
  element.name = 'path'
  attributes.d =
    name === 'rect'
      ? `M${x} ${y}H${x + width}V${y + height}H${x}z`
      : `M${numbers.join(' ')}${name === 'polygon' ? 'z' : ''}`
}

export function canMove(element: SvgElement): boolean {
  return /^(?:rect|circle|ellipse)$/.test(element.name) && geometryOf(element) !== undefined
}

/** Moves a shape for which `canMove` holds. */
export function moveShape({ name, attributes }: SvgElement, dx: number, dy: number): void {
  const [x = '', y = ''] = GEOMETRY.get(name)!
  attributes[x] = String(Number((Number(attributes[x] ?? 0) + dx).toPrecision(12)))
  attributes[y] = String(Number((Number(attributes[y] ?? 0) + dy).toPrecision(12)))
}

function boundsOfShape(name: string, numbers: number[]): Box {
  const [x = 0, y = 0, third = 0, fourth = third] = numbers
  if (name === 'rect') return { x, y, width: third, height: fourth }
  return { x: x - third, y: y - fourth, width: 2 * third, height: 2 * fourth }
}

/** The decimal places of a rectangle, circle or ellipse, or `undefined` if it is not to be rounded. */
export function decimalsOfShape(
  element: SvgElement,
  setting: Setting,
  rounding: Rounding,
): number | undefined {
  if (!canMove(element)) return undefined
  const bounds = boundsOfShape(element.name, geometryOf(element)!)
  const accuracy = accuracyOf(bounds, setting, rounding)
  if (!accuracy?.tolerance) return undefined
  // A position and a size add their errors.
  const hasLongEdge =
    element.name === 'rect' && Math.max(bounds.width, bounds.height) >= accuracy.longEdge
  return hasLongEdge ? decimalsFor(accuracy.tolerance / 10) : accuracy.decimals
}

export function roundShape(element: SvgElement, setting: Setting, rounding: Rounding): void {
  const { name, attributes } = element
  const decimals = decimalsOfShape(element, setting, rounding)
  if (decimals === undefined) return
  for (const [index, attribute] of GEOMETRY.get(name)!.entries()) {
    if (!(attribute in attributes)) continue
    const rounded = roundTo(Number(attributes[attribute]), decimals)
    // A size of zero would turn the stroke off.
    if (rounded !== 0) attributes[attribute] = writeNumber(rounded)
    else if (index < 2 && !('style' in attributes)) delete attributes[attribute]
  }
  if (
    name === 'rect' &&
    attributes.rx === attributes.ry &&
    !('style' in attributes || 'class' in attributes)
  )
    delete attributes.ry
}
