import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, hrefOf, idOfAddress, mapIds } from '@svgbake/svg'
import { markupForPage, openBranches, unscaleViewport } from './page-copies.ts'
import type { PackedLayout, Placement, TextLayout } from './page/layout.ts'
import { PLACEMENT_LENGTH } from './page/properties.ts'
import type { CreateReference } from './reference.ts'
import type { Survey, SurveyedText, WithPage } from './survey.ts'
import { script } from './survey.ts'
import type { ShownText } from './views.ts'

const NO_LAYOUT: TextLayout = {
  box: { x: 0, y: 0, width: 0, height: 0 },
  placements: [],
  metrics: {},
  toPicture: [1, 0, 0, 1, 0, 0],
  inView: false,
  isSmall: false,
  followsScale: false,
}

function unpack(layout: PackedLayout | undefined): TextLayout {
  if (!layout) return NO_LAYOUT
  const numbers = new Float32Array(Uint8Array.from(Buffer.from(layout.placements, 'base64')).buffer)
  const placements: Placement[] = []
  for (let at = 0; at < numbers.length; at += PLACEMENT_LENGTH) {
    const placement: number[] = []
    for (let index = at; index < at + PLACEMENT_LENGTH; index++) placement.push(numbers[index]!)
    placements.push(placement as Placement)
  }
  return { ...layout, placements }
}

/** Has the browser lay these texts out in the fonts that were chosen for them. */
export async function layOut(
  document: SvgDocument,
  { keys }: Survey,
  texts: SurveyedText[],
  createReference: CreateReference,
  withPage: WithPage,
): Promise<ShownText[]> {
  const [reference] = createReference()
  // By itself a symbol is no viewport: only its copies are.
  findElements(openBranches(reference), ({ name }) => name === 'symbol').forEach(unscaleViewport)
  const markup = markupForPage(reference)
  const layouts = await withPage((page) => page.use(script).readLayout(markup, DEFAULT_COMPARISON))
  const ids = mapIds(document)
  const clipping = new Set(
    findElements(document, ({ name }) => name === 'clipPath')
      .flatMap((clip) => findElements(clip))
      .map((child) => (child.name === 'use' ? ids.get(idOfAddress(hrefOf(child)) ?? '') : child)),
  )
  return texts.map((text) => ({
    text,
    layout: unpack(layouts[keys.get(text.element)!]),
    clips: clipping.has(text.element),
  }))
}
