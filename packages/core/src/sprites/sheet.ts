import type { Box } from '@svgbake/svg'
import { escapeAttribute, SVG_NAMESPACE, writeSvg, XLINK_NAMESPACE } from '@svgbake/svg'
import { boxOfView, createView, placeSymbol } from './views.ts'

/** A symbol as the cache holds it. It is text, so that a sheet is put together without parsing. */
export interface SymbolMarkup {
  /** Those of the `symbol` element, but for its id. */
  attributes: Record<string, string>
  content: string
  definitions: string[]
  /** The comments around the file's root that optimising has left, such as its licence. */
  comments: string[]
}

export interface SheetEntry {
  id: string
  viewId: string
  viewBox: Box
  markup: SymbolMarkup
}

/** Not `display: none`, under which gradients, masks and filters do not draw. */
const TAKES_NO_ROOM = {
  width: '0',
  height: '0',
  style: 'position:absolute;width:0;height:0;overflow:hidden',
  'aria-hidden': 'true',
}

/** A sheet to put into a page. */
export function writeInlineSheet(entries: SheetEntry[]): string {
  return writeRoot(TAKES_NO_ROOM, writeSymbols(entries))
}

/** A sheet to serve as a file, with a `view` of each symbol for `<img>` and CSS. */
export function writeSheetFile(entries: SheetEntry[]): string {
  return writeRoot({}, writeSymbols(entries) + entries.map(writeView).join(''))
}

function writeRoot(attributes: Record<string, string>, content: string): string {
  const xlink = content.includes('xlink:') ? { 'xmlns:xlink': XLINK_NAMESPACE } : undefined
  return writeAround('svg', { xmlns: SVG_NAMESPACE, ...xlink, ...attributes }, content)
}

function writeSymbols(entries: SheetEntry[]): string {
  const comments = joinOnce(entries.flatMap(({ markup }) => markup.comments))
  const definitions = joinOnce(entries.flatMap(({ markup }) => markup.definitions))
  const symbols = entries.map(({ id, markup }) =>
    writeAround('symbol', { id, ...markup.attributes }, markup.content),
  )
  return comments + (definitions && writeAround('defs', {}, definitions)) + symbols.join('')
}

function writeView({ id, viewId, viewBox, markup }: SheetEntry, index: number): string {
  const box = boxOfView(viewBox, index)
  const view = createView(viewId, markup.attributes, box)
  return writeSvg(view) + writeSvg(placeSymbol(id, markup.attributes, box))
}

function joinOnce(parts: string[]): string {
  return [...new Set(parts)].join('')
}

function writeAround(name: string, attributes: Record<string, string>, markup: string): string {
  const written = Object.entries(attributes).map(
    ([attribute, value]) => ` ${attribute}="${escapeAttribute(value)}"`,
  )
  return `<${name}${written.join('')}>${markup}</${name}>`
}
