import { gzipSync } from 'node:zlib'
import { dropEmbeddedFaces } from '@svgbake/fonts/embedded'
import type { SvgDocument } from '@svgbake/svg'
import { writeSvg } from '@svgbake/svg'
import { estimateRules } from '@svgbake/text/embed'
import type { Survey, SurveyedText } from '@svgbake/text/survey'
import type { Job } from '../job.ts'

/** Outlines are much larger if they take this many times the bytes, and more when gzipped too. */
const MUCH_LARGER = 2

function kilobytes(bytes: number): string {
  return `${Math.round(bytes / 1000)} kB`
}

/** `source` is a copy of the drawing from before its texts were outlined, which this may change. */
export async function noteIfEmbeddingIsSmaller(
  { source, outlined }: { source: SvgDocument; outlined: string },
  survey: Survey,
  texts: SurveyedText[],
  job: Job,
): Promise<void> {
  dropEmbeddedFaces(source, [])
  const live = writeSvg(source)
  if (outlined.length < MUCH_LARGER * live.length) return
  const rules = await estimateRules(survey, texts)
  if (!rules) return
  const embedded = live + rules
  const zippedOutlined = gzipSync(outlined).length
  const zippedEmbedded = gzipSync(embedded).length
  if (outlined.length < MUCH_LARGER * embedded.length || zippedOutlined <= zippedEmbedded) return
  job.note({
    code: 'OUTLINES_LARGE',
    message:
      `With its text as outlines the file takes about ${kilobytes(outlined.length)} (${kilobytes(zippedOutlined)} gzipped), ` +
      `and with embedded fonts about ${kilobytes(embedded.length)} (${kilobytes(zippedEmbedded)} gzipped).`,
    remedy: "Set text to 'embed', which also keeps the words selectable, or to 'smallest'.",
  })
}
