import { boundsScript } from '@svgbake/browser/bounds'
import type { Drawing } from '@svgbake/measure/markup'
import type { Box, SvgDocument } from '@svgbake/svg'
import {
  absoluteSizeOf,
  DEFAULT_VIEWPORT,
  mapIds,
  rootOf,
  viewportOf,
  writeSvg,
} from '@svgbake/svg'
import type { UnsizedText } from '../fonts/unsized-text.ts'
import type { Job } from '../job.ts'
import { hasText } from './text.ts'

/** Where the ink is, in the user units of the root. A box is `null` where nothing is painted. */
export interface Boxes {
  /** The ink inside the viewBox. */
  visible: Box | null
  /** All ink. */
  full: Box | null
  viewBox: Box | null
  /** The full box of each painted element that has an id. */
  elements: Record<string, Box>
}

/** How many ids a page takes at once. Each batch has its own deadline, and an animated element is drawn many times. */
const BATCH = { still: 250, animated: 8 }

export const UNSIZED_TEXT_REMEDY =
  'Install the font, or choose one in fonts.aliases, so that the text can be outlined.'

/** The live text that has no one box, if there is any. Only a drawing with live text loads the fonts. */
export async function checkLiveText(
  document: SvgDocument,
  job: Job,
): Promise<UnsizedText | undefined> {
  if (!hasText(document)) return undefined
  const { findUnsizedText } = await import('../fonts/unsized-text.ts')
  return findUnsizedText(document, job)
}

export function warnOfEstimate({ cause, position }: UnsizedText, job: Job): void {
  job.warn({
    code: 'TEXT_BOX_ESTIMATED',
    ...position,
    message: `The box leaves room for a wide font, because ${cause}.`,
    remedy: UNSIZED_TEXT_REMEDY,
  })
}

export async function measureBoxes(document: SvgDocument, job: Job): Promise<Boxes> {
  const { elements } = job.options
  const unsized = await checkLiveText(document, job)
  if (unsized) warnOfEstimate(unsized, job)
  const drawing = describeDrawing(unsized?.roomy ?? document)
  const ids = elements
    ? [...mapIds(rootOf(document)).keys()].filter(
        (id) => elements === true || elements.includes(id),
      )
    : []
  const size = /<(?:animate|set\b)|@keyframes/.test(drawing.markup) ? BATCH.animated : BATCH.still
  const batches = Array.from({ length: Math.ceil(ids.length / size) }, (_, index) =>
    ids.slice(index * size, (index + 1) * size),
  )
  const [ink, ...boxes] = await Promise.all([
    measureInk(document, job, drawing),
    ...batches.map((batch) =>
      job.browser.withPage((page) => page.use(boundsScript).measureElements(drawing, batch)),
    ),
  ])
  return {
    ...ink,
    elements: Object.fromEntries(
      boxes.flat().flatMap((box, index) => (box ? [[ids[index]!, box]] : [])),
    ),
  }
}

/** The boxes of the whole drawing alone. */
export async function measureInk(
  document: SvgDocument,
  { browser }: Job,
  drawing = describeDrawing(document),
): Promise<Omit<Boxes, 'elements'>> {
  const viewBox = viewportOf(rootOf(document))
  const { visible, full } = await browser.withPage((page) =>
    page.use(boundsScript).measureDrawing(drawing, { clips: viewBox !== null }),
  )
  return { visible, full, viewBox }
}

function describeDrawing(document: SvgDocument): Drawing {
  const root = rootOf(document)
  const viewport = viewportOf(root) ?? DEFAULT_VIEWPORT
  const size = absoluteSizeOf(root) ?? viewport
  return {
    markup: writeSvg(root),
    viewport,
    scale: Math.min(size.width / viewport.width, size.height / viewport.height),
  }
}
