import {
  backgroundOf,
  freezeAnimations,
  inlineSimpleStyles,
  inlineStyles,
  isPlainFrame,
  refuseUnplayable,
  removeUnplayable,
} from '@svgbake/fbf'
import type { FrameOptions } from '@svgbake/fbf/options'
import { ALL_DIGITS } from '@svgbake/fbf/options'
import { isFbfDocument } from '@svgbake/fbf/read'
import { shrink, surveyOf } from '@svgbake/optimize'
import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import {
  absoluteSizeOf,
  formatViewBox,
  hasElement,
  rootOf,
  viewportOf,
  walk,
  writeSvg,
} from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { settleDrawing } from '../pipeline.ts'
import { measureInk } from '../steps/measure.ts'
import { optimize } from '../steps/optimize.ts'

/**
 * How far a frame is optimised, from the smallest result to the surest. The two between are levels
 * of the optimiser.
 */
export const EFFORTS = ['most', 'fine', 'spelling', 'none'] as const

export type Effort = (typeof EFFORTS)[number]

/** One frame, ready for the stage. */
export interface PreparedFrame {
  svg: string
  /** What it must look like. */
  reference: string
  /** Whether it is sure to look so on the stage, so that no picture is needed. */
  isProven: boolean
  /** Its viewBox or size, if it has one. */
  viewBox: Box | null
  /** All its ink, if it has neither. */
  ink: Box | null
  /** The attributes that an animation takes from its first frame. */
  sizing: Record<string, string>
  /** Whether its root has a background, which ends at its viewBox on the stage. */
  hasBackground: boolean
  sourceBytes: number
}

interface Preparation {
  effort: Effort
  /** Called as soon as it is clear that the frame will have to be drawn. */
  expectDrawing: () => void
}

/** All the work on a frame that does not depend on the others, so that it can be cached alone. */
export async function prepareFrame(
  content: string | Uint8Array,
  job: Job,
  { effort, expectDrawing }: Preparation,
): Promise<PreparedFrame> {
  const document = await settleDrawing(content, { ...job, sharesGlyphs: true, isPart: true })
  if (isFbfDocument(document))
    throw new SvgbakeError({
      code: 'BAD_FRAME',
      message: 'This frame is an FBF.SVG animation itself.',
      remedy: 'Move it out of the folder of frames.',
    })
  const { reference, isExact } = await makePlayable(document, job)
  const root = rootOf(document)
  const isPlain = isExact && isPlainFrame(root)
  if (!isPlain) expectDrawing()

  const sizing = sizingOf(root)
  const viewBox = viewportOf(root)
  const ink = viewBox ? null : (await measureInk(document, job)).full
  if (ink) root.attributes.viewBox = formatViewBox(ink)
  const precision = job.options.precision ?? decimalsFor(job.options.frames, viewBox ?? ink)
  const small = await shrinkFrame(
    document,
    { ...job, sharesGlyphs: true, options: { ...job.options, precision } },
    { effort, willBeDrawn: !isPlain },
  )
  // V8 keeps joined text as a tree of its pieces, several times as large as the copy. All frames are held at once.
  return structuredClone({
    svg: writeSvg(small),
    reference,
    isProven: isPlain && isPlainFrame(rootOf(small)),
    viewBox,
    ink,
    sizing,
    hasBackground: backgroundOf(root) !== undefined,
    sourceBytes: Buffer.byteLength(content),
  })
}

/** A frame that is drawn on the stage needs no picture before, unless the user's own settings are to be judged. */
async function shrinkFrame(
  document: SvgDocument,
  job: Job,
  { effort, willBeDrawn }: { effort: Effort; willBeDrawn: boolean },
): Promise<SvgDocument> {
  const { options } = job
  if (effort === 'none' || options.optimize === false) return document
  const isBuiltIn = options.optimize === true && options.precision === undefined
  if (effort === 'most' && !(willBeDrawn && isBuiltIn)) return optimize(document, job)
  const level = effort === 'most' ? 'coarse' : effort
  return shrink(document, surveyOf(document), level, { ...options, precision: undefined })
}

/**
 * Takes out what the format does not allow, and gives the markup that the frame must look like. `isExact` tells that
 * the document is sure to, since no cascade was needed.
 */
async function makePlayable(
  document: SvgDocument,
  job: Job,
): Promise<{ reference: string; isExact: boolean }> {
  const hadSmil = await freezeAnimations(document, job.browser)
  refuseUnplayable(document)
  const source = writeSvg(document)
  const isExact = inlineSimpleStyles(document)
  const hadCss = !isExact && (await inlineStyles(document, job.browser))
  if (hadSmil || hadCss)
    job.warn({
      code: 'FRAME_ANIMATION_FROZEN',
      message: 'The animation inside this frame is frozen at its start.',
      remedy: 'Export each moment as a frame of its own.',
    })
  const removals = removeUnplayable(document)
  for (const warning of removals) job.warn(warning)
  if (!job.options.frames.keepXmlSpace && !hasElement(document, ({ name }) => name === 'text'))
    walk(document, ({ attributes }) => void delete attributes['xml:space'])
  // The reference may be shipped as an image, so it holds nothing that was reported as removed.
  return { reference: hadCss || removals.length > 0 ? writeSvg(document) : source, isExact }
}

function sizingOf(root: SvgElement): Record<string, string> {
  const names = [...(absoluteSizeOf(root) ? ['width', 'height'] : []), 'preserveAspectRatio']
  return Object.fromEntries(
    Object.entries(root.attributes).filter(([name]) => names.includes(name)),
  )
}

/** The decimal places that leave the frame's largest coordinate with the significant digits asked for. */
function decimalsFor(
  { digits = Infinity, cdigits = Infinity }: FrameOptions,
  box: Box | null,
): number | undefined {
  const asked = Math.min(digits, cdigits)
  if (!box || asked > ALL_DIGITS) return undefined
  const largest = Math.max(...[box.x, box.y, box.x + box.width, box.y + box.height].map(Math.abs))
  return Math.min(Math.max(asked - Math.ceil(Math.log10(largest)), 0), ALL_DIGITS)
}
