import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Box, Size, SvgDocument, SvgElement } from '@svgbake/svg'
import { formatViewBox, hasElement, isElement, padBox, rootOf, viewportOf } from '@svgbake/svg'
import { formatMatrix } from './contours.ts'
import { addStyle } from './markup.ts'
import type { TextLayout } from './page/layout.ts'
import { openBranches, unscaleViewport } from './page-copies.ts'

/** The place of one text on a sheet. */
export interface Cell {
  /** In pixels. */
  region: Box
  /** The same region in the text's user units. */
  shown: Box
}

/** Texts side by side, each at a size at which it can be judged, wherever and whenever the drawing shows it. */
export interface Sheet<Text> extends Size {
  cells: Map<Text, Cell>
}

/** In pixels. */
const [PROOF_SIZE, SIDE, LONGEST] = [40, 1200, 4000]

const GRAPHIC = /^(?:path|rect|circle|ellipse|line|polyline|polygon|image|use|text|foreignObject)$/
const GROUP = /^(?:g|a|svg|switch)$/
const BARE = [
  'display:inline',
  'visibility:visible',
  'opacity:1',
  'overflow:visible',
  'transform-origin:0 0',
  'transform-box:view-box',
  ...[
    'transform',
    'translate',
    'rotate',
    'scale',
    'offset',
    'clip-path',
    'mask',
    'filter',
    'animation',
    'background',
  ].map((name) => `${name}:none`),
]
  .map((declaration) => `${declaration}!important`)
  .join(';')

export function planSheets<Text extends { layout: TextLayout }>(texts: Text[]): Sheet<Text>[] {
  const sheets: Sheet<Text>[] = []
  let [x, y] = [0, 0]
  for (const text of texts) {
    const size = Math.max(...Object.values(text.layout.metrics).map((metrics) => metrics.size))
    if (size === 0) continue
    const shown = padBox(text.layout.box, size / 2)
    const scale = Math.min(PROOF_SIZE / size, LONGEST / Math.max(shown.width, shown.height))
    const [width, height] = [Math.ceil(shown.width * scale), Math.ceil(shown.height * scale)]
    let sheet = sheets.at(-1)
    if (sheet && x + width > SIDE) [x, y] = [0, sheet.height]
    if (!sheet || y + height > SIDE) {
      sheets.push((sheet = { width: 0, height: 0, cells: new Map() }))
      x = y = 0
    }
    sheet.cells.set(text, {
      region: { x, y, width, height },
      shown: { ...shown, width: width / scale, height: height / scale },
    })
    sheet.width = Math.max(sheet.width, (x += width))
    sheet.height = Math.max(sheet.height, y + height)
  }
  return sheets
}

/**
 * Turns a copy of the drawing into a sheet. The texts stay where they are in the tree, so that they keep their styles
 * and their percentages. What is around them loses its effects, and all else is hidden.
 */
export function arrangeSheet(copy: SvgDocument, size: Size, cells: Map<SvgElement, Cell>): void {
  const root = rootOf(openBranches(copy))
  const viewport = viewportOf(root) ?? {
    x: 0,
    y: 0,
    width: DEFAULT_COMPARISON.width,
    height: DEFAULT_COMPARISON.height,
  }
  const unit = 1 / Math.min(size.width / viewport.width, size.height / viewport.height)

  function arrange(element: SvgElement): void {
    const cell = cells.get(element)
    if (cell) {
      const { region, shown } = cell
      const scale = (unit * region.width) / shown.width
      addStyle(
        element,
        `${BARE};transform:${formatMatrix([scale, 0, 0, scale, unit * region.x - scale * shown.x, unit * region.y - scale * shown.y]).replaceAll(' ', ',')}!important`,
      )
    } else if (GRAPHIC.test(element.name)) {
      // A text may follow a path, and one that is not displayed loses its transform's origin.
      addStyle(
        element,
        element.name === 'path'
          ? 'visibility:hidden!important;filter:none!important'
          : 'display:none!important',
      )
    } else if (GROUP.test(element.name) || hasElement(element, (inner) => cells.has(inner))) {
      if (element.name === 'symbol' || (element.name === 'svg' && element !== root))
        unscaleViewport(element)
      else if (!GROUP.test(element.name)) element.name = 'g'
      addStyle(element, BARE)
      element.children.filter(isElement).forEach(arrange)
    }
    if (element.name !== 'style')
      element.children = element.children.filter(
        (child) => !isElement(child) || !/^(?:set|animate.*)$/.test(child.name),
      )
  }
  arrange(root)
  Object.assign(root.attributes, {
    viewBox: formatViewBox({ ...viewport, x: 0, y: 0 }),
    preserveAspectRatio: 'xMinYMin',
  })
  addStyle(root, `width:${size.width}px!important;height:${size.height}px!important`)
}
