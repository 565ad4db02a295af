import type { StagePlacement } from '@svgbake/fbf'
import { createStageRoot, fitOnStage, placeContent } from '@svgbake/fbf'
import { stepsOf } from '@svgbake/fbf/playback'
import type { Box, SvgElement } from '@svgbake/svg'
import { createDocument, formatViewBox, padBox, unionOf } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { ResolvedBakeOptions } from '../options/types.ts'
import type { Boxes } from '../steps/measure.ts'
import type { FrameInput, FrameJobs } from './jobs.ts'
import type { Merged, PlacedFrame } from './merge.ts'
import { mergeFrames } from './merge.ts'
import type { PreparedFrame } from './prepare.ts'

/** The frames and then the backdrop on their stage, each known to look like its source. */
export interface Staged extends Merged {
  root: SvgElement
  stage: Box
  sourceBytes: number
  /** The full box on the stage of each painted element to which a frame's author gave an id. */
  elementsOf: (index: number) => Promise<Boxes['elements']>
}

type Frame = PreparedFrame & { input: FrameInput }

/** With `plays`, the result is for an animation, and else for stills. */
export async function stageFrames(
  jobs: FrameJobs,
  inputs: FrameInput[],
  { backdrop, plays }: { backdrop?: FrameInput; plays: boolean },
): Promise<Staged> {
  const { options } = jobs
  const drawings = await jobs.each(backdrop ? [...inputs, backdrop] : inputs, async (input) => ({
    ...(await jobs.prepare(input, 'most')),
    input,
  }))
  for (const drawing of drawings) jobs.outcomes.push(drawing)
  const frames = drawings.slice(0, inputs.length)

  const base = findBase(frames, options.padding)
  const stage = await fitStage(jobs, frames, base)
  const root = createStageRoot(stage, stage === base ? frames[0]!.sizing : {})
  const placed = drawings.map((drawing): PlacedFrame => {
    const placement = place(drawing, base, stage, options)
    const isProven =
      drawing.isProven && !isEnlarged(drawing, base, stage) && !movesGradients(drawing, placement)
    return { ...drawing, form: 'most', placement, isProven }
  })
  const playing =
    plays && frames.length > 1
      ? { frameCount: frames.length, opening: stepsOf(frames.length, options.frames.mode)[0]! - 1 }
      : undefined
  return {
    ...(await mergeFrames(jobs, placed, root, playing)),
    root,
    stage,
    elementsOf: (index) => measureElements(jobs, placed[index]!, root),
    sourceBytes: drawings.reduce((sum, { sourceBytes }) => sum + sourceBytes, 0),
  }
}

/** The box into which frames are fitted: the first one's viewBox, or else the ink of those that have none. */
function findBase(frames: Frame[], padding: ResolvedBakeOptions['padding']): Box {
  const first = frames[0]!
  if (first.viewBox) return first.viewBox
  const ink = unionOf(frames.map((frame) => frame.ink))
  if (ink) return padBox(ink, padding)
  const later = frames.find((frame) => frame.viewBox)?.viewBox
  if (later) return later
  throw new SvgbakeError({
    code: 'NO_STAGE',
    message: 'No frame has a viewBox, a size or any ink.',
    remedy: 'Give the first frame a viewBox.',
    file: first.input.file,
  })
}

/** The base itself, unless the `viewBox` option crops or expands it to the ink of all frames. */
async function fitStage(jobs: FrameJobs, frames: Frame[], base: Box): Promise<Box> {
  const { viewBox: policy, padding } = jobs.options
  if (policy !== 'crop' && policy !== 'expand') return base
  const boxes = await jobs.each(frames, (frame) => {
    const content = placeContent(jobs.parse(frame.svg), place(frame, base, base, jobs.options))
    const document = createDocument({ ...createStageRoot(base, {}), children: [content] })
    return jobs.measure(document, frame.input.file)
  })
  const ink = unionOf(boxes.map(({ visible, full }) => (policy === 'crop' ? visible : full)))
  if (!ink) return base
  return policy === 'crop' ? padBox(ink, padding) : unionOf([padBox(ink, padding), base])!
}

function place(frame: Frame, base: Box, stage: Box, options: ResolvedBakeOptions): StagePlacement {
  const viewBox = frame.viewBox ?? base
  const fillsStage = [base, viewBox].every((box) => formatViewBox(box) === formatViewBox(stage))
  return {
    viewBox,
    area: fitOnStage(viewBox, base, options.frames),
    direct: fillsStage && !frame.hasBackground,
    clips: frame.hasBackground || (frame.viewBox !== null && options.viewBox !== 'expand'),
  }
}

/** Whether the stage shows only a part of the box for which a frame was rounded, and so shows its rounding larger. */
function isEnlarged({ ink }: Frame, base: Box, stage: Box): boolean {
  const exceeds = (box: Box, other: Box): boolean =>
    box.width > other.width || box.height > other.height
  return exceeds(base, stage) || (ink !== null && exceeds(ink, base))
}

/** A gradient's percentages may be of the viewport, which a shared one takes from the stage. */
function movesGradients({ svg, viewBox }: Frame, { direct }: StagePlacement): boolean {
  return !(direct && viewBox) && svg.includes('Gradient')
}

/** From the frame as it is, since optimising and merging drop ids. */
async function measureElements(
  jobs: FrameJobs,
  { input, reference, placement }: PlacedFrame,
  root: SvgElement,
): Promise<Boxes['elements']> {
  const ids = jobs.options.elements
  if (!ids || !reference.includes(' id="')) return {}
  const { svg } = await jobs.prepare(input, 'none')
  const content = placeContent(jobs.parse(svg), { ...placement, clips: false })
  const document = createDocument({ ...root, children: [content] })
  return (await jobs.measure(document, input.file, ids)).elements
}
