import { writeNumber } from '@svgbake/optimize/path-writer'
import type { SvgElement } from '@svgbake/svg'
import { createElement } from '@svgbake/svg'
import type { Point } from './contours.ts'
import { idFor } from './definitions.ts'
import type { GlyphRun, Stamp } from './glyph-runs.ts'
import { formatStamps, roundTo } from './glyph-runs.ts'
import { Numbering } from './looks.ts'
import type { Shape } from './path-data.ts'
import { ROLE } from './selectors.ts'

/** A glyph or a word, which may be defined once and used in several places. */
interface Pattern {
  /** Around its own origin. */
  d: string
  count: number
  /** How often it is drawn again, in the copies that `use` makes of its texts. */
  copies: number
  id?: string
}

/** A pattern in one place of a run. */
interface Occurrence {
  pattern: Pattern
  stamps: Stamp[]
}

export interface SharedGlyphs {
  definitions: SvgElement[]
  /** Fills in a path that stands for a run: with path data, or as a group of `use` elements. */
  draw: (path: SvgElement, run: GlyphRun) => SvgElement
}

/** In bytes. */
const DEFINITION_COST = 26
const USE_COST = 34
/** The bytes that it is worth to spare the browser one `use` inside another. */
const COPY_COST = 20
/** Compression finds repeats too, and one path is faster to draw than many `use` elements. */
const LEAST_SAVING = 2000
/** Firefox rounds the `x` and `y` of a `use` to 60ths of a unit, which shows in a font size below this. */
const LEAST_EM_FOR_XY = 16

/** Finds the same pattern for the same shapes at the same distances. */
class Patterns {
  readonly #shapes = new Numbering<Shape>()
  readonly #byKey = new Map<Shape | string, Pattern>()
  readonly #byData = new Map<string, Pattern>()

  of(stamps: Stamp[], decimals: number): Pattern {
    const key = stamps.length === 1 ? stamps[0]!.shape : this.#keyOf(moveToOrigin(stamps, decimals))
    if (!this.#byKey.has(key)) {
      const d = formatStamps(moveToOrigin(stamps, decimals), decimals)
      if (!this.#byData.has(d)) this.#byData.set(d, { d, count: 0, copies: 0 })
      this.#byKey.set(key, this.#byData.get(d)!)
    }
    return this.#byKey.get(key)!
  }

  #keyOf(stamps: Stamp[]): string {
    return stamps
      .map(({ shape, origin }) => `${this.#shapes.of(shape)} ${origin[0]} ${origin[1]}`)
      .join()
  }
}

function moveToOrigin(stamps: Stamp[], decimals: number): Stamp[] {
  const [x, y] = stamps[0]!.origin
  return stamps.map(({ shape, origin }) => ({
    shape,
    origin: [roundTo(origin[0] - x, decimals), roundTo(origin[1] - y, decimals)],
  }))
}

function savingOf({ d, count }: Pattern): number {
  return count * (d.length - USE_COST) - d.length - DEFINITION_COST
}

/** Whether one `use` for each occurrence of a word, with its definition, is shorter than one for each of its glyphs. */
function paysAsWord({ pattern, stamps }: Occurrence): boolean {
  const costOfGlyph = pattern.count * USE_COST + pattern.copies * COPY_COST
  return (stamps.length - 1) * costOfGlyph > pattern.d.length + DEFINITION_COST
}

/** Cuts runs into whole words where those repeat enough, and into glyphs elsewhere. */
function findOccurrences(
  runs: GlyphRun[],
  { byWord }: { byWord: boolean },
): Map<GlyphRun, Occurrence[]> {
  const wordPatterns = new Patterns()
  const glyphPatterns = new Patterns()
  const count = (patterns: Patterns, stamps: Stamp[], run: GlyphRun): Occurrence => {
    const pattern = patterns.of(stamps, run.decimals)
    pattern.count++
    pattern.copies += Math.max((run.copies ?? 0) - 1, 0)
    return { pattern, stamps }
  }
  const words = runs.map((run) => run.words.map((word) => count(wordPatterns, word, run)))
  return new Map(
    runs.map((run, index) => [
      run,
      words[index]!.flatMap((word) =>
        byWord && paysAsWord(word)
          ? [word]
          : word.stamps.map((stamp) => count(glyphPatterns, [stamp], run)),
      ),
    ]),
  )
}

function placeOf([x, y]: Point, { em }: GlyphRun): Record<string, string> {
  if (em < LEAST_EM_FOR_XY) return { transform: `translate(${writeNumber(x)} ${writeNumber(y)})` }
  return { ...(x !== 0 && { x: writeNumber(x) }), ...(y !== 0 && { y: writeNumber(y) }) }
}

function drawRun(path: SvgElement, run: GlyphRun, occurrences: Occurrence[]): SvgElement {
  const attributes = { ...path.attributes, ...(run.transform && { transform: run.transform }) }
  const shared = occurrences.filter(({ pattern }) => pattern.id)
  if (shared.length === 0)
    return createElement('path', { ...attributes, d: formatStamps(run.words.flat(), run.decimals) })
  const parts = shared.map(({ pattern, stamps }) =>
    createElement('use', {
      [ROLE]: '',
      href: `#${pattern.id}`,
      ...placeOf(stamps[0]!.origin, run),
    }),
  )
  const rest = occurrences.flatMap(({ pattern, stamps }) => (pattern.id ? [] : stamps))
  if (parts.length === 1 && rest.length === 0 && run.transform)
    return createElement('use', { ...parts[0]!.attributes, ...attributes })
  if (rest.length > 0)
    parts.unshift(createElement('path', { [ROLE]: '', d: formatStamps(rest, run.decimals) }))
  return createElement('g', attributes, parts)
}

/**
 * Defines once each glyph or word that these runs repeat often enough to pay for it. With `always`, every glyph is
 * defined, so that the other frames of an animation can use it.
 */
export function shareGlyphs(runs: GlyphRun[], { always }: { always: boolean }): SharedGlyphs {
  const occurrences = findOccurrences(runs, { byWord: !always })
  const patterns = new Set([...occurrences.values()].flat().map(({ pattern }) => pattern))
  const paying = [...patterns].filter((pattern) =>
    always ? pattern.d.length > USE_COST : savingOf(pattern) > 0,
  )
  const saving = paying.reduce((sum, pattern) => sum + savingOf(pattern), 0)
  const defined = always || saving >= LEAST_SAVING ? paying : []
  for (const pattern of defined) pattern.id = idFor(createElement('path', { d: pattern.d }))
  return {
    definitions: defined.map(({ id, d }) => createElement('path', { [ROLE]: '', id: id!, d })),
    draw: (path, run) => drawRun(path, run, occurrences.get(run) ?? []),
  }
}
