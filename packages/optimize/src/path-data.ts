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
  arc: number[] | undefined
  wasRelative: boolean
  /** Its letter in the source, and whether that was left out because it repeats. */
  letter: string
  isImplied: boolean
  /** Whether another outline has the same curve. */
  isShared: boolean
}

/** Every segment is made here. With one layout for all, V8 compiles the code that reads them once. */
export function createSegment(
  command: Segment['command'],
  points: number[],
  arc: number[] | undefined,
  wasRelative: boolean,
): Segment {
  return { command, points, arc, wasRelative, letter: command, isImplied: false, isShared: false }
}

/**
 * An array for 2, 4, 5 or 6 numbers. It starts with fractions, because V8 stores whole numbers in another kind of
 * array, and compiles anew when it meets both.
 */
export function roomFor(count: number): number[] {
  if (count === 2) return [0.5, 0.5]
  if (count === 4) return [0.5, 0.5, 0.5, 0.5]
  return count === 5 ? [0.5, 0.5, 0.5, 0.5, 0.5] : [0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
}

/** What a letter stands for: its command, how many coordinates that has, and which of them are written. */
interface Form {
  command: Segment['command']
  count: number
  from: number
  to: number
}

const FORMS = new Map(
  Object.entries({
    M: { command: 'M', count: 2, from: 0, to: 2 },
    L: { command: 'L', count: 2, from: 0, to: 2 },
    H: { command: 'L', count: 2, from: 0, to: 1 },
    V: { command: 'L', count: 2, from: 1, to: 2 },
    C: { command: 'C', count: 6, from: 0, to: 6 },
    S: { command: 'C', count: 6, from: 2, to: 6 },
    Q: { command: 'Q', count: 4, from: 0, to: 4 },
    T: { command: 'Q', count: 4, from: 2, to: 4 },
    A: { command: 'A', count: 2, from: 0, to: 2 },
    Z: { command: 'Z', count: 2, from: 0, to: 0 },
  } satisfies Record<string, Form>).flatMap(([letter, form]): [string, Form][] => [
    [letter, form],
    [letter.toLowerCase(), form],
  ]),
)

/** Room for the bytes of most paths, which are read one at a time. */
const SCRATCH = Buffer.allocUnsafe(1 << 16)

/**
 * Reads path data as bytes: it is most of most drawings, and patterns cost several times as much.
 * Any number is NaN for an error.
 */
class Scanner {
  /** They end in a zero, so that no read goes past them. */
  private readonly bytes: Buffer
  private readonly end: number
  private offset = 0

  constructor(text: string) {
    const room = 3 * text.length + 1
    this.bytes = room <= SCRATCH.length ? SCRATCH : Buffer.allocUnsafe(Buffer.byteLength(text) + 1)
    this.end = this.bytes.write(text)
    this.bytes[this.end] = 0
    this.skipSpace()
  }

  get isAtEnd(): boolean {
    return this.offset === this.end
  }

  letter(): string | undefined {
    const code = this.bytes[this.offset]!
    if ((code | 32) < 97 || (code | 32) > 122) return undefined
    this.offset++
    this.skipSpace()
    return String.fromCharCode(code)
  }

  flag(): number {
    const value = this.bytes[this.offset]! - 48
    if (value !== 0 && value !== 1) return Number.NaN
    this.offset++
    this.skipSeparator()
    return value
  }

  number(): number {
    const { bytes, offset: start } = this
    const sign = bytes[start]!
    let at = sign === 43 || sign === 45 ? start + 1 : start
    let digits = 0
    let whole = 0
    let places = -1
    let code = bytes[at]!
    for (; (code >= 48 && code <= 57) || (code === 46 && places < 0); code = bytes[++at]!) {
      if (code === 46 || places >= 0) places++
      if (code === 46) continue
      whole = whole * 10 + code - 48
      digits++
    }
    if (digits === 0 || places === 0) return Number.NaN
    this.offset = at
    // With up to 15 digits, both numbers are exact and so the quotient is rounded as a parser would round.
    const value =
      (code | 32) === 101 || digits > 15
        ? this.longNumber(start)
        : (sign === 45 ? -whole : whole) / POWERS_OF_TEN[places < 0 ? 0 : places]!
    this.skipSeparator()
    return value
  }

  /** The number whose digits have been read, with any exponent that follows. */
  private longNumber(start: number): number {
    const rest = this.bytes.toString('latin1', this.offset, this.offset + 32)
    this.offset += /^e[+-]?\d+/i.exec(rest)?.[0].length ?? 0
    return Number(this.bytes.toString('latin1', start, this.offset))
  }

  private skipSpace(): void {
    let code = this.bytes[this.offset]
    while (code === 32 || code === 10 || code === 9 || code === 13) code = this.bytes[++this.offset]
  }

  private skipSeparator(): void {
    this.skipSpace()
    if (this.bytes[this.offset] !== 44) return
    this.offset++
    this.skipSpace()
  }
}

const ORIGIN = createSegment('M', roomFor(2).fill(0), undefined, false)

/**
 * The segments of a `d` attribute. It gives `undefined` for an error, since a browser draws such a
 * path in part, and for a shorthand after a curve of the other degree, about which renderers
 * disagree.
 */
export function parsePathData(text: string): Segment[] | undefined {
  const scanner = new Scanner(text)
  const segments: Segment[] = []
  let start = ORIGIN
  let before = ORIGIN
  let letter = ''

  while (!scanner.isAtEnd) {
    const written = scanner.letter()
    if (written !== undefined) letter = written
    else if (before === ORIGIN || before.command === 'Z') return undefined
    else if (before.command === 'M') letter = letter === 'M' ? 'L' : 'l'
    const form = FORMS.get(letter)
    if (form === undefined || (before === ORIGIN && form.command !== 'M')) return undefined
    const { command } = form
    const isRelative = letter >= 'a' && before !== ORIGIN
    const arc = command === 'A' ? readArc(scanner) : undefined
    const points = readPoints(scanner, form, command === 'Z' ? start : before, isRelative)
    if (!allFinite(points) || (arc && !allFinite(arc))) return undefined
    before = createSegment(command, points, arc, isRelative)
    before.letter = letter
    before.isImplied = written === undefined
    if (command === 'M') start = before
    segments.push(before)
  }
  return segments
}

function allFinite(values: number[]): boolean {
  let sum = 0
  for (let at = 0; at < values.length; at++) sum += values[at]!
  return Number.isFinite(sum)
}

function readArc(scanner: Scanner): number[] {
  const arc = roomFor(5)
  for (let at = 0; at < 5; at++) arc[at] = at < 3 ? scanner.number() : scanner.flag()
  return arc
}

/** What is not written is the end of `before`, or in a curve the mirror image of its control point. */
function readPoints(
  scanner: Scanner,
  { command, count, from, to }: Form,
  before: Segment,
  isRelative: boolean,
): number[] {
  const points = roomFor(count)
  const end = before.points.length - 2
  for (let at = 0; at < count; at++) {
    const axis = at & 1
    const base = before.points[end + axis]!
    if (at >= from && at < to) points[at] = scanner.number() + (isRelative ? base : 0)
    else points[at] = command === 'C' || command === 'Q' ? mirrorOf(before, command, axis) : base
  }
  return points
}

/** The x (0) or y (1) of the control point that a shorthand for this command leaves out. NaN after the other curve. */
export function mirrorOf({ command, points }: Segment, next: 'C' | 'Q', axis: number): number {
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
