import type { Choice } from '@svgbake/fonts'
import { findEmbeddingBan } from '@svgbake/fonts/web-font'
import { SUBSET_FAMILY } from '@svgbake/svg'
import type { Cluster } from '../characters.ts'
import type { Style } from '../page/properties.ts'
import { LAYOUT_PROPERTIES } from '../page/properties.ts'
import type { Survey, SurveyedText } from '../survey.ts'
import type { FaceUse } from './faces.ts'
import { keyOfList } from './family-lists.ts'

/** A `font-family` list, with the text that asks for it. It is embedded for all of that text or for none. */
export interface FontList {
  key: string
  uses: FaceUse[]
  /** Whether some text needs it and may be drawn in the fonts that were chosen. */
  isWanted: boolean
  /** Why it cannot be embedded. */
  obstacle?: string
}

const keys = new WeakMap<Style, string>()

export function listOf(style: Style): string {
  if (!keys.has(style)) keys.set(style, keyOfList(style['font-family']))
  return keys.get(style)!
}

/** Why a face cannot be embedded, as a clause. */
export function findBan({ face, data }: Choice): string | undefined {
  const ban = findEmbeddingBan(data)
  return ban && `the font "${face.families[0]}" ${ban}`
}

/**
 * Whether the look of a cluster depends on its font. A space stands for a line's metrics, which
 * place other baselines.
 */
export function showsFont({ text, style }: Cluster): boolean {
  return text.trim() !== '' || style['dominant-baseline'] !== 'auto'
}

/** Gathers the clusters of texts by list, face and style. */
class Lists {
  readonly byKey = new Map<string, FontList>()
  readonly #uses = new Map<Choice['face'], Map<string, FaceUse>>()
  readonly #signatures = new WeakMap<Style, string>()

  constructor(private readonly fontsOf: Survey['fontsOf']) {}

  add(cluster: Cluster, { obstacle }: SurveyedText, { isDrawable }: { isDrawable: boolean }): void {
    const { text, style } = cluster
    const font = this.fontsOf(style)
    const key = listOf(style)
    if (!this.byKey.has(key)) this.byKey.set(key, { key, uses: [], isWanted: false })
    const list = this.byKey.get(key)!
    const choice = font.choices.get(text)
    const isAsked =
      text.trim() === ''
        ? font.leadingGaps.length === 0
        : isDrawable || font.gaps.get(text)!.length === 0
    // A font of the file's own is about to go, and its metrics must not.
    const matters = showsFont(cluster) || font.primary.face.source === 'document'
    list.isWanted ||= isAsked && matters && choice !== undefined
    list.obstacle ??= findBan(font.primary) ?? (showsFont(cluster) ? obstacle : undefined)
    this.#useOf(list, style, font.primary).clusters.add(' ')
    if (choice && isAsked && !findBan(choice)) this.#useOf(list, style, choice).clusters.add(text)
  }

  #useOf(list: FontList, style: Style, choice: Choice): FaceUse {
    if (!this.#signatures.has(style))
      this.#signatures.set(style, LAYOUT_PROPERTIES.map((name) => style[name]).join('|'))
    const signature = this.#signatures.get(style)!
    if (!this.#uses.has(choice.face)) this.#uses.set(choice.face, new Map())
    const ofFace = this.#uses.get(choice.face)!
    if (!ofFace.has(signature)) {
      const use = {
        list: list.key,
        font: this.fontsOf(style),
        choice,
        style,
        clusters: new Set<string>(),
      }
      ofFace.set(signature, use)
      list.uses.push(use)
    }
    return ofFace.get(signature)!
  }
}

/** The lists of these texts. Of those that are not `drawable`, only the characters that have the asked font count. */
export function gatherLists(
  texts: SurveyedText[],
  drawable: Set<SurveyedText>,
  { fontsOf }: Survey,
): FontList[] {
  const lists = new Lists(fontsOf)
  for (const text of texts) {
    const isDrawable = drawable.has(text)
    for (const cluster of text.clusters) lists.add(cluster, text, { isDrawable })
  }
  return [...lists.byKey.values()]
}

/** Whether the file carries every face of a list, and they are to stay as they are. */
export function isCarried(
  { uses }: FontList,
  { keepsWholeFonts }: { keepsWholeFonts: boolean },
): boolean {
  return uses.every(({ choice: { face } }) => {
    const isInFile = face.source === 'document' && /data:/i.test(face.descriptors?.src ?? '')
    return isInFile && (keepsWholeFonts || SUBSET_FAMILY.test(face.families[0] ?? ''))
  })
}
