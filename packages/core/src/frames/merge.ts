import type { MergedFrames, StagePlacement, Playing } from '@svgbake/fbf'
import {
  mergePictures,
  placeContent,
  placeImage,
  preventWebKitFreeze,
  withIdsInOrder,
} from '@svgbake/fbf'
import { ALL_DIGITS } from '@svgbake/fbf/options'
import { withDefinitions } from '@svgbake/fbf/read'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createDocument, createElement, mapIds, writeSvg } from '@svgbake/svg'
import { hashOf } from '../files.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'
import type { FrameInput, FrameJobs } from './jobs.ts'
import type { Effort, PreparedFrame } from './prepare.ts'
import { EFFORTS } from './prepare.ts'

export interface PlacedFrame extends PreparedFrame {
  input: FrameInput
  placement: StagePlacement
  /**
   * From the smallest to the surest: each effort of optimising, and then an image. With none, it
   * also shares nothing.
   */
  form: Effort | 'image'
}

export interface Merged extends MergedFrames {
  /** One picture as a document of its own. */
  stillOf: (content: SvgElement[]) => SvgDocument
}

type Order = Pick<Playing, 'frameCount' | 'opening'>

/** Merges the frames so that each looks like its source, as small as that allows. */
export async function mergeFrames(
  jobs: FrameJobs,
  frames: PlacedFrame[],
  root: SvgElement,
  order: Order | undefined,
): Promise<Merged> {
  const merged = await mergeUntilRight(jobs, frames, root, order)
  if (merged.definitions.length === 0 || !isRoundedInTwoWays(frames, jobs.options)) return merged
  // A shape that two frames round differently is stored twice, which can cost more than fine rounding of all.
  const allFine = await jobs.each(frames, async (frame): Promise<PlacedFrame> => {
    if (frame.form !== 'most') return frame
    return { ...frame, form: 'fine', svg: (await jobs.prepare(frame.input, 'fine')).svg }
  })
  const isSmaller = sizeOf(merge(jobs, allFine, root, order)) < sizeOf(merged)
  return isSmaller ? mergeUntilRight(jobs, allFine, root, order) : merged
}

/** Rounding that the user has chosen does not count. */
function isRoundedInTwoWays(frames: PlacedFrame[], options: ResolvedBakeOptions): boolean {
  const { digits = Infinity, cdigits = Infinity } = options.frames
  const isChosen =
    options.optimize !== true ||
    options.precision !== undefined ||
    Math.min(digits, cdigits) <= ALL_DIGITS
  const forms = new Set(frames.map(({ form }) => form))
  return !isChosen && forms.has('most') && forms.has('fine')
}

function sizeOf({ definitions, pictures }: MergedFrames): number {
  return writeSvg(createElement('g', {}, [...definitions, ...pictures.flat()])).length
}

/** Merges the frames, and again with a surer form for each one that no longer looks like its source. */
async function mergeUntilRight(
  jobs: FrameJobs,
  frames: PlacedFrame[],
  root: SvgElement,
  order: Order | undefined,
): Promise<Merged> {
  for (;;) {
    const merged = merge(jobs, frames, root, order)
    const verdicts = await jobs.each(frames, async (frame, index) => {
      if (frame.isProven || frame.form === 'image') return true
      return looksRight(jobs, frame, merged.stillOf(merged.pictures[index]!), root)
    })
    const wrong = frames.filter((_, index) => !verdicts[index])
    if (wrong.length === 0) return merged
    await jobs.each(wrong, (frame) => takeSurerForm(jobs, frame))
  }
}

function merge(
  jobs: FrameJobs,
  frames: PlacedFrame[],
  root: SvgElement,
  order: Order | undefined,
): Merged {
  const shares = ({ form }: PlacedFrame): boolean => form !== 'none'
  let merged = mergePictures(
    frames.map((frame) => ({ content: contentOf(jobs, frame), share: shares(frame) })),
  )
  if (order) {
    merged = preventWebKitFreeze(merged, {
      ...order,
      allowsMarker: (index) => !jobs.options.frames.playOnClick && shares(frames[index]!),
    })
  }
  const available = mapIds(
    createElement('g', {}, [...merged.definitions, ...merged.pictures.flat()]),
  )
  return { ...merged, stillOf: (children) => withDefinitions({ ...root, children }, available) }
}

function contentOf(jobs: FrameJobs, { form, svg, reference, placement }: PlacedFrame): SvgElement {
  if (form !== 'image') return placeContent(jobs.parse(svg), placement)
  // Nothing inside an image can be clicked, so an unseen copy lies on it.
  const targets = svg.includes('class="selectable"')
    ? [createElement('g', { opacity: '0' }, [placeContent(jobs.parse(svg), placement)])]
    : []
  return createElement('g', {}, [placeImage(jobs.parse(reference), placement), ...targets])
}

function looksRight(
  jobs: FrameJobs,
  { input, reference, placement }: PlacedFrame,
  still: SvgDocument,
  root: SvgElement,
): Promise<boolean> {
  // A change in one frame gives the later ones other ids, which is no reason to draw them again.
  const key = hashOf(JSON.stringify(placement), reference, withIdsInOrder(writeSvg(still)))
  return jobs.compare(key, input.file, () => [
    createDocument(sourceOnStage(jobs.parse(reference), placement, root)),
    still,
  ])
}

/** What a frame must look like on the stage, with as little of our work in it as can be. */
function sourceOnStage(
  source: SvgElement,
  placement: StagePlacement,
  root: SvgElement,
): SvgElement {
  if (placement.direct) {
    const { viewBox = '', preserveAspectRatio = 'xMidYMid' } = root.attributes
    return { ...source, attributes: { ...source.attributes, viewBox, preserveAspectRatio } }
  }
  // An image always clips, so a drawing that must not is compared in a viewport of its own.
  const content = placement.clips ? placeImage(source, placement) : placeContent(source, placement)
  const prefixes = Object.entries(source.attributes).filter(([name]) => name.startsWith('xmlns:'))
  return createElement('svg', { ...Object.fromEntries(prefixes), ...root.attributes }, [content])
}

async function takeSurerForm(jobs: FrameJobs, frame: PlacedFrame): Promise<void> {
  for (const effort of EFFORTS.slice(EFFORTS.indexOf(frame.form as Effort) + 1)) {
    const { svg } = await jobs.prepare(frame.input, effort)
    const wouldLookTheSame = svg === frame.svg && effort !== 'none'
    if (wouldLookTheSame) continue
    frame.form = effort
    frame.svg = svg
    return
  }
  frame.form = 'image'
  jobs.warn({
    code: 'FRAME_AS_IMAGE',
    message:
      'This frame looks different as part of the animation, so it is embedded as an SVG image, which shares nothing.',
    remedy:
      'Move any background image, filter or transform of the root element onto a group, and outline text.',
    file: frame.input.file,
  })
}
