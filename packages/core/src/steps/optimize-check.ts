import { comparePictures, DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Box, Size, SvgDocument, SvgNode } from '@svgbake/svg'
import {
  createElement,
  findElements,
  formatViewBox,
  hasElement,
  isElement,
  padBox,
  referencesOf,
  rootOf,
  viewportOf,
} from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { measureInk } from './measure.ts'

/** `unseen`: no view of the original has any ink, so that equal pictures prove nothing. */
type CheckOutcome = 'same' | 'changed' | 'unseen' | 'no browser'

export type Check = (
  candidate: SvgDocument,
  options: { enlarged: boolean },
) => Promise<CheckOutcome>

/** A way to show a document. The original and each candidate are shown the same way. */
type View = (document: SvgDocument) => SvgDocument

const SHEET_COLUMNS = 4
const CELL = 200

/** How many times as large as usual an enlarged picture is. */
const ENLARGEMENT = 3

/** Gives a function that compares a candidate with the original. Without a browser it warns, once. */
export function createCheck(original: SvgDocument, job: Job): Check {
  let views: View[] | undefined
  let hasBrowser = true
  return async (candidate, { enlarged }) => {
    if (!hasBrowser) return 'no browser'
    try {
      views ??= [await wholeView(original, job), ...symbolViews(original)]
      const pairs = views.map((view) => () => [view(original), view(candidate)] as const)
      return await compareAll(pairs, enlarged ? ENLARGEMENT : undefined, job)
    } catch (error) {
      if (!(error instanceof SvgbakeError && error.code === 'NO_BROWSER')) throw error
      hasBrowser = false
      job.skipCache()
      job.warn({
        code: 'OPTIMIZE_UNCHECKED',
        message:
          'There is no browser to compare pictures, so only the optimising that needs none is done.',
        remedy: `${error.problem.message} ${error.remedy}`,
      })
      return 'no browser'
    }
  }
}

async function compareAll(
  pairs: (() => readonly [SvgDocument, SvgDocument])[],
  enlargement: number | undefined,
  { browser }: Job,
): Promise<CheckOutcome> {
  let finding: CheckOutcome = 'unseen'
  for (const makePair of pairs) {
    const [first, second] = makePair()
    const comparison = { ...DEFAULT_COMPARISON, ...sizeFor(first), enlargement }
    const { alike, blank } = await browser.withPage((page) =>
      comparePictures(page, first, second, comparison),
    )
    if (!alike) return 'changed'
    if (!blank) finding = 'same'
  }
  return finding
}

/**
 * A square, give or take a pixel, so that the drawing lies on the pixels as it does in an image of its own proportions.
 * Whether a seam shows depends on that.
 */
function sizeFor(document: SvgDocument): Size {
  const { width: side } = DEFAULT_COMPARISON
  const { width, height } = viewportOf(rootOf(document)) ?? DEFAULT_COMPARISON
  const fit = (length: number): number =>
    side - ((side - Math.ceil((side * length) / Math.max(width, height))) % 2)
  return { width: fit(width), height: fit(height) }
}

/** A drawing with no viewport may have its ink anywhere, and of any size. */
async function wholeView(original: SvgDocument, job: Job): Promise<View> {
  const ink = viewportOf(rootOf(original)) ? null : (await measureInk(original, job)).full
  return (document) =>
    ink ? reframe(document, padBox(ink, Math.max(ink.width, ink.height) / 20)) : document
}

function reframe(document: SvgDocument, box: Box): SvgDocument {
  const root = rootOf(document)
  const attributes = { ...root.attributes, viewBox: formatViewBox(box) }
  return {
    ...document,
    children: document.children.map((node) => (node === root ? { ...root, attributes } : node)),
  }
}

/** Contact sheets of the symbols. They are drawn under a new root, since a sprite sheet's own is often hidden. */
function symbolViews(original: SvgDocument): View[] {
  const ids = findElements(original, ({ name }) => name === 'symbol').flatMap(
    ({ attributes }) => attributes.id ?? [],
  )
  const used = new Set(
    ids.length > 0
      ? findElements(original)
          .flatMap(referencesOf)
          .map(({ id }) => id)
      : [],
  )
  const count = SHEET_COLUMNS ** 2
  return Array.from({ length: Math.ceil(ids.length / count) }, (_, sheet) => (document) => {
    const { attributes, children } = rootOf(document)
    const shown = ids.slice(sheet * count, (sheet + 1) * count)
    const needed = withoutSymbols(children, (id) => !shown.includes(id) && !used.has(id))
    const namespaces = Object.fromEntries(
      Object.entries(attributes).filter(([name]) => name.startsWith('xmlns')),
    )
    const uses = shown.map((id, index) =>
      createElement('use', {
        href: `#${encodeURIComponent(id)}`,
        x: String((index % SHEET_COLUMNS) * CELL),
        y: String(Math.floor(index / SHEET_COLUMNS) * CELL),
        width: String(CELL),
        height: String(CELL),
      }),
    )
    const viewBox = `0 0 ${SHEET_COLUMNS * CELL} ${SHEET_COLUMNS * CELL}`
    return {
      type: 'root',
      children: [
        createElement('svg', { ...namespaces, viewBox }, [
          createElement('defs', {}, needed),
          ...uses,
        ]),
      ],
    }
  })
}

/** Leaves out symbols that hold nothing for others, or the time for a sheet would grow with the square of its size. */
function withoutSymbols(nodes: SvgNode[], isSpare: (id: string) => boolean): SvgNode[] {
  return nodes.flatMap((node): SvgNode[] => {
    if (!isElement(node)) return [node]
    if (node.name !== 'symbol')
      return [{ ...node, children: withoutSymbols(node.children, isSpare) }]
    return isSpare(node.attributes.id ?? '') &&
      !hasElement(node, (part) => 'id' in part.attributes || part.name === 'style')
      ? []
      : [node]
  })
}
