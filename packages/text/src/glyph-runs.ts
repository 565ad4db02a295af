import { writeNumber } from '@svgbake/optimize/path-writer'
import type { Matrix, Point } from './contours.ts'
import type { Shape } from './path-data.ts'
import { placeShape, shapeOf } from './path-data.ts'
import type { Glyph } from './shaping.ts'

/** A glyph's shape, and where its origin is. */
export interface Stamp {
  shape: Shape
  origin: Point
}

/** The glyphs of one path, word by word, in the path's own units. */
export interface GlyphRun {
  words: Stamp[][]
  decimals: number
  /** The font size in these units. */
  em: number
  /** How often `use` elements draw its text. */
  copies?: number
  /** From these units to the text's, if they differ. */
  transform?: string
}

/** An em is cut into at least this many steps. */
export const STEPS_AN_EM = 1000
const MOST_STEPS_AN_EM = 2048

export function roundTo(value: number, decimals: number): number {
  const unit = 10 ** decimals
  return Math.round(value * unit) / unit
}

function isDigit({ cluster }: Glyph): boolean {
  return cluster.text >= '0' && cluster.text <= '9'
}

function continuesWord(word: Glyph[], glyph: Glyph): boolean {
  const last = word.at(-1)!
  if (glyph.cluster.offset > last.cluster.offset + last.cluster.text.length) return false
  // Whole numbers seldom repeat, but their pairs of digits do.
  return isDigit(glyph) ? isDigit(last) && word.length < 2 : !isDigit(last)
}

function splitWords(glyphs: Glyph[]): Glyph[][] {
  const words: Glyph[][] = []
  for (const glyph of glyphs) {
    const word = words.at(-1)
    if (word && continuesWord(word, glyph)) word.push(glyph)
    else words.push([glyph])
  }
  return words
}

/** Glyphs are placed from the start of their word, so that a word has the same steps wherever it stands. */
function stampWords(
  glyphs: Glyph[],
  toRun: (matrix: Matrix) => Matrix,
  decimals: number,
): Stamp[][] {
  return splitWords(glyphs).map((word) => {
    const [, , , , startX, startY] = toRun(word[0]!.matrix)
    const place = (value: number, start: number): number =>
      roundTo(roundTo(start, decimals) + roundTo(value - start, decimals), decimals)
    return word.map((glyph): Stamp => {
      const matrix = toRun(glyph.matrix)
      return {
        shape: shapeOf(glyph.outline, matrix, decimals),
        origin: [place(matrix[4], startX), place(matrix[5], startY)],
      }
    })
  })
}

/** Strokes and paint servers are measured in the text's units, so a path that may have one must be in those. */
export function runInTextUnits(glyphs: Glyph[], decimals: number): GlyphRun {
  return {
    words: stampWords(glyphs, (matrix) => matrix, decimals),
    decimals,
    em: glyphs[0]!.cluster.metrics.size,
  }
}

/** In its font's units a glyph has short whole numbers, which are exact and the same at every size. */
export function runInFontUnits(glyphs: Glyph[], decimals: number): GlyphRun {
  const { matrix, unit, font } = glyphs[0]!
  const { upem } = font.face
  let em = upem
  while (em < STEPS_AN_EM) em *= 2
  while (em > MOST_STEPS_AN_EM) em /= 2
  const exactScale = (unit * upem) / em
  const scale = Number(exactScale.toPrecision(5))
  const x = roundTo(matrix[4], decimals)
  const y = roundTo(matrix[5], decimals)
  const toRun = (own: Matrix): Matrix => [
    own[0] / exactScale,
    own[1] / exactScale,
    own[2] / exactScale,
    own[3] / exactScale,
    (own[4] - x) / scale,
    (own[5] - y) / scale,
  ]
  return {
    words: stampWords(glyphs, toRun, 0),
    decimals: 0,
    em,
    transform: `matrix(${[scale, 0, 0, scale, x, y].map(writeNumber).join(' ')})`,
  }
}

/** The path data of some stamps of a run. */
export function formatStamps(stamps: Stamp[], decimals: number): string {
  return stamps.map(({ shape, origin }) => placeShape(shape, origin, decimals)).join('')
}
