import { withoutOtherPictures } from './colour-subset.ts'
import type { FontData } from './face.ts'
import { readFaces, writeFace } from './sfnt.ts'
import { canSubset, runSubsetter } from './subsetter.ts'

/** The units `ex`, `ch` and `ic` are measured on `x`, `0` and `水`, and the dotted circle carries a stray mark. */
const ALWAYS = ' x0水\u00A0\u2010\u25CC'

/**
 * A face cut down to these clusters for the check, with all its features and axes. Chromium decodes it for every
 * picture, and a whole font may be 20 MB.
 */
export async function subsetFont(data: FontData, clusters: string[]): Promise<Uint8Array> {
  if (!canSubset(data)) return withoutOtherPictures(data, clusters)
  const text = clusters.join('')
  const kern = data.tables.get('kern')
  const subset = await runSubsetter(data, {
    characters: ALWAYS + text + text.normalize('NFC') + text.normalize('NFKD') + text.toUpperCase(),
    keepsGlyphIds: kern !== undefined,
  })
  if (!subset) return writeFace(data.tables)
  if (!kern) return subset
  const [tables] = await readFaces(subset)
  return writeFace(tables!.set('kern', kern))
}
