import type { Style } from './page/properties.ts'

/** The OpenType features of each `font-variant-*` keyword (CSS Fonts 4, section 6). */
const VARIANTS: Record<string, string> = {
  none: '-liga -clig -calt',
  'no-common-ligatures': '-liga -clig',
  'discretionary-ligatures': 'dlig',
  'historical-ligatures': 'hlig',
  'no-contextual': '-calt',
  'small-caps': 'smcp',
  'all-small-caps': 'smcp c2sc',
  'petite-caps': 'pcap',
  'all-petite-caps': 'pcap c2pc',
  unicase: 'unic',
  'titling-caps': 'titl',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  'stacked-fractions': 'afrc',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
  jis78: 'jp78',
  jis83: 'jp83',
  jis90: 'jp90',
  jis04: 'jp04',
  simplified: 'smpl',
  traditional: 'trad',
  'full-width': 'fwid',
  'proportional-width': 'pwid',
  ruby: 'ruby',
  'historical-forms': 'hist',
  sub: 'subs',
  super: 'sups',
}

/** The tags and values of `font-feature-settings` or `font-variation-settings`. */
export function parseSettings(value: string): [tag: string, value: number][] {
  return Array.from(
    value.matchAll(/["'](.{4})["']\s*([^,\s]+)?/g),
    ([, tag = '', amount = 'on']) => [tag, { on: 1, off: 0 }[amount] ?? Number(amount)],
  )
}

/** The features that a style asks for, in HarfBuzz's syntax. Later ones win. */
export function featuresOf(style: Style, ofFace = ''): string[] {
  const keywords = (
    ['ligatures', 'caps', 'numeric', 'east-asian', 'position', 'alternates'] as const
  ).flatMap((kind) => style[`font-variant-${kind}`].split(' '))
  return [
    ...keywords.flatMap((keyword) => VARIANTS[keyword]?.split(' ') ?? []),
    ...(style['font-kerning'] === 'none' ? ['-kern', '-vkrn'] : []),
    ...(/[1-9]/.test(style['letter-spacing']) ? ['-liga', '-clig', '-calt', '-dlig', '-hlig'] : []),
    ...parseSettings(`${ofFace},${style['font-feature-settings']}`).map(
      ([tag, value]) => `${tag}=${value}`,
    ),
  ]
}
