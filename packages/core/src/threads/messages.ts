import type { Note, Warning } from '@svgbake/svg/problems'
import type { Baked } from '../baked.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'

export interface ThreadRequest {
  id: number
  content: string | Uint8Array
  root: string
  file: string | undefined
  options: ResolvedBakeOptions
}

export interface ThreadResult {
  baked: Baked
  warnings: Warning[]
  notes: Note[]
}

/** Without a result, the main thread bakes the drawing itself. */
export type ThreadMessage = 'ready' | { id: number; result: ThreadResult | undefined }
