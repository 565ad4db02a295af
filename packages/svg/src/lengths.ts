export interface Length {
  value: number
  /** In lower case; empty for a bare number. */
  unit: string
}

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`
const LENGTH = new RegExp(String.raw`^\s*(${NUMBER})([a-z]*|%)\s*$`, 'i')
const LIST_ITEM = new RegExp(String.raw`\s*(${NUMBER})\s*,?`, 'iy')

/** CSS Values 4, "Absolute lengths": 96 px an inch. */
const PIXELS_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
  ['pt', 96 / 72],
  ['pc', 16],
])

export function parseLength(text: string | undefined): Length | undefined {
  const [, number, unit = ''] = LENGTH.exec(text ?? '') ?? []
  const value = Number(number)
  return Number.isFinite(value) ? { value, unit: unit.toLowerCase() } : undefined
}

/**
 * A length in pixels, or `undefined` for one that depends on its surroundings (`%`, `em`) or is no
 * length.
 */
export function parsePixels(text: string | undefined): number | undefined {
  const length = parseLength(text)
  const scale = length && PIXELS_PER_UNIT.get(length.unit)
  return length && scale ? length.value * scale : undefined
}

/** Numbers apart by spaces or commas, or `undefined` if the text holds anything else. */
export function parseNumbers(text: string): number[] | undefined {
  const numbers: number[] = []
  let end = 0
  LIST_ITEM.lastIndex = 0
  for (let match = LIST_ITEM.exec(text); match; match = LIST_ITEM.exec(text)) {
    numbers.push(Number(match[1]))
    end = LIST_ITEM.lastIndex
  }
  return text.slice(end).trim() === '' && numbers.every(Number.isFinite) ? numbers : undefined
}

/** A number with at most `decimals` places, and none of binary arithmetic's noise. */
export function formatNumber(value: number, decimals = 10): string {
  return String(Number(Number(value.toFixed(decimals)).toPrecision(14)))
}
