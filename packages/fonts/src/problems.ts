import type { Problem } from '@svgbake/svg/problems'
import { distance } from 'fastest-levenshtein'
import type { Catalogue } from './catalogue.ts'
import type { Flaw } from './fallback.ts'
import { STATIC_IDS, VARIABLE_IDS } from './fontsource-families.ts'
import { foldName } from './matching.ts'
import { formatUnicodeRange } from './ranges.ts'

const STYLE_SUFFIX = /[- ](?:(?:Extra|Semi)?(?:Bold|Light)|Regular|Medium|Thin|Black|Italic| )+$/
const VARIABLE_SUFFIX = / Variable$/i

/**
 * The Fontsource package that is known to have a family: `Open Sans` and `OpenSans-Bold` are in
 * `@fontsource/open-sans`.
 */
function findFontsourcePackage(family: string): string | undefined {
  const isVariable = VARIABLE_SUFFIX.test(family)
  const ids = (isVariable ? VARIABLE_IDS : STATIC_IDS).trim().split(/\s+/)
  const name = family.replace(VARIABLE_SUFFIX, '')
  const idOf = (wanted: string): string | undefined =>
    ids.find((id) => foldName(id) === foldName(wanted))
  const id = idOf(name) ?? idOf(name.replace(STYLE_SUFFIX, ''))
  return id && `@fontsource${isVariable ? '-variable' : ''}/${id}`
}

/**
 * The package to install for a name. Fontsource may have families that are newer than our list, so
 * any name is tried.
 */
export function fontsourcePackageOf(family: string): string | undefined {
  if (/^@fontsource(?:-variable)?\/[a-z\d-]+$/.test(family)) return family
  const known = findFontsourcePackage(family)
  if (known) return known
  const scope = VARIABLE_SUFFIX.test(family) ? '@fontsource-variable' : '@fontsource'
  const name = family.replace(VARIABLE_SUFFIX, '')
  const base = name.replace(STYLE_SUFFIX, '')
  const spaced = base === name ? name : base.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  const words = spaced.toLowerCase().match(/[a-z\d]+/g)
  return words ? `${scope}/${words.join('-')}` : undefined
}

function runFontsAdd(name: string): string {
  return `Run \`svgbake fonts add ${name.replace('@fontsource/', '')}\`, which installs ${name}`
}

async function findSimilarFamilies(family: string, catalogue: Catalogue): Promise<string[]> {
  const known = new Set((await catalogue.faces()).flatMap((face) => face.families.slice(0, 1)))
  const editsTo = (name: string): number => distance(foldName(name), foldName(family))
  return [...known]
    .filter((name) => editsTo(name) <= Math.max(2, family.length / 4))
    .sort((a, b) => editsTo(a) - editsTo(b))
    .slice(0, 3)
}

/** It says nothing of the drawing, so that a build can report a family once. */
export async function missingFamily(family: string, catalogue: Catalogue): Promise<Problem> {
  const code = 'FONT_MISSING'
  const message = `No font is installed for ${JSON.stringify(family)}.`
  const byHand =
    'its file in a folder of fonts.dirs (--font-dir), or map it to another family in fonts.aliases.'
  const name = findFontsourcePackage(family)
  if (name) return { code, message, remedy: `${runFontsAdd(name)}. Or put ${byHand}` }
  const similar = await findSimilarFamilies(family, catalogue)
  const names = similar.map((each) => JSON.stringify(each)).join(' or ')
  return {
    code,
    message: names ? `${message} Did you mean ${names}?` : message,
    remedy: `Put ${byHand}`,
  }
}

export function unmappedKeyword(keyword: string): Problem {
  return {
    code: 'FONT_MISSING',
    message: `"${keyword}" is another font on each system, and none stands in for it.`,
    remedy: `Choose its font in fonts.aliases: { '${keyword}': 'FAMILY' }.`,
  }
}

/**
 * The first row that matches any of some characters names their font. Japanese and Korean use Han
 * too, so it comes after them.
 */
const FONT_FOR_CHARACTERS: [characters: RegExp, family: string][] = [
  [/\p{Emoji_Presentation}|\uFE0F/u, 'Noto Color Emoji'],
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'Noto Sans JP'],
  [/\p{sc=Hangul}/u, 'Noto Sans KR'],
  [/\p{sc=Bopomofo}/u, 'Noto Sans TC'],
  [/[\p{sc=Han}\u3000-\u303F\uFF00-\uFFEF]/u, 'Noto Sans SC'],
  ...[
    'Arabic',
    'Armenian',
    'Bengali',
    'Devanagari',
    'Ethiopic',
    'Georgian',
    'Gujarati',
    'Gurmukhi',
    'Kannada',
    'Khmer',
    'Lao',
    'Malayalam',
    'Myanmar',
    'Sinhala',
    'Tamil',
    'Telugu',
    'Thai',
  ].map((script): [RegExp, string] => [
    new RegExp(`\\p{sc=${script}}`, 'u'),
    `Noto Sans ${script}`,
  ]),
]

function remedyFor(characters: string): string {
  const [, family] = FONT_FOR_CHARACTERS.find(([pattern]) => pattern.test(characters)) ?? []
  const name = family && findFontsourcePackage(family)
  if (!name)
    return 'Put a font that has them in a folder of fonts.dirs (--font-dir), and name it in fonts.fallback.'
  return `${runFontsAdd(name)}, and name "${family}" in fonts.fallback.`
}

/** With a `flaw`, some font has the characters, but may not draw them. */
export function missingCharacters(characters: string, flaw?: Flaw): Problem {
  const code = 'GLYPH_MISSING'
  const named = `${formatUnicodeRange(characters)} (${JSON.stringify(characters)})`
  switch (flaw) {
    case 'proportional':
      return {
        code,
        message: `No monospaced font has ${named}.`,
        remedy:
          'Put one that has them in a folder of fonts.dirs (--font-dir). To use any other font, name it in fonts.fallback with a unicodeRange.',
      }
    case 'private':
      return {
        code,
        message: `None of the named fonts has the private characters ${named}.`,
        remedy: 'Name their icon font in font-family or in fonts.fallback.',
      }
    case 'colourless':
      return { code, message: `No colour font has ${named}.`, remedy: remedyFor(characters) }
    default:
      return { code, message: `No font has ${named}.`, remedy: remedyFor(characters) }
  }
}
