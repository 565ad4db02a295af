import { create, findAll, setAttributes } from './dom.ts'
import type { Selection } from './types.ts'

const SELECTABLE = '.selectable'

export interface Selector {
  /** Gives a frame's selectable elements to the user, and takes away those of the last. */
  show: (frame?: Element) => void
}

const describe = ({ dataset }: SVGElement): Pick<Selection, 'id' | 'action' | 'value'> => ({
  id: dataset.id ?? null,
  action: dataset.action ?? null,
  value: dataset.value ?? null,
})

/** The same for an element and its like in the next frame. */
const keyOf = (element: SVGElement | null): string | null =>
  element && JSON.stringify(describe(element))

function targetOf(use: Element): Element | null {
  return (
    (use.getRootNode() as Document).getElementById?.(
      (use as SVGUseElement).href.baseVal.slice(1),
    ) ?? null
  )
}

/** Whether there is a selectable element here, or behind a `use`. `seen` ends circles. */
function isInteractive(top: Element | null, seen = new Set<Element>()): boolean {
  if (!top || seen.has(top)) return false
  seen.add(top)
  return (
    top.matches(SELECTABLE) ||
    !!top.querySelector(SELECTABLE) ||
    [top, ...findAll(top, 'use')].some(
      (use) => use.localName === 'use' && isInteractive(targetOf(use), seen),
    )
  )
}

/** A copy without ids and definitions, in which each `use` that leads to something selectable is replaced by what it shows. */
function unfold(source: Element, path: Element[] = []): SVGElement {
  const target = source.localName === 'use' ? targetOf(source) : null
  const opens = target && !path.includes(target) && isInteractive(target)
  const copy = opens
    ? create('g')
    : source.localName === 'symbol'
      ? create('svg')
      : (source.cloneNode() as SVGElement)
  for (const attribute of source.attributes) copy.setAttributeNode(attribute.cloneNode() as Attr)
  if (source.id && source.matches(SELECTABLE)) copy.dataset.id ??= source.id
  copy.removeAttribute('id')
  const inside = [...path, source]
  if (opens) {
    const { x, y } = source as SVGUseElement
    const content = unfold(target, inside)
    copy.setAttribute(
      'transform',
      `${source.getAttribute('transform') ?? ''} translate(${x.baseVal.value} ${y.baseVal.value})`,
    )
    for (const name of ['width', 'height'])
      if (content.localName === 'svg' && source.hasAttribute(name))
        content.setAttribute(name, source.getAttribute(name)!)
    copy.append(content)
  }
  for (const child of source.childNodes) {
    if (child.nodeType !== Node.ELEMENT_NODE) copy.append(child.cloneNode())
    else if (!(child as Element).matches('defs,symbol'))
      copy.append(unfold(child as Element, inside))
  }
  return copy
}

/**
 * What a `use` shows cannot be told apart by an event, whose target is the `use`, nor reached by the keyboard. So a
 * frame with selectable elements is shown as a copy beside the proskenion, which is hidden meanwhile.
 */
export function createSelector(
  svg: SVGSVGElement,
  proskenion: SVGUseElement,
  signal: AbortSignal,
  select: (selection: Omit<Selection, 'frame'>) => void,
): Selector {
  let copy: SVGElement | undefined
  let pressed: SVGElement | null = null
  let answered = false

  function show(frame?: Element): void {
    const focused = copy?.querySelector<SVGElement>(':focus')
    copy?.remove()
    copy = frame && isInteractive(frame) ? unfold(frame) : undefined
    proskenion.style.display = copy ? 'none' : ''
    if (!copy) return
    proskenion.after(copy)
    const elements = findAll(copy, SELECTABLE)
    // Live text is hit anywhere in its box, but its outlines only on the ink.
    for (const text of findAll(copy, 'g[role=img]').filter((group) => group.closest(SELECTABLE))) {
      const { x, y, width, height } = (text as SVGGElement).getBBox()
      setAttributes(text.appendChild(create('rect')), {
        x,
        y,
        width,
        height,
        fill: 'transparent',
        stroke: 'none',
      })
      if (text.matches(SELECTABLE)) text.removeAttribute('role')
    }
    for (const element of elements) {
      const { value, action, id } = describe(element)
      const label =
        element.textContent.trim() || element.querySelector('[aria-label]')
          ? {}
          : { 'aria-label': value ?? action ?? id ?? '' }
      setAttributes(
        element,
        Object.fromEntries(
          Object.entries({ tabindex: 0, role: 'button', cursor: 'pointer', ...label }).filter(
            ([name]) => !element.hasAttribute(name),
          ),
        ),
      )
    }
    if (focused)
      (elements.find((element) => keyOf(element) === keyOf(focused)) ?? elements[0])?.focus({
        preventScroll: true,
      })
  }

  function report(element: SVGElement, pointer?: MouseEvent): void {
    const { left, top, width, height } = element.getBoundingClientRect()
    const { x, y } = new DOMPoint(
      pointer?.clientX ?? left + width / 2,
      pointer?.clientY ?? top + height / 2,
    ).matrixTransform(svg.getScreenCTM()!.inverse())
    select({ ...describe(element), x, y })
  }

  function listen<Name extends keyof SVGSVGElementEventMap>(
    name: Name,
    handle: (element: SVGElement | null, event: SVGSVGElementEventMap[Name]) => void,
  ): void {
    svg.addEventListener(
      name,
      (event) => {
        const element = (event.target as Element).closest<SVGElement>(SELECTABLE)
        handle(copy?.contains(element) ? element : null, event)
      },
      { signal },
    )
  }

  listen('pointerdown', (element, { button }) => {
    pressed = button === 0 ? element : null
    answered = false
  })
  // When the frame changes between press and release, browsers send no click, or one to an ancestor.
  listen('pointerup', (element, event) => {
    answered = !!element && !pressed?.isConnected && keyOf(element) === keyOf(pressed)
    pressed = null
    if (answered) report(element!, event)
  })
  listen('click', (element, event) => {
    // A screen reader's click has no count and no place.
    if (element && !(answered && event.detail))
      report(element, event.detail || event.clientX ? event : undefined)
  })
  listen('keydown', (element, event) => {
    if (!element || (event.key !== 'Enter' && event.key !== ' ')) return
    event.preventDefault()
    if (!event.repeat) report(element)
  })
  return { show }
}
