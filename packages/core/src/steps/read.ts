import type { SvgDocument, SvgNode } from '@svgbake/svg'
import { decodeSvg, isElement, limitUseExpansion, parseSvg, walk } from '@svgbake/svg'
import type { Job } from '../job.ts'

export function readDrawing(content: string | Uint8Array, { options }: Pick<Job, 'options'>): SvgDocument {
  const document = parseSvg(decodeSvg(content, options.limits), options.limits)
  limitUseExpansion(document, options.limits)
  walk(document, (element) => {
    if (element.children.some(child => isIllustratorData(child) || holdsIllustratorData(child))) element.children = element.children.flatMap(unwrapIllustrator)
  })
  return document
}

const isIllustratorData = (node: SvgNode): boolean => isElement(node) && node.name === 'foreignObject' && /^https?:\/\/ns\.adobe\.com\//.test(node.attributes.requiredExtensions ?? '')
const holdsIllustratorData = (node: SvgNode): boolean => isElement(node) && node.name === 'switch' && node.children.some(isIllustratorData)

/** To keep a file editable, Illustrator puts the drawing, and each text, in a `switch` behind a `foreignObject` that only it can show. */
function unwrapIllustrator(node: SvgNode): SvgNode[] {
  if (isIllustratorData(node)) return []
  if (!isElement(node) || !holdsIllustratorData(node)) return [node]
  node.children = node.children.filter(child => !isIllustratorData(child))
  const [drawing, ...others] = node.children.filter(isElement)
  const isIdle = drawing && others.length === 0 && Object.keys(node.attributes).every(name => name.startsWith('i:'))
    && !['requiredExtensions', 'systemLanguage'].some(condition => condition in drawing.attributes)
  return [isIdle ? drawing : node]
}
