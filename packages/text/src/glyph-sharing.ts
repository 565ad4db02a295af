import type { SvgElement } from '@svgbake/svg'
import { createElement, isElement } from '@svgbake/svg'
import { ROLE } from './selectors.ts'

/** A glyph as path data around its own origin, and where that origin is. */
export interface Stamp {
  d: string
  x: number
  y: number
  /** Its path data in place. */
  placed: string
}

/** In bytes. */
const [DEFINITION_COST, USE_COST] = [26, 44]
/** Compression finds repeats too, and one path is faster to draw than many `use` elements. */
const LEAST_SAVING = 2000

/**
 * Defines once each glyph that these paths repeat often enough to pay for it, or `always`. `rewrite` gives a copy of an
 * element in which the paths use those definitions.
 */
export function shareGlyphs(
  runs: [path: SvgElement, stamps: Stamp[]][],
  idFor: (definition: SvgElement) => string,
  always: boolean,
): { glyphs: SvgElement[]; rewrite: (element: SvgElement) => SvgElement } {
  const savings = new Map<string, number>()
  for (const { d, placed } of runs.flatMap(([, stamps]) => stamps))
    savings.set(d, (savings.get(d) ?? -d.length - DEFINITION_COST) + placed.length - USE_COST)
  const paying = [...savings].filter(([d, saving]) => (always ? d.length > USE_COST : saving > 0))
  const isWorthIt = always || paying.reduce((sum, [, saving]) => sum + saving, 0) >= LEAST_SAVING
  const ids = new Map(
    isWorthIt ? paying.map(([d]) => [d, idFor(createElement('path', { d }))]) : [],
  )
  const stampsOf = new Map(runs)

  function rewrite(element: SvgElement): SvgElement {
    const stamps = stampsOf.get(element) ?? []
    if (!stamps.some(({ d }) => ids.has(d)))
      return {
        ...element,
        attributes: { ...element.attributes },
        children: element.children.map((node) => (isElement(node) ? rewrite(node) : { ...node })),
      }
    const rest = stamps
      .filter(({ d }) => !ids.has(d))
      .map(({ placed }) => placed)
      .join('')
    return createElement(
      'g',
      Object.fromEntries(Object.entries(element.attributes).filter(([name]) => name !== 'd')),
      [
        ...(rest ? [createElement('path', { [ROLE]: '', d: rest })] : []),
        ...stamps.flatMap(({ d, x, y }) =>
          ids.has(d)
            ? [
                createElement('use', {
                  [ROLE]: '',
                  href: `#${ids.get(d)}`,
                  x: String(x),
                  y: String(y),
                }),
              ]
            : [],
        ),
      ],
    )
  }
  return {
    glyphs: [...ids].map(([d, id]) => createElement('path', { [ROLE]: '', id, d })),
    rewrite,
  }
}
