import type { Level } from '@svgbake/optimize'
import { findLoss, surveyOf } from '@svgbake/optimize'
import type { SvgDocument } from '@svgbake/svg'
import { rootOf, writeSvg } from '@svgbake/svg'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Config } from 'svgo'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'
import { prepareCheck } from './optimize-check.ts'

/** Rounding opens the way for a little more each time, so without this a baked file would change whenever it is baked. */
const LEAST_GAIN = 0.01

/** Shrinks the document. Where a picture is needed and no browser can draw it, only the layout goes. */
export async function optimize(document: SvgDocument, job: Job): Promise<SvgDocument> {
  if (job.options.optimize === false) return document
  try {
    return await shrinkAndCheck(document, job)
  } catch (error) {
    if (!(error instanceof SvgbakeError && error.code === 'NO_BROWSER')) throw error
    job.skipCache()
    job.warn({
      code: 'OPTIMIZE_UNCHECKED',
      message:
        'There is no browser to compare pictures, so only the optimising that needs none is done.',
      remedy: `${error.problem.message} ${error.remedy}`,
    })
    const { shrink } = await import('@svgbake/optimize')
    const survey = surveyOf(document, job.options.keepIds)
    const options = { ...job.options, precision: undefined, inline: mayBeInlined(job.options) }
    return shrink(document, survey, survey.plain ? 'fine' : 'layout', options)
  }
}

/** Shrinks the document and compares the pictures. On a difference it steps down a level, and at last to no change. */
async function shrinkAndCheck(document: SvgDocument, job: Job): Promise<SvgDocument> {
  const options = { ...job.options, inline: mayBeInlined(job.options) }
  if (options.optimize === false) return document
  const { LEVELS, shrink } = await import('@svgbake/optimize')
  const survey = surveyOf(document, options.keepIds)
  const isBuiltIn = options.optimize === true && options.precision === undefined
  const attempt = (level: Level): SvgDocument =>
    shrink(document, survey, level, { ...options, precision: undefined })
  const isIndented = rootOf(document).children.some(({ type }) => type === 'text')
  /** A file that has been optimised before often gains nothing. Then only its indentation goes, which needs no check. */
  function tidiedIfAsSmall(candidate: SvgDocument): SvgDocument | undefined {
    const tidied = attempt('layout')
    return writeSvg(tidied).length * (isIndented ? 1 : 1 - LEAST_GAIN) <= writeSvg(candidate).length
      ? tidied
      : undefined
  }
  if (isBuiltIn && survey.plain) {
    const fine = attempt('fine')
    return isIndented ? fine : (tidiedIfAsSmall(fine) ?? fine)
  }
  const smallest = isBuiltIn && !survey.opaque ? attempt('coarse') : undefined
  const tidied = smallest && tidiedIfAsSmall(smallest)
  if (tidied) return tidied

  const check = await prepareCheck(document, job)
  if (options.optimize !== true) {
    const candidate = await applyConfig(document, options.optimize, job)
    const loss = findLoss(document, candidate, options)
    const finding = loss ? undefined : await check(candidate)
    if (finding === 'same') return candidate
    const cause = loss
      ? `removes ${loss}`
      : finding === 'changed'
        ? 'changes the picture'
        : 'cannot be checked, since the drawing shows nothing'
    job.warn({
      code: 'SVGO_CONFIG_REJECTED',
      message: `The svgo config ${cause}. The built-in optimising is used instead.`,
      remedy: 'Turn off the plugin at fault, or set optimize: true for this file in overrides.',
    })
  }
  if (options.precision !== undefined) {
    const candidate = shrink(document, survey, 'coarse', options)
    if ((await check(candidate)) === 'same') return candidate
    job.warn({
      code: 'PRECISION_REJECTED',
      message: `With ${options.precision} decimal places the picture is not seen to stay the same. More are kept.`,
      remedy: "Raise precision, or leave it out so that it follows from the drawing's scale.",
    })
  }
  for (const level of LEVELS) {
    const candidate = level === 'coarse' && smallest ? smallest : attempt(level)
    const finding = await check(candidate)
    // Coarse rounding needs evidence. The other levels are safe by their rules.
    if (finding === 'same' || (finding === 'unseen' && level !== 'coarse')) return candidate
  }
  return document
}

async function applyConfig(
  document: SvgDocument,
  config: Config,
  { options, file }: Job,
): Promise<SvgDocument> {
  const { runSvgoConfig } = await import('@svgbake/optimize/svgo')
  try {
    return runSvgoConfig(
      document,
      { path: file, floatPrecision: options.precision, ...config },
      options.limits,
    )
  } catch (cause) {
    throw new SvgbakeError(
      {
        code: 'SVGO_FAILED',
        message: `svgo failed with this config: ${messageOf(cause)}`,
        remedy: 'Correct the optimize option, or set it to true.',
      },
      { cause },
    )
  }
}
