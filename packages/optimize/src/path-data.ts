import { POWERS_OF_TEN } from './numbers.ts'

/**
 * One command of a path. Its coordinates are absolute, and `H`, `V`, `S` and `T` are written out as
 * `L`, `C` and `Q`.
 */
export interface Segment {
  command: 'M' | 'L' | 'C' | 'Q' | 'A' | 'Z'
  /** x and y of each control point, then of the end. `Z` has the point that it returns to. */
  points: number[]
  /** An arc's radii, rotation and two flags. */
  arc?: number[]
  wasRelative: boolean
  /** Its letter in the source, and whether that was left out because it repeats. */
  letter?: string
  isImplied?: boolean
  /** Whether another outline has the same curve. */
  isShared?: boolean
}

/** The command that each letter stands for. */
const COMMANDS = new Map(
  Object.entries({ M: 'M', L: 'LHV', C: 'CS', Q: 'QT', A: 'A', Z: 'Z' }).flatMap(
    ([command, letters]) =>
      [...letters, ...letters.toLowerCase()].map((letter) => [
        letter,
        command as Segment['command'],
      ]),
  ),
)
const SPACE = new Set([32, 9, 10, 13])

/**
 * Reads path data by character codes: it is most of the bytes of most drawings, and patterns cost
 * several times as much.
 */
class Scanner {
  #offset = 0

  constructor(private readonly text: string) {}

  /** The next character's code after any white space, or NaN at the end. */
  peek(): number {
    let code = this.text.charCodeAt(this.#offset)
    while (code <= 32 && SPACE.has(code)) code = this.text.charCodeAt(++this.#offset)
    return code
  }

  letter(): string | undefined {
    const lower = this.peek() | 32
    return lower >= 97 && lower <= 122 ? this.text[this.#offset++] : undefined
  }

  /** NaN for an error. */
  flag(): number {
    const value = this.peek() - 48
    this.#offset++
    return this.#beforeComma(value === 0 || value === 1 ? value : Number.NaN)
  }

  /** NaN for an error. */
  number(): number {
    const { text } = this
    const sign = this.peek()
    const start = this.#offset
    let at = sign === 43 || sign === 45 ? start + 1 : start
    let digits = 0
    let whole = 0
    let places = -1
    for (
      let code = text.charCodeAt(at);
      (code >= 48 && code <= 57) || (code === 46 && places < 0);
      code = text.charCodeAt(++at)
    ) {
      if (code === 46 || places >= 0) places++
      if (code === 46) continue
      whole = whole * 10 + code - 48
      digits++
    }
    if (digits === 0 || places === 0) return Number.NaN
    const exponent =
      (text.charCodeAt(at) | 32) === 101
        ? /^.[+-]?\d+/.exec(text.slice(at, at + 32))?.[0]
        : undefined
    this.#offset = at + (exponent?.length ?? 0)
    // With up to 15 digits, both numbers are exact and so the quotient is rounded as a parser would round.
    return this.#beforeComma(
      exponent || digits > 15
        ? Number(text.slice(start, this.#offset))
        : (sign === 45 ? -whole : whole) / POWERS_OF_TEN[Math.max(places, 0)]!,
    )
  }

  #beforeComma(value: number): number {
    if (this.peek() === 44) this.#offset++
    return value
  }
}

/**
 * The segments of a `d` attribute. It gives `undefined` for an error, since a browser draws such a
 * path in part, and for a shorthand after a curve of the other degree, about which renderers
 * disagree.
 */
export function parsePathData(text: string): Segment[] | undefined {
  const scanner = new Scanner(text)
  const segments: Segment[] = []
  let start = [0, 0]
  let letter = ''
  let before: Segment | undefined

  while (!Number.isNaN(scanner.peek())) {
    const written = scanner.letter()
    if (written !== undefined) letter = written
    else if (before?.command === 'Z') return undefined
    else if (before?.command === 'M') letter = letter === 'M' ? 'L' : 'l'
    const command = COMMANDS.get(letter)
    if (command === undefined || (!before && command !== 'M')) return undefined
    const wasRelative = letter >= 'a' && before !== undefined
    const arc =
      command === 'A'
        ? [scanner.number(), scanner.number(), scanner.number(), scanner.flag(), scanner.flag()]
        : undefined
    const points = command === 'Z' ? [start[0]!, start[1]!] : readPoints(scanner, letter, before)
    if (!allFinite(points) || (arc && !allFinite(arc))) return undefined
    if (command === 'M') start = points
    before = { command, points, arc, wasRelative, letter, isImplied: written === undefined }
    segments.push(before)
  }
  return segments
}

function allFinite(values: number[]): boolean {
  let sum = 0
  for (let at = 0; at < values.length; at++) sum += values[at]!
  return Number.isFinite(sum)
}

function readPoints(scanner: Scanner, letter: string, before: Segment | undefined): number[] {
  const x = before ? endX(before) : 0
  const y = before ? endY(before) : 0
  const baseX = letter >= 'a' ? x : 0
  const baseY = letter >= 'a' ? y : 0
  switch (letter) {
    case 'H':
    case 'h':
      return [scanner.number() + baseX, y]
    case 'V':
    case 'v':
      return [x, scanner.number() + baseY]
    case 'C':
    case 'c':
      return [
        scanner.number() + baseX,
        scanner.number() + baseY,
        scanner.number() + baseX,
        scanner.number() + baseY,
        scanner.number() + baseX,
        scanner.number() + baseY,
      ]
    case 'S':
    case 's':
      return [
        mirrorOf(before!, 'C', 0),
        mirrorOf(before!, 'C', 1),
        scanner.number() + baseX,
        scanner.number() + baseY,
        scanner.number() + baseX,
        scanner.number() + baseY,
      ]
    case 'Q':
    case 'q':
      return [
        scanner.number() + baseX,
        scanner.number() + baseY,
        scanner.number() + baseX,
        scanner.number() + baseY,
      ]
    case 'T':
    case 't':
      return [
        mirrorOf(before!, 'Q', 0),
        mirrorOf(before!, 'Q', 1),
        scanner.number() + baseX,
        scanner.number() + baseY,
      ]
    default:
      return [scanner.number() + baseX, scanner.number() + baseY]
  }
}

/** The x (0) or y (1) of the control point that a shorthand for this command leaves out. NaN after the other curve. */
export function mirrorOf({ command, points }: Segment, next: 'C' | 'Q', axis: 0 | 1): number {
  const end = points[points.length - 2 + axis]!
  if (command === next) return 2 * end - points[points.length - 4 + axis]!
  return command === 'C' || command === 'Q' ? Number.NaN : end
}

export function endX({ points }: Segment): number {
  return points[points.length - 2]!
}

export function endY({ points }: Segment): number {
  return points[points.length - 1]!
}
