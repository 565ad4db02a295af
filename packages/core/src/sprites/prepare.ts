import { inlineStyles } from '@svgbake/fbf'
import type { Box } from '@svgbake/svg'
import { clone, DEFAULT_VIEWPORT, hasElement, rootOf, writeSvg } from '@svgbake/svg'
import { describeBaked } from '../baked.ts'
import type { Job } from '../job.ts'
import { settleDrawing } from '../pipeline.ts'
import { optimize } from '../steps/optimize.ts'
import { fitViewBox } from '../steps/view-box.ts'
import { looksLikeFile } from './check.ts'
import type { SymbolMarkup } from './symbol.ts'
import { createImageSymbol, createSymbol } from './symbol.ts'

export interface PreparedSymbol {
  markup: SymbolMarkup
  comments: string[]
  viewBox: Box
  width: number
  height: number
  sourceBytes: number
}

/** All the work on one file of a sprite folder. It does not depend on the others, so it is cached alone. */
export async function prepareSymbol(
  content: string | Uint8Array,
  job: Job,
): Promise<PreparedSymbol> {
  const source = await fitViewBox(await settleDrawing(content, job), job)
  const described = describeBaked(source, Buffer.byteLength(content))
  const viewBox = described.viewBox ?? DEFAULT_VIEWPORT
  const copy = clone(source)
  if (hasElement(copy, ({ name }) => name === 'style')) await inlineStyles(copy, job.browser)
  const small = await optimize(copy, { ...job, options: { ...job.options, usage: 'inline' } })
  let markup = createSymbol(rootOf(small), viewBox)
  if (!(await looksLikeFile(markup, rootOf(source), viewBox, job.browser))) {
    markup = createImageSymbol(rootOf(source), viewBox)
    job.warn({
      code: 'SYMBOL_AS_IMAGE',
      message:
        'This file looks different as a symbol, so it is embedded as an SVG image, which takes no colour from the page.',
      remedy: 'Move any background image, filter or transform of the root element onto a group.',
    })
  }
  return {
    markup,
    comments: small.children.filter(({ type }) => type === 'comment').map(writeSvg),
    viewBox,
    width: described.width ?? viewBox.width,
    height: described.height ?? viewBox.height,
    sourceBytes: described.sourceBytes,
  }
}
