import type { Browser } from '@svgbake/browser'
import type { Verdict } from '@svgbake/browser/pictures'
import { comparePictures, DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import { placeImage } from '@svgbake/fbf'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createDocument,
  createElement,
  formatViewBox,
  intersectionOf,
  placeOf,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import type { SymbolParts } from './symbol.ts'
import { placeSymbol, scaleToSide } from './views.ts'

/** A symbol, and the root of the file that it must look like. */
export interface Pair extends SymbolParts {
  source: SvgElement
  viewBox: Box
  /** Whether the file has only shapes in flat colours, with no id and no style. */
  isPlain: boolean
}

interface Waiting {
  pair: Pair
  resolve: (alike: boolean | Promise<boolean>) => void
}

/** The side of a symbol's cell in pixels. What goes wrong with plain shapes is a place or a colour, which shows at any size. */
const PLAIN_CELL = 32
const DETAILED_CELL = 160

const checks = new WeakMap<Browser, { plain: GridCheck; detailed: GridCheck }>()

/** Whether a symbol draws what its file does. */
export function looksLikeFile(pair: Pair, browser: Browser): Promise<boolean> {
  if (!checks.has(browser)) {
    const plain = new GridCheck(browser, PLAIN_CELL)
    checks.set(browser, { plain, detailed: new GridCheck(browser, DETAILED_CELL) })
  }
  const { plain, detailed } = checks.get(browser)!
  return (pair.isPlain ? plain : detailed).add(pair)
}

/** Draws all the symbols that wait in one picture, and their files in another. Where those differ, it looks at each alone. */
class GridCheck {
  readonly #waiting: Waiting[] = []
  #isRunning = false

  constructor(
    readonly browser: Browser,
    readonly cell: number,
  ) {}

  add(pair: Pair): Promise<boolean> {
    return new Promise((resolve) => {
      this.#waiting.push({ pair, resolve })
      if (!this.#isRunning) void this.#run()
    })
  }

  async #run(): Promise<void> {
    this.#isRunning = true
    const capacity = Math.floor(DEFAULT_COMPARISON.width / this.cell) ** 2
    while (this.#waiting.length > 0) await this.#check(this.#waiting.splice(0, capacity))
    this.#isRunning = false
  }

  async #check(batch: Waiting[]): Promise<void> {
    const pairs = batch.map(({ pair }) => pair)
    // An error comes again in the closer look, for the file that causes it.
    const verdict = await compareInGrid(pairs, this.cell, this.browser).catch(() => undefined)
    batch.forEach(({ pair, resolve }, index) => {
      const cell = cellAt(index, pairs.length, this.cell)
      const isInDoubt = !verdict || (verdict.bounds && intersectionOf(verdict.bounds, cell))
      resolve(isInDoubt ? looksAlikeAlone(pair, this.browser) : true)
    })
  }
}

async function looksAlikeAlone(pair: Pair, browser: Browser): Promise<boolean> {
  return (await compareInGrid([pair], DEFAULT_COMPARISON.width, browser)).alike
}

async function compareInGrid(pairs: Pair[], cell: number, browser: Browser): Promise<Verdict> {
  const side = columnsFor(pairs.length) * cell
  const files: SvgElement[] = []
  const symbols: SvgElement[] = []
  const definitions: SvgElement[] = []
  pairs.forEach((pair, index) => {
    const { symbol, viewBox } = pair
    const area = { ...cellAt(index, pairs.length, cell), ...scaleToSide(viewBox, cell) }
    const id = `symbol${index}`
    files.push(placeFile(pair, area))
    symbols.push(placeSymbol(id, symbol.attributes, area))
    definitions.push(...pair.definitions, { ...symbol, attributes: { ...symbol.attributes, id } })
  })
  // As in an inlined sheet, whose root has no size.
  const sheet = createElement('svg', { width: '0', height: '0' }, definitions)
  const comparison = { ...DEFAULT_COMPARISON, width: side, height: side }
  return browser.withPage((page) =>
    comparePictures(page, createGrid(files), createGrid([sheet, ...symbols]), comparison),
  )
}

/** An image costs a document of its own, which a plain file does not need to be drawn as it is. */
function placeFile({ source, viewBox, isPlain }: Pair, area: Box): SvgElement {
  if (!isPlain) return placeImage(source, { viewBox, area })
  const place = { ...placeOf(area), viewBox: formatViewBox(viewBox), overflow: 'hidden' }
  return { ...source, attributes: { ...source.attributes, ...place } }
}

function createGrid(children: SvgElement[]): SvgDocument {
  const namespaces = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE }
  return createDocument(createElement('svg', namespaces, children))
}

function columnsFor(count: number): number {
  return Math.ceil(Math.sqrt(count))
}

function cellAt(index: number, count: number, side: number): Box {
  const columns = columnsFor(count)
  const row = Math.floor(index / columns)
  return { x: (index % columns) * side, y: row * side, width: side, height: side }
}
