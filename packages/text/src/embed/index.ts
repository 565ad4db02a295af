import { promisify } from 'node:util'
import { brotliCompress } from 'node:zlib'
import { toWoff2 } from '@svgbake/fonts/web-font'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { UNSET_FAMILY } from '../page/properties.ts'
import type { Survey, SurveyedText, WithPage } from '../survey.ts'
import type { Embedding } from './embedding.ts'
import { createPrivateFonts } from './faces.ts'
import type { Prefixes } from './family-lists.ts'
import type { FontList } from './lists.ts'
import { findBan, gatherLists, isCarried, listOf, showsFont } from './lists.ts'
import { correctCascade, findDiffering } from './verify.ts'

export { applyEmbedding } from './embedding.ts'

export interface EmbedOptions {
  /** Whether a script or a page may change the text or its styles. */
  mayBeChanged: boolean
  /** Whether text that names no font itself takes that of a page. */
  takesPageFont: boolean
}

export interface EmbeddingPlan {
  embedding: Embedding
  /** The texts and labels whose fonts the file will carry. */
  embedded: Set<SvgElement>
  /** Those that have all their fonts here and yet cannot be embedded, with the reason. */
  refused: Map<SvgElement, string>
  /** Those that keep the font of the page. */
  leftToPage: Set<SvgElement>
}

const FROM_PAGE = 'it takes its font from the page'
const DIFFERS = 'a subset of its font draws another picture'

interface Context extends EmbedOptions {
  document: SvgDocument
  survey: Survey
  lists: FontList[]
  drawable: SurveyedText[]
  withPage: WithPage
}

function needsSubsets(list: FontList, { mayBeChanged }: EmbedOptions): boolean {
  return list.isWanted && !list.obstacle && !isCarried(list, { keepsWholeFonts: mayBeChanged })
}

function listsOf({ clusters }: SurveyedText): Set<string> {
  return new Set(clusters.filter(showsFont).map(({ style }) => listOf(style)))
}

/** Why a text cannot be embedded. */
function findObstacle({ clusters }: SurveyedText, context: Context): string | undefined {
  const { lists, survey } = context
  for (const cluster of clusters.filter(showsFont)) {
    const list = lists.find(({ key }) => key === listOf(cluster.style))!
    if (!list.obstacle && !needsSubsets(list, context)) continue
    const choice = survey.fontsOf(cluster.style).choices.get(cluster.text)
    const obstacle = list.obstacle ?? (choice && findBan(choice))
    if (obstacle) return obstacle
  }
  return undefined
}

/** The families that a text goes on needing: those of lists that are not embedded, and of faces that may not be. */
function familiesLeftFor(
  { clusters }: SurveyedText,
  prefixes: Prefixes,
  { fontsOf }: Survey,
): string[] {
  const families = clusters.flatMap(({ text, style }) => {
    const { request, choices } = fontsOf(style)
    if (!prefixes.has(listOf(style))) return request.families
    const choice = choices.get(text)
    return choice && findBan(choice) ? choice.face.families : []
  })
  return [...new Set(families)]
}

async function createEmbedding(context: Context): Promise<Embedding & { failed: Set<string> }> {
  const { lists, survey, mayBeChanged } = context
  const embedded = lists.filter((list) => needsSubsets(list, context))
  const fonts = await createPrivateFonts(
    embedded.flatMap(({ uses }) => uses),
    {
      keepsAxes: mayBeChanged,
      compress: toWoff2,
      measuresInFonts: survey.texts.some(({ fontUnits }) => fontUnits),
    },
  )
  const families = new Map(
    survey.liveTexts.map((text) => [text.element, familiesLeftFor(text, fonts.prefixes, survey)]),
  )
  // A size in `ex` is measured in the font of an element that may have no text.
  const keepsAll = mayBeChanged || survey.texts.some(({ fontUnits }) => fontUnits?.setsSize)
  return {
    ...fonts,
    keptFamilies: keepsAll ? undefined : families,
    corrections: new Map(),
    skipped: survey.texts.filter(({ unused }) => unused).map(({ element }) => element),
    mayHoist:
      lists.length === 1 && !mayBeChanged && !survey.texts.some(({ fontUnits }) => fontUnits),
  }
}

/**
 * Tries to embed the lists that have no obstacle. Gives nothing if that has shown new obstacles,
 * which it notes on the lists.
 */
async function tryEmbedding(context: Context): Promise<Embedding | undefined> {
  const { document, survey, lists, drawable, withPage } = context
  function block(keys: Set<string>, obstacle: string): boolean {
    const blocked = lists.filter((list) => keys.has(list.key) && needsSubsets(list, context))
    for (const list of blocked) list.obstacle = obstacle
    return blocked.length > 0
  }

  const embedding = await createEmbedding(context)
  if (block(embedding.failed, 'its font cannot be cut down')) return undefined
  if (!embedding.rules) return embedding
  const { corrections, failed } = await correctCascade(
    document,
    embedding,
    survey.liveTexts,
    withPage,
  )
  if (block(failed, 'the browser does not take a subset of its font')) return undefined
  embedding.corrections = corrections

  const checked = drawable.filter(
    (text) =>
      !findObstacle(text, context) &&
      [...listsOf(text)].every((key) => embedding.prefixes.has(key)),
  )
  const differing = new Set(await findDiffering(document, survey, embedding, checked, withPage))
  const faulty = checked.filter(({ element }) => differing.has(element))
  return block(new Set(faulty.flatMap((text) => [...listsOf(text)])), DIFFERS)
    ? undefined
    : embedding
}

/**
 * Finds out which fonts a drawing can carry, makes their subsets and checks them. `drawable` are those of the survey's
 * live texts that have a font for every character. The document is not changed.
 */
export async function planEmbedding(
  document: SvgDocument,
  survey: Survey,
  drawable: SurveyedText[],
  withPage: WithPage,
  options: EmbedOptions,
): Promise<EmbeddingPlan> {
  const lists = gatherLists(survey.liveTexts, new Set(drawable), survey)
  const unset = lists.find(({ key }) => key === UNSET_FAMILY)
  if (unset && options.takesPageFont) unset.obstacle = FROM_PAGE
  const context = { ...options, document, survey, lists, drawable, withPage }
  let embedding: Embedding | undefined
  while (!embedding) embedding = await tryEmbedding(context)

  const plan: EmbeddingPlan = {
    embedding,
    embedded: new Set(),
    refused: new Map(),
    leftToPage: new Set(),
  }
  for (const text of drawable.filter((each) => listsOf(each).size > 0)) {
    const obstacle = findObstacle(text, context)
    if (obstacle === FROM_PAGE) plan.leftToPage.add(text.element)
    else if (obstacle) plan.refused.set(text.element, obstacle)
    else plan.embedded.add(text.element)
  }
  return plan
}

/**
 * The `@font-face` rules that these texts would need, unchecked and only for their size. None if
 * one of them cannot be embedded.
 */
export async function estimateRules(
  survey: Survey,
  texts: SurveyedText[],
): Promise<string | undefined> {
  const lists = gatherLists(texts, new Set(texts), survey).filter(({ isWanted }) => isWanted)
  if (lists.some(({ obstacle }) => obstacle)) return undefined
  const uses = lists.flatMap((list) => list.uses)
  const { rules, failed } = await createPrivateFonts(uses, {
    keepsAxes: false,
    // WOFF2 is Brotli and a little more, but its encoder is slow to load.
    compress: promisify(brotliCompress),
    measuresInFonts: false,
  })
  return failed.size > 0 ? undefined : rules
}
