/* eslint-disable @typescript-eslint/no-unused-vars */
import type { Job } from './job.ts'

export interface LinkedFile {
  path: string
  bytes: Uint8Array
  mediaType: string
}

/**
 * Reads a local file that a drawing links to, and records it as a dependency. It must be inside the project, its
 * workspace or `fonts.dirs`, and really be an image or a font.
 */
export async function readLinkedFile(address: string, kind: 'image' | 'font', job: Job): Promise<LinkedFile> {
  throw new Error('Not built yet.')
}
