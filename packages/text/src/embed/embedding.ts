import { dropEmbeddedFaces } from '@svgbake/fonts/embedded'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { rootOf } from '@svgbake/svg'
import { addRules } from '../font-faces.ts'
import { addStyle } from '../inline-style.ts'
import { UNSET_FAMILY } from '../page/properties.ts'
import type { PrivateFonts } from './faces.ts'
import { hoistOnlyList, prefixLists } from './family-lists.ts'

/** The changes that make a drawing carry its fonts. */
export interface Embedding extends Omit<PrivateFonts, 'failed'> {
  /** The families whose own `@font-face` rules each text needs while it is live, or `undefined` if all rules stay. */
  keptFamilies: Map<SvgElement, string[]> | undefined
  /** Declarations for the elements that the changed lists do not reach. */
  corrections: Map<SvgElement, string>
  /** Texts that no browser draws. */
  skipped: SvgElement[]
  /** Whether every text has the same list, and no page or script may rely on where it is declared. */
  mayHoist: boolean
}

/** `twins` are given if the document is a copy. */
export function applyEmbedding(
  document: SvgDocument,
  { rules, prefixes, keptFamilies, corrections, skipped, mayHoist }: Embedding,
  twins?: Map<SvgElement, SvgElement>,
): void {
  const find = (element: SvgElement): SvgElement => twins?.get(element) ?? element
  if (keptFamilies) {
    const live = [...keptFamilies].filter(
      ([{ name }]) => name === 'text' || name === 'foreignObject',
    )
    dropEmbeddedFaces(
      document,
      live.flatMap(([, families]) => families),
    )
  }
  if (!rules) return
  prefixLists(document, prefixes, new Set(skipped.map(find)))
  const forUnset = prefixes.get(UNSET_FAMILY)
  if (forUnset) rootOf(document).attributes['font-family'] = `${forUnset},serif`
  if (mayHoist && corrections.size === 0) hoistOnlyList(document)
  for (const [element, declarations] of corrections) addStyle(find(element), declarations)
  addRules(document, rules)
}
