import type { SvgElement } from '@svgbake/svg'
import { isElement } from '@svgbake/svg'

const DRAWN = /^(?:g|defs|path|rect|circle|ellipse|line|polyline|polygon)$/
const GRADIENT = /^(?:linear|radial)Gradient$/
const GRADIENT_ATTRIBUTE =
  /^(?:id|(?:xlink:)?href|gradient(?:Units|Transform)|[cf][xy]|[xy][12]|f?r|offset|stop-(?:color|opacity))$/
/** Their values say nothing about lengths, or only in user units. */
const FREE_TEXT = /^(?:d|points|id|class|role|data-.*|aria-.*|xml:(?:space|lang)|font-family)$/
const PAINT =
  /^(?:(?:fill|stroke)(?:-[a-z]+)?|color|opacity|display|visibility|paint-order|clip-rule|overflow|image-rendering|pointer-events|cursor|enable-background)$/
const GEOMETRY = /^(?:[cr]?[xy]|[xy][12]|r|width|height|transform)$/
/** A percentage in one of these is no share of the viewport. */
const HAS_NO_LENGTH = /^(?:fill|stroke|color|(?:\w+-)?opacity)$/
/** The stage replaces these. */
const VIEWPORT = /^(?:xmlns.*|x|y|width|height|viewBox|preserveAspectRatio|version|baseProfile)$/
/** A variable, a value from elsewhere, or a length that is relative to something other than the viewport. */
const DEPENDS_ON_PLACE = /(?:var|calc)\(|context-|inherit|\d(?:r?e[mx]|r?ch|r?lh|[dls]?v[a-z]|cq)/i

/**
 * Whether a drawing is only groups and shapes, in colours and gradients. Placing and merging such drawings changes no
 * coordinate and no inherited value, so the result needs no picture.
 */
export function isPlainFrame(root: SvgElement): boolean {
  const hasPlainRoot = Object.entries(root.attributes).every(
    ([name, value]) => VIEWPORT.test(name) || (name !== 'transform' && isPlainValue(name, value)),
  )
  return hasPlainRoot && root.children.filter(isElement).every(isPlainElement)
}

function isPlainElement(element: SvgElement): boolean {
  const { name, attributes } = element
  const children = element.children.filter(isElement)
  if (GRADIENT.test(name))
    return (
      children.every(({ name }) => name === 'stop') &&
      [element, ...children].every(isPlainGradientPart)
    )
  // What a shape holds is not drawn.
  const mayHoldChildren = name === 'g' || name === 'defs'
  return (
    DRAWN.test(name) &&
    Object.entries(attributes).every(([key, value]) => isPlainValue(key, value)) &&
    (mayHoldChildren ? children.every(isPlainElement) : children.length === 0)
  )
}

function isPlainGradientPart({ attributes }: SvgElement): boolean {
  return Object.entries(attributes).every(
    ([name, value]) => GRADIENT_ATTRIBUTE.test(name) && !DEPENDS_ON_PLACE.test(value),
  )
}

function isPlainValue(name: string, value: string): boolean {
  if (FREE_TEXT.test(name)) return true
  if (/url\(/i.test(value)) return /^(?:fill|stroke)$/.test(name) && /^url\(#[^)]+\)$/.test(value)
  return (
    (PAINT.test(name) || GEOMETRY.test(name)) &&
    (!value.includes('%') || HAS_NO_LENGTH.test(name)) &&
    !DEPENDS_ON_PLACE.test(value)
  )
}
