import type { SvgDocument, SvgElement, SvgNode, SvgParent } from '@svgbake/svg'
import { isElement, textOf, writeSvg } from '@svgbake/svg'

/** Excalidraw's marks around its scene, and the text of a PlantUML, Mermaid or MathType diagram. */
const SOURCE_COMMENT =
  /^\s*(?:svg-source:|payload-(?:type|version|start|end)\b|SRC=\[|MD5=\[|MathType@)|@start[a-z]+\s/
/** Illustrator's own document, and the reference to it. */
const ILLUSTRATOR_SOURCE = /^\w+:(?:ai)?pgf(?:Ref)?$/
/** draw.io's diagram, plain or URL-encoded. */
const DRAWIO_SOURCE = /^\s*(?:<|%3C)mx(?:file|GraphModel)/i
/** What `metadata` holds when it only describes the drawing: RDF, XMP and Illustrator's slices. */
const DESCRIPTION = /(?:^|:)(?:RDF|xmpmeta|sfw)$/

/** Whether a node is part of the document from which an editor made the drawing, and can make it again. */
export function isEditorSource(node: SvgNode): boolean {
  if (node.type === 'comment') return SOURCE_COMMENT.test(node.value)
  if (node.type === 'instruction') return node.name === 'plantuml-src'
  if (!isElement(node)) return false
  if (node.name !== 'metadata') return ILLUSTRATOR_SOURCE.test(node.name)
  return node.children.some((child) =>
    isElement(child) ? !DESCRIPTION.test(child.name) : holdsSourceText(child),
  )
}

function holdsSourceText(node: SvgNode): boolean {
  return isEditorSource(node) || textOf(node).trim() !== ''
}

export function hasDrawioSource({ attributes }: SvgElement): boolean {
  return DRAWIO_SOURCE.test(attributes.content ?? '')
}

/** Whether the child at this index is Excalidraw's scene, which older versions write as bare text in the root. */
export function isBareScene({ children }: SvgParent, index: number): boolean {
  const before = children[index - 1]
  return (
    children[index]?.type === 'text' &&
    before?.type === 'comment' &&
    before.value.trim() === 'payload-start'
  )
}

/** All embedded source as text, without white space, to tell whether another document still has it. */
export function editorSourceOf(parent: SvgDocument | SvgElement): string {
  const parts = parent.children.map((node, index) => {
    if (isEditorSource(node) || isBareScene(parent, index)) return writeSvg(node).replace(/\s/g, '')
    if (!isElement(node)) return ''
    return (hasDrawioSource(node) ? node.attributes.content : '') + editorSourceOf(node)
  })
  return parts.join('')
}
