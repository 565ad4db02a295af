/* eslint-disable @typescript-eslint/no-unused-vars */
import type { Job, Workshop } from './job.ts'
import type { ResolvedBakeOptions } from './options/types.ts'

/** A face that text was drawn with, and what was asked for. It is stored in the cache, so it holds no path. */
export interface FontUse {
  family: string
  face: string
}

export type FontAnalysis = object

/** The files of these fonts on this machine, or `undefined` if any would now resolve otherwise. Starts no browser. */
export async function locateFonts(uses: FontUse[], workshop: Workshop, options: ResolvedBakeOptions): Promise<string[] | undefined> {
  throw new Error('Not built yet.')
}

export async function analyzeFonts(content: string | Uint8Array, job: Job): Promise<FontAnalysis> {
  throw new Error('Not built yet.')
}
