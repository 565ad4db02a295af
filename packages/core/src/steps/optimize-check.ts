import { comparePictures } from '@svgbake/browser/pictures'
import type { Box, SvgDocument, SvgNode } from '@svgbake/svg'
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
import type { Job } from '../job.ts'
import { measureInk } from './measure.ts'

/** `unseen`: no view of the original has any ink, so that equal pictures prove nothing. */
export type CheckResult = 'same' | 'changed' | 'unseen'

/** A way to show a document. The original and each candidate are shown the same way. */
type View = (document: SvgDocument) => SvgDocument

const SHEET_COLUMNS = 4
const CELL = 200

/** Gives a function that compares a candidate with the original: as a whole, and symbol by symbol. */
export async function prepareCheck(
  original: SvgDocument,
  job: Job,
): Promise<(candidate: SvgDocument) => Promise<CheckResult>> {
  const views = [await wholeView(original, job), ...symbolViews(original)]
  return async (candidate) => {
    let finding: CheckResult = 'unseen'
    for (const view of views) {
      const { alike, blank } = await job.browser.withPage((page) =>
        comparePictures(page, view(original), view(candidate)),
      )
      if (!alike) return 'changed'
      if (!blank) finding = 'same'
    }
    return finding
  }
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
