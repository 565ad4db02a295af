import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Box, Size, SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, hrefOf, padBox } from '@svgbake/svg'
import { boundsOf, overlap, rectangle } from './contours.ts'
import { addStyle } from './inline-style.ts'
import { numberLooks } from './looks.ts'
import { markupForPage } from './page-copies.ts'
import type { Faults } from './page/compare.ts'
import type { TextLayout } from './page/layout.ts'
import { arrangeSheet, planSheets } from './proof-sheets.ts'
import { dependsOnPosition } from './selectors.ts'
import type { SurveyedText, WithPage } from './survey.ts'
import { script } from './survey.ts'

/** A text that is to be compared. */
export interface ShownText {
  text: SurveyedText
  layout: TextLayout
  /** Whether a clip path holds or uses it. */
  clips: boolean
}

/** A copy of a drawing, and the copy of each of its elements. */
export type Copy = [SvgDocument, Map<SvgElement, SvgElement>]

/** A way to show the drawing. The source and the result are shown the same way. */
export interface View extends Size {
  arrange: (copy: Copy) => void
  tolerance?: typeof TOLERANCE
  /** The pixels that only one text can change, for the texts where they are known. */
  regions: Map<SurveyedText, Box>
}

/** Chromium snaps live glyphs to its pixel grid, so an edge may move a little further than between two shapes. */
const TOLERANCE = { channel: 24, reach: 2 }
/** Two glyphs that meet inside a pixel leave a seam there, up to a quarter paler. As one path they leave none. */
const SEAM_TOLERANCE = { ...TOLERANCE, channel: 72 }
const BOX_DRAWING = /[\u2500-\u259F]/
/** So many `use` elements are drawn in any case. */
const USES_IN_PICTURE = 500
const NOWHERE = { x: 0, y: 0, width: 0, height: 0 }
/** Paint means nothing in a clip path, and its outlines have none. */
const SOLID =
  'fill:#000!important;stroke:none!important;fill-opacity:1!important;fill-rule:nonzero!important;marker:none!important'

function regionInPicture({ box, toPicture }: TextLayout): Box {
  const corners = rectangle(box.x, box.y, box.width, box.height)
  return padBox(boundsOf(corners, toPicture), TOLERANCE.reach)
}

/** The `use` elements of a long recording that show again what an earlier one shows, in the same styles. */
function findRepeatedUses(document: SvgDocument): SvgElement[] {
  const uses = findElements(document, ({ name }) => name === 'use')
  if (uses.length <= USES_IN_PICTURE || dependsOnPosition(document)) return []
  const lookOf = numberLooks(document)
  const seen = new Set<string>()
  const repeated: SvgElement[] = []
  for (const [index, use] of uses.entries()) {
    const key = `${lookOf(use)} ${hrefOf(use)}`
    if (index >= USES_IN_PICTURE && seen.has(key)) repeated.push(use)
    seen.add(key)
  }
  return repeated
}

/** The same view with more pixels. */
export function magnify(view: View, factor: number): View {
  const regions: View['regions'] = new Map()
  for (const [text, { x, y, width, height }] of view.regions)
    regions.set(text, {
      x: x * factor,
      y: y * factor,
      width: width * factor,
      height: height * factor,
    })
  return { ...view, width: view.width * factor, height: view.height * factor, regions }
}

/** The drawing as a reader sees it. */
export function wholeView(document: SvgDocument, texts: ShownText[]): View {
  const all = texts.map(({ layout }) => regionInPicture(layout))
  const regions: View['regions'] = new Map()
  for (const [index, { text, layout }] of texts.entries()) {
    const region = all[index]!
    if (layout.inView && all.every((other) => other === region || !overlap(other, region)))
      regions.set(text, region)
  }
  const repeated = findRepeatedUses(document)
  function arrange([, twins]: Copy): void {
    for (const use of repeated) twins.get(use)!.attributes.href = ''
  }
  return { width: DEFAULT_COMPARISON.width, height: DEFAULT_COMPARISON.height, regions, arrange }
}

/**
 * Whether the whole view cannot vouch for a text: it is small, hidden, outside the viewBox or drawn
 * by something else.
 */
export function needsCloseLook({ layout }: ShownText): boolean {
  return !layout.inView && layout.placements.length > 0
}

/** Views that show each of these texts by itself, with the texts in each. */
export function sheetViews<Text extends ShownText>(texts: Text[]): [View, Text[]][] {
  const withSeams = texts.filter(hasSeams)
  const others = texts.filter((text) => !hasSeams(text))
  return [...viewsOf(others, TOLERANCE), ...viewsOf(withSeams, SEAM_TOLERANCE)]
}

function hasSeams({ text }: ShownText): boolean {
  return text.clusters.some((cluster) => BOX_DRAWING.test(cluster.text))
}

function viewsOf<Text extends ShownText>(
  texts: Text[],
  tolerance: typeof TOLERANCE,
): [View, Text[]][] {
  return planSheets(texts).map(({ cells, ...size }) => {
    const shown = [...cells.keys()]
    const regions = new Map([...cells].map(([{ text }, { region }]) => [text, region]))
    function arrange([copy, twins]: Copy): void {
      for (const { text } of shown.filter(({ clips }) => clips)) {
        const twin = twins.get(text.element)!
        for (const part of [twin, ...findElements(twin)]) addStyle(part, SOLID)
      }
      const places = [...cells].map(([{ text }, cell]) => [twins.get(text.element)!, cell] as const)
      arrangeSheet(copy, size, new Map(places))
    }
    return [{ ...size, regions, arrange, tolerance }, shown]
  })
}

/** Counts the pixels in which two copies differ in a view: in all, and in the region of each of these texts. */
export function compareInView(
  view: View,
  copies: [source: Copy, result: Copy],
  texts: ShownText[],
  withPage: WithPage,
): Promise<Faults> {
  const [source, result] = copies.map((copy) => {
    view.arrange(copy)
    return markupForPage(copy[0], view)
  })
  const size = { width: view.width, height: view.height }
  const regions = texts.map(({ text }) => view.regions.get(text) ?? NOWHERE)
  return withPage((page) =>
    page.use(script).countFaults(source!, result!, size, view.tolerance ?? TOLERANCE, regions),
  )
}
