import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { mapIds, textOf } from '@svgbake/svg'
import { checkTexts } from './check.ts'
import type { Conversion } from './conversion.ts'
import { applyConversions } from './conversion.ts'
import { glyphPairsOf } from './glyph-pairs.ts'
import { layOut } from './laying-out.ts'
import { buildOutlines } from './markup.ts'
import { prepareReference } from './reference.ts'
import type { PlacedCluster } from './placed-clusters.ts'
import type { Survey, SurveyedText, WithPage } from './survey.ts'
import type { Copy, ShownText } from './views.ts'

export interface OutlineOptions {
  /** Whether even a glyph that occurs once gets a definition, which the other frames of an animation can use. */
  sharesGlyphs: boolean
  /** Whether a page's styles may reach the outlines. */
  mayBeRestyled: boolean
}

interface Context extends OutlineOptions {
  survey: Survey
  ids: Map<string, SvgElement>
}

function placeClusters({ text, layout }: ShownText, survey: Survey): PlacedCluster[] {
  return text.clusters.map((cluster) => {
    const { choices, primary } = survey.fontsOf(cluster.style)
    const { text: characters, offset, node, lineage, style, startsChunk } = cluster
    return {
      text: characters,
      offset,
      node,
      lineage,
      style,
      startsChunk,
      primary,
      choice: choices.get(characters)!,
      placement: layout.placements[offset]!,
      metrics: layout.metrics[survey.keys.get(lineage.at(-1)!)!]!,
    }
  })
}

function convert(shown: ShownText, context: Context, phase?: number): Conversion {
  const { text, layout, clips } = shown
  const laidOut = {
    ...text,
    clusters: placeClusters(shown, context.survey),
    box: layout.box,
    clips,
    grid: phase === undefined ? undefined : { toPicture: layout.toPicture, phase },
    mayBeRestyled: context.mayBeRestyled || text.paintVaries,
  }
  const onGrid = layout.inView ? (other: number) => convert(shown, context, other) : undefined
  return { ...buildOutlines(laidOut, context.ids), ...shown, onGrid }
}

function hasUnknownSize({ fontUnits, instanced }: SurveyedText, { fontsOf }: Survey): boolean {
  if (!fontUnits?.setsSize) return false
  return instanced || fontUnits.outerStyles.some((style) => fontsOf(style).leadingGaps.length > 0)
}

/** The conversion of a text, or why it has none. */
function tryToConvert(shown: ShownText, context: Context): Conversion | string {
  const { element, clusters, unused, conditional, obstacle, repainted } = shown.text
  if (obstacle) return obstacle
  if (unused && conditional && textOf(element).trim())
    return 'it is a branch of a <switch> that other readers may get'
  if (hasUnknownSize(shown.text, context.survey))
    return 'its size is in ex or ch of a font that is missing or comes from a <use>'
  const length = clusters.reduce((sum, cluster) => sum + cluster.text.length, 0)
  if (shown.layout.placements.length !== length)
    return 'the browser lays out other characters than expected'
  const conversion = convert(shown, context)
  // Such a paint is copied, for the box that the text had, and a copy would not follow.
  const { copied } = conversion
  if (copied.length > 0 && (repainted || copied.some(context.survey.animations.targets)))
    return 'its gradient or pattern depends on its box, and is animated or replaced'
  return conversion
}

/** Replaces these texts by outlines wherever that draws the same picture. Gives the reason for each that stays live. */
export async function replaceText(
  document: SvgDocument,
  survey: Survey,
  texts: SurveyedText[],
  withPage: WithPage,
  options: OutlineOptions,
): Promise<Map<SurveyedText, string>> {
  if (texts.length === 0) return new Map()
  const createReference = await prepareReference(document, survey)
  const context = { ...options, survey, ids: mapIds(document) }
  const live = new Map<SurveyedText, string>()
  const conversions: Conversion[] = []
  for (const shown of await layOut(document, survey, texts, createReference, withPage)) {
    const result = tryToConvert(shown, context)
    if (typeof result === 'string') live.set(shown.text, result)
    else conversions.push(result)
  }
  function createCopies(applied: Conversion[]): [Copy, Copy] {
    const [outlined, twins] = createReference(applied.map(({ text }) => text))
    applyConversions(outlined, applied, { twins })
    return [createReference(), [outlined, twins]]
  }
  const method = { createCopies, piecesOf: glyphPairsOf, isMagnified: false }
  const { faithful, rejected } = await checkTexts(document, conversions, method, withPage)
  for (const [text, pixels] of rejected)
    live.set(text, `its outlines differ from the browser's drawing in ${pixels} pixels`)
  applyConversions(document, faithful, options)
  return new Map(texts.filter((text) => live.has(text)).map((text) => [text, live.get(text)!]))
}
