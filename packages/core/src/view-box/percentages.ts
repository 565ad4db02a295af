import type { SvgElement } from '@svgbake/svg'
import { ANIMATION, hasElement, hrefOf, idOfAddress, isElement, mapIds, textOf } from '@svgbake/svg'

/** A length that is a share of the viewport, other than zero. */
const SHARE = /[1-9][\d.]*(?:%|v[wh]\b|vmin|vmax)/
const GEOMETRY = /^(?:[cdr]?[xy]|[xy][12]|r|width|height)$/
const GEOMETRY_IN_CSS = /(?<![\w-])(?:[cr]?[xy]|r|width|height|transform|translate)\s*:[^;{}]*/g
const SHAPE = /^(?:path|rect|circle|ellipse|line|polyline|polygon|text|tspan|image|use)$/

/**
 * Whether a drawing with no viewport of its own lays itself out in the box that it is given, as a
 * border or a rule does. Percentages of an element's own box, as in gradients and filters, do not
 * count.
 */
export function isFluid(root: SvgElement): boolean {
  const ids = mapIds(root)
  // A diagram gives each HTML label the whole viewport as room, and places it in pixels.
  const isDiagram =
    !root.attributes.width &&
    !root.attributes.height &&
    hasElement(root, ({ name }) => SHAPE.test(name))

  function followsViewport(element: SvgElement): boolean {
    const { name } = element
    if (name === 'style') return hasShareInCss(textOf(element))
    if (name === 'symbol' || name === 'marker') return false
    if (name === 'foreignObject') return !isDiagram && hasShare(element)
    if (name === 'svg') return hasShare(element) || fillsViewport(element, element)
    if (name === 'use' && fillsViewport(element, ids.get(idOfAddress(hrefOf(element)) ?? '')))
      return true
    if (ANIMATION.test(name)) return animatesShare(element)
    if ((name === 'g' || SHAPE.test(name)) && hasShare(element)) return true
    return element.children.filter(isElement).some(followsViewport)
  }
  return root.children.filter(isElement).some(followsViewport)
}

function hasShareInCss(css: string): boolean {
  return (css.match(GEOMETRY_IN_CSS) ?? []).some((declaration) => SHARE.test(declaration))
}

function hasShare({ attributes }: SvgElement): boolean {
  return (
    hasShareInCss(attributes.style ?? '') ||
    Object.entries(attributes).some(([name, value]) => GEOMETRY.test(name) && SHARE.test(value))
  )
}

function animatesShare({ attributes }: SvgElement): boolean {
  const { attributeName = '', from, to, by, values } = attributes
  return (
    GEOMETRY.test(attributeName) && [from, to, by, values].some((text) => SHARE.test(text ?? ''))
  )
}

/** A viewBox that is placed with no width or no height is fitted into 100% of that side. */
function fillsViewport(placer: SvgElement, placed: SvgElement | undefined): boolean {
  if (!placed?.attributes.viewBox) return false
  return ['width', 'height'].some((side) => !placer.attributes[side] && !placed.attributes[side])
}

/** In user space, each of these attributes defaults to a percentage. */
const DEFAULTS_IN_PERCENT: Record<string, string[]> = {
  linearGradient: ['x2'],
  radialGradient: ['cx', 'cy', 'r'],
  mask: ['x', 'y', 'width', 'height'],
  filter: ['x', 'y', 'width', 'height'],
}

/**
 * Whether another viewBox may change anything. By rule and not by picture, since a still shows
 * neither a hover nor a later moment.
 */
export function dependsOnViewport(root: SvgElement): boolean {
  return hasElement(root, (element) => {
    const { name, attributes } = element
    if (name === 'style') return /\d%(?!\s*[{,])|transform-origin/.test(textOf(element))
    if (name === 'svg' || name === 'symbol') return true
    if (name === 'stop') return false
    const isInUserSpace = Object.values(attributes).includes('userSpaceOnUse')
    if (name.endsWith('Gradient') && !isInUserSpace && !hrefOf(element)) return false
    if (isInUserSpace && DEFAULTS_IN_PERCENT[name]?.some((key) => !(key in attributes))) return true
    return Object.entries(attributes).some(
      ([key, value]) => !key.endsWith('href') && /\d%|transform-origin/.test(`${key} ${value}`),
    )
  })
}
