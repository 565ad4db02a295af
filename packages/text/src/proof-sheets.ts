import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Box, Size, SvgDocument, SvgElement, SvgNode } from '@svgbake/svg'
import { formatViewBox, hasElement, isElement, padBox, rootOf, viewportOf } from '@svgbake/svg'
import { formatMatrix, invert, pointsOf } from './contours.ts'
import { addStyle } from './inline-style.ts'
import type { TextLayout } from './page/layout.ts'
import { openBranches, unscaleViewport } from './page-copies.ts'
import { PROOF_SIZE } from './page/properties.ts'
import { dependsOnPosition } from './selectors.ts'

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
const SIDE = 1200
const LONGEST = 4000

const GRAPHIC = /^(?:path|rect|circle|ellipse|line|polyline|polygon|image|use|text|foreignObject)$/
const GROUP = /^(?:g|a|svg|switch)$/
const SMIL = /^(?:set|animate.*)$/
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

/** As much of a box as fits in a square of this side, as near as can be to the middle of the picture. */
function cropAround(box: Box, { toPicture }: TextLayout, side: number): Box {
  const middle = [DEFAULT_COMPARISON.width / 2, DEFAULT_COMPARISON.height / 2]
  const [x, y] = pointsOf(middle, invert(toPicture))[0]!
  const width = Math.min(box.width, side)
  const height = Math.min(box.height, side)
  return {
    x: Math.max(box.x, Math.min(x - width / 2 || 0, box.x + box.width - width)),
    y: Math.max(box.y, Math.min(y - height / 2 || 0, box.y + box.height - height)),
    width,
    height,
  }
}

/** The scale at which an area around a text is shown, and the part of the area that then fits. */
function chooseScale(area: Box, size: number, layout: TextLayout): { area: Box; scale: number } {
  const scale = Math.min(PROOF_SIZE / size, LONGEST / Math.max(area.width, area.height))
  if (!layout.followsScale) return { area, scale }
  const inPicture = Math.hypot(...layout.toPicture.slice(0, 4)) / Math.SQRT2 || scale
  return { area: cropAround(area, layout, LONGEST / inPicture), scale: inPicture }
}

/** The part of a text's plane that its cell shows, and the cell's size in pixels. None for a text of no size. */
function measureCell(layout: TextLayout): (Size & { shown: Box }) | undefined {
  const { metrics, box } = layout
  const size = Math.max(...Object.values(metrics).map((line) => line.size))
  if (size === 0) return undefined
  const { area: padded, scale } = chooseScale(padBox(box, size / 2), size, layout)
  const width = Math.ceil(padded.width * scale)
  const height = Math.ceil(padded.height * scale)
  return { width, height, shown: { ...padded, width: width / scale, height: height / scale } }
}

/** Fills sheets with texts, row by row. */
export function planSheets<Text extends { layout: TextLayout }>(texts: Text[]): Sheet<Text>[] {
  const sheets: Sheet<Text>[] = []
  let x = 0
  let y = 0
  for (const text of texts) {
    const cell = measureCell(text.layout)
    if (!cell) continue
    const { width, height, shown } = cell
    let sheet = sheets.at(-1)
    if (sheet && x + width > SIDE) {
      x = 0
      y = sheet.height
    }
    if (!sheet || y + height > SIDE) {
      sheet = { width: 0, height: 0, cells: new Map() }
      sheets.push(sheet)
      x = y = 0
    }
    sheet.cells.set(text, { region: { x, y, width, height }, shown })
    x += width
    sheet.width = Math.max(sheet.width, x)
    sheet.height = Math.max(sheet.height, y + height)
  }
  return sheets
}

interface Arrangement {
  root: SvgElement
  cells: Map<SvgElement, Cell>
  /** The length of a pixel in the root's units. */
  unit: number
  /** Whether what is not shown must stay in the tree, because a selector counts elements. */
  keepsTree: boolean
}

function moveToCell(text: SvgElement, { region, shown }: Cell, unit: number): void {
  const scale = (unit * region.width) / shown.width
  const x = unit * region.x - scale * shown.x
  const y = unit * region.y - scale * shown.y
  const matrix = formatMatrix([scale, 0, 0, scale, x, y]).replaceAll(' ', ',')
  addStyle(text, `${BARE};transform:${matrix}!important`)
}

function mayServeText({ name, attributes }: SvgElement): boolean {
  return name === 'style' || 'id' in attributes
}

/** Shows the texts in an element, and hides the rest. Says whether the sheet still needs the element. */
function arrange(element: SvgElement, sheet: Arrangement): boolean {
  const { name, attributes } = element
  const cell = sheet.cells.get(element)
  element.children = element.children.filter((node) => !isElement(node) || !SMIL.test(node.name))
  if (cell) {
    moveToCell(element, cell, sheet.unit)
    return true
  }
  if (name === 'path') {
    // A text may follow a path, and one that is not displayed loses its transform's origin.
    addStyle(element, 'visibility:hidden!important;filter:none!important')
    return 'id' in attributes
  }
  if (GRAPHIC.test(name)) {
    addStyle(element, 'display:none!important')
    return hasElement(element, (inner) => inner.name === 'style')
  }
  if (!GROUP.test(name) && !hasElement(element, (inner) => sheet.cells.has(inner)))
    return name !== 'symbol' || hasElement(element, mayServeText)
  if (name === 'symbol' || (name === 'svg' && element !== sheet.root)) unscaleViewport(element)
  else if (!GROUP.test(name)) element.name = 'g'
  addStyle(element, BARE)
  const needed = new Set<SvgNode>()
  for (const child of element.children.filter(isElement))
    if (arrange(child, sheet)) needed.add(child)
  if (!sheet.keepsTree) element.children = [...needed]
  return needed.size > 0
}

/**
 * Turns a copy of the drawing into a sheet. The texts stay where they are in the tree, so that they keep their styles
 * and their percentages. What is around them loses its effects, and all else is hidden.
 */
export function arrangeSheet(copy: SvgDocument, size: Size, cells: Map<SvgElement, Cell>): void {
  const root = rootOf(openBranches(copy))
  const { width, height } = viewportOf(root) ?? DEFAULT_COMPARISON
  const unit = 1 / Math.min(size.width / width, size.height / height)
  arrange(root, { root, cells, unit, keepsTree: dependsOnPosition(copy) })
  root.attributes.viewBox = formatViewBox({ x: 0, y: 0, width, height })
  root.attributes.preserveAspectRatio = 'xMinYMin'
  addStyle(root, `width:${size.width}px!important;height:${size.height}px!important`)
}
