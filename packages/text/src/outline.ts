import { comparePictures, DEFAULT_COMPARISON } from '@svgbake/browser'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { clone, createElement, findElements, hrefOf, idOfAddress, mapIds, mapParents, rootOf, textOf } from '@svgbake/svg'
import { buildOutlines } from './markup.ts'
import { prepareReference } from './reference.ts'
import { adaptSelectors, ROLE } from './selectors.ts'
import type { Survey, SurveyedText, WithPage } from './survey.ts'
import { markupForPage, script } from './survey.ts'

interface Conversion {
  text: SurveyedText
  outlines: SvgElement
  definitions: SvgElement[]
}

/** Chromium snaps live glyphs to its pixel grid, so an edge may move a little further than between two shapes. */
const COMPARISON = { ...DEFAULT_COMPARISON, channel: 24, reach: 2 }

const FONT_ATTRIBUTE = /^(?:font.*|text-.+|.+-spacing|.+-baseline|baseline-shift|writing-mode|direction)$/
const PLACE_ATTRIBUTE = /^(?:d?[xy]|rotate|textLength|startOffset|d|(?:xlink:)?href)$/

/** Tells whether SMIL moves or reshapes the glyphs of a text. */
function findAnimated(document: SvgDocument, ids: Map<string, SvgElement>): (text: SvgElement) => boolean {
  const parents = mapParents(document)
  const [restyled, moved] = [new Set<unknown>(), new Set<unknown>()]
  for (const animation of findElements(document, ({ name }) => name === 'animate' || name === 'set')) {
    const target = ids.get(idOfAddress(hrefOf(animation)) ?? '') ?? parents.get(animation)
    const { attributeName = '' } = animation.attributes
    if (PLACE_ATTRIBUTE.test(attributeName)) moved.add(target)
    if (FONT_ATTRIBUTE.test(attributeName) && target) for (const element of [target, ...findElements(target)]) restyled.add(element)
  }
  return text => [text, ...findElements(text)].some(part =>
    restyled.has(part) || moved.has(part) || (part.name === 'textPath' && moved.has(ids.get(idOfAddress(hrefOf(part)) ?? ''))))
}

function apply(document: SvgDocument, conversions: Conversion[], find: (element: SvgElement) => SvgElement): void {
  if (conversions.length === 0) return
  const needsRoles = adaptSelectors(document)
  for (const { text, outlines } of conversions) {
    const target = Object.assign(find(text.element), clone(outlines))
    if (!needsRoles) for (const element of [target, ...findElements(target)]) delete element.attributes[ROLE]
  }
  const definitions = conversions.flatMap(conversion => conversion.definitions.map(clone))
  if (definitions.length > 0) rootOf(document).children.push(createElement('defs', {}, definitions))
}

/** Replaces these texts by outlines wherever that draws the same picture. Gives the reason for each that stays live. */
export async function replaceText(document: SvgDocument, survey: Survey, texts: SurveyedText[], withPage: WithPage): Promise<Map<SurveyedText, string>> {
  const createReference = await prepareReference(document, survey)
  const [reference] = createReference()
  const layouts = await withPage(page => page.use(script).readLayout(markupForPage(reference), COMPARISON))
  const ids = mapIds(document)
  const isAnimated = findAnimated(document, ids)
  const clipping = new Set(findElements(document, ({ name }) => name === 'clipPath')
    .flatMap(clip => findElements(clip)).map(child => child.name === 'use' ? ids.get(idOfAddress(hrefOf(child)) ?? '') : child))

  const live = new Map<SurveyedText, string>()
  const conversions: Conversion[] = []
  let count = 0
  for (const text of texts) {
    const { element, clusters } = text
    const { box, placements = [], metrics } = layouts[survey.keys.get(element)!] ?? {}
    const obstacle = text.obstacle
      ?? (isAnimated(element) ? 'its layout is animated' : undefined)
      ?? (text.unused && textOf(element).trim() && findElements(document, ({ name, children }) => name === 'switch' && children.includes(element)).length > 0 ? 'it is a branch of a <switch> that other readers may get' : undefined)
      ?? (placements.length === clusters.reduce((sum, cluster) => sum + cluster.text.length, 0) ? undefined : 'the browser lays out other characters than expected')
    if (obstacle) live.set(text, obstacle)
    if (obstacle || !box || !metrics) continue
    const placed = clusters.map((cluster) => {
      const { choices, primary } = survey.fontsOf(cluster.style)
      return { ...cluster, primary, choice: choices.get(cluster.text)!, placement: placements[cluster.offset]!, metrics: metrics[survey.keys.get(cluster.lineage.at(-1)!)!]! }
    })
    const definitions: SvgElement[] = []
    const outlines = buildOutlines({ ...text, clusters: placed, box, clips: clipping.has(element) }, ids, (definition) => {
      do definition.attributes.id = `text-paint-${++count}`
      while (ids.has(definition.attributes.id))
      definitions.push(definition)
      return `url(#${definition.attributes.id})`
    })
    conversions.push({ text, outlines, definitions })
  }

  /** Halves a set that changes the picture until the texts at fault are found. */
  async function keepFaithful(candidates: Conversion[]): Promise<Conversion[]> {
    if (candidates.length === 0) return []
    const [trial, twins] = createReference()
    apply(trial, candidates, element => twins.get(element)!)
    const { alike, pixels } = await withPage(page => comparePictures(page, reference, trial, COMPARISON))
    if (alike) return candidates
    if (candidates.length === 1) {
      live.set(candidates[0]!.text, `its outlines differ from the browser's drawing in ${pixels} pixels`)
      return []
    }
    const half = Math.ceil(candidates.length / 2)
    return [...await keepFaithful(candidates.slice(0, half)), ...await keepFaithful(candidates.slice(half))]
  }

  apply(document, await keepFaithful(conversions), element => element)
  return live
}
