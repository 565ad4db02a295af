import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, hrefOf, idOfAddress, mapParents } from '@svgbake/svg'
import { PAINT_PROPERTY, SHAPING_PROPERTY } from './page/states.ts'

const PLACE_ATTRIBUTE = /^(?:d?[xy]|rotate|textLength|startOffset|d|(?:xlink:)?href)$/

/** What SMIL does to the elements of a document. */
export interface Animations {
  /** Whether it moves, reshapes or removes glyphs of this text. */
  reshapes: (text: SvgElement) => boolean
  repaints: (text: SvgElement) => boolean
  targets: (element: SvgElement) => boolean
}

export function findAnimations(document: SvgDocument, ids: Map<string, SvgElement>): Animations {
  const parents = mapParents(document)
  const linked = (element: SvgElement): SvgElement | undefined =>
    ids.get(idOfAddress(hrefOf(element)) ?? '')
  const animated = new Map<unknown, string[]>()
  for (const animation of findElements(
    document,
    ({ name }) => name === 'animate' || name === 'set' || name === 'animateTransform',
  )) {
    const target = linked(animation) ?? parents.get(animation)
    animated.set(target, [
      ...(animated.get(target) ?? []),
      animation.attributes.attributeName ?? '',
    ])
  }
  const changes = (element: SvgElement | undefined, names: RegExp): boolean =>
    animated.get(element)?.some((name) => names.test(name)) ?? false
  const partsOf = (text: SvgElement): SvgElement[] => [text, ...findElements(text)]

  /** The elements below one whose inherited properties change, in the tree or through `use`. */
  function heirsOf(names: RegExp): Set<SvgElement> {
    const heirs = new Set(findElements(document, (element) => changes(element, names)))
    for (const heir of heirs) {
      for (const next of heir.name === 'use' ? [linked(heir)] : heir.children)
        if (next?.type === 'element') heirs.add(next)
    }
    return heirs
  }

  const restyled = heirsOf(SHAPING_PROPERTY)
  const repainted = heirsOf(PAINT_PROPERTY)
  return {
    reshapes: (text) =>
      partsOf(text).some(
        (part) =>
          restyled.has(part) ||
          changes(part, PLACE_ATTRIBUTE) ||
          (part !== text && changes(part, /^display$/)) ||
          (part.name === 'textPath' && changes(linked(part), /^(?:d|transform)$/)),
      ),
    repaints: (text) => partsOf(text).some((part) => repainted.has(part)),
    targets: (element) => animated.has(element),
  }
}
