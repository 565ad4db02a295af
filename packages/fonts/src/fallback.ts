import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Catalogue } from './catalogue.ts'
import type { Face, FontData } from './face.ts'
import type { FontRequest } from './matching.ts'
import { matchFaces } from './matching.ts'
import type { Range } from './ranges.ts'
import { codePointsOf, inRanges, parseUnicodeRange } from './ranges.ts'

export interface Choice {
  face: Face
  data: FontData
  /** Whether nothing names this face: it was taken because it has the character. */
  unasked?: boolean
}

export interface Resolution {
  /** Whether any family of the request exists. */
  found: boolean
  /** The face whose metrics place the line. */
  primary: Choice
  /** The face for each grapheme cluster, or `undefined` where no font has it. */
  choices: Map<string, Choice | undefined>
}

interface Candidate {
  face: Face
  only?: Range[]
  unasked?: boolean
}

/** Shaping hides these or makes them from a space, so a font need not have them. */
const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Z}]/gu

const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' })

export function clustersOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment)
}

/** Chromium draws an `SVG ` table without its colours, so such a font counts only where it is named. */
function hasColour({ data, unasked }: Choice): boolean {
  return ['COLR', 'CBDT', 'sbix', ...(unasked ? [] : ['SVG '])].some((tag) => data.tables.has(tag))
}

async function choose({ face, unasked }: Candidate): Promise<Choice> {
  try {
    return { face, unasked, data: await face.open() }
  } catch (error) {
    throw new SvgbakeError({
      code: 'FONT_BROKEN',
      file: face.file,
      message: `This font cannot be read: ${messageOf(error)}.`,
      remedy: 'Replace it, or install its package again.',
    })
  }
}

async function covers(candidate: Candidate, cluster: string): Promise<boolean> {
  const visible = cluster.replace(NEEDS_NO_GLYPH, '')
  for (const form of [visible, visible.normalize('NFC'), visible.normalize('NFD')]) {
    const points = codePointsOf(form)
    if (
      ![candidate.only, candidate.face.ranges].every(
        (ranges) => !ranges || points.every((point) => inRanges(ranges, point)),
      )
    )
      continue
    const { characters } = (await choose(candidate)).data
    if (points.every((point) => characters.has(point))) return true
  }
  return false
}

/** Chooses a face for each cluster: from the asked families, then the fallback list, then any font that has it. */
export async function resolveFonts(
  request: FontRequest,
  clusters: Iterable<string>,
  catalogue: Catalogue,
  embedded: Face[] = [],
): Promise<Resolution> {
  async function named(name: string, only?: Range[]): Promise<Candidate[]> {
    const own = matchFaces(embedded, name, request)
    return (own.length > 0 ? own : await catalogue.find(name, request)).map((face) => ({
      face,
      only,
    }))
  }

  async function listed(
    entry: string | { family: string; unicodeRange?: string },
  ): Promise<Candidate[]> {
    const { family, unicodeRange } =
      typeof entry === 'string' ? { family: entry, unicodeRange: undefined } : entry
    const only = unicodeRange === undefined ? undefined : parseUnicodeRange(unicodeRange)
    if (unicodeRange !== undefined && !only) {
      throw new SvgbakeError({
        code: 'BAD_OPTION',
        message: `The unicodeRange of the fallback font "${family}" is not valid: "${unicodeRange}".`,
        remedy: 'Write it as in CSS: "U+3040-30FF, U+4E??".',
      })
    }
    return named(family, only)
  }

  async function any(source: 'dirs' | 'fontsource' | 'default' | 'system'): Promise<Candidate[]> {
    const faces = await catalogue.faces([source])
    // macOS keeps its private fonts under names with a dot, and one of them has a box for every character.
    const families = new Set(
      faces
        .flatMap((face) => face.families.slice(0, 1))
        .filter((name) => !/^\.|^Last ?Resort/i.test(name)),
    )
    return [...families]
      .flatMap((family) => matchFaces(faces, family, request))
      .map((face) => ({ face, unasked: true }))
  }

  const searches = [
    ...[...request.families, 'serif'].map((name) => () => named(name)),
    ...catalogue.options.fallback.map((entry) => () => listed(entry)),
    ...(['dirs', 'fontsource', 'default', 'system'] as const).map((source) => () => any(source)),
  ]
  const results: Candidate[][] = []
  const tier = async (index: number): Promise<Candidate[]> =>
    (results[index] ??= await searches[index]!())

  let first = 0
  while (first < searches.length - 1 && (await tier(first)).length === 0) first++
  const found = first < request.families.length

  async function search(cluster: string, inColour = false): Promise<Choice | undefined> {
    for (let index = first; index < searches.length; index++) {
      // `serif` stands in for a list of which nothing exists; it does not come before the user's fallback fonts.
      if (found && index === request.families.length) continue
      for (const candidate of await tier(index)) {
        if (!(await covers(candidate, cluster))) continue
        const choice = await choose(candidate)
        // An emoji takes a named font as it is, unless a variation selector asks for colour.
        if (!inColour || (!choice.unasked && !cluster.includes('\uFE0F')) || hasColour(choice))
          return choice
      }
    }
  }

  const choices = new Map<string, Choice | undefined>()
  for (const cluster of new Set(clusters))
    choices.set(
      cluster,
      (EMOJI.test(cluster) ? await search(cluster, true) : undefined) ?? (await search(cluster)),
    )
  return { found, primary: await choose((await tier(first))[0]!), choices }
}
