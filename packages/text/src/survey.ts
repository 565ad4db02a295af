import type { Page, PageScript } from '@svgbake/browser'
import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Catalogue, Face, FontRequest, Resolution } from '@svgbake/fonts'
import { isInstalled, matchRules, resolveFonts } from '@svgbake/fonts'
import type { LocalNames } from '@svgbake/fonts/embedded'
import { findLocalNames, parseFamilies } from '@svgbake/fonts/embedded'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, mapIds, rootOf, walk } from '@svgbake/svg'
import type { Animations } from './animations.ts'
import { findAnimations } from './animations.ts'
import type { Cluster } from './characters.ts'
import { readClusters, TEXT_PARTS } from './characters.ts'
import { createDoubtFinder } from './doubts.ts'
import { readLiveTexts } from './embed/live-texts.ts'
import { parseSettings } from './features.ts'
import { copyOf, markupForPage, openBranches } from './page-copies.ts'
import type * as Hidden from './page/hidden.ts'
import hiddenSource from './page/hidden.ts?page-script'
import type * as Layout from './page/layout.ts'
import source from './page/layout.ts?page-script'
import type { Style } from './page/properties.ts'
import { CONDITIONAL, KEY, UNSET_FAMILY } from './page/properties.ts'

export const script: PageScript<typeof Layout> = { source }
const hiddenScript: PageScript<typeof Hidden> = { source: hiddenSource }

export type WithPage = <T>(job: (page: Page) => Promise<T>) => Promise<T>

export interface SurveyedText extends Omit<Layout.TextStyles, 'styles'> {
  element: SvgElement
  clusters: Cluster[]
  /** Whether it is in a `switch`, or has a condition of its own. */
  conditional: boolean
  styleOf: (element: SvgElement) => Style
}

export interface ResolvedRequest extends Resolution {
  request: FontRequest
}

/** The texts of a drawing, with their styles and fonts. */
export interface Survey {
  texts: SurveyedText[]
  /** If they were asked for: the texts again, and the HTML labels, with what they need in all their states. */
  liveTexts: SurveyedText[]
  keys: Map<SvgElement, string>
  animations: Animations
  fonts: ResolvedRequest[]
  fontsOf: (style: Style) => ResolvedRequest
}

function requestOf(style: Style): FontRequest {
  const axes = parseSettings(style['font-variation-settings']).map(([tag]) => tag)
  return {
    families: parseFamilies(style['font-family']).map((name) =>
      name === UNSET_FAMILY ? 'serif' : name,
    ),
    weight: Number(style['font-weight']),
    stretch: Number.parseFloat(style['font-stretch']),
    italic: style['font-style'] !== 'normal',
    ...(axes.length > 0 && { axes }),
  }
}

export async function surveyText(
  document: SvgDocument,
  withPage: WithPage,
  catalogue: Catalogue,
  embedded: Face[],
  { readsLiveTexts }: { readsLiveTexts: boolean },
): Promise<Survey> {
  const { texts, keys, animations } = await readTexts(document, withPage)
  const liveTexts = readsLiveTexts
    ? await readLiveTexts(document, copyForStyles(document, keys), texts, withPage)
    : []
  const all = [...texts, ...liveTexts]

  const names = new Map<Style, string>()
  function nameOf(style: Style): string {
    if (!names.has(style)) names.set(style, JSON.stringify(requestOf(style)))
    return names.get(style)!
  }
  const localNamesOf = findLocalNames(document)
  const resolved = new Map<string, ResolvedRequest>()
  for (const [name, { style, clusters }] of groupClusters(all, nameOf)) {
    const { request, optional } = await addLocalNames(
      requestOf(style),
      localNamesOf,
      catalogue,
      embedded,
    )
    const own = { faces: embedded, optional }
    resolved.set(name, { request, ...(await resolveFonts(request, clusters, catalogue, own)) })
  }
  const fontsOf = (style: Style): ResolvedRequest => resolved.get(nameOf(style))!

  const findDoubt = createDoubtFinder(document, fontsOf, localNamesOf, catalogue)
  for (const text of all) {
    // Chromium does not size an installed font optically.
    for (const style of new Set(text.clusters.map((cluster) => cluster.style)))
      if (isInstalled(fontsOf(style).primary.face)) style['font-optical-sizing'] = 'none'
    text.obstacle ??= await findDoubt(text.clusters)
  }
  return { texts, liveTexts, keys, animations, fonts: [...resolved.values()], fontsOf }
}

