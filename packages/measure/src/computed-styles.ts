import type { SvgElement } from '@svgbake/svg'
import { replaceCssUrls, SVG_NAMESPACE } from '@svgbake/svg'

/** Changes the copy of an element, by what the page knows of the original. */
export type Decorator = (element: Element, copy: SvgElement) => void

const INHERITED = `color fill fill-opacity fill-rule clip-rule stroke stroke-width stroke-opacity
  stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset
  marker-start marker-mid marker-end visibility shape-rendering text-rendering
  color-interpolation-filters font-family font-size font-weight font-style font-stretch
  font-variant font-kerning font-size-adjust font-feature-settings font-variation-settings
  font-optical-sizing letter-spacing word-spacing text-anchor text-transform text-shadow
  direction writing-mode text-orientation dominant-baseline white-space`.split(/\s+/)

/**
 * The other properties that can move or hide ink, with the value at which each needs no writing.
 */
const INITIAL: Record<string, string | undefined> = {
  display: 'inline',
  opacity: '1',
  'clip-path': 'none',
  'mask-image': 'none',
  'mask-type': 'luminance',
  filter: 'none',
  'vector-effect': 'none',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'flood-color': 'rgb(0, 0, 0)',
  'flood-opacity': '1',
  'baseline-shift': '0px',
  'alignment-baseline': 'auto',
  'unicode-bidi': 'normal',
  'text-decoration-line': 'none',
  overflow: undefined,
}

/** What places an element. On the root they place the drawing in the page, and are left out. */
export const PLACING: Record<string, string> = {
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  'transform-origin': '0px 0px',
  'transform-box': 'view-box',
  'offset-path': 'none',
  'offset-distance': '0px',
  'offset-rotate': 'auto 0deg',
}

const GEOMETRY: Record<string, string[] | undefined> = {
  rect: ['x', 'y', 'width', 'height', 'rx', 'ry'],
  image: ['x', 'y', 'width', 'height'],
  foreignObject: ['x', 'y', 'width', 'height'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
  path: ['d'],
}

/** A value that each `use` of the element works out for itself. */
const PER_USE = /var\(|inherit|currentcolor|context-/i

export function styleOf(element: Element): CSSStyleDeclaration {
  return element.ownerDocument.defaultView!.getComputedStyle(element)
}

/** Adds a declaration that wins over the style sheets and over the earlier ones. */
export function declare(copy: SvgElement, property: string, value: string): void {
  if (value) copy.attributes.style = `${copy.attributes.style ?? ''};${property}:${value}!important`
}

/**
 * Writes on each copy what the cascade gave the original, so that it needs no style sheet and no
 * neighbours. An inherited value is left to inheritance, since a symbol takes it from each `use`
 * and not from where it stands.
 */
export function inlineStyles(root: Element, customProperties: string[]): Decorator {
  return (element, copy) => {
    const style = styleOf(element)
    const write = (property: string): void =>
      declare(copy, property, withLocalUrls(style.getPropertyValue(property), element))
    if (element.namespaceURI !== SVG_NAMESPACE) return [...style].forEach(write)

    const isRoot = element === root
    const inline = (element as SVGElement).style
    const isStated = (property: string): boolean => {
      const stated = inline.getPropertyValue(property) || element.getAttribute(property)
      return stated !== null && !PER_USE.test(stated)
    }
    const parent = isRoot || !element.parentElement ? undefined : styleOf(element.parentElement)
    if (isRoot) for (const name of ['style', 'transform']) delete copy.attributes[name]
    for (const property of [...INHERITED, ...customProperties]) {
      if (
        isStated(property) ||
        style.getPropertyValue(property) !== parent?.getPropertyValue(property)
      )
        write(property)
    }
    for (const [property, initial] of Object.entries(INITIAL)) {
      if (isStated(property) || style.getPropertyValue(property) !== initial) write(property)
    }
    // Some browsers compute `none` for a transform attribute.
    if (!isRoot)
      for (const [property, initial] of Object.entries(PLACING))
        if (style.getPropertyValue(property) !== initial) write(property)
    for (const property of GEOMETRY[element.localName] ?? []) write(property)
  }
}

/** A computed `url(#id)` may have the page's address in front. */
function withLocalUrls(value: string, { ownerDocument }: Element): string {
  return replaceCssUrls(value, (address) => {
    const [page = ''] = ownerDocument.URL.split('#')
    return address.startsWith(`${page}#`) ? address.slice(page.length) : address
  })
}

/** The names of the custom properties that markup reads with `var()`. */
export function variablesIn(markup: string): string[] {
  return markup.match(/(?<=var\(\s*)--[\w-]+/g) ?? []
}

const STROKABLE = /^(?:path|rect|circle|ellipse|line|polyline|polygon|text)$/

/** Outlines every painted shape in its own paint, two pixels wide at any zoom. */
export const thicken: Decorator = (element, copy) => {
  const isInWindow = element.ownerDocument.defaultView !== null
  if (!STROKABLE.test(element.localName) || !isInWindow) return
  if (element.closest('pattern, marker, mask')) return
  const style = styleOf(element)
  if (style.stroke === 'none' || Number.parseFloat(style.strokeWidth) === 0) {
    const fill = withLocalUrls(style.fill, element)
    // A line has no inside to fill.
    declare(copy, 'stroke', element.localName === 'line' ? 'none' : fill)
    declare(copy, 'stroke-opacity', style.fillOpacity)
    declare(copy, 'stroke-dasharray', 'none')
  }
  declare(copy, 'stroke-width', '2px')
  declare(copy, 'vector-effect', 'non-scaling-stroke')
  declare(copy, 'stroke-linecap', 'round')
  declare(copy, 'stroke-linejoin', 'round')
}
