import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Box, Size, SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, padBox } from '@svgbake/svg'
import { boundsOf, overlap, rectangle } from './contours.ts'
import type { Conversion } from './conversion.ts'
import { applyConversions } from './conversion.ts'
import { addStyle } from './markup.ts'
import { markupForPage } from './page-copies.ts'
import type { Faults } from './page/compare.ts'
import { arrangeSheet, planSheets } from './proof-sheets.ts'
import type { CreateReference } from './reference.ts'
import type { WithPage } from './survey.ts'
import { script } from './survey.ts'

/** A way to show the drawing. The live text and the outlines are shown the same way. */
interface View extends Size {
  arrange?: (copy: SvgDocument, twins: Map<SvgElement, SvgElement>) => void
  /** The pixels that only this text can change, if they are known. */
  regionOf: (conversion: Conversion) => Box | undefined
}

/** Chromium snaps live glyphs to its pixel grid, so an edge may move a little further than between two shapes. */
const TOLERANCE = { channel: 24, reach: 2 }
const ALLOWED_PIXELS = DEFAULT_COMPARISON.allowedPixels
/**
 * Where texts lie on each other or on a thin line, the smoothing of their edges can be all that differs: glyphs sit on
 * whole pixels, and a path's edges on quarters. These shifts from the grid, in pixels, are tried once a drawing.
 */
const PHASES = [0, 3 / 32, -1 / 8]
const MOST_FROM_SMOOTHING = 3000
const NOWHERE = { x: 0, y: 0, width: 0, height: 0 }

/** The drawing as a reader sees it. */
function wholeView(conversions: Conversion[]): View {
  const regions = new Map(
    conversions.map((conversion) => {
      const { box, toPicture } = conversion.layout
      return [
        conversion.text,
        padBox(
          boundsOf(rectangle(box.x, box.y, box.width, box.height), toPicture),
          TOLERANCE.reach,
        ),
      ]
    }),
  )
  return {
    ...DEFAULT_COMPARISON,
    regionOf: ({ text, layout }) =>
      layout.inView &&
      [...regions].every(
        ([other, region]) => other === text || !overlap(region, regions.get(text)!),
      )
        ? regions.get(text)
        : undefined,
  }
}

/** The texts that the whole view cannot vouch for: small, hidden, outside the viewBox or drawn by something else. */
function sheetViews(conversions: Conversion[]): [View, Conversion[]][] {
  return planSheets(
    conversions.filter(({ layout }) => !layout.inView && layout.placements.length > 0),
  ).map(({ cells, ...size }) => [
    {
      ...size,
      regionOf: (conversion) => cells.get(conversion)?.region,
      arrange(copy, twins) {
        for (const { text, clips } of cells.keys()) {
          const twin = twins.get(text.element)!
          // Paint means nothing in a clip path, and its outlines have none.
          if (clips)
            for (const part of [twin, ...findElements(twin)])
              addStyle(
                part,
                'fill:#000!important;stroke:none!important;fill-opacity:1!important;fill-rule:nonzero!important;marker:none!important',
              )
        }
        arrangeSheet(
          copy,
          size,
          new Map([...cells].map(([{ text }, cell]) => [twins.get(text.element)!, cell])),
        )
      },
    },
    [...cells.keys()],
  ])
}

/** Compares outlines with the live text. Gives those that draw the same picture, and reports each of the others. */
export async function selectFaithful(
  conversions: Conversion[],
  createReference: CreateReference,
  withPage: WithPage,
  reject: (conversion: Conversion, pixels: number) => void,
): Promise<Conversion[]> {
  function compare(view: View, candidates: Conversion[]): Promise<Faults> {
    const [live = '', outlined = ''] = [[], candidates].map((applied) => {
      const [copy, twins] = createReference(applied.map(({ text }) => text))
      applyConversions(copy, applied, (element) => twins.get(element)!)
      view.arrange?.(copy, twins)
      return markupForPage(copy, view)
    })
    const regions = candidates.map((candidate) => view.regionOf(candidate) ?? NOWHERE)
    return withPage((page) =>
      page
        .use(script)
        .countFaults(
          live,
          outlined,
          { width: view.width, height: view.height },
          TOLERANCE,
          regions,
        ),
    )
  }

  const phases = conversions.some(({ onGrid }) => onGrid) ? [...PHASES] : []

  /** Adds to `accepted` the candidates with which the picture stays the same. */
  async function sift(
    view: View,
    candidates: Conversion[],
    accepted: Conversion[] = [],
  ): Promise<Conversion[]> {
    if (candidates.length === 0) return accepted
    const all = [...accepted, ...candidates]
    // Each text may add a stray pixel, but a few texts together no more than one alone.
    const allowed = Math.max(ALLOWED_PIXELS, all.length)
    const { total, inRegions } = await compare(view, all)
    const own = inRegions.slice(accepted.length)
    if (total <= allowed && own.every((pixels) => pixels <= ALLOWED_PIXELS)) return all
    while (!view.arrange && total <= MOST_FROM_SMOOTHING && phases.length > 0) {
      const phase = phases.shift()!
      const fitted = all.map((conversion) => conversion.onGrid?.(phase) ?? conversion)
      if ((await compare(view, fitted)).total <= ALLOWED_PIXELS) return fitted
    }
    if (candidates.length === 1) {
      reject(candidates[0]!, total)
      return accepted
    }
    const unsuspected = candidates.filter(
      (candidate, index) => own[index]! <= ALLOWED_PIXELS || void reject(candidate, own[index]!),
    )
    if (unsuspected.length < candidates.length) return sift(view, unsuspected, accepted)
    const half = Math.ceil(candidates.length / 2)
    return sift(view, candidates.slice(half), await sift(view, candidates.slice(0, half), accepted))
  }

  const faithful = new Set(conversions)
  for (const [view, shown] of sheetViews(conversions)) {
    const passed = new Set(await sift(view, shown))
    for (const conversion of shown) if (!passed.has(conversion)) faithful.delete(conversion)
  }
  return sift(wholeView(conversions), [...faithful])
}
