import type { Catalogue, Choice } from '@svgbake/fonts'
import { findPlatformDoubt, findUnreadTable, isSymbolFont } from '@svgbake/fonts'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, textOf } from '@svgbake/svg'
import type { Cluster } from './characters.ts'
import type { Survey } from './survey.ts'

/**
 * The check draws live text in the fonts that were chosen for it, under private names. It cannot see a mistake in that
 * choice, nor what is lost when a font is renamed or loaded as a web font. This gives a function that names such a doubt.
 */
export function createDoubtFinder(
  document: SvgDocument,
  fontsOf: Survey['fontsOf'],
  catalogue: Catalogue,
): (clusters: Cluster[]) => Promise<string | undefined> {
  const css = findElements(document)
    .map((element) => (element.name === 'style' ? textOf(element) : element.attributes.style))
    .join(';')
  const hasOwnPalettes = /@font-palette-values/i.test(css)
  const choosesEmojiStyle = /font-variant-emoji\s*:\s*(?:text|emoji|unicode)/i.test(css)

  function doubtCluster({ text, style }: Cluster): string | undefined {
    const { primary, choices } = fontsOf(style)
    const choice = choices.get(text)
    if (choice?.face !== primary.face && /[!-\xFF]/.test(text) && isSymbolFont(primary))
      return `"${primary.face.families[0]}" is a symbol font, which browsers draw in different ways`
    if (style['font-variant-alternates'].includes('('))
      return 'it uses @font-feature-values, which svgbake does not follow'
    if (hasOwnPalettes && choice?.data.tables.has('CPAL'))
      return 'it may use @font-palette-values, which svgbake does not follow'
    if (choosesEmojiStyle && /\p{Extended_Pictographic}/u.test(text))
      return 'it may use font-variant-emoji, which svgbake does not follow'
    return undefined
  }

  return async (clusters) => {
    const choices = new Map<Choice['face'], Choice>()
    for (const cluster of clusters) {
      const doubt = doubtCluster(cluster)
      if (doubt) return doubt
      const choice = fontsOf(cluster.style).choices.get(cluster.text)
      if (choice) choices.set(choice.face, choice)
    }
    for (const { request, primary } of new Set(clusters.map(({ style }) => fontsOf(style)))) {
      const doubt = await findPlatformDoubt(request, primary, catalogue)
      if (doubt) return doubt
    }
    return [...choices.values()].map(findUnreadTable).find(Boolean)
  }
}
