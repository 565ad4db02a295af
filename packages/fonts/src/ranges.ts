export type Range = [first: number, last: number]

export function toRanges(codePoints: Iterable<number>): Range[] {
  const ranges: Range[] = []
  for (const point of Uint32Array.from(new Set(codePoints)).sort()) {
    const last = ranges.at(-1)
    if (last?.[1] === point - 1) last[1] = point
    else ranges.push([point, point])
  }
  return ranges
}

export function inRanges(ranges: Range[], point: number): boolean {
  return ranges.some(([first, last]) => first <= point && point <= last)
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!)
}

/** Reads a CSS `unicode-range`, or gives `undefined` if it is not one. */
export function parseUnicodeRange(text: string): Range[] | undefined {
  const ranges: Range[] = []
  for (const part of text.split(',')) {
    const [, first, last] = /^\s*u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?\s*$/i.exec(part) ?? []
    if (!first) return undefined
    const low = Number.parseInt(first.replaceAll('?', '0'), 16)
    const high = Number.parseInt(last ?? first.replaceAll('?', 'f'), 16)
    if (low > high) return undefined
    ranges.push([low, high])
  }
  return ranges
}

/** The characters of a text as a CSS `unicode-range`. */
export function formatUnicodeRange(text: string): string {
  const hex = (point: number): string => point.toString(16).toUpperCase().padStart(4, '0')
  return toRanges(codePointsOf(text))
    .map(([first, last]) => `U+${hex(first)}${last > first ? `-${hex(last)}` : ''}`)
    .join(', ')
}
