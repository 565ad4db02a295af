export type { Border, BorderOptions } from './live/border.ts'
export { showTrueBBoxBorder } from './live/border.ts'
export type { Expansion, MeasureOptions } from './live/boxes.ts'
export {
  getSvgElementLocalBBox,
  getSvgElementsUnionVisualBBox,
  getSvgElementVisibleAndFullBBoxes,
  getSvgElementVisualBBoxTwoPassAggressive,
  getSvgElementVisualBBoxTwoPassAggressive as measureElement,
  getSvgRootViewBoxExpansionForFullDrawing,
} from './live/boxes.ts'
export { waitForDocumentFonts } from './live/fonts.ts'
export type { Reframed, ReframeOptions, VisibilityList } from './live/reframe.ts'
export { setViewBoxOnObjects } from './live/reframe.ts'
export type { Target } from './live/targets.ts'
export type { Box } from '@svgbake/svg'
