import { relative } from 'node:path'
import type { SvgDocument } from '@svgbake/svg'
import { Catalogue } from '@svgbake/text/fonts/catalogue'
import type { FontSource } from '@svgbake/text/fonts/face'
import { nameOfFace } from '@svgbake/text/fonts/face'
import type { Choice } from '@svgbake/text/fonts/fallback'
import { resolveFonts } from '@svgbake/text/fonts/fallback'
import type { FontRequest } from '@svgbake/text/fonts/matching'
import { foldName } from '@svgbake/text/fonts/matching'
import { formatUnicodeRange } from '@svgbake/text/fonts/ranges'
import type { FontOptions } from '@svgbake/text/options'
import type { Survey } from '@svgbake/text/survey'
import type { Cache } from './cache.ts'
import { hashOf } from './files.ts'
import { findLockMismatch, readFontLock } from './font-lock.ts'
import type { Job, Resources } from './job.ts'
import type { ResolvedBakeOptions } from './options/types.ts'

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

/** Neighbouring characters of a text that one face draws. */
export interface FontRun {
  text: string
  line?: number
  family: string
  /** `null` where no font has the characters. */
  face: string | null
  source: FontSource | null
}

export interface FontAnalysis {
  runs: FontRun[]
  /** The `font-family` lists of which no family exists. */
  missingFamilies: string[]
  /** The characters that no font has, as a CSS `unicode-range`. */
  missingCharacters: string
}

/** In milliseconds: long enough to serve a burst of drawings, and short enough for a dev server to see a new font. */
const CATALOGUE_LIFE = 2000

const catalogues = new WeakMap<Cache, Map<string, { catalogue: Catalogue; usedAt: number }>>()

export function catalogueOf(
  { root, cache }: Pick<Resources, 'root' | 'cache'>,
  options: FontOptions,
): Catalogue {
  const known = catalogues.get(cache) ?? new Map<string, { catalogue: Catalogue; usedAt: number }>()
  const key = JSON.stringify(options)
  const entry = known.get(key)
  const keyOf = (folders: string[]): string =>
    hashOf(BUILD_ID, 'fonts', ...folders.map((folder) => relative(root, folder)))
  const catalogue =
    entry && Date.now() - entry.usedAt < CATALOGUE_LIFE
      ? entry.catalogue
      : new Catalogue(root, options, {
          read: (folders) => cache.read(keyOf(folders)),
          write: (folders, index) => cache.write(keyOf(folders), index),
        })
  catalogues.set(cache, known.set(key, { catalogue, usedAt: Date.now() }))
  return catalogue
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
    const { found, choices } = await resolveFonts(
      use.request,
      use.clusters,
      catalogueOf(resources, fonts),
    )
    if (found !== use.found) return undefined
    for (const choice of choices.values()) {
      if ((choice?.data.hash ?? '') !== use.hash) return undefined
      if (choice?.face.file) files.add(choice.face.file)
    }
  }
  return [...files]
}

/** Finds the fonts of a drawing's text, and records them with the job. */
export async function surveyFonts(
  document: SvgDocument,
  job: Job,
): Promise<{ survey: Survey; uses: FontUse[] }> {
  const catalogue = catalogueOf(job, job.options.fonts)
  // Chromium starts, and the project's fonts are read, while the rest loads. Any fault shows again when they are used.
  void Promise.allSettled([job.browser.withPage(() => Promise.resolve()), catalogue.warnings()])
  const [{ surveyText }, { readEmbeddedFaces }, { readLinkedFile }] = await Promise.all([
    import('@svgbake/text/survey'),
    import('@svgbake/text/fonts/embedded'),
    import('./linked-files.ts'),
  ])
  const embedded = await readEmbeddedFaces(
    document,
    async (address) => (await readLinkedFile(address, 'font', job)).bytes,
    job.warn,
  )
  const survey = await surveyText(
    document,
    (work) => job.browser.withPage(work),
    catalogue,
    embedded,
  )
  for (const warning of await catalogue.warnings()) job.warn(warning)

  const carried = new Set(embedded.flatMap((face) => face.families).map(foldName))
  const uses = survey.fonts.flatMap(({ request, found, choices }) => {
    const byHash = new Map<string, FontUse>()
    const installed = {
      ...request,
      families: request.families.filter((name) => !carried.has(foldName(name))),
    }
    for (const [cluster, choice] of choices) {
      if (choice?.face.source === 'document') continue
      const hash = choice?.data.hash ?? ''
      if (!byHash.has(hash))
        byHash.set(hash, {
          family: request.families.join(', '),
          face: choice ? nameOfFace(choice.face) : '',
          hash,
          request: installed,
          found,
          clusters: [],
        })
      byHash.get(hash)!.clusters.push(cluster)
    }
    return [...byHash.values()]
  })
  uses.forEach(job.dependOnFont)
  return { survey, uses }
}

export async function analyzeFonts(content: string | Uint8Array, job: Job): Promise<FontAnalysis> {
  const [{ readDrawing }, { hasText }] = await Promise.all([
    import('./steps/read.ts'),
    import('./steps/text.ts'),
  ])
  const document = readDrawing(content, job)
  if (!hasText(document)) return { runs: [], missingFamilies: [], missingCharacters: '' }
  const { texts, fonts, fontsOf } = (await surveyFonts(document, job)).survey
  const runs = texts.flatMap(({ element, clusters }) => {
    const found: FontRun[] = []
    for (const { text, style } of clusters) {
      const { request, choices } = fontsOf(style)
      const choice: Choice | undefined = choices.get(text)
      const run = {
        text,
        line: element.position?.line,
        family: request.families.join(', '),
        face: choice ? nameOfFace(choice.face) : null,
        source: choice?.face.source ?? null,
      }
      const last = found.at(-1)
      if (last?.face === run.face && last.family === run.family) last.text += text
      else found.push(run)
    }
    return found
  })
  return {
    runs,
    missingFamilies: [
      ...new Set(
        fonts
          .filter(({ found, choices }) => !found && choices.size > 0)
          .map(({ request }) => request.families.join(', ')),
      ),
    ],
    missingCharacters: formatUnicodeRange(
      runs
        .filter(({ face }) => !face)
        .map(({ text }) => text)
        .join(''),
    ),
  }
}
