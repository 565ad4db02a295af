import { relative, sep } from 'node:path'
import { addMetadata, composeAnimation, placeBitmap } from '@svgbake/fbf'
import { stepsOf } from '@svgbake/fbf/playback'
import { checkFrameNumber } from '@svgbake/fbf/read'
import type { Box, SvgElement } from '@svgbake/svg'
import { clone, unionOf } from '@svgbake/svg'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import { SvgbakeError } from '@svgbake/svg/problems'
import { version } from '../../../../package.json'
import type { Baked } from '../baked.ts'
import { describeBaked } from '../baked.ts'
import { readInputFile } from '../files.ts'
import type { Outcome } from '../job.ts'
import { mediaTypeOf } from '../media-types.ts'
import type { BakeOptions, ResolvedBakeOptions } from '../options/types.ts'
import { joinOutcomes } from '../outcomes.ts'
import type { Session } from '../session.ts'
import type { Boxes } from '../steps/measure.ts'
import { FrameJobs } from './jobs.ts'
import { recolourAnimation } from './recolour.ts'
import type { FrameSources } from './sources.ts'
import { findFrameSources, numberOf } from './sources.ts'
import type { Staged } from './stage.ts'

export interface AssembleResult extends Baked, Outcome {
  frameCount: number
  fps: number
  /** Seconds of one run. */
  duration: number
}

export interface FrameBoxes extends Boxes, Outcome {
  /** Each frame's box on the stage; `full` is their union. */
  frames: (Box | null)[]
}

/** A folder or a card. As an object, a card with a folder that replaces the one it names. */
export type FrameSource = string | { card: string; folder: string }

interface Assembly extends FrameSources {
  frameJobs: FrameJobs
  staged: Staged
  backdrop: SvgElement[]
  outcome: Outcome
}

/**
 * An FBF.SVG from a folder or a card; with `frame`, one still of it. `dependencies` holds files
 * only, never the folder.
 */
export async function assembleFrames(
  session: Session,
  source: FrameSource,
  layer: BakeOptions,
): Promise<AssembleResult> {
  const { folder, files, options, staged, backdrop, outcome } = await bakeFrames(
    session,
    source,
    layer,
  )
  const { frames, frame, precision } = options
  const duration = stepsOf(files.length, frames.mode).length / frames.fps
  const document = frame
    ? clone(staged.stillOf([...backdrop, ...staged.pictures[frame - 1]!]))
    : composeAnimation(staged.root, staged, backdrop, frames)
  if (frames.metadata && !frame) {
    const sourcePath = relative(session.settings.root, folder).replaceAll(sep, '/')
    addMetadata(document, frames, {
      version,
      sourcePath,
      sourceBytes: staged.sourceBytes,
      firstNumber: numberOf(files[0]!),
      duration,
      precision,
      epoch: process.env.SOURCE_DATE_EPOCH,
    })
  }
  const result = {
    ...describeBaked(document, staged.sourceBytes),
    ...outcome,
    frameCount: files.length,
    fps: frames.fps,
    duration,
  }
  return recolourAnimation(result, folder, options, session)
}

export async function measureFrames(
  session: Session,
  source: FrameSource,
  layer: BakeOptions,
): Promise<FrameBoxes> {
  const { files, options, frameJobs, staged, outcome } = await bakeFrames(session, source, layer)
  const indices = options.frame ? [options.frame - 1] : [...files.keys()]
  const boxes = await frameJobs.each(indices, (index) =>
    frameJobs.measure(clone(staged.stillOf(staged.pictures[index]!)), files[index]!),
  )
  const frames = boxes.map(({ full }) => full)
  const elements = new Map<string, Box>()
  for (const inFrame of await frameJobs.each(indices, staged.elementsOf))
    for (const [id, box] of Object.entries(inFrame))
      elements.set(id, unionOf([box, elements.get(id) ?? null])!)
  return {
    visible: unionOf(boxes.map(({ visible }) => visible)),
    full: unionOf(frames),
    viewBox: staged.stage,
    elements: Object.fromEntries(elements),
    frames,
    ...outcome,
  }
}

async function bakeFrames(
  session: Session,
  source: FrameSource,
  layer: BakeOptions,
): Promise<Assembly> {
  const sources = await (typeof source === 'string'
    ? findFrameSources(session.settings, source, layer)
    : findFrameSources(session.settings, source.card, layer, source.folder))
  const { files, cardFile, options, warnings } = sources
  if (options.frame) checkFrameNumber(options.frame, 1, files.length)
  const backdropFile = options.frames.backdrop
  const bitmap =
    backdropFile && !/\.svgz?$/i.test(backdropFile)
      ? await readBitmap(backdropFile, options)
      : undefined
  const frameJobs = new FrameJobs(session, options)
  const staged = await frameJobs.stage(
    files.map((file) => ({ file })),
    {
      backdrop: backdropFile && !bitmap ? { file: backdropFile } : undefined,
      plays: !options.frame,
    },
  )
  const backdrop = bitmap
    ? [placeBitmap(bitmap, staged.stage, options.frames)]
    : staged.pictures.splice(files.length).flat()
  const all = joinOutcomes(frameJobs.outcomes)
  const outcome = {
    ...all,
    warnings: [...warnings, ...all.warnings],
    dependencies: [...new Set([all.dependencies, cardFile ?? [], backdropFile ?? []].flat())],
  }
  return { ...sources, frameJobs, staged, backdrop, outcome }
}

async function readBitmap(file: string, { limits }: ResolvedBakeOptions): Promise<string> {
  const bytes = await readInputFile(file, limits)
  const type = mediaTypeOf(bytes, 'image')
  if (!type)
    throw new SvgbakeError({
      code: 'BAD_BACKDROP',
      message: 'The backdrop is not an image.',
      remedy: 'Give an SVG, PNG, JPEG, GIF, WebP or AVIF file.',
      file,
    })
  return toBase64Uri(type, bytes)
}
