import { create, findAll, setAttributes } from './dom.ts'
import { copyForEvents, isInteractive, SELECTABLE } from './interactive-copy.ts'
import type { Selection } from './types.ts'

type OnSelect = (selection: Omit<Selection, 'frame'>) => void

const describe = ({ dataset }: SVGElement): Pick<Selection, 'id' | 'action' | 'value'> => ({
  id: dataset.id ?? null,
  action: dataset.action ?? null,
  value: dataset.value ?? null,
})

/** The same for an element and its like in the next frame. */
const keyOf = (element: SVGElement | null): string | null =>
  element && JSON.stringify(describe(element))

/**
 * What a `use` shows cannot be told apart by an event, whose target is the `use`, nor reached by the keyboard. So a
 * frame with selectable elements is shown as a copy beside the proskenion, which is hidden meanwhile.
 */
export class Selectables {
  readonly #svg: SVGSVGElement
  readonly #proskenion: SVGUseElement
  readonly #signal: AbortSignal
  readonly #onSelect: OnSelect
  #copy: SVGElement | undefined
  #pressed: SVGElement | null = null
  /** Whether the last release of the pointer was reported, so that its click must not be. */
  #reported = false

  constructor(
    svg: SVGSVGElement,
    proskenion: SVGUseElement,
    signal: AbortSignal,
    onSelect: OnSelect,
  ) {
    this.#svg = svg
    this.#proskenion = proskenion
    this.#signal = signal
    this.#onSelect = onSelect
    this.#listen('pointerdown', (element, { button }) => {
      this.#pressed = button === 0 ? element : null
      this.#reported = false
    })
    // When the frame changes between press and release, browsers send no click, or one to an ancestor.
    this.#listen('pointerup', (element, event) => {
      const pressed = this.#pressed
      this.#pressed = null
      this.#reported = !!element && !pressed?.isConnected && keyOf(element) === keyOf(pressed)
      if (this.#reported) this.#report(element!, event)
    })
    this.#listen('click', (element, event) => {
      // A screen reader's click has no count and no place.
      if (element && !(this.#reported && event.detail))
        this.#report(element, event.detail || event.clientX ? event : undefined)
    })
    this.#listen('keydown', (element, event) => {
      if (!element || (event.key !== 'Enter' && event.key !== ' ')) return
      event.preventDefault()
      if (!event.repeat) this.#report(element)
    })
  }

  /** Gives a frame's selectable elements to the user, and takes away those of the last. */
  show(frame?: Element): void {
    const focused = this.#copy?.querySelector<SVGElement>(':focus')
    this.#copy?.remove()
    const copy = frame && isInteractive(frame) ? copyForEvents(frame) : undefined
    this.#copy = copy
    this.#proskenion.style.display = copy ? 'none' : ''
    if (!copy) return
    this.#proskenion.after(copy)
    for (const text of findAll(copy, 'g[role=img]'))
      if (text.closest(SELECTABLE)) coverText(text as SVGGElement)
    const elements = findAll(copy, SELECTABLE)
    elements.forEach(makeButton)
    if (!focused) return
    const next = elements.find((element) => keyOf(element) === keyOf(focused)) ?? elements[0]
    next?.focus({ preventScroll: true })
  }

  #report(element: SVGElement, pointer?: MouseEvent): void {
    const { left, top, width, height } = element.getBoundingClientRect()
    const { x, y } = new DOMPoint(
      pointer?.clientX ?? left + width / 2,
      pointer?.clientY ?? top + height / 2,
    ).matrixTransform(this.#svg.getScreenCTM()!.inverse())
    this.#onSelect({ ...describe(element), x, y })
  }

  #listen<Name extends keyof SVGSVGElementEventMap>(
    name: Name,
    handle: (element: SVGElement | null, event: SVGSVGElementEventMap[Name]) => void,
  ): void {
    this.#svg.addEventListener(
      name,
      (event) => {
        const element = (event.target as Element).closest<SVGElement>(SELECTABLE)
        handle(this.#copy?.contains(element) ? element : null, event)
      },
      { signal: this.#signal },
    )
  }
}

/** Live text is hit anywhere in its box, but its outlines only on the ink. */
function coverText(text: SVGGElement): void {
  const { x, y, width, height } = text.getBBox()
  const cover = text.appendChild(create('rect'))
  setAttributes(cover, { x, y, width, height, fill: 'transparent', stroke: 'none' })
  if (text.matches(SELECTABLE)) text.removeAttribute('role')
}

/** The author's own attributes win. */
function makeButton(element: SVGElement): void {
  const { value, action, id } = describe(element)
  const hasName = element.textContent.trim() || element.querySelector('[aria-label]')
  const label = hasName ? {} : { 'aria-label': value ?? action ?? id ?? '' }
  const attributes = { tabindex: '0', role: 'button', cursor: 'pointer', ...label }
  for (const [name, text] of Object.entries(attributes))
    if (!element.hasAttribute(name)) element.setAttribute(name, text)
}
