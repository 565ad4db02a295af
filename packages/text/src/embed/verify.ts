import { parseFamilies } from '@svgbake/fonts/embedded'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements } from '@svgbake/svg'
import { checkTexts } from '../check.ts'
import { addStyle } from '../inline-style.ts'
import { layOut } from '../laying-out.ts'
import { copyOf } from '../page-copies.ts'
import { LAYOUT_PROPERTIES } from '../page/properties.ts'
import { prepareReference } from '../reference.ts'
import type { Piece } from '../samples.ts'
import type { Survey, SurveyedText, WithPage } from '../survey.ts'
import type { Copy, ShownText } from '../views.ts'
import type { Embedding } from './embedding.ts'
import { applyEmbedding } from './embedding.ts'
import { listOf } from './lists.ts'
import { holdersOf, readHolders } from './live-texts.ts'

function embeddedCopyOf(document: SvgDocument, embedding: Embedding): Copy {
  const [copy, twins] = copyOf(document)
  applyEmbedding(copy, embedding, twins)
  return [copy, twins]
}

/**
 * Asks the browser which fonts the texts now have. A list that comes from a variable or from the browser's own styles
 * is declared anew on its element. Gives the lists that are not reached in some state, or whose font is refused.
 */
export async function correctCascade(
  document: SvgDocument,
  embedding: Embedding,
  texts: SurveyedText[],
  withPage: WithPage,
): Promise<{ corrections: Embedding['corrections']; failed: Set<string> }> {
  const { prefixes } = embedding
  const tops = texts.map(({ element }) => element)
  const { holders, refused } = await readHolders(
    embeddedCopyOf(document, embedding),
    tops,
    withPage,
  )
  const corrections: Embedding['corrections'] = new Map()
  const failed = new Set<string>()
  for (const [list, prefix] of prefixes)
    if (refused.flatMap(parseFamilies).some((name) => prefix.split(',').includes(name)))
      failed.add(list)

  for (const text of texts) {
    for (const holder of holdersOf(text.element)) {
      const styles = holders.get(holder)?.styles ?? []
      const before = text.styleOf(holder)
      const unreached = styles.filter((style) => prefixes.has(listOf(style)))
      const declarations: string[] = []
      if (new Set(styles.map(listOf)).size > 1) {
        for (const style of unreached) failed.add(listOf(style))
      } else if (unreached[0]) {
        const list = unreached[0]['font-family']
        declarations.push(`font-family:${prefixes.get(listOf(unreached[0]))},${list}`)
      }
      // The default size of `monospace` is smaller, but only while it stands alone.
      const isResized = declarations.length > 0 || styles[0]?.['font-size'] !== before['font-size']
      if (before['font-family'] === 'monospace' && prefixes.has('monospace') && isResized)
        declarations.push(`font-size:${before['font-size']}`)
      if (declarations.length > 0) corrections.set(holder, declarations.join(';'))
    }
  }
  return { corrections, failed }
}

/** What a text gets from its `use`, which a proof sheet leaves out. */
function inheritanceOf({ element, styleOf }: SurveyedText, { prefixes }: Embedding): string {
  const style = { ...styleOf(element) }
  const prefix = prefixes.get(listOf(styleOf(element)))
  if (prefix) style['font-family'] = `${prefix},${style['font-family']}`
  return LAYOUT_PROPERTIES.map((name) => `${name}:${style[name]}`).join(';')
}

function piecesOf({ text: { clusters } }: ShownText): Piece[] {
  return clusters.map((cluster, index) => [cluster, `${cluster.text} ${clusters[index + 1]?.text}`])
}

/** Compares texts in the embedded subsets with the same texts in the chosen fonts. Gives those that differ. */
export async function findDiffering(
  document: SvgDocument,
  survey: Survey,
  embedding: Embedding,
  texts: SurveyedText[],
  withPage: WithPage,
): Promise<SvgElement[]> {
  const labels = texts.filter(({ element }) => element.name === 'foreignObject')
  const labelParts = labels.flatMap(({ element, styleOf }) =>
    holdersOf(element).map((holder) => [holder, styleOf(holder)] as const),
  )
  const createReference = await prepareReference(document, survey, {
    staysLive: true,
    labelStyles: new Map(labelParts.filter(([, style]) => embedding.prefixes.has(listOf(style)))),
  })
  const elements = new Set(texts.map(({ element }) => element))
  // A reference can give a text only one font, and `use` may show it in several.
  const drawn = survey.texts.filter(
    ({ element, copies, obstacle }) => elements.has(element) && !(copies > 0 && obstacle),
  )
  const shown = await layOut(document, survey, [...drawn, ...labels], createReference, withPage)
  const all = findElements(document, ({ name }) => name === 'text' || name === 'foreignObject')

  function createCopies(candidates: ShownText[]): [Copy, Copy] {
    const copies: [Copy, Copy] = [createReference(), embeddedCopyOf(document, embedding)]
    for (const { text } of candidates.filter((each) => each.text.instanced))
      addStyle(copies[1][1].get(text.element)!, inheritanceOf(text, embedding))
    const visible = new Set(candidates.flatMap(({ text }) => holdersOf(text.element)))
    for (const element of all.filter((each) => !visible.has(each)))
      for (const [, twins] of copies) addStyle(twins.get(element)!, 'display:none!important')
    return copies
  }
  // Labels cannot be shown by themselves, so the whole picture gets more pixels.
  const method = { createCopies, piecesOf, isMagnified: labels.length > 0 }
  const { rejected } = await checkTexts(document, shown, method, withPage)
  return [...rejected.keys()].map(({ element }) => element)
}
