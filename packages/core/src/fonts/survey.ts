import type { FontUse } from '@svgbake/fonts'
import { foldName, nameOfFace } from '@svgbake/fonts'
import type { SvgDocument } from '@svgbake/svg'
import type { Survey } from '@svgbake/text/survey'
import type { Job } from '../job.ts'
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
