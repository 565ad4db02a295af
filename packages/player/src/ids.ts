import { findAll } from './dom.ts'

/** Random, because a page may hold two copies of this module. */
export const createSuffix = (): string => `_${Math.random().toString(36).slice(2, 9)}`

/**
 * Adds a suffix to the ids below `top`, and to every reference: one that leads nowhere must not find something in the
 * page. `renameIds` of the svg package works on another tree, and its CSS tokenizer is as large as the whole player.
 */
export function suffixIds(top: Element, suffix: string): void {
  for (const element of findAll(top)) {
    if (element.id && element.matches('.selectable')) element.dataset.id ??= element.id
    for (const attribute of element.attributes) {
      const { localName, value } = attribute
      if (localName === 'id' || (localName === 'href' && /^\s*#/.test(value)))
        attribute.value = value.trim() + suffix
      else if (/^aria-(?:labelled|described)by$/.test(localName))
        attribute.value = value.replace(/\S+/g, `$&${suffix}`)
      else if (!localName.startsWith('data-') && /url\(/i.test(value))
        attribute.value = value.replace(/url\(\s*(?:"#[^"]*|'#[^']*|#[^\s)]*)/gi, `$&${suffix}`)
    }
  }
}

/** Whether something outside `svg` has one of the ids inside it, or may have once it is in a page. */
export function sharesIds(svg: Element): boolean {
  const own = new Set(findAll(svg, '[id]').map(({ id }) => id))
  return (
    !svg.isConnected ||
    findAll(svg.getRootNode() as Element, '[id]').some(
      (element) => own.has(element.id) && !svg.contains(element),
    )
  )
}
