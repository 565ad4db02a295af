/** Changes to a drawing in a page that can be undone. */
export class Edits {
  readonly #before: { element: Element; attribute: string; value: string | null }[] = []

  set(element: Element, attribute: string, value: string): void {
    this.#remember(element, attribute)
    element.setAttribute(attribute, value)
  }

  show(element: SVGElement): void {
    if (element.style?.display !== 'none') return
    this.#remember(element, 'style')
    element.style.display = ''
  }

  hide(element: SVGElement): void {
    if (!element.style || element.style.display === 'none') return
    this.#remember(element, 'style')
    element.style.display = 'none'
  }

  undo(): void {
    for (const { element, attribute, value } of this.#before.splice(0).reverse()) {
      // Chromium leaves an empty `style` behind if it is removed without being set first.
      element.setAttribute(attribute, value ?? '')
      if (value === null) element.removeAttribute(attribute)
    }
  }

  #remember(element: Element, attribute: string): void {
    this.#before.push({ element, attribute, value: element.getAttribute(attribute) })
  }
}