/** The `text` elements that nothing in the drawing ever shows. */
export async function findHiddenTexts(
  document: SvgDocument,
  { keys }: Survey,
  withPage: WithPage,
): Promise<Set<SvgElement>> {
  const [copy] = copyWithKeys(document, keys)
  const hidden = new Set(
    await withPage((page) => page.use(hiddenScript).findHidden(markupForPage(copy))),
  )
  return new Set([...keys].filter(([, key]) => hidden.has(key)).map(([element]) => element))
}

function partsOf(text: SvgElement): SvgElement[] {
  return [text, ...findElements(text, ({ name }) => TEXT_PARTS.has(name))]
}

function copyWithKeys(document: SvgDocument, keys: Survey['keys']): ReturnType<typeof copyOf> {
  const [copy, twins] = copyOf(document)
  for (const [element, key] of keys) twins.get(element)!.attributes[KEY] = key
  return [copy, twins]
}

/** A copy in which every reader's text is shown, and text with no family of its own says so. */
function copyForStyles(document: SvgDocument, keys: Survey['keys']): ReturnType<typeof copyOf> {
  const [copy, twins] = copyWithKeys(document, keys)
  const { attributes } = rootOf(copy)
  if (!attributes['font-family'] || attributes['font-family'] === 'inherit')
    attributes['font-family'] = UNSET_FAMILY
  openBranches(copy)
  return [copy, twins]
}

/** The texts with their styles, as Chromium computes them. */
async function readTexts(
  document: SvgDocument,
  withPage: WithPage,
): Promise<Pick<Survey, 'texts' | 'keys' | 'animations'>> {
  const elements: SvgElement[] = []
  walk(document, (element) => {
    if (element.name === 'text') elements.push(element)
    return element.name !== 'text' && element.name !== 'foreignObject'
  })
  const keys = new Map(elements.flatMap(partsOf).map((part, index) => [part, String(index)]))
  const [copy, twins] = copyForStyles(document, keys)
  const found = await withPage((page) =>
    page.use(script).readStyles(markupForPage(copy), DEFAULT_COMPARISON),
  )

  const branches = new Set(
    findElements(
      copy,
      (element) => element.name === 'switch' || CONDITIONAL in element.attributes,
    ).flatMap((element) => [element, ...findElements(element)]),
  )
  const animations = findAnimations(document, mapIds(document))
  const texts: SurveyedText[] = []
  for (const element of elements) {
    const entry = found.texts[keys.get(element)!]
    if (!entry) continue
    const styleOf = (part: SvgElement): Style => found.styles[entry.styles[keys.get(part)!]!]!
    texts.push({
      ...entry,
      element,
      styleOf,
      obstacle:
        entry.obstacle ??
        (animations.reshapes(element) ? 'an animation changes its font or layout' : undefined),
      repainted: entry.repainted || animations.repaints(element),
      conditional: branches.has(twins.get(element)!),
      clusters: entry.unused ? [] : readClusters(element, styleOf),
    })
  }
  return { texts, keys, animations }
}

/** The clusters that each request has to draw, by the request's name, with a style that makes it. */
function groupClusters(
  texts: SurveyedText[],
  nameOf: (style: Style) => string,
): Map<string, { style: Style; clusters: Set<string> }> {
  const groups = new Map<string, { style: Style; clusters: Set<string> }>()
  function clustersFor(style: Style): Set<string> {
    if (!groups.has(nameOf(style))) groups.set(nameOf(style), { style, clusters: new Set() })
    return groups.get(nameOf(style))!.clusters
  }
  for (const { style, text } of texts.flatMap(({ clusters }) => clusters))
    clustersFor(style).add(text)
  // An element with no characters of its own still lends its metrics to the baseline.
  for (const { element, styleOf } of texts.filter(({ unused }) => !unused))
    for (const part of partsOf(element)) clustersFor(styleOf(part))
  for (const style of texts.flatMap(({ fontUnits }) => fontUnits?.outerStyles ?? []))
    clustersFor(style)
  return groups
}

/**
 * Puts the `local()` names of a `@font-face` after its family, where no font has that name. Any one
 * of them is enough.
 */
async function addLocalNames(
  asked: FontRequest,
  localNamesOf: LocalNames,
  catalogue: Catalogue,
  embedded: Face[],
): Promise<{ request: FontRequest; optional: string[] }> {
  const exists = async (name: string): Promise<boolean> =>
    matchRules(embedded, name, asked).length > 0 || (await catalogue.find(name, asked)).length > 0
  const families: string[] = []
  const optional: string[] = []
  for (const family of asked.families) {
    families.push(family)
    const names = localNamesOf(family, asked)
    if (names.length === 0 || (await exists(family))) continue
    families.push(...names)
    const isFound = (await Promise.all(names.map(exists))).includes(true)
    optional.push(...(isFound ? [family, ...names] : names.filter((name) => name !== family)))
  }
  return { request: { ...asked, families }, optional }
}
