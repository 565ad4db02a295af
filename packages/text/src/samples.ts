import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import { mapParents } from '@svgbake/svg'
import type { Conversion } from './conversion.ts'
import type { Style } from './page/properties.ts'
import { isFlat } from './painting.ts'
import { dependsOnPosition, styleSheetsOf } from './selectors.ts'
import type { Glyph } from './shaping.ts'

/** Attributes that a proof sheet overrides, that draw nothing, or whose effect the browser's layout reports. */
const NO_PART_OF_LOOK =
  /^(?:d?[xy]|textLength|transform|clip-path|mask|filter|opacity|role|(?:xlink:)?href|(?:data|aria)-.*)$/
/** Distances between glyphs are told apart to this part of an em. */
const STEPS_AN_EM = 32

/** Gives equal strings the same number. */
class Numbering {
  readonly #numbers = new Map<string, number>()

  of(name: string): number {
    if (!this.#numbers.has(name)) this.#numbers.set(name, this.#numbers.size)
    return this.#numbers.get(name)!
  }
}

/**
 * Numbers elements so that two with the same number have the same value for every property, also for those that
 * outlines know nothing of: they and their ancestors have the same attributes, and match the same rules.
 */
function numberLooks(document: SvgDocument): (element: SvgElement) => number {
  const parents = mapParents(document)
  const css = styleSheetsOf(document)
  const numbering = new Numbering()
  const looks = new Map<SvgParent, number>([[document, -1]])
  // An id that is not a plain name may be escaped in a selector.
  const mayBeSelected = (id: string): boolean =>
    css.includes(`#${id}`) || (css.includes('\\') && !/^[a-z][\w-]*$/i.test(id))

  return function lookOf(element: SvgParent): number {
    if (element.type === 'element' && !looks.has(element)) {
      const attributes = Object.entries(element.attributes).filter(([name, value]) =>
        name === 'id' ? mayBeSelected(value) : !NO_PART_OF_LOOK.test(name),
      )
      const outer = lookOf(parents.get(element)!)
      looks.set(element, numbering.of(JSON.stringify([outer, element.name, attributes])))
    }
    return looks.get(element)!
  }
}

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
