import { create, findAll } from './dom.ts'

export const SELECTABLE = '.selectable'

function targetOf(use: Element): Element | null {
  return (
    (use.getRootNode() as Document).getElementById?.(
      (use as SVGUseElement).href.baseVal.slice(1),
    ) ?? null
  )
}

/** Whether there is a selectable element here, or behind a `use`. `seen` ends circles. */
export function isInteractive(top: Element | null, seen = new Set<Element>()): boolean {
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

/**
 * A copy without ids and definitions, in which each `use` that leads to something selectable is
 * replaced by what it shows.
 */
export function copyForEvents(source: Element, path: Element[] = []): SVGElement {
  const target = source.localName === 'use' ? targetOf(source) : null
  const opens = target && !path.includes(target) && isInteractive(target)
  const copy = opens ? create('g') : emptyCopyOf(source)
  for (const attribute of source.attributes) copy.setAttributeNode(attribute.cloneNode() as Attr)
  if (source.id && source.matches(SELECTABLE)) copy.dataset.id ??= source.id
  copy.removeAttribute('id')
  const inside = [...path, source]
  if (opens) {
    const { x, y } = source as SVGUseElement
    const content = copyForEvents(target, inside)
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
      copy.append(copyForEvents(child as Element, inside))
  }
  return copy
}

const emptyCopyOf = (source: Element): SVGElement =>
  source.localName === 'symbol' ? create('svg') : (source.cloneNode() as SVGElement)
