import type { Box, Size, SvgDocument, SvgElement } from '@svgbake/svg'
import { absoluteSizeOf, parsePixels, rootOf, viewportOf, writeSvg } from '@svgbake/svg'

/** Text as paths, as live text with subsets of its fonts, or some of each. */
export type TextForm = 'outline' | 'embed' | 'mixed'

export interface Baked {
  svg: string
  /** The user units that the drawing shows, or `null` if it has neither a viewBox nor a size. */
  viewBox: Box | null
  /** Its size in pixels: the root's own where that is absolute, else by the viewBox. */
  width: number | null
  height: number | null
  /** The size of what it was made from. */
  sourceBytes: number
  /** What became of its text. Absent if it has none, or all was left as it is. */
  textForm?: TextForm
  /** Of an inlined drawing: the ids of definitions that it shares with the page, each with a hash of its content. */
  definitions?: Record<string, string>
}

export function describeBaked(document: SvgDocument, sourceBytes: number): Baked {
  const root = rootOf(document)
  const { width = null, height = null } = sizeOf(root) ?? {}
  return { svg: writeSvg(document), viewBox: viewportOf(root), width, height, sourceBytes }
}

/** A root's size in pixels. With one side given, the other follows from the viewBox's proportions. */
export function sizeOf(root: SvgElement): Size | null {
  const size = absoluteSizeOf(root)
  const viewBox = viewportOf(root)
  if (size || !viewBox) return size
  const width = parsePixels(root.attributes.width)
  const height = parsePixels(root.attributes.height)
  const scale = width ? width / viewBox.width : (height || viewBox.height) / viewBox.height
  return { width: viewBox.width * scale, height: viewBox.height * scale }
}
