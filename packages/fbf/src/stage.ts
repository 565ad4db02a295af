import type { Box, SvgElement } from '@svgbake/svg'
import {
  createElement,
  formatNumber,
  formatViewBox,
  hasElement,
  parseDeclarations,
  SVG_NAMESPACE,
  writeSvg,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import type { FrameOptions } from './options.ts'

/** Where a drawing goes: its own viewBox, and the rectangle of the stage that this fills. */
export interface StagePlacement {
  viewBox: Box
  area: Box
  /** Whether the stage's viewport can serve as the drawing's own. */
  direct: boolean
  /** Whether ink outside the viewBox is cut off. */
  clips: boolean
}

/** Attributes of a root that describe the viewport or the file, and mean nothing on a group. */
const VIEWPORT =
  /^(?:xmlns.*|x|y|width|height|viewBox|preserveAspectRatio|version|baseProfile|overflow|enable-background|zoomAndPan|role|aria-.*)$/

export function createStageRoot(viewBox: Box, attributes: Record<string, string>): SvgElement {
  return createElement('svg', {
    xmlns: SVG_NAMESPACE,
    'xmlns:xlink': XLINK_NAMESPACE,
    viewBox: formatViewBox(viewBox),
    ...attributes,
  })
}

export function fitOnStage(viewBox: Box, stage: Box, { align, keepRatio }: FrameOptions): Box {
  if (!keepRatio) return stage
  const scale = Math.min(stage.width / viewBox.width, stage.height / viewBox.height)
  const width = viewBox.width * scale
  const height = viewBox.height * scale
  const share = align === 'center' ? 0.5 : 0
  return {
    x: stage.x + (stage.width - width) * share,
    y: stage.y + (stage.height - height) * share,
    width,
    height,
  }
}

function boxAttributes({ x, y, width, height }: Box): Record<string, string> {
  return {
    x: formatNumber(x, 6),
    y: formatNumber(y, 6),
    width: formatNumber(width, 6),
    height: formatNumber(height, 6),
  }
}

const areaAttributes = (area: Box): Record<string, string> => ({
  ...boxAttributes(area),
  preserveAspectRatio: 'none',
})

/** The colour behind a drawing, from a root whose styles are inlined. A group has no background. */
export function backgroundOf({ attributes }: SvgElement): string | undefined {
  const color = new Map(parseDeclarations(attributes.style ?? '')).get('background-color')
  return /^(?:initial|unset|inherit|transparent)$/.test(color ?? '') ? undefined : color
}

/** A drawing's content as a group on the stage. A viewport of its own keeps its percentages and its clipping. */
export function placeContent(
  root: SvgElement,
  { viewBox, area, direct, clips }: StagePlacement,
): SvgElement {
  const attributes = Object.fromEntries(
    Object.entries(root.attributes).filter(([name]) => !VIEWPORT.test(name)),
  )
  // A file blends with nothing behind it.
  if (hasElement(root, (child) => /mix-blend-mode:(?!normal)/.test(child.attributes.style ?? '')))
    attributes.style = `isolation:isolate;${attributes.style ?? ''}`
  const fill = backgroundOf(root)
  const background = fill
    ? [
        createElement('rect', {
          ...boxAttributes(viewBox),
          fill,
          'fill-opacity': '1',
          stroke: 'none',
        }),
      ]
    : []
  if (fill)
    attributes.style = parseDeclarations(attributes.style!)
      .filter(([name]) => !name.startsWith('background'))
      .map((pair) => pair.join(':'))
      .join(';')
  if (!attributes.style) delete attributes.style
  const content = createElement('g', attributes, [...background, ...root.children])
  if (direct) return content
  return createElement('g', {}, [
    createElement(
      'svg',
      {
        ...areaAttributes(area),
        viewBox: formatViewBox(viewBox),
        ...(clips ? {} : { overflow: 'visible' }),
      },
      [content],
    ),
  ])
}

/** A drawing as an image on the stage, where it stays a document of its own. */
export function placeImage(
  root: SvgElement,
  { viewBox, area }: Pick<StagePlacement, 'viewBox' | 'area'>,
): SvgElement {
  const { width = '', height = '' } = areaAttributes(area)
  const markup = writeSvg({
    ...root,
    attributes: {
      ...root.attributes,
      viewBox: formatViewBox(viewBox),
      width,
      height,
      preserveAspectRatio: 'none',
    },
  })
  return createElement('image', {
    ...areaAttributes(area),
    'xlink:href': toBase64Uri('image/svg+xml', Buffer.from(markup)),
  })
}

export function placeBitmap(
  uri: string,
  stage: Box,
  { align, keepRatio }: FrameOptions,
): SvgElement {
  const alignment = align === 'center' ? 'xMidYMid' : 'xMinYMin'
  return createElement('image', {
    ...areaAttributes(stage),
    preserveAspectRatio: keepRatio ? alignment : 'none',
    'xlink:href': uri,
  })
}
