import type { Box, Size } from '@svgbake/svg'
import {
  createElement,
  escapeAttribute,
  formatViewBox,
  longerSide,
  placeOf,
  SVG_NAMESPACE,
  writeSvg,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import type { SymbolMarkup } from './symbol.ts'

export interface SheetEntry {
  id: string
  viewId: string
  viewBox: Box
  markup: SymbolMarkup
  /** The comments around the file's root that survived optimising, such as its licence. */
  comments: string[]
}

/** Not `display: none`, under which gradients, masks and filters do not draw. */
const TAKES_NO_ROOM = {
  width: '0',
  height: '0',
  style: 'position:absolute;width:0;height:0;overflow:hidden',
  'aria-hidden': 'true',
}

/** The longer side of a view, and the distance from one to the next. */
const VIEW_SIDE = 24
const VIEW_STEP = 32

/** A sheet to put into a page. */
export function writeInlineSheet(entries: SheetEntry[]): string {
  return writeRoot(TAKES_NO_ROOM, writeComments(entries) + writeSymbols(entries))
}

/** A sheet to serve as a file, with a `view` of each symbol for `<img>` and CSS. */
export function writeSheetFile(entries: SheetEntry[]): string {
  const views = entries.map(writeView).join('')
  return writeRoot({}, writeComments(entries) + writeSymbols(entries) + views)
}

export function writeRoot(attributes: Record<string, string>, content: string): string {
  const xlink = content.includes('xlink:') ? { 'xmlns:xlink': XLINK_NAMESPACE } : undefined
  return writeAround('svg', { xmlns: SVG_NAMESPACE, ...xlink, ...attributes }, content)
}

export function writeSymbols(entries: Pick<SheetEntry, 'id' | 'markup'>[]): string {
  const definitions = [...new Set(entries.flatMap(({ markup }) => markup.definitions))].join('')
  const symbols = entries.map(({ id, markup }) =>
    writeAround('symbol', { id, ...markup.attributes }, markup.content),
  )
  return (definitions && writeAround('defs', {}, definitions)) + symbols.join('')
}

/** Shows a symbol in a box, and nothing of it outside. */
export function writeUse({ id, markup }: Pick<SheetEntry, 'id' | 'markup'>, box: Box): string {
  const href = `#${id}`
  if (!markup.attributes.overflow) return writeSvg(createElement('use', { href, ...placeOf(box) }))
  return writeSvg(createElement('svg', placeOf(box), [createElement('use', { href })]))
}

/** A box of this shape with the given longer side. */
export function scaleToSide(shape: Size, side: number): Size {
  const scale = side / longerSide(shape)
  return { width: shape.width * scale, height: shape.height * scale }
}

/** An image of another shape than its view also shows what lies beside or above it. On a diagonal, that is nothing. */
function writeView(entry: SheetEntry, index: number): string {
  const offset = index * VIEW_STEP
  const box = { x: offset, y: offset, ...scaleToSide(entry.viewBox, VIEW_SIDE) }
  const { preserveAspectRatio } = entry.markup.attributes
  const view = createElement('view', {
    id: entry.viewId,
    viewBox: formatViewBox(box),
    ...(preserveAspectRatio && { preserveAspectRatio }),
  })
  return writeSvg(view) + writeUse(entry, box)
}

function writeComments(entries: SheetEntry[]): string {
  return [...new Set(entries.flatMap(({ comments }) => comments))].join('')
}

function writeAround(name: string, attributes: Record<string, string>, markup: string): string {
  const written = Object.entries(attributes).map(
    ([attribute, value]) => ` ${attribute}="${escapeAttribute(value)}"`,
  )
  return `<${name}${written.join('')}>${markup}</${name}>`
}
