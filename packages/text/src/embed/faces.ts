import type { Choice, Face, Range } from '@svgbake/fonts'
import { formatUnicodeRange, matchFaces } from '@svgbake/fonts'
import type { FaceNeeds } from '@svgbake/fonts/web-font'
import { createWebFont } from '@svgbake/fonts/web-font'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { axesOf, clamp } from '../axes.ts'
import { shortHash } from '../definitions.ts'
import { featuresOf } from '../features.ts'
import { descriptorsOf, formatFontFace, MEASURED_CHARACTERS } from '../font-faces.ts'
import type { Style } from '../page/properties.ts'
import type { ResolvedRequest } from '../survey.ts'
import type { Prefixes } from './family-lists.ts'

/** The characters that a face draws in one style. */
export interface FaceUse {
  /** The key of the style's `font-family`. */
  list: string
  font: ResolvedRequest
  choice: Choice
  style: Style
  clusters: Set<string>
}

export interface SubsetOptions {
  /** Whether a page may set other weights, so that a variable font keeps its axes whole. */
  keepsAxes: boolean
  /** Whether the drawing has lengths in `ex`, `ch` and the like. */
  measuresInFonts: boolean
  compress: (font: Uint8Array) => Promise<Uint8Array>
}

export interface PrivateFonts {
  rules: string
  prefixes: Prefixes
  /** The lists that have a face which could not be cut down. */
  failed: Set<string>
}

/** A font without these draws them with the glyph of another character. */
const STAND_INS: Record<string, string> = { '\u2011': '\u2010-', '\u00AD': '\u2010-' }
const DEFAULT_DESCRIPTOR = /^(?:normal|400|100%)$/

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(item)
  }
  return groups
}

function charactersOf({ clusters, style }: FaceUse): string {
  const text = [...clusters].map((cluster) => cluster + (STAND_INS[cluster] ?? '')).join(' ')
  // A shaper composes marks or takes them apart, and draws small capitals from the capitals if it must.
  const hasMarks = /\p{M}/u.test(text)
  const capitals =
    style['font-variant-caps'] === 'normal' ? '' : text.toUpperCase() + text.toLowerCase()
  return (
    text + capitals + (hasMarks ? `${text.normalize('NFC')}${text.normalize('NFD')}\u25CC` : '')
  )
}

/**
 * The part of each axis that some style uses. Those that browsers set by themselves, each in its
 * own way, stay whole.
 */
function axesUsedBy(uses: FaceUse[]): Record<string, Range> {
  const { face, data } = uses[0]!.choice
  const isSlanted = uses.some(({ style }) => style['font-style'] !== 'normal')
  const settings = uses.map(({ style }) => axesOf(style, face, Number.NaN))
  const ranges: Record<string, Range> = {}
  for (const [tag, axis] of Object.entries(data.shaper().getAxisInfos())) {
    const values = settings.map((each) => clamp(each[tag] ?? axis.default, [axis.min, axis.max]))
    const isAutomatic = values.some(Number.isNaN) || (isSlanted && /^(?:slnt|ital)$/.test(tag))
    if (!isAutomatic) ranges[tag] = [Math.min(...values), Math.max(...values)]
  }
  return ranges
}

function needsOf(uses: FaceUse[], { keepsAxes, measuresInFonts }: SubsetOptions): FaceNeeds {
  const ofFace = uses[0]!.choice.face.descriptors?.['font-feature-settings']
  const features = uses.flatMap(({ style }) => featuresOf(style, ofFace))
  return {
    characters: uses.map(charactersOf).join('') + (measuresInFonts ? MEASURED_CHARACTERS : ''),
    features: features
      .filter((feature) => !feature.startsWith('-'))
      .map((feature) => feature.slice(0, 4)),
    isVertical: uses.some(({ style }) => style['writing-mode'] !== 'horizontal-tb'),
    axes: keepsAxes ? {} : axesUsedBy(uses),
  }
}

