const POINT = '.'.charCodeAt(0)
const SPACE = ' '.charCodeAt(0)
const ZERO = '0'.charCodeAt(0)
const NINE = '9'.charCodeAt(0)
const FIRST_LETTER = 'A'.charCodeAt(0)
const ARC = 'a'.charCodeAt(0)
const LOWER_CASE = ARC - FIRST_LETTER
const ARC_ARGUMENTS = 7
const NUMBER = String.raw`(?:\d*\.\d+|\d+(?!\.))(?!\d)`
/** One arc command with all its arguments. */
const ARCS = new RegExp(`^.(?:(?: ?-?${NUMBER}){3} [01] [01](?=[ -])(?: ?-?${NUMBER}){2})+$`)

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE

/** Room for the result, kept between the calls for thousands of paths. */
let bytes = Buffer.alloc(0)

/** Path data with no commas and no exponents, whose arcs have their flags apart, as the optimiser writes it. */
export function canShift(data: string): boolean {
  // With more places, the larger numbers would outgrow single precision.
  if (/[^MLHVCSQTAZmlhvcsqtaz\d. -]|\.(?!\d)|\.\d{4}/.test(data)) return false
  for (const [list] of data.matchAll(/[Aa][^A-Za-z]*/g)) if (!ARCS.test(list)) return false
  return true
}

/**
 * Multiplies each length in path data by a power of ten. It works on bytes, since an animation has
 * millions of numbers.
 */
export function shiftDecimals(data: string, places: number): string {
  const room = data.length * (places + 2)
  if (bytes.length < room) bytes = Buffer.allocUnsafe(room * 2)
  const result = bytes
  let length = 0
  let isArc = false
  let argument = 0
  let lastHadPoint = false
  for (let index = 0; index < data.length;) {
    let code = data.charCodeAt(index)
    if (!isDigit(code) && code !== POINT) {
      if (code >= FIRST_LETTER) {
        isArc = (code | LOWER_CASE) === ARC
        argument = 0
      }
      if (code !== SPACE) result[length++] = code
      index++
      continue
    }
    const needsSpace = length > 0 && isDigit(result[length - 1]!)
    if (needsSpace) result[length++] = SPACE
    const start = length
    // An arc's angle and its two flags are no lengths.
    const inArc = argument++ % ARC_ARGUMENTS
    const shift = isArc && inArc >= 2 && inArc <= 4 ? 0 : places

    for (; isDigit(code); code = data.charCodeAt(++index))
      if (code !== ZERO || length > start) result[length++] = code
    if (code === POINT) code = data.charCodeAt(++index)
    for (let place = 0; place < shift; place++) {
      const digit = isDigit(code) ? code : ZERO
      if (isDigit(code)) code = data.charCodeAt(++index)
      if (digit !== ZERO || length > start) result[length++] = digit
    }
    const keepsPoint = isDigit(code)
    if (keepsPoint) {
      // A second point starts a number by itself.
      if (length === start && needsSpace && lastHadPoint) length--
      result[length++] = POINT
      for (; isDigit(code); code = data.charCodeAt(++index)) result[length++] = code
    } else if (length === start) {
      result[length++] = ZERO
    }
    lastHadPoint = keepsPoint
  }
  return result.toString('latin1', 0, length)
}
