import type { Placement } from './layout.ts'
import { partsOf } from './mounting.ts'
import { PLACEMENT_LENGTH } from './properties.ts'

/** Any character beyond the Latin, Greek and Cyrillic scripts and the common symbols. */
const MAY_RUN_BACK = /[^\t-\u052F\u2010-\u2027\u2030-\u205E\u2070-\u2BFF]/

/** In heights of a cell: how far a sum of widths may be from the browser's own. */
const SLACK = 1e-3

/** Whether every character of a text stands upright, and advances from left to right. */
function isLevel(text: SVGTextElement): boolean {
  const isPlain = (part: Element): boolean => {
    const { writingMode, direction, unicodeBidi, letterSpacing, wordSpacing } =
      getComputedStyle(part)
    return (
      part.localName !== 'textPath' &&
      !part.hasAttribute('rotate') &&
      !part.hasAttribute('textLength') &&
      writingMode === 'horizontal-tb' &&
      direction === 'ltr' &&
      unicodeBidi === 'normal' &&
      !(letterSpacing + wordSpacing).includes('-')
    )
  }
  return !MAY_RUN_BACK.test(text.textContent) && partsOf(text).every(isPlain)
}

function placeCharacter(text: SVGTextElement, index: number): Placement {
  const start = text.getStartPositionOfChar(index)
  const end = text.getEndPositionOfChar(index)
  const { x, y, width, height } = text.getExtentOfChar(index)
  const rotation = text.getRotationOfChar(index)
  return [start.x, start.y, end.x, end.y, x + width / 2, y + height / 2, rotation]
}

/** For a character that runs from left to right, its cell says everything. */
function placementOf({
  x,
  y,
  width,
  height,
}: Pick<DOMRect, 'x' | 'y' | 'width' | 'height'>): Placement {
  const middle = y + height / 2
  return [x, middle, x + width, middle, x + width / 2, middle, 0]
}

/** Whether each character of a level text is one of its content, and starts where the one before ends. */
function isOneRow(text: SVGTextElement, count: number): boolean {
  const hasList = (name: string): boolean => /[\s,]/.test(text.getAttribute(name)?.trim() ?? '')
  return (
    text.childNodes.length === 1 &&
    text.childElementCount === 0 &&
    text.textContent.length === count &&
    !['x', 'y', 'dx', 'dy'].some(hasList)
  )
}

/**
 * Asks the browser where characters are. Each question is slow, so a width between the same
 * neighbours is asked once.
 */
export class Placer {
  /** By font, and then by a character with its neighbours. */
  readonly #widths = new Map<string, Map<string, number>>()

  /** The placements of a text as 32-bit floats, in base 64. */
  pack(text: SVGTextElement): string {
    const numbers = new Float32Array(PLACEMENT_LENGTH)
    const view = new Uint8Array(numbers.buffer)
    let bytes = ''
    for (const placement of this.#place(text)) {
      numbers.set(placement)
      bytes += Reflect.apply(String.fromCharCode, undefined, view) as string
    }
    return btoa(bytes)
  }

  #place(text: SVGTextElement): Placement[] {
    const indices = [...Array(text.getNumberOfChars()).keys()]
    if (!isLevel(text)) return indices.map((index) => placeCharacter(text, index))
    const row = indices.length > 2 && isOneRow(text, indices.length) && this.#placeRow(text)
    return row || indices.map((index) => placementOf(text.getExtentOfChar(index)))
  }

  /** Adds up known widths. Gives nothing unless the last character then stands where the browser has it. */
  #placeRow(text: SVGTextElement): Placement[] | undefined {
    const words = text.textContent
    const { x: start, y, height } = text.getExtentOfChar(0)
    const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing } = getComputedStyle(text)
    const font = [fontFamily, fontSize, fontWeight, fontStyle, letterSpacing].join()
    if (!this.#widths.has(font)) this.#widths.set(font, new Map())
    const widths = this.#widths.get(font)!
    const placements: Placement[] = []
    let x = start
    for (let index = 0; index < words.length - 1; index++) {
      const key = `${words[index - 1] ?? '\n'}${words[index]}${words[index + 1]}`
      if (!widths.has(key)) widths.set(key, text.getExtentOfChar(index).width)
      const width = widths.get(key)!
      placements.push(placementOf({ x, y, width, height }))
      x += width
    }
    const last = text.getExtentOfChar(words.length - 1)
    const fits = Math.abs(last.x - x) < SLACK * height && last.y === y
    return fits ? [...placements, placementOf(last)] : undefined
  }
}
