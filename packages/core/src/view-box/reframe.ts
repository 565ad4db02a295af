import type { Box, SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import {
  ANIMATION,
  clone,
  createElement,
  DEFAULT_VIEWPORT,
  formatViewBox,
  hasElement,
  hrefOf,
  isElement,
  parseLength,
  placeOf,
  rootOf,
  textOf,
  UNDRAWN,
} from '@svgbake/svg'

export interface ViewBoxChange {
  /** What the drawing shows now, if it has a viewBox or a size. */
  viewport: Box | null
  next: Box
}

/** Whether a child of the root is about the whole drawing, and draws nothing. */
export function belongsToRoot({ name }: SvgElement): boolean {
  return /^(?:title|desc|metadata|style|script|view)$|:/.test(name)
}

/** False for an empty file, and for a sheet of definitions. */
export function hasDrawnContent(root: SvgElement): boolean {
  return root.children
    .filter(isElement)
    .some((child) => !UNDRAWN.test(child.name) && !belongsToRoot(child))
}

/** A width or height that keeps the drawing's scale. */
function resize(text: string, side: 'width' | 'height', { viewport, next }: ViewBoxChange): string {
  const length = parseLength(text)
  if (!length || length.unit === '%' || length.value <= 0) return text
  // Without a viewBox a user unit is a pixel.
  if (!viewport) return String(next[side])
  return Number(((length.value * next[side]) / viewport[side]).toPrecision(7)) + length.unit
}

/** A copy with the next viewBox, at the same scale. */
export function withViewBox(document: SvgDocument, change: ViewBoxChange): SvgDocument {
  const copy = clone(document)
  const { attributes } = rootOf(copy)
  attributes.viewBox = formatViewBox(change.next)
  for (const side of ['width', 'height'] as const) {
    if (attributes[side]) attributes[side] = resize(attributes[side], side, change)
    if (!attributes.style) continue
    const valueInStyle = new RegExp(String.raw`(?<=(?:^|;)\s*${side}\s*:)[^;]+`, 'gi')
    attributes.style = attributes.style.replace(valueInStyle, (text) => resize(text, side, change))
  }
  return copy
}

function staysInRoot(node: SvgNode): boolean {
  if (!isElement(node)) return false
  const animatesRoot = ANIMATION.test(node.name) && !hrefOf(node)
  return animatesRoot || belongsToRoot(node)
}

/** A copy with the next viewBox, whose content is nested in its old viewport, where percentages keep their meaning. */
export function withNestedContent(
  document: SvgDocument,
  change: ViewBoxChange,
  overflow: 'hidden' | 'visible',
): SvgDocument {
  const copy = withViewBox(document, change)
  const root = rootOf(copy)
  const old = change.viewport ?? DEFAULT_VIEWPORT
  const nested = createElement(
    'svg',
    { ...placeOf(old), viewBox: formatViewBox(old), overflow },
    root.children.filter((node) => !staysInRoot(node)),
  )
  // The drawing's rules for `svg` would apply to this one as well.
  if (hasElement(root, (element) => element.name === 'style' && /svg|\*/.test(textOf(element))))
    nested.attributes.style = `overflow:${overflow};width:${old.width}px;height:${old.height}px;opacity:1;transform:none;filter:none;animation:none`
  root.children = [...root.children.filter(staysInRoot), nested]
  return copy
}
