import { readFile } from 'node:fs/promises'
import type { Problem } from '@svgbake/svg/problems'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import { codePointsOf, formatUnicodeRange, inRanges, parseUnicodeRange } from './ranges.ts'
import type { FontRequest } from './matching.ts'

/** A face that text was drawn with, and what was asked for. It is stored in the cache, so it holds no path. */
export interface FontUse {
  /** The `font-family` list. */
  family: string
  /** The face's PostScript name. It and `hash` are empty for characters that no font has. */
  face: string
  hash: string
  /** Without the families that the drawing itself carries. */
  request: FontRequest
  /** Whether any family of the request exists. */
  found: boolean
  /** The grapheme clusters that the face draws. */
  clusters: string[]
  /** The families of the request that these clusters would be drawn in, if they were installed. */
  missing: string[]
  /** The hashes of faces that have some of the clusters, but may not draw them. An older lock may record one. */
  refused: string[]
}

interface LockEntry {
  family: string
  /** As in the `font` shorthand: `italic 700 100%`. */
  style: string
  face: string
  hash: string
  ranges: string
}

const VERSION = 1
const RELOCK = 'run `svgbake fonts lock` on all your drawings'

function styleOf({ request: { italic, weight, stretch } }: FontUse): string {
  return `${italic ? 'italic' : 'normal'} ${weight} ${stretch}%`
}

function isEntry(entry: Partial<LockEntry> | null): entry is LockEntry {
  const fields = [entry?.family, entry?.style, entry?.face, entry?.hash, entry?.ranges]
  return fields.every((value) => typeof value === 'string')
}

function parseLock(text: string): LockEntry[] {
  const { version, fonts } = JSON.parse(text) as {
    version?: unknown
    fonts?: (Partial<LockEntry> | null)[]
  }
  if (version !== VERSION) throw new Error(`its version is ${String(version)}, not ${VERSION}`)
  if (!Array.isArray(fonts) || !fonts.every(isEntry))
    throw new Error('its list of fonts is damaged')
  return fonts
}

/** The entries of a lock file, or `undefined` if there is none. */
export async function readFontLock(file: string | false): Promise<LockEntry[] | undefined> {
  if (!file) return undefined
  try {
    // The decoder drops a byte-order mark.
    return parseLock(new TextDecoder().decode(await readFile(file)))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw new SvgbakeError({
      code: 'FONT_LOCK_INVALID',
      file,
      message: `The font lock cannot be read: ${messageOf(error)}.`,
      remedy: `Delete it, and ${RELOCK}.`,
    })
  }
}

/** The entries that record these uses, and the text of their file. */
export function createFontLock(uses: FontUse[]): { fonts: LockEntry[]; text: string } {
  const merged = new Map<string, FontUse>()
  for (const use of uses.filter(({ hash }) => hash)) {
    const key = [use.family, styleOf(use), use.face, use.hash].join('\n')
    merged.set(key, { ...use, clusters: [...(merged.get(key)?.clusters ?? []), ...use.clusters] })
  }
  const fonts = [...merged]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, use]) => ({
      family: use.family,
      style: styleOf(use),
      face: use.face,
      hash: use.hash,
      ranges: formatUnicodeRange(use.clusters.join('')),
    }))
  return { fonts, text: `${JSON.stringify({ version: VERSION, fonts }, undefined, 2)}\n` }
}

function records({ ranges }: LockEntry, cluster: string): boolean {
  const recorded = parseUnicodeRange(ranges) ?? []
  return codePointsOf(cluster).every((point) => inRanges(recorded, point))
}

/** `entries` are those for the use's family and style. */
function agrees(use: FontUse, cluster: string, entries: LockEntry[]): boolean {
  const isSameFile = ({ hash }: LockEntry): boolean =>
    hash === use.hash || use.refused.includes(hash)
  const recorded = entries.filter((entry) => records(entry, cluster))
  if (recorded.length > 0) return recorded.some(isSameFile)
  // A new character may come from any locked face. One that no font has is reported elsewhere.
  return !use.hash || entries.some(isSameFile)
}

function describeFont(font: { face: string; hash: string } | undefined): string {
  return font?.hash ? `${font.face} (${font.hash.slice(0, 8)})` : 'no font'
}

/** The first way in which these uses depart from a lock. New words in a locked face do not. */
export function findLockMismatch(uses: FontUse[], lock: LockEntry[]): Problem | undefined {
  for (const use of uses) {
    const style = styleOf(use)
    const entries = lock.filter((entry) => entry.family === use.family && entry.style === style)
    const cluster = use.clusters.find((each) => !agrees(use, each, entries))
    if (cluster === undefined) continue
    const locked = entries.find((entry) => records(entry, cluster))
    return {
      code: 'FONT_LOCK_MISMATCH',
      message: `For ${formatUnicodeRange(cluster)} in "${use.family}" (${style}) the font lock has ${describeFont(locked)}, but this machine has ${describeFont(use)}.`,
      remedy: `Install the locked font. If the change is meant, ${RELOCK}.`,
    }
  }
}
