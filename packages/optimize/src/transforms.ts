import { parseNumbers } from '@svgbake/svg'

export type Transform = { name: string; values: number[] }[]

const ARITIES = new Map([
  ['matrix', [6]],
  ['translate', [1, 2]],
  ['scale', [1, 2]],
  ['rotate', [1, 3]],
  ['skewX', [1]],
  ['skewY', [1]],
])

/** The functions of a `transform` attribute, or `undefined` if it has an error or CSS units. */
export function parseTransform(text: string): Transform | undefined {
  const transform: Transform = []
  if (text === '') return transform
  let end = 0
  for (const [written, name = '', list = ''] of text.matchAll(
    /\s*(\w+)\s*\(([^)]*)\)(?:\s*,(?=\s*\w))?/gy,
  )) {
    const values = list.trimEnd().endsWith(',') ? undefined : parseNumbers(list)
    if (!values || !ARITIES.get(name)?.includes(values.length)) return undefined
    transform.push({ name, values })
    end += written.length
  }
  return text.slice(end).trim() === '' ? transform : undefined
}

/** A bound on how much longer the transform makes any line. */
export function stretchOf(transform: Transform): number {
  return transform.reduce((stretch, { name, values: [a = 0, b = 0, c = 0, d = 0] }) => {
    if (name === 'scale') return stretch * Math.max(Math.abs(a), Math.abs(b))
    if (name === 'matrix')
      return (stretch * (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c))) / 2
    return name.startsWith('skew')
      ? stretch * (1 + Math.abs(Math.tan((a * Math.PI) / 180)))
      : stretch
  }, 1)
}

/** The same transform with the fewest values. */
export function shortenTransform(transform: Transform): Transform {
  return transform.flatMap(({ name, values }) => {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = values
    if (name === 'matrix' && b === 0 && c === 0) {
      if (a === 1 && d === 1) return shortenTransform([{ name: 'translate', values: [e, f] }])
      if (e === 0 && f === 0) return shortenTransform([{ name: 'scale', values: [a, d] }])
    }
    if (name === 'translate' && b === 0) return a === 0 ? [] : [{ name, values: [a] }]
    if (name === 'scale' && (values.length === 1 || a === b))
      return a === 1 ? [] : [{ name, values: [a] }]
    return [{ name, values }]
  })
}
