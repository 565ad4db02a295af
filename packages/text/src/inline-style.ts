import type { SvgElement } from '@svgbake/svg'

/** Adds declarations to the end of an element's `style` attribute. */
export function addStyle({ attributes }: SvgElement, declarations: string): void {
  const own = attributes.style?.trimEnd() ?? ''
  const separator = own === '' || own.endsWith(';') ? '' : ';'
  attributes.style = own + separator + declarations
}
