import { parseStrictNumbers, roundTo, spellNumber } from './numbers.ts'
import { remembering } from './remember.ts'

export type Transform = readonly { name: string; values: readonly number[] }[]
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]
const ARITIES = new Map([
  ['matrix', [6]],
  ['translate', [1, 2]],
  ['scale', [1, 2]],
  ['rotate', [1, 3]],
  ['skewX', [1]],
  ['skewY', [1]],
])

/** The functions of a `transform` attribute, or `undefined` if it has an error or CSS units. */
export const parseTransform = remembering(parse)

function parse(text: string): Transform | undefined {
  const transform: Transform[number][] = []
  let end = 0
  for (const [written, name = '', list = ''] of text.matchAll(
    /\s*(\w+)\s*\(([^)]*)\)(?:\s*,(?=\s*\w))?/gy,
  )) {
    const values = parseStrictNumbers(list)
    if (!values || !ARITIES.get(name)?.includes(values.length)) return undefined
    transform.push({ name, values })
    end += written.length
  }
  return text.slice(end).trim() === '' ? transform : undefined
}

export function matrixOf(transform: Transform): Matrix {
  let matrix = IDENTITY
  for (const part of transform) matrix = multiply(matrix, matrixOfFunction(part))
  return matrix
}

function matrixOfFunction({ name, values }: Transform[number]): Matrix {
  const [first = 0, second, third = 0] = values
  const radians = (first * Math.PI) / 180
  if (name === 'matrix') return values as Matrix
  if (name === 'translate') return [1, 0, 0, 1, first, second ?? 0]
  if (name === 'scale') return [first, 0, 0, second ?? first, 0, 0]
  if (name === 'skewX') return [1, 0, Math.tan(radians), 1, 0, 0]
  if (name === 'skewY') return [1, Math.tan(radians), 0, 1, 0, 0]
  // A quarter turn has exact zeros.
  const cos = roundTo(Math.cos(radians), 15)
  const sin = roundTo(Math.sin(radians), 15)
  const x = second ?? 0
  return [cos, sin, -sin, cos, x - cos * x + sin * third, third - sin * x - cos * third]
}

function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ]
}

/** By how much the matrix makes a line longer, at most and at least. */
export function stretchOf([a, b, c, d]: Matrix): { most: number; least: number } {
  const turning = Math.hypot(a + d, b - c)
  const mirroring = Math.hypot(a - d, b + c)
  return { most: (turning + mirroring) / 2, least: Math.abs(turning - mirroring) / 2 }
}

export function isTranslation([a, b, c, d]: Matrix): boolean {
  return a === 1 && b === 0 && c === 0 && d === 1
}

/** The same transform with the fewest values. An identity is empty. */
export function writeTransform(transform: Transform): string {
  return transform
    .flatMap(shortenFunction)
    .map(({ name, values }) => `${name}(${values.map(spellNumber).join(' ')})`)
    .join('')
}

function shortenFunction({ name, values }: Transform[number]): Transform {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = values
  if (name === 'matrix' && b === 0 && c === 0) {
    if (a === 1 && d === 1) return shortenFunction({ name: 'translate', values: [e, f] })
    if (e === 0 && f === 0) return shortenFunction({ name: 'scale', values: [a, d] })
  }
  if (name === 'translate' && b === 0) return a === 0 ? [] : [{ name, values: [a] }]
  if (name === 'scale' && (values.length === 1 || a === b))
    return a === 1 ? [] : [{ name, values: [a] }]
  if (name === 'rotate' && b === 0 && c === 0) return a === 0 ? [] : [{ name, values: [a] }]
  return [{ name, values }]
}
