import type { Box, SvgDocument } from '@svgbake/svg'
import { absoluteSizeOf, parsePixels, rootOf, viewportOf, writeSvg } from '@svgbake/svg'

export interface Baked {
  svg: string
  /** The user units that the drawing shows, or `null` if it has neither a viewBox nor a size. */
  viewBox: Box | null
  /** Its size in pixels: the root's own where that is absolute, else by the viewBox. */
  width: number | null
  height: number | null
  /** The size of what it was made from. */
  sourceBytes: number
  /** Of an inlined drawing: the ids of definitions that it shares with the page, each with a hash of its content. */
  definitions?: Record<string, string>
}

export function describeBaked(document: SvgDocument, sourceBytes: number): Baked {
  const root = rootOf(document)
  const viewBox = viewportOf(root)
  const [width, height] = [parsePixels(root.attributes.width), parsePixels(root.attributes.height)]
  // With one side given, the other follows from the viewBox's proportions.
  const scale = viewBox && (width ? width / viewBox.width : height ? height / viewBox.height : 1)
  const size =
    absoluteSizeOf(root) ??
    (viewBox && scale
      ? { width: viewBox.width * scale, height: viewBox.height * scale }
      : { width: null, height: null })
  return { svg: writeSvg(document), viewBox, ...size, sourceBytes }
}
