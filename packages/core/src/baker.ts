import type { Baked } from './baked.ts'
import type { FontAnalysis } from './fonts/analysis.ts'
import type { AssembleResult, FrameBoxes, FrameSource } from './frames/assemble.ts'
import type { Outcome } from './job.ts'
import type { Settings } from './options/settings.ts'
import type { BakeOptions, Options } from './options/types.ts'
import type { Input, Session, Work } from './session.ts'
import { openSession } from './session.ts'
import type { SpriteResult } from './sprites/sprite.ts'
import type { Boxes } from './steps/measure.ts'
import type * as Baking from './threads/bake.ts'

export interface BakeResult extends Baked, Outcome {}

export interface MeasureResult extends Boxes, Outcome {}

export interface Baker {
  bake: (input: Input, options?: BakeOptions) => Promise<BakeResult>
  /** The boxes of the input as it is. */
  measure: (input: Input, options?: BakeOptions) => Promise<MeasureResult>
  /** The boxes of what `bake` gives. */
  measureBaked: (input: Input, options?: BakeOptions) => Promise<MeasureResult>
  /** An FBF.SVG from a folder of frames or a generation card. */
  assemble: (folderOrCard: FrameSource, options?: BakeOptions) => Promise<AssembleResult>
  /** The boxes of what `assemble` gives. */
  measureFrames: (folderOrCard: string, options?: BakeOptions) => Promise<FrameBoxes>
  /** One sheet of symbols from a folder of SVG files. */
  sprite: (folder: string, options?: BakeOptions) => Promise<SpriteResult>
  /** Which face draws each run of characters, and which characters have none. */
  analyzeFonts: (input: Input, options?: BakeOptions) => Promise<FontAnalysis & Outcome>
  /** The options of the build, read from the config file and checked. */
  settings: () => Promise<Settings>
  /** Stops Chromium, unless another baker uses it. More work starts it again. */
  close: () => Promise<void>
}

/** Reads no file and starts nothing until the first call. A fault in the options rejects that call. */
export function createBaker(options: Options = {}): Baker {
  let session: Promise<Session> | undefined
  let baking: Promise<typeof Baking> | undefined
  const open = (): Promise<Session> => (session ??= openSession(options))
  const method =
    <T extends object>(task: string, work: Work<T>) =>
    async (input: Input, layer: BakeOptions = {}) =>
      (await open()).run(task, input, layer, work)

  // The work is imported on first need: a build with a warm cache, or without SVG, never loads it.
  return {
    bake: method('bake', async (content, job) =>
      (await (baking ??= import('./threads/bake.ts'))).bakeOnFreeCore(content, job),
    ),
    measure: method('measure', async (content, job) =>
      (await import('./pipeline.ts')).measureDrawing(content, job),
    ),
    measureBaked: method('measure baked', async (content, job) =>
      (await import('./pipeline.ts')).measureBakedDrawing(content, job),
    ),
    assemble: async (source, layer = {}) =>
      (await import('./frames/assemble.ts')).assembleFrames(await open(), source, layer),
    measureFrames: async (source, layer = {}) =>
      (await import('./frames/assemble.ts')).measureFrames(await open(), source, layer),
    sprite: async (folder, layer = {}) =>
      (await import('./sprites/sprite.ts')).bakeSprite(await open(), folder, layer),
    analyzeFonts: method('analyze fonts', async (content, job) =>
      (await import('./fonts/analysis.ts')).analyzeFonts(content, job),
    ),
    settings: async () => (await open()).settings,
    async close() {
      const { browser, cache } = (await session?.catch(() => undefined))?.resources ?? {}
      await Promise.all([browser?.release(), cache?.prune()])
    },
  }
}
