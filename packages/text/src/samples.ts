import type { SvgDocument } from '@svgbake/svg'
import type { Conversion } from './conversion.ts'
import { Numbering, numberLooks } from './looks.ts'
import type { Style } from './page/properties.ts'
import { isFlat } from './painting.ts'
import { dependsOnPosition } from './selectors.ts'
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

/**
 * Tells which texts need a close look. A plain text is made of pairs of glyphs, and it needs none once each of its
 * pairs has been seen to be right in a text with the same styles.
 */
export class Samples {
  readonly #pairs = new Map<Conversion, string[]>()

  constructor(document: SvgDocument, conversions: Conversion[]) {
    if (dependsOnPosition(document)) return
    const lookOf = numberLooks(document)
    const styles = new Numbering()
    for (const conversion of conversions.filter(isPlain)) {
      const { glyphs, text } = conversion
      // A text that `use` shows gets styles from there too.
      const inherited = text.instanced ? styles.of(JSON.stringify(text.styleOf(text.element))) : ''
      const pairs = glyphs.map((glyph, index) => {
        const look = lookOf(glyph.cluster.lineage.at(-1)!)
        return `${inherited} ${look} ${describePair(glyph, glyphs[index + 1])}`
      })
      this.#pairs.set(conversion, pairs)
    }
  }

  /** Few of these texts, which together have every pair. */
  choose(conversions: Conversion[]): Conversion[] {
    const seen = new Set<string>()
    const chosen: Conversion[] = []
    for (const conversion of conversions) {
      if (this.#isCovered(conversion, seen)) continue
      chosen.push(conversion)
      for (const pair of this.#pairs.get(conversion) ?? []) seen.add(pair)
    }
    return chosen
  }

  /** Those of these texts that have a pair which none of the proved ones has. */
  notCoveredBy(proved: Conversion[], conversions: Conversion[]): Conversion[] {
    const seen = new Set(proved.flatMap((conversion) => this.#pairs.get(conversion) ?? []))
    return conversions.filter((conversion) => !this.#isCovered(conversion, seen))
  }

  #isCovered(conversion: Conversion, seen: Set<string>): boolean {
    return this.#pairs.get(conversion)?.every((pair) => seen.has(pair)) ?? false
  }
}
