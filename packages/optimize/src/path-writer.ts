import { POWERS_OF_TEN, writeNumber } from './numbers.ts'
import type { Segment } from './path-data.ts'

export { writeNumber }

const codeOf = (character: string): number => character.charCodeAt(0)
const SPACE = codeOf(' ')
const MINUS = codeOf('-')
const POINT = codeOf('.')
const ZERO = codeOf('0')
const LOWER_CASE = 32
const C = codeOf('C')
const H = codeOf('H')
const L = codeOf('L')
const M = codeOf('M')
const S = codeOf('S')
const T = codeOf('T')
const V = codeOf('V')
const Z = codeOf('Z')
/** No segment is longer, even with both of its spellings. */
const ROOM = 512

/**
 * Path data as bytes. It is most of what the optimiser writes, and a string for each number costs
 * three times as much.
 */
class Tape {
  bytes = Buffer.allocUnsafe(1 << 16)
  length = 0
  /** Whether a number was written last, and whether that has a point, so that `.5` can follow it with no space. */
  afterNumber = false
  afterPoint = false

  makeRoom(): void {
    if (this.length + ROOM > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], this.bytes.length * 2)
  }

  letter(code: number): void {
    this.bytes[this.length++] = code
    this.afterNumber = false
  }

  number(value: number): void {
    // Most of an arc's numbers are a single digit.
    if (value >= 0 && value <= 9 && Number.isInteger(value)) return this.steps(value, 0)
    const text = writeNumber(value)
    this.#separate(value < 0, text[0] === '.')
    for (let index = 0; index < text.length; index++)
      this.bytes[this.length++] = text.charCodeAt(index)
    this.afterPoint = text.includes('.') && !text.includes('e')
  }

  /** A whole number of steps, each of so many decimal places. */
  steps(count: number, decimals: number): void {
    const unit = POWERS_OF_TEN[decimals]!
    const size = Math.abs(count)
    // These have an exponent, or more digits than the arithmetic below can hold.
    if (decimals > 9 || size >= unit * 1e9 || size > 1e15 || (size > 0 && size * 1e6 < unit))
      return this.number(count / unit)
    const whole = Math.floor(size / unit) | 0
    let fraction = (size - whole * unit) | 0
    this.#separate(count < 0, whole === 0 && fraction > 0)
    if (count < 0) this.bytes[this.length++] = MINUS
    if (whole > 0 || fraction === 0) this.#digits(whole, 1)
    this.afterPoint = fraction > 0
    if (fraction === 0) return
    let places = decimals
    for (; fraction % 10 === 0; places--) fraction = (fraction / 10) | 0
    this.bytes[this.length++] = POINT
    this.#digits(fraction, places)
  }

  #separate(isNegative: boolean, startsWithPoint: boolean): void {
    if (this.afterNumber && !isNegative && !(this.afterPoint && startsWithPoint))
      this.bytes[this.length++] = SPACE
    this.afterNumber = true
  }

  #digits(value: number, least: number): void {
    let count = least
    while (value >= POWERS_OF_TEN[count]!) count++
    for (let at = this.length + count - 1; at >= this.length; at--, value = (value / 10) | 0)
      this.bytes[at] = ZERO + (value % 10)
    this.length += count
  }
}

/** How a segment must be spelt. An absolute one leaves no coordinate to a sum of relative ones. */
export type Mode = 'absolute' | 'relative' | 'shorter'

const tape = new Tape()
const values = new Float64Array(6)

/**
 * Writes the segments of one path in turn. Its coordinates are whole numbers of steps, so that
 * differences carry no binary noise.
 */
class PathWriter {
  /** The letter that may be left out. */
  #implied = 0
  #x = 0
  #y = 0
  /** Whether the renderer has each of them from a sum. */
  #isXSummed = false
  #isYSummed = false
  /** `C` or `Q` after such a curve, and the control point that its shorthand implies. */
  #curve = 0
  #mirrorX = 0
  #mirrorY = 0
  /** The part of `values` that the present segment writes. */
  #from = 0
  #to = 0

  constructor(private readonly decimals: number) {
    tape.length = 0
  }

