import type { Problem } from '@svgbake/svg/problems'
import type { Catalogue } from './catalogue.ts'
import { foldName } from './matching.ts'
import { formatUnicodeRange } from './ranges.ts'
import { distance } from 'fastest-levenshtein'

/** The name of a family's Fontsource package: `Open Sans` and `OpenSans-Bold` are both in `@fontsource/open-sans`. */
export function fontsourcePackageOf(family: string): string | undefined {
  if (/^@fontsource(?:-variable)?\/[a-z\d-]+$/.test(family)) return family
  if (/ Variable$/i.test(family))
    return fontsourcePackageOf(family.slice(0, -' Variable'.length))?.replace('/', '-variable/')
  const base = family.replace(
    /-(?:(?:Extra|Semi)?(?:Bold|Light)|Regular|Medium|Thin|Black|Italic)+$/,
    '',
  )
  const words = base === family ? family : base.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  const id = words
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-')
  return id && `@fontsource/${id}`
}

export async function missingFamily(families: string[], catalogue: Catalogue): Promise<Problem> {
  const [first = ''] = families
  const known = new Set((await catalogue.faces()).flatMap((face) => face.families.slice(0, 1)))
  const gap = (name: string): number => distance(foldName(name), foldName(first))
  const near = [...known]
    .filter((name) => gap(name) <= Math.max(2, first.length / 4))
    .sort((a, b) => gap(a) - gap(b))
    .slice(0, 3)
  const quote = (names: string[]): string => names.map((name) => JSON.stringify(name)).join(' or ')
  const name = fontsourcePackageOf(first) ?? '@fontsource/FAMILY'
  return {
    code: 'FONT_MISSING',
    message: `No font is installed for ${quote(families)}.${near.length > 0 ? ` Did you mean ${quote(near)}?` : ''}`,
    remedy: `Run \`svgbake fonts add ${name.replace('@fontsource/', '')}\` if it is on Fontsource (${name}), put its file in a folder of fonts.dirs (--font-dir), map it to another family in fonts.aliases, or set fonts.missing to 'fallback' or 'keep'.`,
  }
}

export function missingCharacters(characters: string): Problem {
  return {
    code: 'GLYPH_MISSING',
    message: `No font has ${formatUnicodeRange(characters)} (${JSON.stringify(characters)}).`,
    remedy:
      "Add a font that has them with `svgbake fonts add FAMILY` or fonts.dirs, and name it in fonts.fallback. With fonts.missing set to 'keep', such text stays live.",
  }
}
