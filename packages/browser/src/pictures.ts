import { createHash } from 'node:crypto'
import type { Size, SvgDocument } from '@svgbake/svg'
import { formatViewBox, parseViewBox, rootOf, viewportOf, writeSvg } from '@svgbake/svg'
import type { Page, PageScript } from './page.ts'
import type { Difference, Tolerance } from './page/difference.ts'
import { COMPARED_SIZE, DEFAULT_TOLERANCE } from './page/difference.ts'
import type * as Pictures from './page/pictures.ts'
import source from './page/pictures.ts?page-script'

const script: PageScript<typeof Pictures> = { source }

export interface Comparison extends Size, Tolerance {
  /** How many pixels may differ between pictures that count as alike. */
  allowedPixels: number
  /** Pictures that are alike are compared again at this many times the size, and the worse result counts. */
  enlargement?: number
}

export interface Verdict extends Difference {
  alike: boolean
  /** Whether the first picture has no ink at all. */
  blank: boolean
}

/** Square, because a page may give the drawing a box of another shape, which shows ink beside the viewBox. */
export const DEFAULT_COMPARISON: Comparison = {
  width: COMPARED_SIZE,
  height: COMPARED_SIZE,
  ...DEFAULT_TOLERANCE,
  allowedPixels: 8,
}

/** A hash of the first picture that each page still has, so that trying another candidate does not send it again. */
const originals = new WeakMap<Page, string>()

/** Draws two documents as images and compares them. The pixels stay in the page. */
export async function comparePictures(
  page: Page,
  first: SvgDocument,
  second: SvgDocument,
  comparison = DEFAULT_COMPARISON,
): Promise<Verdict> {
  const markup = fitted(first, comparison)
  const hash = createHash('sha256').update(markup).digest('hex')
  const isThere = originals.get(page) === hash
  originals.delete(page)
  const difference = await page
    .use(script)
    .compare(isThere ? undefined : markup, fitted(second, comparison), comparison)
  originals.set(page, hash)
  return { ...difference, alike: difference.pixels <= comparison.allowedPixels }
}

export async function drawPng(page: Page, document: SvgDocument, size: Size): Promise<Buffer> {
  return bytesOf(await page.use(script).draw(fitted(document, size), size))
}

/** A PNG of the first document, faint, with the pixels in which the second differs in red. */
export async function drawDifferencePng(
  page: Page,
  first: SvgDocument,
  second: SvgDocument,
  comparison = DEFAULT_COMPARISON,
): Promise<Buffer> {
  return bytesOf(
    await page
      .use(script)
      .drawDifference(
        fitted(first, comparison),
        fitted(second, comparison),
        comparison,
        comparison,
      ),
  )
}

/** Markup that shows the document's viewport at this size. One with no viewport is drawn at a pixel a unit. */
function fitted(document: SvgDocument, { width, height }: Size): string {
  const root = rootOf(document)
  const viewport = viewportOf(root)
  const attributes: Record<string, string> = {
    ...root.attributes,
    width: String(width),
    height: String(height),
  }
  if (viewport && !parseViewBox(attributes.viewBox)) attributes.viewBox = formatViewBox(viewport)
  return writeSvg({
    ...document,
    children: document.children.map((node) => (node === root ? { ...root, attributes } : node)),
  })
}

function bytesOf(dataUri: string): Buffer {
  return Buffer.from(dataUri.slice(dataUri.indexOf(',') + 1), 'base64')
}
