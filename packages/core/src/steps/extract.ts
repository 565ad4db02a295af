import type { SvgDocument, SvgElement, SvgNode, SvgParent } from '@svgbake/svg'
import { createElement, findElements, formatViewBox, isElement, mapIds, mapParents, parseViewBox, referencesOf, rootOf, SvgbakeError, textOf } from '@svgbake/svg'
import type { Job } from '../job.ts'
import { suggestion } from '../options/kinds.ts'
import { fitViewBox } from './view-box.ts'

/** What is inside these is drawn only through a reference. */
const UNDRAWN = /^(?:defs|symbol|clipPath|mask|marker|pattern|filter|(?:linear|radial)Gradient|style)$/
/** A selector that depends on an element's neighbours, which extracting removes. */
const POSITIONAL_SELECTOR = /(?::(?:nth-|first-|last-|only-|has\()|[+~][^=])[^{};]*\{/

/** Keeps only the element that `id` names, with its ancestors' transforms and styles and the definitions it needs, cropped. */
export async function extractElement(document: SvgDocument, job: Job): Promise<SvgDocument> {
  const { id } = job.options
  if (id === undefined) return document
  const root = rootOf(document)
  const ids = mapIds(document)
  const target = ids.get(id)
  if (!target) {
    const known = [...ids.keys()]
    const remedy = known.length === 0 ? 'Give the element an id.' : suggestion(id, known) ?? `Its ids include ${known.slice(0, 10).join(', ')}.`
    throw new SvgbakeError({ code: 'UNKNOWN_ID', message: `No element has the id "${id}".`, remedy })
  }

  const parents = mapParents(document)
  const lineage = lineageOf(target, parents)
  const sheets = findElements(document, element => element.name === 'style')
  const positional = sheets.find(sheet => POSITIONAL_SELECTOR.test(textOf(sheet)))
  if (positional) {
    job.warn({
      code: 'POSITIONAL_SELECTOR',
      message: `A style rule selects by position among siblings, so "${id}" may look different on its own.`,
      remedy: 'Select by class or id.',
      ...positional.position,
    })
  }

  const drawn = !lineage.some(element => UNDRAWN.test(element.name))
  const needed = findNeeded([target, ...sheets], lineage, ids, parents)
  prune(root, needed, new Set([...needed].flatMap(element => lineageOf(element, parents))), new Set(drawn ? lineage : []))
  if (!drawn) show(target, id, root)
  return fitViewBox(document, { ...job, options: { ...job.options, viewBox: 'crop' } })
}

/** An element and its ancestors. */
function lineageOf(element: SvgElement, parents: Map<SvgElement, SvgParent>): SvgElement[] {
  const parent = parents.get(element)
  return parent?.type === 'element' ? [element, ...lineageOf(parent, parents)] : [element]
}

/** The elements to keep whole: `starts`, and all that they or their ancestors refer to, however indirectly. */
function findNeeded(starts: SvgElement[], lineage: SvgElement[], ids: Map<string, SvgElement>, parents: Map<SvgElement, SvgParent>): Set<SvgElement> {
  const needed = new Set(starts)
  const referredToBy = (element: SvgElement): SvgElement[] =>
    referencesOf(element).flatMap(({ id, kind }) => kind === 'selector' ? [] : ids.get(id) ?? []).filter(found => !lineage.includes(found))
  // A set's loop also visits what is added on the way.
  for (const element of needed) {
    for (const found of [...lineageOf(element, parents), ...findElements(element)].flatMap(referredToBy)) needed.add(found)
  }
  return needed
}

/** Definitions stay under their own ancestors, from which they inherit, and go into a `defs` if they would be drawn. */
function prune(element: SvgElement, needed: Set<SvgElement>, holders: Set<SvgElement>, shown: Set<SvgElement>): void {
  if (needed.has(element)) return
  const draws = shown.has(element) || element.attributes.xmlns !== undefined
  element.children = element.children.flatMap((child): SvgNode[] => {
    if (!isElement(child)) return []
    if (!holders.has(child)) return /^(?:animate|set$)/.test(child.name) && shown.has(element) && !referencesOf(child).length ? [child] : []
    prune(child, needed, holders, shown)
    return !draws || shown.has(child) || UNDRAWN.test(child.name) ? [child] : [createElement('defs', {}, [child])]
  })
}

/** Draws a definition. A sprite sheet's root is often hidden and of no size, and a symbol brings its own frame. */
function show(target: SvgElement, id: string, root: SvgElement): void {
  for (const name of ['style', 'display', 'hidden', 'aria-hidden', 'width', 'height', 'viewBox']) delete root.attributes[name]
  const frame = parseViewBox(target.attributes.viewBox)
  if (frame) root.attributes.viewBox = formatViewBox({ ...frame, x: 0, y: 0 })
  root.children.push(createElement('use', { href: `#${id}`, ...frame && { width: String(frame.width), height: String(frame.height) } }))
}
