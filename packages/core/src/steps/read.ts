import type { SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { hasElement, isElement, limitUseExpansion, parseSvg, walk } from '@svgbake/svg'
import { decodeSvg } from '@svgbake/svg/decode'
import type { Job } from '../job.ts'

export function readDrawing(
  content: string | Uint8Array,
  { options }: Pick<Job, 'options'>,
): SvgDocument {
  const document = parseSvg(decodeSvg(content, options.limits), options.limits)
  limitUseExpansion(document, options.limits)
  // Illustrator finds its own document through one of its `foreignObject` elements.
  const keepsIllustratorData =
    options.keepSource && hasElement(document, ({ name }) => /:(?:ai)?pgf$/.test(name))
  if (!keepsIllustratorData) walk(document, dropIllustratorData)
  return document
}

const isIllustratorData = (node: SvgNode): boolean =>
  isElement(node) &&
  node.name === 'foreignObject' &&
  /^https?:\/\/ns\.adobe\.com\//.test(node.attributes.requiredExtensions ?? '')

/**
 * To keep a file editable, Illustrator puts the drawing, and each text, in a `switch` behind a
 * `foreignObject` that only it can show.
 */
function dropIllustratorData(element: SvgElement): void {
  if (!element.children.some(isIllustratorData)) return
  element.children = element.children.filter((child) => !isIllustratorData(child))
  const [drawing, ...others] = element.children.filter(isElement)
  const isIdleSwitch =
    element.name === 'switch' &&
    drawing &&
    others.length === 0 &&
    Object.keys(element.attributes).every((name) => name.startsWith('i:')) &&
    !['requiredExtensions', 'systemLanguage'].some((condition) => condition in drawing.attributes)
  if (isIdleSwitch) dropIllustratorData(Object.assign(element, drawing))
}
