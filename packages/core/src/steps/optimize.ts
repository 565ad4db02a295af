import type { SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'
import type * as CandidatesModule from './optimize-candidates.ts'
import type { Candidate } from './optimize-candidates.ts'
import type { Check } from './optimize-check.ts'

/** Kept, since even an import that has been done goes through Node's resolver. */
let loading: Promise<typeof CandidatesModule> | undefined

/** Shrinks the document: it gives the first candidate that has the evidence it needs, or else the input. */
export async function optimize(document: SvgDocument, job: Job): Promise<SvgDocument> {
  if (job.options.optimize === false) return document
  const { Candidates } = await (loading ??= import('./optimize-candidates.ts'))
  const candidates = new Candidates(document, job)
  const check = lazyCheck(document, job)
  const usual = (await firstPassing(candidates.usual(), check)) ?? document
  if (job.options.optimize !== 'smallest') return usual
  return (await firstPassing(candidates.smallerThan(usual), check)) ?? usual
}

async function firstPassing(
  candidates: AsyncIterable<Candidate>,
  check: Check,
): Promise<SvgDocument | undefined> {
  for await (const { document, needs, onFailure } of candidates) {
    if (needs === 'nothing') return document
    const finding = await check(document, { enlarged: needs === 'the same enlarged' })
    if (finding === 'same' || (finding === 'unseen' && needs === 'no difference')) return document
    if (finding !== 'no browser') onFailure?.(finding)
  }
  return undefined
}

/** Most drawings need no check, and should not wait for its code. */
function lazyCheck(original: SvgDocument, job: Job): Check {
  let check: Check | undefined
  return async (...args) => {
    check ??= (await import('./optimize-check.ts')).createCheck(original, job)
    return check(...args)
  }
}
