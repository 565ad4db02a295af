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

/** The entries of a lock file, or `undefined` if there is none. */
export async function readFontLock(file: string | false): Promise<LockEntry[] | undefined> {
  if (!file) return undefined
  try {
    const { version, fonts } = JSON.parse(new TextDecoder().decode(await readFile(file))) as {
      version?: unknown
      fonts?: (Partial<LockEntry> | null)[]
    }
    if (version !== VERSION) throw new Error(`its version is ${String(version)}, not ${VERSION}`)
    const isWhole = (entry: Partial<LockEntry> | null): entry is LockEntry =>
      [entry?.family, entry?.style, entry?.face, entry?.hash, entry?.ranges].every(
        (value) => typeof value === 'string',
      )
    if (!Array.isArray(fonts) || !fonts.every(isWhole))
      throw new Error('its list of fonts is damaged')
    return fonts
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

/** The first way in which these uses depart from a lock. New words in a locked face do not. */
export function findLockMismatch(uses: FontUse[], lock: LockEntry[]): Problem | undefined {
  for (const use of uses) {
    const entries = lock.filter(
      ({ family, style }) => family === use.family && style === styleOf(use),
    )
    for (const cluster of use.clusters) {
      const recorded = entries.filter(({ ranges }) =>
        codePointsOf(cluster).every((point) => inRanges(parseUnicodeRange(ranges) ?? [], point)),
      )
      if (
        recorded.length > 0
          ? recorded.some(({ hash }) => hash === use.hash)
          : !use.hash || entries.some(({ hash }) => hash === use.hash)
      )
        continue
      const describe = (font?: { face: string; hash: string }): string =>
        font?.hash ? `${font.face} (${font.hash.slice(0, 8)})` : 'no font'
      return {
        code: 'FONT_LOCK_MISMATCH',
        message: `For ${formatUnicodeRange(cluster)} in "${use.family}" (${styleOf(use)}) the font lock has ${describe(recorded[0])}, but this machine has ${describe(use)}.`,
        remedy: `Install the locked font. If the change is meant, ${RELOCK}.`,
      }
    }
  }
}
