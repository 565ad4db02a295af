import { parseNumbers } from '@svgbake/svg'

export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => 10 ** power)

/** Equal coordinates that were added up in different ways must round alike, also when they end in a 5. */
const BINARY_NOISE = 1e-6

export function roundTo(value: number, decimals: number): number {
  const unit = POWERS_OF_TEN[decimals]!
  return Math.round(value * unit + BINARY_NOISE) / unit
}

/** The fewest decimal places whose step is no larger than this. */
export function decimalsFor(step: number): number {
  return Math.min(Math.max(Math.ceil(-Math.log10(step) - 1e-9), 0), 20)
}

/** `parseNumbers`, but a comma at the end is an error too, so that such a list is never rewritten. */
export function parseStrictNumbers(text: string): number[] | undefined {
  return text.trimEnd().endsWith(',') ? undefined : parseNumbers(text)
}

/** `0.5` as `.5`. */
export function writeNumber(value: number): string {
  const text = String(value)
  if (value >= 1 || value <= -1) return text
  if (text.startsWith('0.')) return text.slice(1)
  return text.startsWith('-0.') ? `-${text.slice(2)}` : text
}

/** A browser keeps numbers in single precision, which nine digits tell apart. */
export function spellNumber(value: number): string {
  return writeNumber(Number.isInteger(value) ? value : Number(value.toPrecision(9)))
}
