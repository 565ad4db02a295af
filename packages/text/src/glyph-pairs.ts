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
    [...new Set(text.clusters.map(({ lineage }) => lineage))].every((lineage) => {
      const styles = lineage.map(text.styleOf)
      return isFlat(styles.at(-1)!) && !styles.some(hasLine)
    })
  )
}

/** A glyph with the characters that it stands for, its size and turn, and the way to the next one. */
function describePair(glyph: Glyph, next: Glyph | undefined): string {
  const { matrix, unit, id, cluster } = glyph
  const axis = (index: number): number => Math.round((matrix[index]! / unit) * 100)
  const own = `${cluster.text} ${id} ${axis(0)} ${axis(1)} ${axis(2)} ${axis(3)}`
  if (!next) return own
  const way = (index: number): number =>
    Math.round(((next.matrix[index]! - matrix[index]!) / cluster.metrics.size) * STEPS_AN_EM)
  return `${own} ${way(4)} ${way(5)} ${next.cluster.text} ${next.id}`
}

/** What the outlines of a plain text are made of. Any other text must be looked at as a whole. */
export function glyphPairsOf(conversion: Conversion): Piece[] | undefined {
  if (!isPlain(conversion)) return undefined
  const { glyphs } = conversion
  return glyphs.map((glyph, index) => [glyph.cluster, describePair(glyph, glyphs[index + 1])])
}
