import { relative } from 'node:path'
import type { FontOptions, FontUse, IndexStore } from '@svgbake/fonts'
import { Catalogue, findLockMismatch, readFontLock, resolveFonts } from '@svgbake/fonts'
import type { Cache } from '../cache.ts'
import { hashOf } from '../files.ts'
import type { Resources } from '../job.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'

/** In milliseconds: long enough to serve a burst of drawings, and short enough for a dev server to see a new font. */
const CATALOGUE_LIFE = 2000

interface KeptCatalogue {
  catalogue: Catalogue
  usedAt: number
}

const catalogues = new WeakMap<Cache, Map<string, KeptCatalogue>>()

export function catalogueOf(
  { root, cache }: Pick<Resources, 'root' | 'cache'>,
  options: FontOptions,
): Catalogue {
  const known = catalogues.get(cache) ?? new Map<string, KeptCatalogue>()
  catalogues.set(cache, known)
  const key = JSON.stringify(options)
  const kept = known.get(key)
  const isFresh = kept && Date.now() - kept.usedAt < CATALOGUE_LIFE
  const catalogue = isFresh ? kept.catalogue : new Catalogue(root, options, storeIn(cache, root))
  known.set(key, { catalogue, usedAt: Date.now() })
  return catalogue
}

function storeIn(cache: Cache, root: string): IndexStore {
  const keyOf = (folders: string[]): string =>
    hashOf(BUILD_ID, 'fonts', ...folders.map((folder) => relative(root, folder)))
  return {
    read: (folders) => cache.read(keyOf(folders)),
    write: (folders, index) => cache.write(keyOf(folders), index),
  }
}

/** The files of these fonts on this machine, or `undefined` if any would now resolve otherwise. Starts no browser. */
export async function locateFonts(
  uses: FontUse[],
  resources: Resources,
  { fonts }: ResolvedBakeOptions,
): Promise<string[] | undefined> {
  // A damaged lock is reported by the step that obeys it, and must not keep `fonts lock` from replacing it.
  const lock = await readFontLock(fonts.lock).catch(() => null)
  if (lock === null || (lock && findLockMismatch(uses, lock))) return undefined
  const files = new Set(lock && fonts.lock ? [fonts.lock] : [])
  for (const use of uses) {
    const catalogue = catalogueOf(resources, fonts)
    for (const family of use.missing)
      if ((await catalogue.find(family, use.request)).length > 0) return undefined
    const { found, choices } = await resolveFonts(use.request, use.clusters, catalogue)
    if (found !== use.found) return undefined
    for (const choice of choices.values()) {
      if ((choice?.data.hash ?? '') !== use.hash) return undefined
      if (choice?.face.file) files.add(choice.face.file)
    }
  }
  return [...files]
}
