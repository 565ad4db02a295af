import type { Browser } from '@svgbake/browser'
import { comparePictures } from '@svgbake/browser/pictures'
import type { Box, SvgElement } from '@svgbake/svg'
import { parseSvg } from '@svgbake/svg'
import { scaleToSide, writeRoot, writeSymbols, writeUse } from './sheet.ts'
import type { SymbolMarkup } from './symbol.ts'
import { createImageSymbol } from './symbol.ts'

/** Whether a symbol draws what its file does. */
export async function looksLikeFile(
  markup: SymbolMarkup,
  file: SvgElement,
  viewBox: Box,
  browser: Browser,
): Promise<boolean> {
  const box = { x: 0, y: 0, ...scaleToSide(viewBox, 800) }
  const show = (markup: SymbolMarkup) =>
    parseSvg(
      writeRoot(
        { viewBox: '0 0 800 800' },
        writeSymbols([{ id: 'a', markup }]) + writeUse({ id: 'a', markup }, box),
      ),
    )
  const { alike } = await browser.withPage((page) =>
    comparePictures(page, show(createImageSymbol(file, viewBox)), show(markup)),
  )
  return alike
}
