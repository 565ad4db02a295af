import type { SvgDocument } from '@svgbake/svg'
import { ANIMATION, findElements, mapIds, referencesOf, textOf } from '@svgbake/svg'
import { editorSourceOf } from './editor-source.ts'
import type { ShrinkOptions } from './options.ts'
import { ADDRESSES } from './survey.ts'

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
export function findLoss(
  original: SvgDocument,
  candidate: SvgDocument,
  { keepIds, keepSource }: ShrinkOptions,
): string | undefined {
  const lostId = keepIds.find((id) => mapIds(original).has(id) && !mapIds(candidate).has(id))
  if (lostId !== undefined) return `the id "${lostId}", which an address names`
  if (keepSource && editorSourceOf(candidate) !== editorSourceOf(original))
    return "the editor's embedded source"
  const left = countBehaviours(candidate)
  return [...countBehaviours(original)].find(([what, count]) => (left.get(what) ?? 0) < count)?.[0]
}

/** The addressable elements with their names, and the text that is to be read or credited, as one string to compare. */
export function protectedPartsOf(document: SvgDocument): string {
  const parts = findElements(document).flatMap((element) => {
    const { name, attributes } = element
    if (/^(?:style|title|desc|metadata|text)$/.test(name)) return `${name} ${textOf(element)}`
    const names = Object.entries(attributes).filter(([attribute]) => ADDRESSES.test(attribute))
    return names.length > 0 ? `${name} ${names.sort().join()}` : []
  })
  // svgo sorts definitions.
  return parts.sort().join('\n')
}
