import { gzipSync } from 'node:zlib'
import type { SvgDocument } from '@svgbake/svg'
import { clone, writeSvg } from '@svgbake/svg'
import type { Note, Warning } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { optimize } from '../steps/optimize.ts'
import type { Converted } from '../steps/text.ts'
import { embedFonts } from './embed.ts'
import { outlineText } from './outline.ts'

/** One form of the drawing, with what is to be said if it ships. */
interface Attempt extends Converted {
  warnings: Warning[]
  notes: Note[]
}

/** Optimising saves about as much in both forms. Only sizes that are nearer than this share can change places by it. */
const NEAR = 0.1

async function attempt(
  convert: typeof outlineText,
  document: SvgDocument,
  job: Job,
): Promise<Attempt> {
  const warnings: Warning[] = []
  const notes: Note[] = []
  const converted = await convert(clone(document), {
    ...job,
    warn: (warning) => warnings.push(warning),
    note: (note) => notes.push(note),
  })
  return { ...converted, warnings, notes: notes.filter(({ code }) => code !== 'OUTLINES_LARGE') }
}

function zippedSizeOf(document: SvgDocument): number {
  return gzipSync(writeSvg(document), { level: 9 }).length
}

async function isSmaller(first: SvgDocument, second: SvgDocument, job: Job): Promise<boolean> {
  const ratio = zippedSizeOf(first) / zippedSizeOf(second)
  if (Math.abs(ratio - 1) > NEAR) return ratio < 1
  const quiet = { ...job, warn: () => {}, note: () => {} }
  const shippedSizeOf = async (document: SvgDocument): Promise<number> =>
    zippedSizeOf(await optimize(clone(document), quiet))
  return (await shippedSizeOf(first)) < (await shippedSizeOf(second))
}

/** A form that leaves text in the reader's fonts is not the same picture, however small it is. */
async function choose(outlined: Attempt, embedded: Attempt, job: Job): Promise<Attempt> {
  if (outlined.unsettled !== embedded.unsettled)
    return embedded.unsettled < outlined.unsettled ? embedded : outlined
  return (await isSmaller(embedded.document, outlined.document, job)) ? embedded : outlined
}

/** Outlines the text and embeds its fonts, and keeps the result that is smaller gzipped. */
export async function convertToSmallest(document: SvgDocument, job: Job): Promise<Converted> {
  const { options } = job
  const outlined = await attempt(outlineText, document, {
    ...job,
    options: { ...options, text: 'outline' },
  })
  // Outlining has refused a missing font where that is an error. One that only a label lacks is none.
  const missing = options.fonts.missing === 'error' ? 'keep' : options.fonts.missing
  const embedded = await attempt(embedFonts, document, {
    ...job,
    options: { ...options, text: 'embed', fonts: { ...options.fonts, missing } },
  })
  const { warnings, notes, ...chosen } = await choose(outlined, embedded, job)
  warnings.forEach(job.warn)
  notes.forEach(job.note)
  return chosen
}
