import type { SvgElement, SvgNode } from '@svgbake/svg'
import { createElement, isElement } from '@svgbake/svg'

/** Attributes that mean the same in any unit. */
const UNITLESS = /^(?:d|fill|fill-opacity|fill-rule|opacity)$/
/** Path data as the optimiser writes it, without arcs, whose flags and angles are no lengths. */
const LENGTHS_ONLY = /^[MLHVCSQTZmlhvcsqtz\d. -]*$/
/** With more places, whole numbers would outgrow single precision. */
const MOST_DECIMALS = 3
/** Less is not worth a group, and markup that is harder to read. */
const LEAST_SAVING = 200

const POINT = '.'.charCodeAt(0)
const SPACE = ' '.charCodeAt(0)
const ZERO = '0'.charCodeAt(0)
const NINE = '9'.charCodeAt(0)
const isDigit = (code: number): boolean => code >= ZERO && code <= NINE

/**
 * Writes runs of filled paths in smaller units, inside a group that scales them back, where that saves bytes:
 * `c-30.3-33.7` becomes `c-303-337`. Traced drawings lose a sixth of their size, and no coordinate changes.
 */
export function useWholeNumbers(elements: SvgElement[]): SvgElement[] {
  const runs: { members: SvgElement[]; decimals: number }[] = []
  for (const element of elements) {
    const decimals = decimalsOf(element)
    const last = runs.at(-1)
    if (last && last.decimals <= MOST_DECIMALS && decimals <= MOST_DECIMALS) {
      last.members.push(element)
      last.decimals = Math.max(last.decimals, decimals)
    } else {
      runs.push({ members: [element], decimals })
    }
  }
  return runs.flatMap(({ members, decimals }) => {
    if (decimals > MOST_DECIMALS)
      return members.map((element) =>
        passesOnNoLength(element)
          ? { ...element, children: useWholeNumbers(element.children.filter(isElement)) }
          : element,
      )
    const scaled = decimals > 0 ? members.map((element) => scale(element, decimals)) : members
    return sizeOf(members) - sizeOf(scaled) < LEAST_SAVING
      ? members
      : createElement('g', { transform: `scale(.${'1'.padStart(decimals, '0')})` }, scaled)
  })
}

/** A stroke, a marker or a paint server would be drawn in the new units. What has an id may inherit those elsewhere. */
function passesOnNoLength({ name, attributes }: SvgElement): boolean {
  return (
    (name === 'g' || name === 'svg') &&
    !attributes.fill?.includes('url(') &&
    !Object.keys(attributes).some((key) => /^(?:id|style|stroke|marker.*)$/.test(key))
  )
}

/** The most decimal places in a subtree, or `Infinity` if its units cannot change. */
function decimalsOf(node: SvgNode): number {
  if (!isElement(node) || (node.name !== 'g' && node.name !== 'path')) return Infinity
  const { d = '', fill = '' } = node.attributes
  if (
    !Object.keys(node.attributes).every((key) => UNITLESS.test(key)) ||
    fill.includes('url(') ||
    !LENGTHS_ONLY.test(d) ||
    /\.(?!\d)/.test(d)
  )
    return Infinity
  const own = [/\.\d/, /\.\d\d/, /\.\d{3}/, /\.\d{4}/].findIndex((pattern) => !pattern.test(d))
  return node.children.reduce(
    (most, child) => Math.max(most, decimalsOf(child)),
    own < 0 ? Infinity : own,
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

function scale(element: SvgElement, decimals: number): SvgElement {
  const { attributes, children } = element
  return {
    ...element,
    attributes: attributes.d
      ? { ...attributes, d: shiftPoints(attributes.d, decimals) }
      : attributes,
    children: children.filter(isElement).map((child) => scale(child, decimals)),
  }
}

/** Room for the result of `shiftPoints`, which is called for thousands of paths. */
let scratch = Buffer.alloc(0)

/** Moves each decimal point to the right. It works on bytes, since an animation has millions of numbers. */
function shiftPoints(data: string, decimals: number): string {
  const room = data.length * (decimals + 2)
  if (scratch.length < room) scratch = Buffer.allocUnsafe(room * 2)
  const result = scratch
  let length = 0
  for (let index = 0; index < data.length;) {
    let code = data.charCodeAt(index)
    if (!isDigit(code) && code !== POINT) {
      // The only spaces that are needed are put between numbers below.
      if (code !== SPACE) result[length++] = code
      index++
      continue
    }
    if (length > 0 && isDigit(result[length - 1]!)) result[length++] = SPACE
    const start = length
    for (; isDigit(code); code = data.charCodeAt(++index))
      if (code !== ZERO || length > start) result[length++] = code
    if (code === POINT) index++
    for (let place = 0; place < decimals; place++) {
      const digit = isDigit(data.charCodeAt(index)) ? data.charCodeAt(index++) : ZERO
      if (digit !== ZERO || length > start) result[length++] = digit
    }
    if (length === start) result[length++] = ZERO
  }
  return result.toString('latin1', 0, length)
}
