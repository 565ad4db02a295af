import type { FontUse } from '@svgbake/fonts'
import { foldName, nameOfFace } from '@svgbake/fonts'
import type { SvgDocument } from '@svgbake/svg'
import type { ResolvedRequest, Survey } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
import { mayEmbedFonts } from '../options/usage.ts'
import { catalogueOf } from './catalogues.ts'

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
    import('@svgbake/fonts/embedded'),
    import('../linked-files.ts'),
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
    { readsLiveTexts: mayEmbedFonts(job.options) },
  )
  for (const warning of await catalogue.warnings()) job.warn(warning)

  const carried = new Set(embedded.flatMap((face) => face.families).map(foldName))
  const uses = survey.fonts.flatMap((font) => usesOf(font, carried))
  uses.forEach(job.dependOnFont)
  return { survey, uses }
}

/** One use for each installed face of a request. `carried` are the folded names of the drawing's own families. */
function usesOf(font: ResolvedRequest, carried: Set<string>): FontUse[] {
  const { request, found, choices, leadingGaps, gaps, refused } = font
  // Text that asks first for the reader's own font stays live, whatever is installed here.
  if (leadingGaps[0] && leadingGaps[0].kind !== 'missing') return []
  const families = request.families.filter((name) => !carried.has(foldName(name)))
  // An embedded subset often leaves the space to the next font, which is no reason to lock that font.
  const startsWithCarried = families[0] !== request.families[0]
  const byHash = new Map<string, FontUse>()
  for (const [cluster, choice] of choices) {
    if (choice?.face.source === 'document' || (cluster === ' ' && startsWithCarried)) continue
    const hash = choice?.data.hash ?? ''
    const use = byHash.get(hash) ?? {
      family: request.families.join(', '),
      face: choice ? nameOfFace(choice.face) : '',
      hash,
      request: { ...request, families },
      found,
      clusters: [],
      missing: [],
      refused: [],
    }
    byHash.set(hash, use)
    use.clusters.push(cluster)
    for (const { kind, family } of gaps.get(cluster)!)
      if (kind === 'missing' && !use.missing.includes(family)) use.missing.push(family)
    const refusedHash = refused.get(cluster)?.data.hash
    if (refusedHash && !use.refused.includes(refusedHash)) use.refused.push(refusedHash)
  }
  return [...byHash.values()]
}
