/** One command of a path. Its coordinates are absolute, and `H` and `V` are given as `L`. */
export interface Segment {
  command: 'M' | 'L' | 'C' | 'S' | 'Q' | 'T' | 'A' | 'Z'
  /** x and y of each control point, then of the end. `Z` has the point that it returns to. */
  points: number[]
  /** An arc's radii, rotation and two flags. */
  arc?: number[]
  wasRelative: boolean
}

interface Spelling {
  spelt: string
  /** Whether the last number has a decimal point, so that `.5` can follow it with no space. */
  hasPoint: boolean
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
    for (let code = text.charCodeAt(at); (code >= 48 && code <= 57) || (code === 46 && places < 0); code = text.charCodeAt(++at)) {
      if (code === 46 || places >= 0) places++
      if (code === 46) continue
      whole = whole * 10 + code - 48
      digits++
    }
    if (digits === 0 || places === 0) return Number.NaN
    const exponent = (text.charCodeAt(at) | 32) === 101 ? /^.[+-]?\d+/.exec(text.slice(at, at + 32))?.[0] : undefined
    this.#offset = at + (exponent?.length ?? 0)
    // With up to 15 digits, both numbers are exact and so the quotient is rounded as a parser would round.
    return this.#beforeComma(exponent || digits > 15 ? Number(text.slice(start, this.#offset)) : (sign === 45 ? -whole : whole) / POWERS_OF_TEN[Math.max(places, 0)]!)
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
    const arc = command === 'A' ? [scanner.number(), scanner.number(), scanner.number(), scanner.flag(), scanner.flag()] : undefined
    const points = command === 'Z' ? [startX, startY] : command === 'H' ? [scanner.number() + baseX, y] : command === 'V' ? [x, scanner.number() + baseY] : []
    if (arity > 1) for (let read = arc ? 5 : 0; read < arity; read += 2) points.push(scanner.number() + baseX, scanner.number() + baseY)
    if (!points.every(Number.isFinite) || (arc && !arc.every(Number.isFinite))) return undefined
    x = points[points.length - 2]!
    y = points[points.length - 1]!
    if (command === 'M') [startX, startY] = [x, y]
    segments.push({ command: arity === 1 ? 'L' : command as Segment['command'], points, arc, wasRelative })
  }
  return segments
}

/** `0.5` as `.5`. */
export function writeNumber(value: number): string {
  const text = String(value)
  if (value >= 1 || value <= -1) return text
  return text.startsWith('0.') ? text.slice(1) : text.startsWith('-0.') ? `-${text.slice(2)}` : text
}

/**
 * The shortest spelling of each segment, for coordinates with at most `decimals` places. A browser adds relative
 * coordinates up in single precision, so `keepsMode` names the segments that must stay absolute or relative.
 */
export function writePathData(segments: Segment[], decimals: number, keepsMode: (segment: Segment) => boolean): string {
  const unit = 10 ** decimals
  let text = ''
  let implied = ''
  let afterPoint = false
  let [x, y, reflectedX, reflectedY] = [0, 0, 0, 0]
  let curve = ''

  // Coordinates repeat, and turning a number into text is the costly part.
  const spellings = new Map<number, string>()
  function spellScaled(value: number): string {
    let number = spellings.get(value)
    if (number === undefined) spellings.set(value, number = writeNumber(value / unit))
    return number
  }

  /** Gives up, with `undefined`, once the text is longer than `limit`. */
  function spell(letter: string, arc: number[] | undefined, values: number[], limit = Infinity): Spelling | undefined {
    let spelt = letter === implied ? '' : letter
    let separate = letter === implied
    let hasPoint = afterPoint
    for (let index = arc ? -arc.length : 0; index < values.length; index++) {
      const number = index < 0 ? writeNumber(arc!.at(index)!) : spellScaled(values[index]!)
      spelt += separate && number[0] !== '-' && !(hasPoint && number[0] === '.') ? ` ${number}` : number
      if (spelt.length > limit) return undefined
      separate = true
      hasPoint = number.includes('.') && !number.includes('e')
    }
    return { spelt, hasPoint }
  }

  for (const segment of segments) {
    let command: string = segment.command
    // Whole numbers, so that differences carry no binary noise.
    let values = segment.points.map(value => Math.round(value * unit))
    const [endX, endY] = [values.at(-2)!, values.at(-1)!]
    const family = command === 'C' || command === 'S' ? 'C' : command === 'Q' || command === 'T' ? 'Q' : ''
    const [smoothX, smoothY] = family === curve ? [reflectedX, reflectedY] : [x, y]
    reflectedX = 2 * endX - (values.at(-4) ?? smoothX)
    reflectedY = 2 * endY - (values.at(-3) ?? smoothY)
    // Renderers disagree about a shorthand after a curve of the other degree.
    if (family === command && (family === curve || curve === '') && values[0] === smoothX && values[1] === smoothY) {
      command = command === 'C' ? 'S' : 'T'
      values = values.slice(2)
    }
    let offsets = values.map((value, index) => value - (index % 2 ? y : x))
    if (command === 'L' && endY === y) [command, values, offsets] = ['H', [endX], [endX - x]]
    else if (command === 'L' && endX === x) [command, values, offsets] = ['V', [endY], [endY - y]]

    if (command === 'Z') {
      text += 'z'
      implied = ''
    }
    else {
      const mayBeRelative = text !== '' && (segment.wasRelative || !keepsMode(segment))
      const relative = mayBeRelative ? spell(command.toLowerCase(), segment.arc, offsets) : undefined
      const absolute = relative && keepsMode(segment) ? undefined : spell(command, segment.arc, values, relative && relative.spelt.length - 1)
      const isRelative = !absolute
      const { spelt, hasPoint } = absolute ?? relative!
      text += spelt
      afterPoint = hasPoint
      implied = command === 'M' ? 'L' : command
      if (isRelative) implied = implied.toLowerCase()
    }
    x = endX
    y = endY
    curve = family
  }
  return text
}
