/** One command of a path. Its coordinates are absolute, and `H` and `V` are given as `L`. */
export interface Segment {
  command: 'M' | 'L' | 'C' | 'S' | 'Q' | 'T' | 'A' | 'Z'
  /** x and y of each control point, then of the end. `Z` has the point that it returns to. */
  points: number[]
  /** An arc's radii, rotation and two flags. */
  arc?: number[]
  wasRelative: boolean
  /** Its letter in the source, and whether that was left out because it repeats. */
  letter?: string
  isImplied?: boolean
}

const ARITY: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 }
const SPACE = new Set([32, 9, 10, 13])
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => 10 ** power)

/** Reads path data by character codes: it is most of the bytes of most drawings, and patterns cost several times as much. */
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

/** The segments of a `d` attribute, or `undefined` if it has an error: a browser draws such a path in part. */
export function parsePathData(text: string): Segment[] | undefined {
  const scanner = new Scanner(text)
  const segments: Segment[] = []
  let [x, y, startX, startY] = [0, 0, 0, 0]
  let letter = ''

  while (!Number.isNaN(scanner.peek())) {
    const written = scanner.letter()
    if (written === undefined && (letter === 'z' || letter === 'Z')) return undefined
    letter = written ?? (letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter)
    const command = letter.toUpperCase()
    const arity = ARITY[command]
    if (arity === undefined || (segments.length === 0 && command !== 'M')) return undefined
    const wasRelative = letter !== command && segments.length > 0
    const baseX = wasRelative ? x : 0
    const baseY = wasRelative ? y : 0
    const arc =
      command === 'A'
        ? [scanner.number(), scanner.number(), scanner.number(), scanner.flag(), scanner.flag()]
        : undefined
    const points =
      command === 'Z'
        ? [startX, startY]
        : command === 'H'
          ? [scanner.number() + baseX, y]
          : command === 'V'
            ? [x, scanner.number() + baseY]
            : []
    if (arity > 1)
      for (let read = arc ? 5 : 0; read < arity; read += 2)
        points.push(scanner.number() + baseX, scanner.number() + baseY)
    if (!points.every(Number.isFinite) || (arc && !arc.every(Number.isFinite))) return undefined
    x = points[points.length - 2]!
    y = points[points.length - 1]!
    if (command === 'M') [startX, startY] = [x, y]
    segments.push({
      command: arity === 1 ? 'L' : (command as Segment['command']),
      points,
      arc,
      wasRelative,
      letter,
      isImplied: written === undefined,
    })
  }
  return segments
}
