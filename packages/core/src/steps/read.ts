import type { SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { decodeSvg, isElement, limitUseExpansion, parseSvg, rootOf } from '@svgbake/svg'
import type { Job } from '../job.ts'

export function readDrawing(content: string | Uint8Array, { options }: Pick<Job, 'options'>): SvgDocument {
  const document = parseSvg(decodeSvg(content, options.limits), options.limits)
  limitUseExpansion(document, options.limits)
  const root = rootOf(document)
  root.children = root.children.flatMap(unwrapIllustrator)
  return document
}

const isForIllustrator = ({ attributes }: SvgElement): boolean => /^https?:\/\/ns\.adobe\.com\//.test(attributes.requiredExtensions ?? '')

/** To keep a file editable, Illustrator puts the drawing in a `switch`, behind a `foreignObject` that only it can show. */
function unwrapIllustrator(node: SvgNode): SvgNode[] {
  if (!isElement(node) || node.name !== 'switch' || Object.keys(node.attributes).length > 0) return [node]
  const [first, drawing, ...others] = node.children.filter(isElement)
  const isWrapper = first && isForIllustrator(first) && drawing && others.length === 0
    && !['requiredExtensions', 'systemLanguage'].some(condition => condition in drawing.attributes)
  return [isWrapper ? drawing : node]
}
