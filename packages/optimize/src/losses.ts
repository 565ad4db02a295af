import type { SvgDocument } from '@svgbake/svg'
import { ANIMATION, findElements, mapIds, referencesOf, textOf } from '@svgbake/svg'

const CONDITIONAL_CSS =
  /@(?:media|keyframes|container)\b|:(?:hover|focus|active|target)\b|var\(\s*--[\w-]+|currentcolor/gi

/** Counts what changes the picture only later or elsewhere: in time, under a pointer, in another page. */
function countBehaviours(document: SvgDocument): Map<string, number> {
  const counts = new Map<string, number>()
  const ids = mapIds(document)
  const count = (what: string): unknown => counts.set(what, (counts.get(what) ?? 0) + 1)
  for (const element of findElements(document)) {
    const { name, attributes } = element
    if (name === 'symbol' || name === 'view') count(`<${name}>`)
    if (ANIMATION.test(name)) {
      count(`<${name}>`)
      for (const { id } of referencesOf(element)) if (ids.has(id)) count(`a reference of <${name}>`)
    }
    // These may move or be merged, so only their presence counts.
    const css = name === 'style' ? textOf(element) : Object.values(attributes).join(' ')
    for (const feature of css.match(CONDITIONAL_CSS) ?? [])
      counts.set(feature.toLowerCase().replace(/var\(\s*/, 'the variable '), 1)
  }
  return counts
}

/** Names something that the original has, that no still shows, and that the candidate lacks. */
export function findLoss(original: SvgDocument, candidate: SvgDocument): string | undefined {
  const left = countBehaviours(candidate)
  return [...countBehaviours(original)].find(([what, count]) => (left.get(what) ?? 0) < count)?.[0]
}
