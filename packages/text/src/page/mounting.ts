import { withMounted } from '@svgbake/measure/mount'
import type { Size } from '@svgbake/svg'
import { KEY } from './properties.ts'

/** A drawing in the page, with all of its text laid out. */
export interface Shown {
  root: SVGSVGElement
  /** The elements that were not displayed. */
  revealed: Set<Element>
}

/** Holds the address of a `use` that has been emptied. */
export const TARGET = 'data-svgbake-target'

export function keyOf(element: Element): string {
  return element.getAttribute(KEY)!
}

export function textsOf(root: Element): SVGTextElement[] {
  return [...root.querySelectorAll<SVGTextElement>(`text[${KEY}]`)]
}

export function partsOf(text: Element): Element[] {
  return [text, ...text.querySelectorAll(`[${KEY}]`)]
}

/** An element and its ancestors, from the inside. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = []
  for (let outer: Element | null = element; outer; outer = outer.parentElement) lineage.push(outer)
  return lineage
}

/** Asks the browser only once about each element. */
export function remember<T>(ask: (element: Element) => T): (element: Element) => T {
  const answers = new Map<Element, T>()
  return (element) => {
    if (!answers.has(element)) answers.set(element, ask(element))
    return answers.get(element)!
  }
}

/** Scripts cannot see the copies that `use` makes, and a recording has enough of them to take seconds. */
export function emptyUses(root: SVGSVGElement): void {
  for (const use of root.querySelectorAll('use')) {
    use.setAttribute(TARGET, use.href.baseVal.trim())
    use.href.baseVal = ''
  }
}

export function show<T>(
  markup: string,
  { width, height }: Size,
  read: (shown: Shown) => T | Promise<T>,
): Promise<T> {
  function prepare(root: SVGSVGElement): T | Promise<T> {
    for (const foreign of root.querySelectorAll('foreignObject')) foreign.replaceChildren()
    emptyUses(root)
    // Hidden text may be shown later, by an animation or a class.
    const around = new Set(textsOf(root).flatMap(lineageOf))
    const hidden = [...around].filter((element) => getComputedStyle(element).display === 'none')
    for (const element of hidden as SVGElement[])
      element.style?.setProperty('display', 'inline', 'important')
    return read({ root, revealed: new Set(hidden) })
  }
  return withMounted(markup, prepare, { width, height })
}
