import { setTimeout } from 'node:timers/promises'
import type { Browser } from '@svgbake/browser'
import type { Verdict } from '@svgbake/browser/pictures'
import { comparePictures, DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import { placeImage } from '@svgbake/fbf'
import type { Box, Size, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  clone,
  createDocument,
  createElement,
  findElements,
  formatViewBox,
  intersectionOf,
  placeOf,
  renameIds,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import { scaleToSide } from './sprites/views.ts'

/** Draws into an area of a picture that others share. Its ids must start with `prefix`. */
export type Drawer = (area: Box, prefix: string) => SvgElement

/** Two things that should look the same. */
export interface Pair {
  expected: Drawer
  actual: Drawer
  shape: Size
  /**
   * Whether they are only shapes in flat colours. What goes wrong with those is a place or a
   * colour, which shows at any size.
   */
  isPlain: boolean
}

interface Waiting {
  pair: Pair
  resolve: (alike: boolean | Promise<boolean>) => void
}

/** The side of a pair's cell in pixels. */
const PLAIN_CELL = 32
const DETAILED_CELL = 128

const GATHER_MILLISECONDS = 10

const PLAIN_ELEMENT = /^(?:svg|g|title|desc|path|rect|circle|ellipse|line|polyline|polygon)$/
/** These act on the whole document, or on a root in another way than on a nested `svg`. */
const NEEDS_OWN_DOCUMENT = /^(?:style|foreignObject)$/
const ROOT_EFFECT = /^(?:style|transform|filter|mask|clip-path)$/

const grids = new WeakMap<Browser, { plain: GridChecker; detailed: GridChecker }>()

/** Compares a pair, in one picture with all the others that wait: a picture costs far more than an icon in it. */
export function looksAlike(pair: Pair, browser: Browser): Promise<boolean> {
  if (!grids.has(browser)) {
    const plain = new GridChecker(browser, PLAIN_CELL)
    grids.set(browser, { plain, detailed: new GridChecker(browser, DETAILED_CELL) })
  }
  const { plain, detailed } = grids.get(browser)!
  return (pair.isPlain ? plain : detailed).add(pair)
}

export function isPlain(root: SvgElement): boolean {
  return !hasRootEffect(root) && findElements(root).every(({ name }) => PLAIN_ELEMENT.test(name))
}

/** Draws a file's `viewBox` as an `img` would. An image costs a document of its own, which most files do not need. */
export function drawerOfFile(root: SvgElement, viewBox: Box): Drawer {
  return (area, prefix) => {
    const elements = findElements(root)
    if (hasRootEffect(root) || elements.some(({ name }) => NEEDS_OWN_DOCUMENT.test(name)))
      return placeImage(root, { viewBox, area })
    const place = { ...placeOf(area), viewBox: formatViewBox(viewBox), overflow: 'hidden' }
    const placed = { ...root, attributes: { ...root.attributes, ...place } }
    if (elements.every(({ name }) => PLAIN_ELEMENT.test(name))) return placed
    const copy = clone(placed)
    renameIds(createDocument(copy), (id) => `${prefix}-${id}`)
    return copy
  }
}

function hasRootEffect({ attributes }: SvgElement): boolean {
  return Object.keys(attributes).some((name) => ROOT_EFFECT.test(name))
}

class GridChecker {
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
    while (this.#waiting.length > 0) {
      await this.#check(this.#waiting.splice(0, capacity))
      await this.#gather(capacity)
    }
    this.#isRunning = false
  }

  /** Waits for as long as more pairs keep coming. */
  async #gather(capacity: number): Promise<void> {
    let seen = 0
    while (this.#waiting.length > seen && this.#waiting.length < capacity) {
      seen = this.#waiting.length
      await setTimeout(GATHER_MILLISECONDS)
    }
  }

  /** Where the pictures differ, it looks at each pair alone and at full size. */
  async #check(batch: Waiting[]): Promise<void> {
    const pairs = batch.map(({ pair }) => pair)
    // An error comes again in the closer look, for the pair that causes it.
    const verdict = await compareInCells(pairs, this.cell, this.browser).catch(() => undefined)
    batch.forEach(({ pair, resolve }, index) => {
      const cell = cellAt(index, pairs.length, this.cell)
      const isInDoubt = !verdict || (verdict.bounds && intersectionOf(verdict.bounds, cell))
      resolve(isInDoubt ? looksAlikeAlone(pair, this.browser) : true)
    })
  }
}

async function looksAlikeAlone(pair: Pair, browser: Browser): Promise<boolean> {
  return (await compareInCells([pair], DEFAULT_COMPARISON.width, browser)).alike
}

async function compareInCells(pairs: Pair[], cell: number, browser: Browser): Promise<Verdict> {
  const pictureOf = (side: 'expected' | 'actual'): SvgDocument => {
    const cells = pairs.map((pair, index) => {
      const area = { ...cellAt(index, pairs.length, cell), ...scaleToSide(pair.shape, cell) }
      return pair[side](area, `cell${index}`)
    })
    const namespaces = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE }
    return createDocument(createElement('svg', namespaces, cells))
  }
  const size = columnsFor(pairs.length) * cell
  const comparison = { ...DEFAULT_COMPARISON, width: size, height: size }
  return browser.withPage((page) =>
    comparePictures(page, pictureOf('expected'), pictureOf('actual'), comparison),
  )
}

function columnsFor(count: number): number {
  return Math.ceil(Math.sqrt(count))
}

function cellAt(index: number, count: number, side: number): Box {
  const columns = columnsFor(count)
  const row = Math.floor(index / columns)
  return { x: (index % columns) * side, y: row * side, width: side, height: side }
}
