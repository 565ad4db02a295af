import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  createText,
  cssUrlsOf,
  findAtRules,
  findElements,
  parseDeclarations,
  splitList,
  textOf,
  textOfTokens,
  tokensOf,
} from '@svgbake/svg'
import { parseDataUri } from '@svgbake/svg/data-uri'
import type { Warning } from '@svgbake/svg/problems'
import { messageOf } from '@svgbake/svg/problems'
import { tokenize, tokenTypes } from 'css-tree/tokenizer'
import { string } from 'css-tree/utils'
import type { Face, FaceDescription } from './face.ts'
import { openFont } from './face.ts'
import type { FontRequest } from './matching.ts'
import { foldName, matchRules } from './matching.ts'
import type { Range } from './ranges.ts'
import { parseUnicodeRange } from './ranges.ts'

interface FontFaceRule {
  sheet: SvgElement
  start: number
  end: number
  descriptors: Record<string, string | undefined>
}

const OBSOLETE_FORMAT = /format\(\s*["']?(?:embedded-opentype|eot|svg)\b/i
const ALWAYS = /^\s*(?:(?:only\s+)?(?:all|screen))?\s*$/i
const REMOTE = /^(?:https?:)?\/\//i

/** The names in a `font-family` value. */
export function parseFamilies(value: string): string[] {
  const families = ['']
  tokenize(value, (type, start, end) => {
    const token = value.slice(start, end)
    if (type === tokenTypes.Comma) families.push('')
    else families[families.length - 1] += type === tokenTypes.String ? string.decode(token) : token
  })
  return families.map((name) => name.trim()).filter(Boolean)
}

function findRules(document: SvgDocument): FontFaceRule[] {
  const rules = findElements(document, ({ name }) => name === 'style').flatMap((sheet) =>
    findAtRules(textOf(sheet), ['font-face']).map(({ start, end, block }) => ({
      sheet,
      start,
      end,
      descriptors: Object.fromEntries(parseDeclarations(block)),
    })),
  )
  // Of two rules for the same characters, the later wins.
  return rules.reverse()
}

const KEYWORDS: Record<string, number> = {
  bold: 700,
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
}

function rangeOf(descriptor: string | undefined, normal: number, ofFont: Range): Range {
  if (!descriptor || descriptor === 'auto') return ofFont[0] < ofFont[1] ? ofFont : [normal, normal]
  const values = descriptor
    .split(/\s+/)
    .map((word) => KEYWORDS[word] ?? (Number.parseFloat(word) || normal))
  return [Math.min(...values), Math.max(...values)]
}

function describeRule(
  descriptors: FontFaceRule['descriptors'],
  font: Pick<FaceDescription, 'weight' | 'stretch'>,
): Omit<FaceDescription, 'names' | 'index'> {
  return {
    families: parseFamilies(descriptors['font-family'] ?? ''),
    weight: rangeOf(descriptors['font-weight'], 400, font.weight),
    stretch: rangeOf(descriptors['font-stretch'], 100, font.stretch),
    italic: /italic|oblique/i.test(descriptors['font-style'] ?? ''),
    ranges: parseUnicodeRange(descriptors['unicode-range'] ?? ''),
  }
}

/** The local sources of a rule, but for those whose `format()` browsers skip. */
function addressesOf(src: string): string[] {
  return splitList(tokensOf(src))
    .map(textOfTokens)
    .filter((source) => !OBSOLETE_FORMAT.test(source))
    .flatMap(cssUrlsOf)
    .filter((address) => !REMOTE.test(address))
}

/** Whether the rule at this place in a sheet applies only for some media or browsers. */
function isConditional(sheet: SvgElement, place: number): boolean {
  if (!ALWAYS.test(sheet.attributes.media ?? '')) return true
  const css = textOf(sheet)
  return findAtRules(css, ['media', 'supports']).some(({ start, end }) => {
    const condition = css.slice(start, css.indexOf('{', start)).replace(/^@media/i, '')
    return start < place && place < end && !ALWAYS.test(condition)
  })
}

/** The faces of the document's `@font-face` rules. A family with only remote sources is left to the installed fonts. */
export async function readEmbeddedFaces(
  document: SvgDocument,
  readFile: (address: string) => Promise<Uint8Array>,
  warn: (warning: Warning) => void,
): Promise<Face[]> {
  const faces: Face[] = []
  for (const { descriptors, sheet, start } of findRules(document)) {
    const addresses = addressesOf(descriptors.src ?? '')
    let fault: string | undefined
    for (const address of addresses) {
      try {
        const bytes = parseDataUri(address)?.bytes ?? (await readFile(address))
        const data = await openFont(bytes, 0)
        faces.push({
          ...describeRule(descriptors, data.own),
          names: data.own.names,
          index: 0,
          descriptors,
          conditional: isConditional(sheet, start),
          source: 'document',
          open: () => Promise.resolve(data),
        })
        fault = undefined
        break
      } catch (error) {
        fault = messageOf(error).split('\n')[0]
      }
    }
    if (fault)
      warn({
        code: 'FONT_BROKEN',
        ...sheet.position,
        message: `The @font-face of ${descriptors['font-family']} was skipped: ${fault.replace(/\.$/, '')}.`,
        remedy: 'Correct its src, or remove the rule.',
      })
  }
  return faces
}

/** Gives the installed faces that a document's rules name with `local()` for a family, the best match first. */
export type LocalNames = (family: string, request: FontRequest) => string[]

export function findLocalNames(document: SvgDocument): LocalNames {
  const rules: FaceDescription[] = []
  for (const { descriptors } of findRules(document)) {
    const sources = [...(descriptors.src ?? '').matchAll(/local\(([^)]*)\)/gi)]
    const names = sources.flatMap(([, name = '']) => parseFamilies(name))
    const described = describeRule(descriptors, { weight: [400, 400], stretch: [100, 100] })
    if (names.length > 0) rules.push({ ...described, names, index: 0 })
  }
  return (family, request) => matchRules(rules, family, request).flatMap(({ names }) => names)
}

/** Removes the `@font-face` rules of every family but these. */
export function dropEmbeddedFaces(document: SvgDocument, needed: string[]): void {
  const kept = new Set(needed.map(foldName))
  for (const { sheet, start, end, descriptors } of findRules(document)) {
    if (parseFamilies(descriptors['font-family'] ?? '').some((name) => kept.has(foldName(name))))
      continue
    const css = textOf(sheet)
    sheet.children = [createText(css.slice(0, start) + css.slice(end))]
  }
}
