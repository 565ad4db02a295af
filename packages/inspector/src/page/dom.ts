import { SVG_NAMESPACE } from '@svgbake/svg'

type DomAttributes = Record<string, string | number | boolean | undefined>
/** A string is always text, never markup. */
export type Child = Node | string | false | null | undefined

function fill<E extends Element>(element: E, attributes: DomAttributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value))
  }
  setChildren(element, children)
  return element
}

export function setChildren(element: Element, children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)))
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: DomAttributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return fill(document.createElement(name), attributes, children)
}

export function icon(path: string): SVGSVGElement {
  const shape = fill(document.createElementNS(SVG_NAMESPACE, 'path'), { d: path }, [])
  return fill(
    document.createElementNS(SVG_NAMESPACE, 'svg'),
    { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    [shape],
  )
}

/** Radio buttons that look like one control. */
export function segments<Value extends string>(
  name: string,
  labels: Record<Value, string>,
  initial: NoInfer<Value>,
  onChange: (value: Value) => void,
): HTMLElement {
  return html(
    'div',
    { class: 'segments', role: 'radiogroup', 'aria-label': name },
    ...(Object.keys(labels) as Value[]).map((value) => {
      const input = html('input', { type: 'radio', name, value, checked: value === initial })
      input.addEventListener('change', () => onChange(value))
      return html('label', {}, input, labels[value])
    }),
  )
}
