import type { PageScript } from '@svgbake/browser'
import { DEFAULT_COMPARISON } from '@svgbake/browser/pictures'
import { clustersOf } from '@svgbake/fonts'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createText, walk } from '@svgbake/svg'
import type { Cluster } from '../characters.ts'
import { TEXT_PARTS } from '../characters.ts'
import { markupForPage } from '../page-copies.ts'
import type * as LiveStyles from '../page/live-styles.ts'
import source from '../page/live-styles.ts?page-script'
import type { Style } from '../page/properties.ts'
import { HOLDER } from '../page/properties.ts'
import type { SurveyedText, WithPage } from '../survey.ts'
import type { Copy } from '../views.ts'

const script: PageScript<typeof LiveStyles> = { source }

const NO_WORDS = /(?:^|:)(?:style|script|title|desc|metadata|template)$/
const FACE_PROPERTIES = ['font-family', 'font-weight', 'font-style', 'font-stretch'] as const

/** The elements of a `text` or a `foreignObject` that may hold characters. */
export function holdersOf(top: SvgElement): SvgElement[] {
  const holders = [top]
  walk(top, (element) => {
    const holds = top.name === 'text' ? TEXT_PARTS.has(element.name) : !NO_WORDS.test(element.name)
    if (holds) holders.push(element)
    return holds
  })
  return holders
}

/** Has the browser say how the holders of these texts are styled in a copy, in every state. */
export async function readHolders(
  [copy, twins]: Copy,
  tops: SvgElement[],
  withPage: WithPage,
): Promise<{ holders: Map<SvgElement, LiveStyles.HolderStyles>; refused: string[] }> {
  const all = tops.flatMap(holdersOf)
  for (const [index, holder] of all.entries()) twins.get(holder)!.attributes[HOLDER] = String(index)
  const { holders, refused } = await withPage((page) =>
    page.use(script).readLiveStyles(markupForPage(copy), DEFAULT_COMPARISON),
  )
  const found = all.flatMap((holder, index) =>
    holders[index] ? [[holder, holders[index]] as const] : [],
  )
  return { holders: new Map(found), refused }
}

/** The hundreds that an animated weight passes. */
function weightsBetween(weights: number[]): number[] {
  const low = Math.min(...weights)
  const high = Math.max(...weights)
  return [100, 200, 300, 400, 500, 600, 700, 800, 900].filter((step) => step > low && step < high)
}

/** States combine: one may change the weight while another changes the family. */
function combineStates({ styles, isAnimated }: LiveStyles.HolderStyles): Style[] {
  if (styles.length === 1) return styles
  let combined = [styles[0]!]
  for (const name of FACE_PROPERTIES) {
    const values = styles.map((style) => style[name])
    if (name === 'font-weight' && isAnimated)
      values.push(...weightsBetween(values.map(Number)).map(String))
    combined = combined.flatMap((style) =>
      [...new Set(values)].map((value) => ({ ...style, [name]: value })),
    )
  }
  return [...styles, ...combined.slice(1)]
}

/** The words, in each case that a state may give them. */
function inEveryCase(words: string, styles: Style[]): string {
  const forms = styles.map((style) => {
    const locale = /^"([a-z]{2,3})\b/i.exec(style['-webkit-locale'])?.[1] ?? 'en'
    const upper = words.toLocaleUpperCase(locale)
    const byTransform: Record<string, string> = {
      uppercase: upper,
      lowercase: words.toLocaleLowerCase(locale),
      capitalize: `${words} ${upper}`,
    }
    return byTransform[style['text-transform']] ?? words
  })
  return [...new Set(forms)].join(' ')
}

/** Each different cluster of a holder in each of its styles. A space stands for its line's metrics. */
function clustersOfHolder(holder: SvgElement, found: LiveStyles.HolderStyles): Cluster[] {
  const own = holder.children.map((node) => (node.type === 'text' ? node.value : ' ')).join('')
  const words = inEveryCase(` ${own} ${found.generated}`.replace(/[\t\n\r]/g, ' '), found.styles)
  const node = createText(words)
  const texts = [...new Set(clustersOf(words))]
  return combineStates(found).flatMap((style) =>
    texts.map((text) => ({ text, offset: 0, node, lineage: [holder], style, startsChunk: false })),
  )
}

/**
 * What each text and each HTML label needs if it is to stay live. Its clusters are in no order: they are those of
 * every state, so that fonts are chosen and locked for them as for any text.
 */
export async function readLiveTexts(
  document: SvgDocument,
  copy: Copy,
  texts: SurveyedText[],
  withPage: WithPage,
): Promise<SurveyedText[]> {
  const tops = texts.filter(({ unused }) => !unused).map(({ element }) => element)
  walk(document, (element) => {
    if (element.name === 'foreignObject') tops.push(element)
    return element.name !== 'foreignObject'
  })
  const { holders } = await readHolders(copy, tops, withPage)
  return tops.flatMap((element): SurveyedText[] => {
    const own = holdersOf(element).filter((holder) => holders.has(holder))
    if (own.length === 0) return []
    return [
      {
        element,
        clusters: own.flatMap((holder) => clustersOfHolder(holder, holders.get(holder)!)),
        styleOf: (part) => (holders.get(part) ?? holders.get(own[0]!)!).styles[0]!,
        decorators: [],
        copies: 0,
        conditional: false,
        instanced: false,
        needsBox: false,
        repainted: false,
        paintVaries: false,
        pointable: false,
        unused: false,
      },
    ]
  })
}
