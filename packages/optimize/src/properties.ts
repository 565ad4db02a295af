import type { SvgElement } from '@svgbake/svg'
import { isSimplePaint } from './colours.ts'

/** A property that may be an attribute as well as a declaration. */
interface Property {
  /**
   * Whether every browser takes this value. One that does not falls back on another, so only these
   * are moved or compared.
   */
  isValid: (value: string) => boolean
  /** For an inherited property, the part of a shape that it is for. */
  part?: 'fill' | 'stroke' | 'clip' | 'any'
  /** `fill` and `stroke` have none here: written out, they shield a shape from the colours of the page around it. */
  initial?: string
}

const matches =
  (pattern: RegExp) =>
  (value: string): boolean =>
    pattern.test(value)
const isNumber = matches(/^(?:\d+|\d*\.\d+)$/)
const isRule = matches(/^(?:nonzero|evenodd)$/)
const isPaint = (value: string): boolean =>
  value === 'none' || /^url\(#[\w-]+\)$/.test(value) || isSimplePaint(value)

export const PROPERTIES = new Map<string, Property>(
  Object.entries({
    fill: { isValid: isPaint, part: 'any' },
    'fill-opacity': { isValid: isNumber, part: 'fill', initial: '1' },
    'fill-rule': { isValid: isRule, part: 'fill', initial: 'nonzero' },
    'clip-rule': { isValid: isRule, part: 'clip', initial: 'nonzero' },
    stroke: { isValid: isPaint, part: 'any' },
    'stroke-width': { isValid: isNumber, part: 'stroke', initial: '1' },
    'stroke-opacity': { isValid: isNumber, part: 'stroke', initial: '1' },
    'stroke-linecap': {
      isValid: matches(/^(?:butt|round|square)$/),
      part: 'stroke',
      initial: 'butt',
    },
    'stroke-linejoin': {
      isValid: matches(/^(?:miter|round|bevel)$/),
      part: 'stroke',
      initial: 'miter',
    },
    'stroke-miterlimit': {
      isValid: (value) => isNumber(value) && Number(value) >= 1,
      part: 'stroke',
      initial: '4',
    },
    'stroke-dasharray': {
      isValid: matches(/^(?:none|(?:\d+|\d*\.\d+)(?:[ ,](?:\d+|\d*\.\d+))*)$/),
      part: 'stroke',
      initial: 'none',
    },
    'stroke-dashoffset': { isValid: isNumber, part: 'stroke', initial: '0' },
    opacity: { isValid: isNumber, initial: '1' },
    'stop-color': { isValid: isSimplePaint, initial: '#000' },
    'stop-opacity': { isValid: isNumber, initial: '1' },
  } satisfies Record<string, Property>),
)

export function isInheritedPaint(name: string): boolean {
  return PROPERTIES.get(name)?.part !== undefined
}

const PLACES = new Set(
  'd points x y cx cy r rx ry x1 y1 x2 y2 width height transform href xlink:href preserveAspectRatio'.split(
    ' ',
  ),
)

export function isGeometry(name: string): boolean {
  return PLACES.has(name)
}

/**
 * Whether it has only geometry, paint and opacity: nothing to address it by, and nothing that is
 * laid out in its units.
 */
export function hasOnlyPlainAttributes(
  { attributes }: SvgElement,
  alsoAllowed: string[] = [],
): boolean {
  for (const name in attributes) {
    if (
      !PLACES.has(name) &&
      name !== 'opacity' &&
      !isInheritedPaint(name) &&
      !alsoAllowed.includes(name)
    )
      return false
  }
  return true
}
