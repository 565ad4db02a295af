import type { Catalogue, Choice } from '@svgbake/fonts'
import { findPlatformDoubt, findUnreadTable, isSymbolFont } from '@svgbake/fonts'
import type { LocalNames } from '@svgbake/fonts/embedded'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, textOf } from '@svgbake/svg'
import type { Cluster } from './characters.ts'
import type { ResolvedRequest, Survey } from './survey.ts'

const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|cursive|fantasy|math|system-ui)$/i

function doubtFace(choice: Choice): string | undefined {
  const { conditional, source, families } = choice.face
  if (conditional) return `the @font-face of "${families[0]}" applies only under a condition`
  if (source === 'document' && GENERIC_FAMILY.test(families[0] ?? ''))
    return `its @font-face has the name of the keyword ${families[0]}`
  return findUnreadTable(choice)
}

/** A `@font-face` may give the name of one installed font to another. */
async function doubtLocalNames(
  { request, primary }: ResolvedRequest,
  localNamesOf: LocalNames,
  catalogue: Catalogue,
): Promise<string | undefined> {
  const [family = ''] = request.families
  // An alias is the user's own choice.
  if (primary.face.source === 'document' || catalogue.applyAliases(family) !== family)
    return undefined
  for (const name of localNamesOf(family, request)) {
    const [face] = await catalogue.find(name, request)
    if (!face) continue
    return face.families.some((each) => primary.face.families.includes(each))
      ? undefined
      : `a @font-face gives the name "${family}" to another installed font`
  }
  return undefined
}

/**
 * The check draws live text in the fonts that were chosen for it, under private names. It cannot
 * see a mistake in that choice, nor what is lost when a font is renamed or loaded as a web font.
 * This gives a function that names such a doubt.
 */
export function createDoubtFinder(
  document: SvgDocument,
  fontsOf: Survey['fontsOf'],
  localNamesOf: LocalNames,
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
    if (/\p{Cc}/u.test(text)) return 'it has a control character, which some browsers show as a box'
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
    for (const font of new Set(clusters.map(({ style }) => fontsOf(style)))) {
      const doubt =
        (await findPlatformDoubt(font.request, font.primary, catalogue)) ??
        (await doubtLocalNames(font, localNamesOf, catalogue))
      if (doubt) return doubt
    }
    return [...choices.values()].map(doubtFace).find(Boolean)
  }
}
