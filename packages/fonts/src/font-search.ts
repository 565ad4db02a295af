import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Catalogue } from './catalogue.ts'
import type { Face, FontData } from './face.ts'
import { kindOfKeyword } from './generics.ts'
import type { FontRequest } from './matching.ts'
import { matchFaces, matchRules } from './matching.ts'
import type { FallbackFont } from './options.ts'
import type { Range } from './ranges.ts'
import { codePointsOf, inRanges, parseUnicodeRange } from './ranges.ts'

export interface Choice {
  face: Face
  data: FontData
  /** Whether nothing names this face: it was taken because it has the character. */
  unasked?: boolean
}

/** A family that text asks for, and that this machine cannot give. */
export interface Gap {
  /** After `fonts.aliases`. */
  family: string
  kind: 'missing' | 'visitor' | 'generic'
}

/** What a drawing's `@font-face` rules add to the installed fonts. */
export interface DrawingFonts {
  faces: Face[]
  /** The names in the request that are not missed, because they are alternatives in `local()`. */
  optional: string[]
}

interface FaceCandidate {
  face: Face
  /** `family` is the request's own list, `range` and `list` are `fonts.fallback` with and without a range. */
  namedBy: 'family' | 'range' | 'list' | 'nothing'
  /** The characters that it is for, if not all. */
  only?: Range[]
}

export interface Match extends Choice {
  namedBy: FaceCandidate['namedBy']
  /** How many of the request's families come before it. */
  place: number
}

/** Shaping hides these or makes them from a space, so a font need not have them. */
const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Z}]/gu

/** macOS keeps its private fonts under names with a dot, and one of them has a box for every character. */
const PRIVATE_FAMILY = /^\.|^Last ?Resort/i

const SPACE = 0x20

async function open(face: Face): Promise<FontData> {
  try {
    return await face.open()
  } catch (error) {
    throw new SvgbakeError({
      code: 'FONT_BROKEN',
      file: face.file,
      message: `This font cannot be read: ${messageOf(error)}.`,
      remedy: 'Replace it, or install its package again.',
    })
  }
}

async function covers({ face, only }: FaceCandidate, cluster: string): Promise<boolean> {
  const visible = cluster.replace(NEEDS_NO_GLYPH, '')
  for (const form of [visible, visible.normalize('NFC'), visible.normalize('NFD')]) {
    const points = codePointsOf(form)
    const allows = (ranges: Range[] | undefined): boolean =>
      !ranges || points.every((point) => inRanges(ranges, point))
    if (!allows(only) || !allows(face.ranges)) continue
    const { characters } = await open(face)
    if (points.every((point) => characters.has(point))) return true
  }
  return false
}

/**
 * The faces for one request, in order: its families, then `fonts.fallback`, then any font. Each is
 * looked up when it is reached.
 */
export class FontSearch {
  readonly #lookups: (() => Promise<FaceCandidate[]>)[]
  readonly #tiers: FaceCandidate[][] = []

