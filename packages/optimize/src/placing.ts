import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { isElement, walk } from '@svgbake/svg'
import { walkInContext } from './context.ts'
import { decimalsFor, roundTo } from './numbers.ts'
import type { Rounding } from './outlines.ts'
import { hasOnlyPlainAttributes } from './properties.ts'
import { isKnown } from './scales.ts'
import { isMovable } from './shapes.ts'
import type { MarkupSurvey } from './survey.ts'
import { isAddressable } from './survey.ts'
import { isTranslation, matrixOf, parseTransform, writeTransform } from './transforms.ts'

/** A fraction lengthens the first point of each shape, which for more shapes than this costs more than the group. */
const FEW_SHAPES = 16
/**
 * A transform's error adds to those of the transforms inside it and of the coordinates, so it gets
 * this share of a step.
 */
const SHARE = 0.1

export function isMoved({ attributes }: SvgElement): boolean {
  return 'transform' in attributes
}

export function isMovedGroup(element: SvgElement): boolean {
  return element.name === 'g' && isMoved(element)
}

/** Hands the translation of a group down to its shapes, if they can all take it into their coordinates. */
export function handDownTranslations(document: SvgDocument, survey: MarkupSurvey): void {
  const visited: [SvgElement, isWilling: boolean][] = []
  walkInContext(document, survey, (element, context) => {
    const { name, attributes } = element
    const hasOwn = 'transform' in attributes && parseTransform(attributes.transform) !== undefined
    const isWilling =
      name === 'g' || hasOwn
        ? context.known && hasOnlyPlainAttributes(element) && !isAddressable(element)
        : isMovable(element, context, survey)
    visited.push([element, isWilling])
  })
  // How many shapes would take a translation of each element.
  const counts = new Map<SvgElement, number>()
  const countIn = ({ children }: SvgElement): number =>
    children.reduce(
      (sum, child) => sum + (isElement(child) ? (counts.get(child) ?? Infinity) : 0),
      0,
    )
  for (const [element, isWilling] of visited.reverse()) {
    if (isWilling) counts.set(element, element.name === 'g' ? countIn(element) : 1)
  }
  walk(document, (group) => {
    const { name, attributes, children } = group
    const count = counts.get(group) ?? Infinity
    const transform = name === 'g' && count < Infinity && parseTransform(attributes.transform ?? '')
    if (!transform || transform.length === 0) return
    const matrix = matrixOf(transform)
    if (!isTranslation(matrix) || (count > FEW_SHAPES && !matrix.every(Number.isInteger))) return
    const inner = children.filter(isElement)
    if (!inner.every((child) => parseTransform(child.attributes.transform ?? ''))) return
    for (const child of inner)
      child.attributes.transform = attributes.transform! + (child.attributes.transform ?? '')
    delete attributes.transform
  })
}

/** Writes each transform as one matrix, with the digits that its scale needs, where that is shorter. */
export function compactTransforms(
  document: SvgDocument,
  survey: MarkupSurvey,
  { resolution }: Rounding,
): void {
  walkInContext(document, survey, ({ attributes }, { scale, outerScale }) => {
    const transform = attributes.transform ? parseTransform(attributes.transform) : undefined
    if (!transform || !isKnown(scale) || !isKnown(outerScale)) return
    const step = outerScale.side * resolution * SHARE
    const places = [decimalsFor(step / scale.reach), decimalsFor(step)]
    const values = matrixOf(transform).map((value, index) =>
      roundTo(value, places[index < 4 ? 0 : 1]!),
    )
    const written = writeTransform([{ name: 'matrix', values }])
    if (written === '') delete attributes.transform
    else if (written.length < attributes.transform!.length) attributes.transform = written
  })
}
