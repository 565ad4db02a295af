import { foldName } from './matching.ts'

/** The shipped families, with the names that they stand in for. Those of the named fonts have the same metrics. */
const STAND_INS = {
  Arimo: ['sans-serif', 'Arial', 'ArialMT', 'Helvetica'],
  Tinos: ['serif', 'Times', 'Times New Roman', 'TimesNewRomanPSMT', 'Times-Roman'],
  Cousine: ['monospace', 'Courier', 'Courier New', 'CourierNewPSMT'],
}

/** Text in these families stays live. It is laid out in a shipped one all the same, and font locks record which. */
const LAID_OUT_IN = new Map([
  ['system-ui', 'Arimo'],
  ['ui-sans-serif', 'Arimo'],
  ['ui-rounded', 'Arimo'],
  ['fantasy', 'Arimo'],
  ['ui-serif', 'Tinos'],
  ['cursive', 'Tinos'],
  ['math', 'Tinos'],
  ['ui-monospace', 'Cousine'],
])

/** `Arial-BoldMT` is `Arimo-Bold`. */
export function standInFor(name: string): string | undefined {
  const [, base = name, variant] =
    /^(.+?)(?:PS)?-(Bold|Italic|Oblique|BoldItalic|BoldOblique)(?:MT)?$/.exec(name) ?? []
  const [family] =
    Object.entries(STAND_INS).find(([, names]) => names.map(foldName).includes(foldName(base))) ??
    []
  if (!family) return LAID_OUT_IN.get(name.toLowerCase())
  return variant ? `${family}-${variant.replace('Oblique', 'Italic')}` : family
}

/** Safari's and Chromium's older names for `system-ui`. */
export function isSystemUiSynonym(name: string): boolean {
  return /^(?:-apple-system|BlinkMacSystemFont)$/i.test(name)
}

/**
 * For a keyword that no font can stand in for: `visitor` asks for the font of the reader's own system, and `generic`
 * for a kind of font that differs widely between systems.
 */
export function kindOfKeyword(name: string): 'visitor' | 'generic' | undefined {
  if (/^(?:cursive|fantasy|math)$/i.test(name)) return 'generic'
  const isUiFont = /^(?:system-ui|ui-(?:serif|sans-serif|monospace|rounded))$/i.test(name)
  return isUiFont || isSystemUiSynonym(name) ? 'visitor' : undefined
}
