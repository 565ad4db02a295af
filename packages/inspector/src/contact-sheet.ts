import type { SpriteResult } from '@svgbake/core'
import type { Box, SvgElement } from '@svgbake/svg'
import {
  createElement,
  formatViewBox,
  parseSvg,
  placeOf,
  rootOf,
  SVG_NAMESPACE,
  writeSvg,
} from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'

// A sheet of symbols shows nothing by itself, so the inspector shows them in a grid.

const CELL = 100
const MARGIN = 10

export function viewBoxOfGrid(count: number): Box {
  const columns = Math.ceil(Math.sqrt(count))
  return { x: 0, y: 0, width: columns * CELL, height: Math.ceil(count / columns) * CELL }
}

function cellOf(index: number, count: number): Record<string, string> {
  const columns = Math.ceil(Math.sqrt(count))
  const side = CELL - 2 * MARGIN
  const x = (index % columns) * CELL + MARGIN
  const y = Math.floor(index / columns) * CELL + MARGIN
  return placeOf({ x, y, width: side, height: side })
}

function writeGrid(cells: SvgElement[], definitions: SvgElement[] = []): string {
  const viewBox = formatViewBox(viewBoxOfGrid(cells.length))
  return writeSvg(
    createElement('svg', { xmlns: SVG_NAMESPACE, viewBox }, [...definitions, ...cells]),
  )
}

/** The symbols of a sheet, as `use` draws them. */
export function drawSymbols({ svg, symbols }: SpriteResult): string {
  const ids = Object.values(symbols).map(({ id }) => id)
  const uses = ids.map((id, index) =>
    createElement('use', { href: `#${id}`, ...cellOf(index, ids.length) }),
  )
  return writeGrid(uses, [createElement('defs', {}, [rootOf(parseSvg(svg))])])
}

/** Their files in the same places, each as an image. */
export function drawFiles(sources: string[]): string {
  return writeGrid(
    sources.map((source, index) => {
      const href = toBase64Uri('image/svg+xml', Buffer.from(source))
      return createElement('image', { href, ...cellOf(index, sources.length) })
    }),
  )
}
