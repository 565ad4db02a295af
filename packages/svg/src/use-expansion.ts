import { idOfAddress, mapIds } from './ids.ts'
import type { Limits } from './limits.ts'
import { limitError } from './limits.ts'
import type { SvgDocument, SvgElement } from './tree.ts'
import { findElements, hrefOf, isElement } from './tree.ts'

/**
 * Throws if the `use` elements stand for too many others. A few nested ones can stand for billions,
 * which a browser would build.
 */
export function limitUseExpansion(document: SvgDocument, limits: Limits): void {
  const uses = findElements(document, ({ name }) => name === 'use')
  if (uses.length === 0) return
  const ids = mapIds(document)
  const sizes = new Map<SvgElement, number>()

  function sizeOf(element: SvgElement, depth: number): number {
    if (sizes.has(element)) return sizes.get(element)!
    if (depth > 4 * limits.depth)
      throw limitError('depth', limits, 'The use elements are nested too deeply', element.position)
    // A use that leads back to itself draws nothing.
    sizes.set(element, 0)
    const target = element.name === 'use' ? ids.get(idOfAddress(hrefOf(element)) ?? '') : undefined
    const parts = target ? [target] : element.children.filter(isElement)
    let size = 1
    for (const part of parts) size += sizeOf(part, depth + 1)
    sizes.set(element, size)
    return size
  }

  let total = 0
  for (const use of uses) {
    total += sizeOf(use, 0) - 1
    if (total > limits.useExpansion)
      throw limitError(
        'useExpansion',
        limits,
        'The use elements expand to too many others',
        use.position,
      )
  }
}
