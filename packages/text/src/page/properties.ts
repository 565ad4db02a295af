/** Marks the parts of a text, so that Node and the page can name them to each other. */
export const KEY = 'data-svgbake-key'

/** Marks what only some readers get: a `switch`, or an element with a condition of its own. */
export const CONDITIONAL = 'data-svgbake-conditional'

/** The inherited properties that decide which glyphs are drawn, and where. */
export const LAYOUT_PROPERTIES = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'font-stretch',
  'font-size-adjust',
  'font-kerning',
  'font-feature-settings',
  'font-variation-settings',
  'font-optical-sizing',
  'font-variant-caps',
  'font-variant-ligatures',
  'font-variant-numeric',
  'font-variant-east-asian',
  'font-variant-position',
  'font-synthesis-weight',
  'font-synthesis-style',
  'font-synthesis-small-caps',
  'font-variant-alternates',
  'letter-spacing',
  'word-spacing',
  'text-anchor',
  'text-transform',
  'text-rendering',
  'direction',
  'writing-mode',
  'text-orientation',
  'dominant-baseline',
] as const

/** What a line decoration takes from the element that asks for it. */
export const PAINT_PROPERTIES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
] as const

export const INHERITED_PROPERTIES = [
  ...LAYOUT_PROPERTIES,
  ...PAINT_PROPERTIES,
  'fill-rule',
  'clip-rule',
  'shape-rendering',
  'marker-start',
  'marker-mid',
  'marker-end',
] as const

export const PROPERTIES = [
  ...INHERITED_PROPERTIES,
  'white-space-collapse',
  'display',
  'visibility',
  'text-decoration-line',
  'text-decoration-skip-ink',
  'vector-effect',
  'filter',
  'clip-path',
  'mask-image',
  '-webkit-locale',
] as const

/** Computed values. */
export type Style = Record<(typeof PROPERTIES)[number], string>
