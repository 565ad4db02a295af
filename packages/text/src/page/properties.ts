/** Marks the parts of a text, so that Node and the page can name them to each other. */
export const KEY = 'data-svgbake-key'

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
  'letter-spacing',
  'word-spacing',
  'text-anchor',
  'text-transform',
  'text-rendering',
  'direction',
  'writing-mode',
  'dominant-baseline',
] as const

export const INHERITED_PROPERTIES = [
  ...LAYOUT_PROPERTIES,
  'fill',
  'stroke',
  'fill-rule',
  'clip-rule',
  'shape-rendering',
  'marker-start',
  'marker-mid',
  'marker-end',
] as const

export const PROPERTIES = [...INHERITED_PROPERTIES, 'white-space-collapse', 'display', 'visibility', 'text-decoration-line', '-webkit-locale'] as const

/** Computed values. */
export type Style = Record<typeof PROPERTIES[number], string>
