import { mapIds, referencesOf } from './ids.ts'
import type { SvgElement, SvgNode, SvgParent } from './tree.ts'
import { createElement, findElements, isElement, mapParents } from './tree.ts'

/** Elements that draw nothing where they stand. What they hold is drawn only through a reference. */
export const DEFINITION =
  /^(?:defs|symbol|clipPath|mask|marker|pattern|filter|(?:linear|radial)Gradient)$/
/** The same, and style sheets. */
export const UNDRAWN = new RegExp(`${DEFINITION.source}|^style$`)

/**
 * A selector that depends on an element's neighbours, which isolating removes: `:nth-child` and
 * its kin, `:has()`, or the combinators `+` and `~`. `~=` is an attribute test.
 */
export const POSITIONAL_SELECTOR = /(?::(?:nth-|first-|last-|only-|has\()|[+~][^=])[^{};]*\{/

/**
 * Takes single elements out of a drawing, each with all that it needs. The drawing itself is not
 * changed.
 */
export class Isolator {
  readonly ids: Map<string, SvgElement>
  readonly sheets: SvgElement[]
  readonly #parents: Map<SvgElement, SvgParent>

  constructor(readonly root: SvgElement) {
    this.ids = mapIds({ type: 'root', children: [root] })
    this.sheets = findElements(root, ({ name }) => name === 'style')
    this.#parents = mapParents(root)
  }

  /** An element and its ancestors. */
  lineageOf(element: SvgElement): SvgElement[] {
    const parent = this.#parents.get(element)
    return parent?.type === 'element' ? [element, ...this.lineageOf(parent)] : [element]
  }

  isDrawn(element: SvgElement): boolean {
    return !this.lineageOf(element).some(({ name }) => UNDRAWN.test(name))
  }

  /**
   * The elements to keep whole: the target, the style sheets, and all that they or their ancestors
   * refer to, however indirectly.
   */
  needsOf(target: SvgElement): Set<SvgElement> {
    const lineage = this.lineageOf(target)
    const needed = new Set([target, ...this.sheets])
    // A set's loop also visits what is added on the way.
    for (const element of needed) {
      const related = [...this.lineageOf(element), ...findElements(element)]
      for (const { id, kind } of related.flatMap(referencesOf)) {
        const found = kind === 'selector' ? undefined : this.ids.get(id)
        if (found && !lineage.includes(found)) needed.add(found)
      }
    }
    return needed
  }

  /**
   * A root that draws only `target`, and shares its nodes with the drawing. Definitions stay under
   * their own ancestors, from which they inherit, and go into a `defs` if they would be drawn.
   * `stays` picks other children of the target's ancestors.
   */
  isolate(target: SvgElement, stays: (child: SvgElement) => boolean): SvgElement {
    const needed = this.needsOf(target)
    const holders = new Set([...needed].flatMap((element) => this.lineageOf(element)))
    const shown = new Set(this.isDrawn(target) ? this.lineageOf(target) : [])

    const prune = (element: SvgElement): SvgElement => {
      if (needed.has(element)) return element
      const draws = shown.has(element) || element === this.root
      const children: SvgNode[] = []
      for (const child of element.children) {
        if (!isElement(child)) continue
        if (holders.has(child)) {
          const wouldBeDrawn = draws && !shown.has(child) && !UNDRAWN.test(child.name)
          const pruned = prune(child)
          children.push(wouldBeDrawn ? createElement('defs', {}, [pruned]) : pruned)
        } else if (shown.has(element) && stays(child)) {
          children.push(child)
        }
      }
      return { ...element, children }
    }
    return prune(this.root)
  }
}
