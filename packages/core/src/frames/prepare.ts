import {
  backgroundOf,
  freezeAnimations,
  inlineStyles,
  refuseUnplayable,
  removeUnplayable,
} from '@svgbake/fbf'
import type { FrameOptions } from '@svgbake/fbf/options'
import { ALL_DIGITS } from '@svgbake/fbf/options'
import { surveyOf } from '@svgbake/optimize'
import type { Box } from '@svgbake/svg'
import { formatViewBox, hasElement, rootOf, viewportOf, walk, writeSvg } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { settleDrawing } from '../pipeline.ts'
import { isFinishedAnimation } from '../steps/frame.ts'
import { measureInk } from '../steps/measure.ts'
import { optimize } from '../steps/optimize.ts'

/** One frame, ready for the stage. */
export interface PreparedFrame {
  svg: string
  /** What it must look like. */
  reference: string
  /** Its viewBox or size, if it has one. */
  viewBox: Box | null
  /** All its ink, if it has neither. */
  ink: Box | null
  /** Whether its root has a background, which ends at its viewBox on the stage. */
  hasBackground: boolean
  sourceBytes: number
}

/**
 * All the work on a frame that does not depend on the others, so that it can be cached alone. With `unchecked`, the
 * built-in optimising draws nothing: the frame is compared with its source once it is on the stage.
 */
export async function prepareFrame(
  content: string | Uint8Array,
  job: Job,
  unchecked: boolean,
): Promise<PreparedFrame> {
  // A frame loses its scripts, so no text is left to them.
  const frameJob: Job = {
    ...job,
    sharesGlyphs: true,
    options: { ...job.options, pageText: 'convert' },
  }
  const document = await settleDrawing(content, frameJob)
  if (isFinishedAnimation(document))
    throw new SvgbakeError({
      code: 'BAD_FRAME',
      message: 'This frame is an FBF.SVG animation itself.',
      remedy: 'Move it out of the folder of frames.',
    })
  const hadSmil = await freezeAnimations(document, job.browser)
  refuseUnplayable(document)
  const source = writeSvg(document)
  const hadCss = await inlineStyles(document, job.browser)
  if (hadSmil || hadCss)
    job.warn({
      code: 'FRAME_ANIMATION_FROZEN',
      message: 'The animation inside this frame is frozen at its start.',
      remedy: 'Export each moment as a frame of its own.',
    })
  let removed = false
  removeUnplayable(document, (warning) => {
    removed = true
    job.warn(warning)
  })
  if (!job.options.frames.keepXmlSpace && !hasElement(document, ({ name }) => name === 'text'))
    walk(document, ({ attributes }) => void delete attributes['xml:space'])
  // The reference may be shipped as an image, so it holds nothing that was reported as removed.
  const reference = hadCss || removed ? writeSvg(document) : source

  const root = rootOf(document)
  const viewBox = viewportOf(root)
  const ink = viewBox ? null : (await measureInk(document, job)).full
  if (ink) root.attributes.viewBox = formatViewBox(ink)
  const options = {
    ...job.options,
    precision: job.options.precision ?? decimalsFor(job.options.frames, viewBox ?? ink),
  }
  const small =
    unchecked && options.optimize === true && options.precision === undefined
      ? (await import('@svgbake/optimize')).shrink(document, surveyOf(document), 'coarse', options)
      : await optimize(document, { ...job, options })
  // V8 keeps joined text as a tree of its pieces, several times as large as the copy. All frames are held at once.
  return structuredClone({
    svg: writeSvg(small),
    reference,
    viewBox,
    ink,
    hasBackground: backgroundOf(root) !== undefined,
    sourceBytes: Buffer.byteLength(content),
  })
}

/** The decimal places that leave the frame's largest coordinate with the significant digits asked for. */
function decimalsFor(
  { digits = Infinity, cdigits = Infinity }: FrameOptions,
  frame: Box | null,
): number | undefined {
  const asked = Math.min(digits, cdigits)
  if (!frame || asked > ALL_DIGITS) return undefined
  const largest = Math.max(
    ...[frame.x, frame.y, frame.x + frame.width, frame.y + frame.height].map(Math.abs),
  )
  return Math.min(Math.max(asked - Math.ceil(Math.log10(largest)), 0), ALL_DIGITS)
}
