import { SVG_NAMESPACE } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'

export function fail(code: string, message: string, remedy: string): never {
  throw new SvgbakeError({ code, message, remedy })
}

export function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value))
}

export function create<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  id?: string,
  ...children: Node[]
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS(SVG_NAMESPACE, name)
  if (id) element.id = id
  element.append(...children)
  return element
}

export const findAll = (top: Element, selector = '*'): SVGElement[] => [
  ...top.querySelectorAll<SVGElement>(selector),
]
