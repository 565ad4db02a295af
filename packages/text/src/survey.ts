import type { Page, PageScript } from '@svgbake/browser'
import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import type { Catalogue, Face, FontRequest, Resolution } from '@svgbake/fonts'
import { findPlatformDoubt, isInstalled, matchFaces, resolveFonts } from '@svgbake/fonts'
import { findLocalNames, parseFamilies } from '@svgbake/fonts/embedded'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, mapIds, rootOf, walk } from '@svgbake/svg'
import type { Animations } from './animations.ts'
import { findAnimations } from './animations.ts'
import type { Cluster } from './characters.ts'
import { readClusters, TEXT_PARTS } from './characters.ts'
import { parseSettings } from './features.ts'
import { copyOf, markupForPage, openBranches } from './page-copies.ts'
import type * as Layout from './page/layout.ts'
import source from './page/layout.ts?page-script'
import type { Style } from './page/properties.ts'
import { CONDITIONAL, KEY } from './page/properties.ts'

export const script: PageScript<typeof Layout> = { source }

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
  keys: Map<SvgElement, string>
  animations: Animations
  fonts: ResolvedRequest[]
  fontsOf: (style: Style) => ResolvedRequest
}

/** Stands for the browser's default font, whose name depends on the platform. */
const UNSET_FAMILY = 'svgbake-unset'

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
): Promise<Survey> {
  const elements: SvgElement[] = []
  walk(document, (element) => {
    if (element.name === 'text') elements.push(element)
    return element.name !== 'text' && element.name !== 'foreignObject'
  })
  const parts = elements.flatMap((text) => [
    text,
    ...findElements(text, ({ name }) => TEXT_PARTS.has(name)),
  ])
  const keys = new Map(parts.map((element, index) => [element, String(index)]))
  const [copy, twins] = copyOf(document)
  for (const [element, key] of keys) twins.get(element)!.attributes[KEY] = key
  const { attributes } = rootOf(copy)
  if (!attributes['font-family'] || attributes['font-family'] === 'inherit')
    attributes['font-family'] = UNSET_FAMILY
  const found = await withPage((page) =>
    page.use(script).readStyles(markupForPage(openBranches(copy)), DEFAULT_COMPARISON),
  )

  const branches = new Set(
    findElements(
      copy,
      (element) => element.name === 'switch' || CONDITIONAL in element.attributes,
    ).flatMap((element) => [element, ...findElements(element)]),
  )
  const animations = findAnimations(document, mapIds(document))
  const texts = elements.flatMap((element): SurveyedText[] => {
    const entry = found[keys.get(element)!]
    if (!entry) return []
    const styleOf = (part: SvgElement): Style => entry.styles[keys.get(part)!]!
    return [
      {
        ...entry,
        element,
        styleOf,
        obstacle:
          entry.obstacle ??
          (animations.reshapes(element) ? 'an animation changes its font or layout' : undefined),
        repainted: entry.repainted || animations.repaints(element),
        conditional: branches.has(twins.get(element)!),
        clusters: entry.unused ? [] : readClusters(element, styleOf),
      },
    ]
  })

  const names = new Map<Style, string>()
  const nameOf = (style: Style): string =>
    names.get(style) ?? names.set(style, JSON.stringify(requestOf(style))).get(style)!
  const wanted = new Map<string, Set<string>>()
  for (const { style, text } of texts.flatMap(({ clusters }) => clusters))
    wanted.set(nameOf(style), (wanted.get(nameOf(style)) ?? new Set<string>()).add(text))
  // An element with no characters of its own still lends its metrics to the baseline.
  for (const { element, styleOf, unused } of texts) {
    if (unused) continue
    for (const part of [element, ...findElements(element, (other) => keys.has(other))])
      if (!wanted.has(nameOf(styleOf(part)))) wanted.set(nameOf(styleOf(part)), new Set())
  }
  const localNamesOf = findLocalNames(document)
  const resolved = new Map<string, ResolvedRequest>()
  for (const [name, clusters] of wanted) {
    const request = JSON.parse(name) as FontRequest
    for (const family of [...request.families]) {
      const local = localNamesOf(family, request)
      const isKnown = async (): Promise<boolean> =>
        matchFaces(embedded, family, request).length +
          (await catalogue.find(family, request)).length >
        0
      if (local.length > 0 && !(await isKnown()))
        request.families.splice(request.families.indexOf(family) + 1, 0, ...local)
    }
    resolved.set(name, { request, ...(await resolveFonts(request, clusters, catalogue, embedded)) })
  }
  const fontsOf = (style: Style): ResolvedRequest => resolved.get(nameOf(style))!
  for (const text of texts) {
    for (const style of new Set(text.clusters.map((cluster) => cluster.style))) {
      const { request, primary } = fontsOf(style)
      // Chromium does not size an installed font optically.
      if (isInstalled(primary.face)) style['font-optical-sizing'] = 'none'
      text.obstacle ??= await findPlatformDoubt(request, primary, catalogue)
    }
  }
  return { texts, keys, animations, fonts: [...resolved.values()], fontsOf }
}
