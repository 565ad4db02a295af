import { resolve } from 'node:path'
import { shareBrowser } from '@svgbake/browser'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import { Cache } from './cache.ts'
import { readInputFile } from './files.ts'
import type { Job, Outcome, Resources } from './job.ts'
import type { Settings } from './options/settings.ts'
import { resolveSettings } from './options/settings.ts'
import type { BakeOptions, Options } from './options/types.ts'
import { runJob } from './run-job.ts'

/**
 * A file's path, or its content. With both, the content counts and the path places it: for links,
 * overrides and messages.
 */
export type Input =
  { file: string; svg?: string | Uint8Array } | { file?: string; svg: string | Uint8Array }

export type Work<T> = (content: string | Uint8Array, job: Job) => Promise<T>

/** A baker at work: its settings, browser and cache. */
export interface Session {
  settings: Settings
  resources: Resources
  /** Reads an input, resolves its options, and gives the result of `work` on it, through the cache. */
  run: <T extends object>(
    task: string,
    input: Input,
    layer: BakeOptions,
    work: Work<T>,
  ) => Promise<T & Outcome>
}

export async function openSession(options: Options): Promise<Session> {
  const settings = await resolveSettings(options)
  const resources = {
    root: settings.root,
    browser: shareBrowser(settings.browser),
    cache: new Cache(settings.cache),
  }
  return {
    settings,
    resources,
    async run(task, input, layer, work) {
      const file = input.file && resolve(settings.root, input.file)
      try {
        const options = settings.optionsFor(file, layer)
        const content = input.svg ?? (file ? await readInputFile(file, options.limits) : undefined)
        if (content === undefined)
          throw new SvgbakeError({
            code: 'BAD_INPUT',
            message: 'There is no input.',
            remedy: 'Give { file } or { svg }.',
          })
        return await runJob(resources, { task, file, content, options }, (job) =>
          work(content, job),
        )
      } catch (error) {
        throw errorInFile(error, file)
      }
    },
  }
}
