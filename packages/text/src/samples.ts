import type { SvgDocument } from '@svgbake/svg'
import type { Cluster } from './characters.ts'
import { Numbering, numberLooks } from './looks.ts'
import { dependsOnPosition } from './selectors.ts'
import type { ShownText } from './views.ts'

/** A cluster, and a description of how it is drawn beside its neighbour. */
export type Piece = [Cluster, string]

/**
 * Tells which texts need a close look. A text needs none once each of its pieces has been seen to
 * be right in the same styles.
 */
export class Samples<Text extends ShownText> {
  readonly #pieces = new Map<Text, string[] | undefined>()

  constructor(document: SvgDocument, texts: Text[], piecesOf: (text: Text) => Piece[] | undefined) {
    if (texts.length < 2 || dependsOnPosition(document)) return
    const lookOf = numberLooks(document)
    const styles = new Numbering()
    for (const shown of texts) {
      const { instanced, styleOf, element } = shown.text
      // A text that `use` shows gets styles from there too.
      const inherited = instanced ? styles.of(JSON.stringify(styleOf(element))) : ''
      const pieces = piecesOf(shown)?.map(
        ([{ lineage }, description]) => `${inherited} ${lookOf(lineage.at(-1)!)} ${description}`,
      )
      this.#pieces.set(shown, pieces)
    }
  }

  /** Few of these texts, which together have every piece. */
  choose(texts: Text[]): Text[] {
    const seen = new Set<string>()
    const chosen: Text[] = []
    for (const text of texts) {
      if (this.#isCovered(text, seen)) continue
      chosen.push(text)
      for (const piece of this.#pieces.get(text) ?? []) seen.add(piece)
    }
    return chosen
  }

  /** Those of these texts that have a piece which none of the proved ones has. */
  notCoveredBy(proved: Text[], texts: Text[]): Text[] {
    const seen = new Set(proved.flatMap((text) => this.#pieces.get(text) ?? []))
    return texts.filter((text) => !this.#isCovered(text, seen))
  }

  #isCovered(text: Text, seen: Set<string>): boolean {
    return this.#pieces.get(text)?.every((piece) => seen.has(piece)) ?? false
  }
}