  write(segment: Segment, mode: Mode): void {
    const { points, arc } = segment
    const unit = POWERS_OF_TEN[this.decimals]!
    const count = points.length
    for (let index = 0; index < count; index++) values[index] = Math.round(points[index]! * unit)
    const command = segment.command.charCodeAt(0)
    const letter = this.#chooseLetter(command, count, mode)
    tape.makeRoom()
    if (command === Z) {
      tape.letter(Z + LOWER_CASE)
      this.#implied = 0
      this.#isXSummed = this.#isYSummed = true
    } else {
      let written = mode === 'relative' && tape.length > 0 ? letter + LOWER_CASE : letter
      if (mode === 'shorter' && tape.length > 0) written = this.#spellShorter(letter, arc)
      else this.#spell(written, arc)
      this.#implied = command === M ? written - M + L : written
      if (letter !== V) this.#isXSummed = written !== letter
      if (letter !== H) this.#isYSummed = written !== letter
    }
    this.#x = values[count - 2]!
    this.#y = values[count - 1]!
    this.#curve = count > 2 ? command : 0
    this.#mirrorX = count > 2 ? 2 * this.#x - values[count - 4]! : this.#x
    this.#mirrorY = count > 2 ? 2 * this.#y - values[count - 3]! : this.#y
  }

  /** The command or its shorthand, in upper case. It also sets the values to write. */
  #chooseLetter(command: number, count: number, mode: Mode): number {
    this.#from = 0
    this.#to = count
    const isExact = mode === 'absolute'
    if (command === L && values[1] === this.#y && !(isExact && this.#isYSummed)) {
      this.#to = 1
      return H
    }
    if (command === L && values[0] === this.#x && !(isExact && this.#isXSummed)) {
      this.#from = 1
      return V
    }
    // Renderers disagree about a shorthand after a curve of the other degree.
    const mayImply = count > 2 && (this.#curve === command || this.#curve === 0)
    if (!mayImply || values[0] !== this.#mirrorX || values[1] !== this.#mirrorY) return command
    this.#from = 2
    return command === C ? S : T
  }

  /** It stops once the tape is as long as `limit`. */
  #spell(letter: number, arc: number[] | undefined, limit = tape.bytes.length): void {
    if (letter !== this.#implied) tape.letter(letter)
    for (let index = 0; arc && index < arc.length; index++) tape.number(arc[index]!)
    const x = letter & LOWER_CASE ? this.#x : 0
    const y = letter & LOWER_CASE ? this.#y : 0
    for (let index = this.#from; index < this.#to && tape.length < limit; index++)
      tape.steps(values[index]! - (index & 1 ? y : x), this.decimals)
  }

  /**
   * The absolute spelling is tried behind the relative one, and takes its place if it is shorter.
   * Gives the letter that won.
   */
  #spellShorter(letter: number, arc: number[] | undefined): number {
    const { length: start, afterNumber, afterPoint } = tape
    this.#spell(letter + LOWER_CASE, arc)
    const { length: middle, afterPoint: relativeEndsInPoint } = tape
    tape.afterNumber = afterNumber
    tape.afterPoint = afterPoint
    this.#spell(letter, arc, 2 * middle - start)
    const length = tape.length - middle
    if (middle - start <= length) {
      tape.afterPoint = relativeEndsInPoint
      tape.length = middle
      return letter + LOWER_CASE
    }
    for (let index = 0; index < length; index++)
      tape.bytes[start + index] = tape.bytes[middle + index]!
    tape.length = start + length
    return letter
  }
}

/** The shortest spelling of each segment in its mode, for coordinates with at most `decimals` places. */
export function writePathData(
  segments: Segment[],
  decimals: number,
  modeAt: (index: number) => Mode,
): string {
  const writer = new PathWriter(decimals)
  for (let index = 0; index < segments.length; index++)
    writer.write(segments[index]!, modeAt(index))
  return tape.bytes.toString('latin1', 0, tape.length)
}

/** Path data with the letters of its source, each where it stood. Only the numbers are spelt anew. */
export function writeSameCommands(segments: Segment[], decimals: number): string {
  const unit = POWERS_OF_TEN[decimals]!
  let x = 0
  let y = 0
  tape.length = 0
  for (const { points, arc, letter, isImplied, wasRelative } of segments) {
    const command = letter.charCodeAt(0) & ~LOWER_CASE
    tape.makeRoom()
    if (!isImplied) tape.letter(letter.charCodeAt(0))
    if (arc) for (const value of arc) tape.number(value)
    const first = command === S || command === T ? 2 : 0
    for (let at = first; at < points.length && command !== Z; at += 2) {
      if (command !== V)
        tape.steps(Math.round(points[at]! * unit) - (wasRelative ? x : 0), decimals)
      if (command !== H)
        tape.steps(Math.round(points[at + 1]! * unit) - (wasRelative ? y : 0), decimals)
    }
    x = Math.round(points.at(-2)! * unit)
    y = Math.round(points.at(-1)! * unit)
  }
  return tape.bytes.toString('latin1', 0, tape.length)
}
