import { resolve } from 'node:path'
import { shareBrowser } from '@svgbake/browser/browser'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import { Cache } from './cache.ts'
import { readInputFile } from './files.ts'
import type { Job, Outcome, Workshop } from './job.ts'
import type { Settings } from './options/settings.ts'
import { resolveSettings } from './options/settings.ts'
import type { BakeOptions, Options } from './options/types.ts'
import type { Baked } from './pipeline.ts'
import { runJob } from './run-job.ts'

/** A file's path, or its content. With both, the content counts and the path places it: for links, overrides and messages. */
export type Input = { file: string, svg?: string | Uint8Array } | { file?: string, svg: string | Uint8Array }

export interface BakeResult extends Baked, Outcome {}

export interface Baker {
  bake: (input: Input, options?: BakeOptions) => Promise<BakeResult>
  /** The options of the build, read from the config file and checked. */
  settings: () => Promise<Settings>
  /** Stops Chromium, unless another baker uses it. More work starts it again. */
  close: () => Promise<void>
}

interface Opened {
  settings: Settings
  workshop: Workshop
}

/** Reads no file and starts nothing until the first call. A fault in the options rejects that call. */
export function createBaker(options: Options = {}): Baker {
  let opened: Promise<Opened> | undefined
  const open = (): Promise<Opened> => opened ??= resolveSettings(options).then(settings => ({
    settings,
    workshop: { root: settings.root, browser: shareBrowser(settings.browser), cache: new Cache(settings.cache) },
  }))

  async function run<T extends object>(task: string, input: Input, layer: BakeOptions, work: (content: string | Uint8Array, job: Job) => Promise<T>): Promise<T & Outcome> {
    const { settings, workshop } = await open()
    const file = input.file && resolve(settings.root, input.file)
    try {
      const options = settings.optionsFor(file, layer)
      const content = input.svg ?? (file ? await readInputFile(file, options.limits) : undefined)
      if (content === undefined) throw new SvgbakeError({ code: 'BAD_INPUT', message: 'There is no input.', remedy: 'Give { file } or { svg }.' })
      return await runJob(workshop, { task, file, content, options }, job => work(content, job))
    }
    catch (error) {
      throw errorInFile(error, file)
    }
  }

  // The pipeline is imported on first need: a build with a warm cache, or without SVG, never loads it.
  return {
    bake: (input, layer = {}) => run('bake', input, layer, async (content, job) => (await import('./pipeline.ts')).bakeDrawing(content, job)),
    settings: async () => (await open()).settings,
    async close() {
      await (await opened?.catch(() => undefined))?.workshop.browser.release()
    },
  }
}
