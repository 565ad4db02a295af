import type { Conversion } from './conversion.ts'
import type { Style } from './page/properties.ts'
import { isFlat } from './painting.ts'
import type { Piece } from './samples.ts'
import type { Glyph } from './shaping.ts'

/** Distances between glyphs are told apart to this part of an em. */
const STEPS_AN_EM = 32

/** Whether a text is only glyphs in one flat colour each, which look the same wherever they stand. */
function isPlain({ text, glyphs, definitions, clips }: Conversion): boolean {
  const hasLine = (style: Style): boolean => style['text-decoration-line'] !== 'none'
  return (
    !clips &&
    glyphs.length > 0 &&
    definitions.length === 0 &&
    text.decorators.length === 0 &&
    text.clusters.every(
      ({ style, lineage }) => isFlat(style) && !lineage.map(text.styleOf).some(hasLine),
    )
  )
}

/** A glyph with the characters that it stands for, its size and turn, and the way to the next one. */
function describePair(glyph: Glyph, next: Glyph | undefined): string {
  const [a, b, c, d, x, y] = glyph.matrix
  const { text, metrics } = glyph.cluster
  const own = `${text} ${glyph.id} ${[a, b, c, d].map((value) => Math.round((value / glyph.unit) * 100)).join()}`
  if (!next) return own
  const step = metrics.size / STEPS_AN_EM
  const way = `${Math.round((next.matrix[4] - x) / step)} ${Math.round((next.matrix[5] - y) / step)}`
  return `${own} ${way} ${next.cluster.text} ${next.id}`
}

/** What the outlines of a plain text are made of. Any other text must be looked at as a whole. */
export function glyphPairsOf(conversion: Conversion): Piece[] | undefined {
  if (!isPlain(conversion)) return undefined
  const { glyphs } = conversion
  return glyphs.map((glyph, index) => [glyph.cluster, describePair(glyph, glyphs[index + 1])])
}
