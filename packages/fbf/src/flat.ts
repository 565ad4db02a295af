import type { SvgElement } from '@svgbake/svg'
import { isElement } from '@svgbake/svg'

const ELEMENT = /^(?:g|defs|path|rect|circle|ellipse|line|polyline|polygon)$/
/** Their values say nothing about lengths, or only in user units. */
const FREE_TEXT = /^(?:d|points|id|class|role|data-.*|aria-.*|xml:(?:space|lang)|font-family)$/
const PAINT =
  /^(?:(?:fill|stroke)(?:-[a-z]+)?|color|opacity|display|visibility|paint-order|clip-rule|overflow|image-rendering|pointer-events|cursor|enable-background)$/
const GEOMETRY = /^(?:[cr]?[xy]|[xy][12]|r|width|height|transform)$/
/** The stage replaces these. */
const VIEWPORT = /^(?:xmlns.*|x|y|width|height|viewBox|preserveAspectRatio|version|baseProfile)$/
/** A paint server, a variable, or a length that is relative to something. */
const DEPENDS_ON_PLACE = /(?:url|var|calc)\(|context-|%|\d(?:r?e[mx]|r?ch|r?lh|[dls]?v[a-z]|cq)/i

/**
 * Whether a drawing is only groups and shapes in flat colours. Placing and merging such drawings changes no coordinate
 * and no inherited value, so the result needs no picture.
 */
export function isFlat(root: SvgElement): boolean {
  const hasFlatRoot = Object.entries(root.attributes).every(
    ([name, value]) => VIEWPORT.test(name) || (name !== 'transform' && isFlatValue(name, value)),
  )
  return hasFlatRoot && hasFlatChildren(root)
}

function hasFlatChildren({ name, children }: SvgElement): boolean {
  const elements = children.filter(isElement)
  // What a shape holds is not drawn.
  if (!/^(?:svg|g|defs)$/.test(name)) return elements.length === 0
  return elements.every(
    (child) =>
      ELEMENT.test(child.name) &&
      Object.entries(child.attributes).every(([key, value]) => isFlatValue(key, value)) &&
      hasFlatChildren(child),
  )
}

function isFlatValue(name: string, value: string): boolean {
  if (FREE_TEXT.test(name)) return true
  return (PAINT.test(name) || GEOMETRY.test(name)) && !DEPENDS_ON_PLACE.test(value)
}
