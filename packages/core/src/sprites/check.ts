import type { Browser } from '@svgbake/browser'
import type { Box, SvgElement } from '@svgbake/svg'
import { createElement } from '@svgbake/svg'
import type { Drawer } from '../grid-check.ts'
import { drawerOfFile, looksAlike } from '../grid-check.ts'
import type { SymbolParts } from './symbol.ts'
import { placeSymbol } from './views.ts'

/** A symbol, and the root of the file that it must look like. */
export interface SymbolCandidate extends SymbolParts {
  source: SvgElement
  viewBox: Box
  /** Whether the file has only shapes in flat colours. */
  isPlain: boolean
}

export function looksLikeFile(candidate: SymbolCandidate, browser: Browser): Promise<boolean> {
  const { symbol, definitions, source, viewBox, isPlain } = candidate
  const actual: Drawer = (area, id) => {
    const named = { ...symbol, attributes: { ...symbol.attributes, id } }
    // As in an inlined sheet, whose root has no size.
    const sheet = isPlain
      ? named
      : createElement('svg', { width: '0', height: '0' }, [...definitions, named])
    return createElement('g', {}, [sheet, placeSymbol(id, symbol.attributes, area)])
  }
  const expected = drawerOfFile(source, viewBox)
  return looksAlike({ expected, actual, shape: viewBox, isPlain }, browser)
}
