/* eslint-disable @typescript-eslint/no-unused-vars */
import type { Box } from '@svgbake/svg'
import type { Baked } from '../baked.ts'
import type { Outcome } from '../job.ts'
import type { BakeOptions } from '../options/types.ts'
import type { Session } from '../session.ts'
import type { Boxes } from '../steps/measure.ts'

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

/** An FBF.SVG from a folder or a card; with `frame`, one still of it. `dependencies` holds files only, never the folder. */
export async function assembleFrames(session: Session, folderOrCard: string, layer: BakeOptions): Promise<AssembleResult> {
  throw new Error('Not built yet.')
}

export async function measureFrames(session: Session, folderOrCard: string, layer: BakeOptions): Promise<FrameBoxes> {
  throw new Error('Not built yet.')
}
