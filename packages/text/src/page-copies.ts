import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Size, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  clone,
  findElements,
  formatViewBox,
  hasElement,
  parseViewBox,
  rootOf,
  viewportOf,
  walk,
  writeSvg,
} from '@svgbake/svg'
import { CONDITIONAL } from './page/properties.ts'

/** A copy of a document, and the copy of each of its elements. */
export function copyOf(document: SvgDocument): [SvgDocument, Map<SvgElement, SvgElement>] {
  const copy = clone(document)
  const twins = findElements(copy)
  return [copy, new Map(findElements(document).map((element, index) => [element, twins[index]!]))]
}

/** Markup of a copy at this size: Chromium rounds font metrics to pixels, so layout depends on size. */
export function markupForPage(
  copy: SvgDocument,
  { width, height }: Size = DEFAULT_COMPARISON,
): string {
  const root = rootOf(copy)
  const viewport = viewportOf(root)
  return writeSvg({
    ...root,
    attributes: {
      ...root.attributes,
      width: String(width),
      height: String(height),
      ...(viewport && { viewBox: formatViewBox(viewport) }),
    },
  })
}

const CONDITIONS = ['systemLanguage', 'requiredExtensions', 'requiredFeatures']

/** Changes a copy so that the text for every reader is laid out. What stands in for an HTML label is left alone. */
export function openBranches(copy: SvgDocument): SvgDocument {
  walk(copy, (element) => {
    const isSwitch = element.name === 'switch'
    if (isSwitch && hasElement(element, ({ name }) => name === 'foreignObject')) return false
    if (isSwitch || CONDITIONS.some((name) => name in element.attributes))
      element.attributes[CONDITIONAL] = ''
    if (isSwitch) element.name = 'g'
    for (const name of CONDITIONS) delete element.attributes[name]
  })
  return copy
}

/** Makes a `symbol` or an inner `svg` draw its content as it is, while percentages in it keep their values. */
export function unscaleViewport(element: SvgElement): void {
  const { viewBox, width = '100%', height = '100%', ...rest } = element.attributes
  const box = parseViewBox(viewBox)
  Object.assign(element, {
    name: 'svg',
    attributes: {
      ...rest,
      x: '0',
      y: '0',
      width: String(box?.width ?? width),
      height: String(box?.height ?? height),
    },
  })
}
