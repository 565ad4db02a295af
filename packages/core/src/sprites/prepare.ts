import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  clone,
  DEFAULT_VIEWPORT,
  findElements,
  removeElements,
  rootOf,
  viewportOf,
  walk,
  writeSvg,
} from '@svgbake/svg'
import { sizeOf } from '../baked.ts'
import { isPlain } from '../grid-check.ts'
import type { Job } from '../job.ts'
import { finishDrawing } from '../pipeline.ts'
import { optimize } from '../steps/optimize.ts'
import { withoutBrowser } from '../without-browser.ts'
import type { SymbolCandidate } from './check.ts'
import { looksLikeFile } from './check.ts'
import {
  describeOutsideUseLimits,
  elementsOf,
  findLimitsOfAnySheet,
  findOutsideUseLimits,
} from './engine-limits.ts'
import type { SymbolMarkup } from './sheet.ts'
import { moveStylesToAttributes } from './styles.ts'
import type { SymbolParts } from './symbol.ts'
import { createImageSymbol, createSymbol } from './symbol.ts'

export interface PreparedSymbol {
  markup: SymbolMarkup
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
  const source = await finishDrawing(content, { ...job, isPart: true })
  removeScripts(source, job)
  const viewBox = viewportOf(rootOf(source)) ?? DEFAULT_VIEWPORT

  const copy = clone(source)
  await moveStylesToAttributes(copy, job.browser).catch(withoutBrowser(undefined))
  // Whatever the sheet's usage, the page may pass paint down to a symbol.
  const small = await optimize(copy, { ...job, options: { ...job.options, usage: 'inline' } })
  const candidate = {
    ...createSymbol(rootOf(small), viewBox),
    source: rootOf(source),
    viewBox,
    isPlain: isPlain(rootOf(source)),
  }
  const parts = await chooseParts(candidate, job)
  await warnOfLimits({ ...candidate, ...parts }, job)

  const { width, height } = sizeOf(rootOf(source)) ?? viewBox
  return {
    markup: {
      attributes: parts.symbol.attributes,
      content: parts.symbol.children.map(writeSvg).join(''),
      definitions: parts.definitions.map(writeSvg),
      comments: small.children.filter(({ type }) => type === 'comment').map(writeSvg),
    },
    viewBox,
    width,
    height,
    sourceBytes: Buffer.byteLength(content),
  }
}

/** In an inlined sheet a script would run once, on the page, and never for a `use`. */
function removeScripts(document: SvgDocument, job: Job): void {
  const [script] = findElements(document, ({ name }) => name === 'script')
  if (!script) return
  removeElements(document, ({ name }) => name === 'script')
  job.warn({
    code: 'SYMBOL_SCRIPT_REMOVED',
    message: 'A script cannot work on a symbol, so it is removed.',
    remedy: 'Import this file by itself, with ?raw.',
    ...script.position,
  })
}

async function chooseParts(candidate: SymbolCandidate, job: Job): Promise<SymbolParts> {
  const alike = await looksLikeFile(candidate, job.browser).catch(withoutBrowser(undefined))
  if (alike === false) {
    job.warn({
      code: 'SYMBOL_AS_IMAGE',
      message:
        'This file looks different as a symbol, so it is embedded as an SVG image, which takes no colour from the page.',
      remedy:
        'Replace HTML in <foreignObject>, and move any background image, filter or transform of the root onto a group.',
    })
    return createImageSymbol(candidate.source, candidate.viewBox)
  }
  if (alike === undefined) {
    job.skipCache()
    job.warn({
      code: 'SYMBOL_UNCHECKED',
      message: 'There is no browser to compare the symbol with its file.',
      remedy: 'Run `svgbake doctor` to see why.',
    })
  }
  return candidate
}

async function warnOfLimits(candidate: SymbolCandidate, job: Job): Promise<void> {
  if (candidate.isPlain) return
  const elements = elementsOf([candidate.symbol, ...candidate.definitions])
  findLimitsOfAnySheet(elements).forEach((warning) => job.warn(warning))
  if (job.options.usage === 'inline') return
  const limits = findOutsideUseLimits(elements)
  const hasOnlyClips = limits.length === 1 && limits[0]!.feature === 'clips'
  if (limits.length === 0 || (hasOnlyClips && (await clipsNothing(candidate, job)))) return
  job.warn(describeOutsideUseLimits(limits))
}

/** Figma puts a clip of the whole viewBox around many an icon. Safari draws such a symbol right without it. */
function clipsNothing(candidate: SymbolCandidate, { browser }: Job): Promise<boolean> {
  const withoutClips = (part: SvgElement): SvgElement => {
    const copy = clone(part)
    walk(copy, (element) => {
      if (element.name === 'clipPath') delete element.attributes.id
    })
    return copy
  }
  const unclipped = {
    ...candidate,
    symbol: withoutClips(candidate.symbol),
    definitions: candidate.definitions.filter(({ name }) => name !== 'clipPath').map(withoutClips),
  }
  return looksLikeFile(unclipped, browser).catch(withoutBrowser(false))
}
