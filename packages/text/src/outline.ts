import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, hrefOf, idOfAddress, mapIds, textOf } from '@svgbake/svg'
import { selectFaithful } from './check.ts'
import type { Conversion } from './conversion.ts'
import { applyConversions, idFor } from './conversion.ts'
import { buildOutlines } from './markup.ts'
import { markupForPage, openBranches, unscaleViewport } from './page-copies.ts'
import type { TextLayout } from './page/layout.ts'
import { prepareReference } from './reference.ts'
import type { Survey, SurveyedText, WithPage } from './survey.ts'
import { script } from './survey.ts'

const NO_LAYOUT: TextLayout = {
  box: { x: 0, y: 0, width: 0, height: 0 },
  placements: [],
  metrics: {},
  toPicture: [1, 0, 0, 1, 0, 0],
  inView: false,
}

/** Replaces these texts by outlines wherever that draws the same picture. Gives the reason for each that stays live. */
export async function replaceText(
  document: SvgDocument,
  survey: Survey,
  texts: SurveyedText[],
  withPage: WithPage,
  sharesGlyphs: boolean,
): Promise<Map<SurveyedText, string>> {
  if (texts.length === 0) return new Map()
  const createReference = await prepareReference(document, survey)
  const [reference] = createReference()
  // By itself a symbol is no viewport: only its copies are.
  findElements(openBranches(reference), ({ name }) => name === 'symbol').forEach(unscaleViewport)
  const layouts = await withPage((page) =>
    page.use(script).readLayout(markupForPage(reference), DEFAULT_COMPARISON),
  )
  const ids = mapIds(document)
  const clipping = new Set(
    findElements(document, ({ name }) => name === 'clipPath')
      .flatMap((clip) => findElements(clip))
      .map((child) => (child.name === 'use' ? ids.get(idOfAddress(hrefOf(child)) ?? '') : child)),
  )

  /** The conversion of a text, or why it has none. */
  function convert(text: SurveyedText, phase?: number): Conversion | string {
    const { element, clusters, unused, conditional } = text
    const layout = layouts[survey.keys.get(element)!] ?? NO_LAYOUT
    if (text.obstacle) return text.obstacle
    if (unused && conditional && textOf(element).trim())
      return 'it is a branch of a <switch> that other readers may get'
    if (
      layout.placements.length !== clusters.reduce((sum, cluster) => sum + cluster.text.length, 0)
    )
      return 'the browser lays out other characters than expected'
    const placed = clusters.map((cluster) => {
      const { choices, primary } = survey.fontsOf(cluster.style)
      return {
        ...cluster,
        primary,
        choice: choices.get(cluster.text)!,
        placement: layout.placements[cluster.offset]!,
        metrics: layout.metrics[survey.keys.get(cluster.lineage.at(-1)!)!]!,
      }
    })
    const clips = clipping.has(element)
    const outlines = buildOutlines(
      {
        ...text,
        clusters: placed,
        box: layout.box,
        clips,
        grid: phase === undefined ? undefined : { toPicture: layout.toPicture, phase },
      },
      ids,
      idFor,
    )
    // Such a paint is copied, for the box that the text had, and a copy would not follow.
    if (
      outlines.copied.length > 0 &&
      (text.repainted || outlines.copied.some(survey.animations.targets))
    )
      return 'its gradient or pattern depends on its box, and is animated or replaced'
    return {
      ...outlines,
      text,
      layout,
      clips,
      onGrid: layout.inView ? (other) => convert(text, other) as Conversion : undefined,
    }
  }

  const live = new Map<SurveyedText, string>()
  const conversions: Conversion[] = []
  for (const text of texts) {
    const result = convert(text)
    if (typeof result === 'string') live.set(text, result)
    else conversions.push(result)
  }
  const faithful = await selectFaithful(
    conversions,
    createReference,
    withPage,
    ({ text }, pixels) =>
      live.set(text, `its outlines differ from the browser's drawing in ${pixels} pixels`),
  )
  applyConversions(document, faithful, (element) => element, sharesGlyphs)
  return new Map(texts.flatMap((text) => (live.has(text) ? [[text, live.get(text)!]] : [])))
}
