/** One command of a path. Its coordinates are absolute, and `H` and `V` are given as `L`. */
export interface Segment {
  command: 'M' | 'L' | 'C' | 'S' | 'Q' | 'T' | 'A' | 'Z'
  /** x and y of each control point, then of the end. `Z` has the point that it returns to. */
  points: number[]
  /** An arc's radii, rotation and two flags. */
  arc?: number[]
  wasRelative: boolean
}

const ARITY: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 }
const NUMBER = /[ \t\n\r]*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)[ \t\n\r]*,?/iy
const FLAG = /[ \t\n\r]*([01])[ \t\n\r]*,?/y
const COMMAND = /[ \t\n\r]*([a-z]|$)/iy

/** The segments of a `d` attribute, or `undefined` if it has an error: a browser draws such a path in part. */
export function parsePathData(text: string): Segment[] | undefined {
  const segments: Segment[] = []
  let [offset, x, y, startX, startY] = [0, 0, 0, 0, 0]
  let letter = ''

  function read(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset
    const match = pattern.exec(text)
    if (match) offset = pattern.lastIndex
    return match?.[1]
  }

  for (let written = read(COMMAND); written !== ''; written = read(COMMAND)) {
    if (written === undefined && (letter === 'z' || letter === 'Z')) return undefined
    letter = written ?? (letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter)
    const command = letter.toUpperCase()
    const arity = ARITY[command]
    if (arity === undefined || (segments.length === 0 && command !== 'M')) return undefined
    let points: number[] = []
    for (let index = 0; index < arity; index++) {
      const value = Number(read(command === 'A' && (index === 3 || index === 4) ? FLAG : NUMBER))
      if (!Number.isFinite(value)) return undefined
      points.push(value)
    }
    const wasRelative = letter !== command && segments.length > 0
    const arc = command === 'A' ? points.splice(0, 5) : undefined
    if (command === 'Z') points = [startX, startY]
    else if (command === 'H') points = [points[0]! + (wasRelative ? x : 0), y]
    else if (command === 'V') points = [x, points[0]! + (wasRelative ? y : 0)]
    else if (wasRelative) points = points.map((value, index) => value + (index % 2 ? y : x))
    x = points.at(-2)!
    y = points.at(-1)!
    if (command === 'M') [startX, startY] = [x, y]
    segments.push({ command: arity === 1 ? 'L' : command as Segment['command'], points, arc, wasRelative })
  }
  return segments
}

/** `0.5` as `.5`. */
export function writeNumber(value: number): string {
  const text = String(value)
  return Math.abs(value) < 1 ? text.replace(/^(-?)0\./, '$1.') : text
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

  function spell(letter: string, arc: number[] | undefined, values: number[]): [text: string, afterPoint: boolean] {
    let spelt = letter === implied ? '' : letter
    let [separate, hasPoint] = [letter === implied, afterPoint]
    const scaled = values.map(value => value / unit)
    for (const value of arc ? [...arc, ...scaled] : scaled) {
      const number = writeNumber(value)
      spelt += separate && number[0] !== '-' && !(hasPoint && number[0] === '.') ? ` ${number}` : number
      separate = true
      hasPoint = number.includes('.') && !number.includes('e')
    }
    return [spelt, hasPoint]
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
      const absolute = spell(command, segment.arc, values)
      const relative = spell(command.toLowerCase(), segment.arc, offsets)
      const isRelative = text !== '' && (keepsMode(segment) ? segment.wasRelative : relative[0].length <= absolute[0].length)
      text += (isRelative ? relative : absolute)[0]
      afterPoint = (isRelative ? relative : absolute)[1]
      implied = command === 'M' ? 'L' : command
      if (isRelative) implied = implied.toLowerCase()
    }
    x = endX
    y = endY
    curve = family
  }
  return text
}
