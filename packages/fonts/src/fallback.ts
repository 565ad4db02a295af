import type { Catalogue } from './catalogue.ts'
import type { Face } from './face.ts'
import type { Choice, DrawingFonts, Gap, Match } from './font-search.ts'
import { FontSearch } from './font-search.ts'
import type { FontRequest } from './matching.ts'

/** Why a face that has a character may not draw it. */
export type Flaw = 'proportional' | 'colourless' | 'private' | 'blank'

export interface Resolution {
  /** Whether any family of the request exists. */
  found: boolean
  /** The face whose metrics place the line. */
  primary: Choice
  /** The face for each grapheme cluster, or `undefined` where no font has it. */
  choices: Map<string, Choice | undefined>
  /** The families before the first that exists. A reader who has one of them sees another picture. */
  leadingGaps: Gap[]
  /** The same for each cluster. A letter that the first family lacks may pass further gaps. */
  gaps: Map<string, Gap[]>
  /** The first face that has a cluster, where it may not draw it. */
  refused: Map<string, Choice & { flaw: Flaw }>
}

const EMOJI = /\p{Emoji_Presentation}(?!\uFE0E)|\uFE0F/u
const PRIVATE_USE = /\p{Co}/u
const LETTER = /\p{L}/u
/** These have one width in any font. */
const FULL_WIDTH =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3000-\u30FF\uFF00-\uFFEF]/u
/** U+2800 is the empty Braille cell. */
const HAS_INK = /[^\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Z}\u2800]/u

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' })

export function clustersOf(text: string): string[] {
  // The segmenter is slow, and has nothing to join in printable ASCII.
  if (/^[ -~]*$/.test(text)) return [...text]
  return Array.from(segmenter.segment(text), ({ segment }) => segment)
}

/** An `SVG ` table does not count, because Chromium does not draw it. */
export function hasColour({ data }: Choice): boolean {
  return ['COLR', 'CBDT', 'sbix'].some((tag) => data.tables.has(tag))
}

/** An emoji takes a named font as it is, unless a variation selector asks for colour. */
function suitsEmoji(match: Match, cluster: string): boolean {
  if (hasColour(match)) return true
  return !match.unasked && (match.data.tables.has('SVG ') || !cluster.includes('\uFE0F'))
}

function needsMonospace(cluster: string, primary: Choice): boolean {
  const hasOwnWidth = EMOJI.test(cluster) || FULL_WIDTH.test(cluster)
  return primary.data.own.monospaced === true && !hasOwnWidth
}

function findFlaw(match: Match, cluster: string, primary: Choice): Flaw | undefined {
  const { namedBy, data } = match
  if (!HAS_INK.test(cluster)) return undefined
  const isBlank = (): boolean => !hasColour(match) && !data.hasOutlines(cluster)
  // An empty glyph in a font that was named for it is meant, unless its picture is in the `SVG ` table.
  if (namedBy === 'family' || namedBy === 'range')
    return data.tables.has('SVG ') && isBlank() ? 'blank' : undefined
  // Each icon font gives these code points its own pictures, so browsers do not fall back for them.
  if (namedBy === 'nothing' && PRIVATE_USE.test(cluster)) return 'private'
  if (namedBy === 'nothing' && EMOJI.test(cluster) && !hasColour(match)) return 'colourless'
  if (needsMonospace(cluster, primary) && !data.own.monospaced) return 'proportional'
  return isBlank() ? 'blank' : undefined
}

/** The first face that has a cluster and is accepted. For an emoji, a colour font comes first. */
async function findFace(
  search: FontSearch,
  cluster: string,
  accepts: (match: Match) => boolean,
  skips?: (face: Face) => boolean,
): Promise<Match | undefined> {
  let plain: Match | undefined
  for await (const match of search.matches(cluster, skips)) {
    if (!accepts(match)) continue
    if (!EMOJI.test(cluster) || suitsEmoji(match, cluster)) return match
    plain ??= match
  }
  return plain
}

async function chooseFace(
  search: FontSearch,
  cluster: string,
  primary: Choice,
): Promise<{ match?: Match; refused?: Choice & { flaw: Flaw } }> {
  if (cluster === ' ') return { match: await search.spaceFace() }
  const first = await findFace(search, cluster, () => true)
  const flaw = first && findFlaw(first, cluster, primary)
  if (!flaw) return { match: first }
  const match = await findFace(
    search,
    cluster,
    (other) => !findFlaw(other, cluster, primary),
    // This spares opening most of a system's fonts.
    (face) => face.monospaced === false && needsMonospace(cluster, primary),
  )
  return { match, refused: { ...first, flaw } }
}

/** Chooses a face for each cluster: from the asked families, then the fallback list, then any font that has it. */
export async function resolveFonts(
  request: FontRequest,
  clusters: Iterable<string>,
  catalogue: Catalogue,
  own: DrawingFonts = { faces: [], optional: [] },
): Promise<Resolution> {
  const search = new FontSearch(request, catalogue, own)
  const resolution: Resolution = {
    found: await search.findsAnyFamily(),
    primary: await search.primary(),
    leadingGaps: await search.leadingGaps(),
    choices: new Map(),
    gaps: new Map(),
    refused: new Map(),
  }
  for (const cluster of new Set(clusters)) {
    const { match, refused } = await chooseFace(search, cluster, resolution.primary)
    resolution.choices.set(cluster, match)
    if (refused) resolution.refused.set(cluster, refused)
    // `Arial, "Yu Mincho"` asks for Yu Mincho for its Japanese. A stray symbol has no such font,
    // and `fonts.fallback` overrules.
    const isChosenByUser = match?.namedBy === 'range' || match?.namedBy === 'list'
    const passed =
      match && !isChosenByUser && LETTER.test(cluster) ? await search.gapsUpTo(match.place) : []
    const { leadingGaps } = resolution
    resolution.gaps.set(cluster, passed.length > leadingGaps.length ? passed : leadingGaps)
  }
  return resolution
}
