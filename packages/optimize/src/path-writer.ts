import { POWERS_OF_TEN, writeNumber } from './numbers.ts'
import type { Segment } from './path-data.ts'

export { writeNumber }

const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48]
const LOWER_CASE = 32
const [C, H, L, M, Q, S, T, V, Z] = [67, 72, 76, 77, 81, 83, 84, 86, 90]
/** No segment is longer, even with both of its spellings. */
const ROOM = 512

/** Path data as bytes. It is most of what the optimiser writes, and a string for each number costs three times as much. */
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

const tape = new Tape()
const values = new Float64Array(6)

/**
 * The shortest spelling of each segment, for coordinates with at most `decimals` places. A browser adds relative
 * coordinates up in single precision, so `keepsMode` names the segments that must stay absolute or relative.
 */
export function writePathData(
  segments: Segment[],
  decimals: number,
  keepsMode: (segment: Segment) => boolean,
): string {
  const unit = POWERS_OF_TEN[decimals]!
  let [implied, curve, x, y, reflectedX, reflectedY] = [0, 0, 0, 0, 0, 0]
  tape.length = 0

  function spell(
    letter: number,
    arc: number[] | undefined,
    from: number,
    to: number,
    isRelative: boolean,
  ): void {
    if (letter !== implied) tape.letter(letter)
    if (arc) for (const value of arc) tape.number(value)
    for (let index = from; index < to; index++)
      tape.steps(values[index]! - (isRelative ? (index & 1 ? y : x) : 0), decimals)
  }

  for (const segment of segments) {
    const { points, arc } = segment
    let command = segment.command.charCodeAt(0)
    let from = 0
    let to = points.length
    // Whole numbers, so that differences carry no binary noise.
    for (let index = 0; index < to; index++) values[index] = Math.round(points[index]! * unit)
    const endX = values[to - 2]!
    const endY = values[to - 1]!
    const family = command === C || command === S ? C : command === Q || command === T ? Q : 0
    const smoothX = family === curve ? reflectedX : x
    const smoothY = family === curve ? reflectedY : y
    reflectedX = 2 * endX - (to > 2 ? values[to - 4]! : smoothX)
    reflectedY = 2 * endY - (to > 2 ? values[to - 3]! : smoothY)
    // Renderers disagree about a shorthand after a curve of the other degree.
    if (
      family === command &&
      (family === curve || curve === 0) &&
      values[0] === smoothX &&
      values[1] === smoothY
    ) {
      command = command === C ? S : T
      from = 2
    } else if (command === L && (endY === y || endX === x)) {
      command = endY === y ? H : V
      from = command === H ? 0 : 1
      to = from + 1
    }

    tape.makeRoom()
    if (command === Z) {
      tape.letter(Z + LOWER_CASE)
      implied = 0
    } else {
      const { length: start, afterNumber, afterPoint } = tape
      const isFree = start > 0 && !keepsMode(segment)
      let isRelative = isFree || (start > 0 && segment.wasRelative)
      spell(command + (isRelative ? LOWER_CASE : 0), arc, from, to, isRelative)
      if (isFree) {
        // The absolute spelling is tried behind the relative one, and takes its place if it is shorter.
        const { length: middle, afterPoint: relativeEndsInPoint } = tape
        tape.afterNumber = afterNumber
        tape.afterPoint = afterPoint
        spell(command, arc, from, to, false)
        const length = tape.length - middle
        isRelative = middle - start <= length
        if (isRelative) tape.afterPoint = relativeEndsInPoint
        else
          for (let index = 0; index < length; index++)
            tape.bytes[start + index] = tape.bytes[middle + index]!
        tape.length = isRelative ? middle : start + length
      }
      implied = (command === M ? L : command) + (isRelative ? LOWER_CASE : 0)
    }
    x = endX
    y = endY
    curve = family
  }
  return tape.bytes.toString('latin1', 0, tape.length)
}

/** Path data with the letters of its source, each where it stood. Only the numbers are spelt anew. */
export function writeSameCommands(segments: Segment[], decimals: number): string {
  const unit = POWERS_OF_TEN[decimals]!
  let x = 0
  let y = 0
  tape.length = 0
  for (const { points, arc, letter = 'M', isImplied, wasRelative } of segments) {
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
