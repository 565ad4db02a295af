/** Marks the parts of a text, so that Node and the page can name them to each other. */
export const KEY = 'data-svgbake-key'

/** Marks the elements that hold characters, in texts and in HTML labels. */
export const HOLDER = 'data-svgbake-holder'

/** Stands for the browser's default font, whose name depends on the platform. */
export const UNSET_FAMILY = 'svgbake-unset'

/** In pixels: the font size at which a text is compared by itself. */
export const PROOF_SIZE = 40

/** How many numbers place one character. */
export const PLACEMENT_LENGTH = 7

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

/** A length that is measured on a font's glyphs or lines. It captures the amount and the unit. */
export const FONT_LENGTH = /(?<![\w.#])(\d*\.?\d+)r?(ex|ch|cap|ic|lh)\b/i

/** The parts of a computed `letter-spacing` or `word-spacing`, such as `calc(5% - 2px)`. */
export function parseSpacing(value: string): { pixels: number; ems: number } {
  const amountOf = (unit: string): number =>
    Number(
      new RegExp(`-?[\\d.]+(?:e[-+]?\\d+)?(?=${unit})`).exec(value.replace('- ', '-'))?.[0] ?? 0,
    )
  if (value === 'normal' || value === '0px') return { pixels: 0, ems: 0 }
  return { pixels: amountOf('px'), ems: amountOf('%') / 100 }
}