  constructor(
    private readonly request: FontRequest,
    private readonly catalogue: Catalogue,
    private readonly own: DrawingFonts,
  ) {
    const sources = ['dirs', 'fontsource', 'default', 'system'] as const
    this.#lookups = [
      ...request.families.map((name) => () => this.#named(name)),
      // `serif` stands in for a list of which nothing exists. Else the user's fallback fonts come before it.
      async () => ((await this.findsAnyFamily()) ? [] : this.#named('serif')),
      ...catalogue.options.fallback.map((entry) => () => this.#listed(entry)),
      ...sources.map((source) => async () => this.#unasked(await catalogue.faces([source]))),
    ]
  }

  async findsAnyFamily(): Promise<boolean> {
    for (const index of this.request.families.keys())
      if ((await this.#tier(index)).length > 0) return true
    return false
  }

  /** CSS Fonts 4, "first available font": the first face whose `unicode-range` has the space. */
  primary(): Promise<Match> {
    return this.#firstForSpace((face) =>
      Promise.resolve(!face.ranges || inRanges(face.ranges, SPACE)),
    )
  }

  /** The face that gives a space its width. A subset that a drawing embeds may have no glyph for it. */
  spaceFace(): Promise<Match> {
    return this.#firstForSpace(async (face) => {
      const isInRange = !face.ranges || inRanges(face.ranges, SPACE)
      return isInRange && (await open(face)).characters.has(SPACE)
    })
  }

  /** The first face that is installed or passes a test, else the browser's default font. */
  async #firstForSpace(passes: (face: Face) => Promise<boolean>): Promise<Match> {
    const { families } = this.request
    for (const index of families.keys()) {
      for (const candidate of await this.#tier(index)) {
        const { face } = candidate
        if (face.source !== 'document' || (await passes(face))) return this.#match(candidate, index)
      }
    }
    const [serif] = await this.#named('serif')
    if (serif) return this.#match(serif, families.length)
    // An alias has taken `serif` away. The shipped fonts make sure that a later tier has a face.
    for (let index = families.length; ; index++) {
      const [first] = await this.#tier(index)
      if (first) return this.#match(first, index)
    }
  }

  /** The faces that have all of a cluster. */
  async *matches(cluster: string, skips?: (face: Face) => boolean): AsyncGenerator<Match> {
    for (const index of this.#lookups.keys()) {
      for (const candidate of await this.#tier(index)) {
        if (candidate.namedBy === 'nothing' && skips?.(candidate.face)) continue
        if (await covers(candidate, cluster)) yield this.#match(candidate, index)
      }
    }
  }

  /** The gaps before the first family that is there. */
  async leadingGaps(): Promise<Gap[]> {
    const gaps: Gap[] = []
    for (const [index, name] of this.request.families.entries()) {
      if (this.own.optional.includes(name) && (await this.#tier(index)).length === 0) continue
      const gap = await this.#gapAt(index)
      if (!gap) break
      gaps.push(gap)
    }
    return gaps
  }

  /** The gaps among the families up to a place in the list. */
  async gapsUpTo(place: number): Promise<Gap[]> {
    const gaps: Gap[] = []
    for (const [index, name] of this.request.families.slice(0, place + 1).entries()) {
      const gap = this.own.optional.includes(name) ? undefined : await this.#gapAt(index)
      if (gap) gaps.push(gap)
    }
    return gaps
  }

  async #gapAt(index: number): Promise<Gap | undefined> {
    const [first] = await this.#tier(index)
    if (first?.face.source === 'document') return undefined
    const family = this.catalogue.applyAliases(this.request.families[index]!)
    const kind = kindOfKeyword(family)
    if (kind) return { family, kind }
    return first ? undefined : { family, kind: 'missing' }
  }

  async #match({ face, namedBy }: FaceCandidate, place: number): Promise<Match> {
    return { face, namedBy, place, unasked: namedBy === 'nothing', data: await open(face) }
  }

  async #tier(index: number): Promise<FaceCandidate[]> {
    this.#tiers[index] ??= await this.#lookups[index]!()
    return this.#tiers[index]
  }

  async #named(name: string): Promise<FaceCandidate[]> {
    const embedded = matchRules(this.own.faces, name, this.request)
    const faces = embedded.length > 0 ? embedded : await this.catalogue.find(name, this.request)
    return faces.map((face) => ({ face, namedBy: 'family' }))
  }

  async #listed(entry: FallbackFont): Promise<FaceCandidate[]> {
    const { family, unicodeRange }: Exclude<FallbackFont, string> =
      typeof entry === 'string' ? { family: entry } : entry
    const only = unicodeRange === undefined ? undefined : parseUnicodeRange(unicodeRange)
    if (unicodeRange !== undefined && !only) {
      throw new SvgbakeError({
        code: 'BAD_OPTION',
        message: `The unicodeRange of the fallback font "${family}" is not valid: "${unicodeRange}".`,
        remedy: 'Write it as in CSS: "U+3040-30FF, U+4E??".',
      })
    }
    const namedBy = only ? 'range' : 'list'
    return (await this.#named(family)).map(({ face }) => ({ face, only, namedBy }))
  }

  #unasked(faces: Face[]): FaceCandidate[] {
    return [...new Set(faces.flatMap((face) => face.families.slice(0, 1)))]
      .filter((family) => !PRIVATE_FAMILY.test(family))
      .flatMap((family) => matchFaces(faces, family, this.request))
      .map((face) => ({ face, namedBy: 'nothing' }))
  }
}