/** The descriptors for the subset of one face. `isPart` says that other files have the rest of its characters. */
async function describeSubset(
  uses: FaceUse[],
  isPart: boolean,
  options: SubsetOptions,
): Promise<Record<string, string> | undefined> {
  const { face, data } = uses[0]!.choice
  const needs = needsOf(uses, options)
  const file = await createWebFont(data, needs)
  if (!file) return undefined
  // Without a descriptor, a variable font would offer all of its weights and widths.
  const descriptors = Object.entries(descriptorsOf(face)).filter(
    ([, value]) => data.tables.has('fvar') || !DEFAULT_DESCRIPTOR.test(value),
  )
  const drawn = [...needs.characters].filter((each) => data.characters.has(each.codePointAt(0)!))
  return {
    ...Object.fromEntries(descriptors),
    ...(isPart && { 'unicode-range': formatUnicodeRange(drawn.join('')).replaceAll(' ', '') }),
    // WebKit may paint an image once before its fonts are ready (bug 219770). The text would then be blank.
    'font-display': 'swap',
    src: `url(${toBase64Uri('font/woff2', await options.compress(file))})`,
  }
}

function styleKeyOf({ weight, stretch, italic }: Face): string {
  return [weight, stretch, italic].join()
}

/**
 * Deals uses into private families. The faces of one family stay together, so that the browser picks among them by
 * weight and style. One that it would not pick, because it was asked for by its full name, gets a family of its own.
 */
function groupIntoFamilies(uses: FaceUse[]): FaceUse[][] {
  const byFamily = groupBy(uses, ({ choice: { face } }) =>
    [face.source, face.families[0], face.axes].join(),
  )
  return [...byFamily.values()].flatMap((family) => {
    const faces = [...new Set(family.map(({ choice }) => choice.face))]
    const isPicked = ({ choice: { face }, font }: FaceUse): boolean =>
      matchFaces(faces, face.families[0] ?? '', font.request).includes(face)
    return [
      ...groupBy(family, (use) => (isPicked(use) ? '' : styleKeyOf(use.choice.face))).values(),
    ]
  })
}

/**
 * The name and the rules of one private family. The name follows from its content, so files in one
 * page do not clash.
 */
async function createFamily(
  uses: FaceUse[],
  options: SubsetOptions,
): Promise<{ name: string; rules: string } | undefined> {
  const byFace = groupBy(uses, ({ choice }) => choice.face)
  const keys = [...byFace.keys()].map(styleKeyOf)
  const subsets: Record<string, string>[] = []
  for (const [face, own] of byFace) {
    const isPart = keys.filter((key) => key === styleKeyOf(face)).length > 1
    const subset = await describeSubset(own, isPart, options)
    if (!subset) return undefined
    // Of two rules for a character the later wins, and the face that a line is measured by comes first.
    subsets.unshift(subset)
  }
  const name = `_${shortHash(JSON.stringify(subsets), 6).toLowerCase()}`
  return { name, rules: subsets.map((subset) => formatFontFace(name, subset)).join('') }
}

/** How early a face is tried: the one that measures the line, the rest of its family, the list, and then any other. */
function rankOf({ choice: { face }, font: { primary, request } }: FaceUse): number {
  if (face === primary.face) return -2
  if (face.families[0] === primary.face.families[0]) return -1
  const place = request.families.findIndex((name) => face.families.includes(name))
  return place < 0 ? request.families.length : place
}

/** Makes a subset of each face. Every list gets the families of its uses, in the order in which they are tried. */
export async function createPrivateFonts(
  uses: FaceUse[],
  options: SubsetOptions,
): Promise<PrivateFonts> {
  const ordered = uses.toSorted((a, b) => rankOf(a) - rankOf(b))
  const names = new Map<FaceUse, string | undefined>()
  let rules = ''
  for (const members of groupIntoFamilies(ordered)) {
    const family = await createFamily(members, options)
    rules += family?.rules ?? ''
    for (const use of members) names.set(use, family?.name)
  }
  const prefixes: Prefixes = new Map()
  for (const [list, own] of groupBy(ordered, (use) => use.list))
    prefixes.set(list, [...new Set(own.map((use) => names.get(use)))].join())
  return {
    rules,
    prefixes,
    failed: new Set(uses.filter((use) => !names.get(use)).map(({ list }) => list)),
  }
}
