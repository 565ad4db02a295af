import { shareBrowser } from '@svgbake/browser'
import type { BakeOptions, Settings } from '@svgbake/core'
import { Cache } from '@svgbake/core/cache'
import { FrameJobs } from '@svgbake/core/frames/jobs'
import type { Resources } from '@svgbake/core/job'
import type { SvgDocument } from '@svgbake/svg'
import { clone, writeSvg } from '@svgbake/svg'
import type { Note, Warning } from '@svgbake/svg/problems'

/** A frame's content. The path places it: for links, overrides and messages. */
export interface StreamedFrame {
  file: string
  svg: string | Uint8Array
}

/** Where a folder or stdin delivers to. */
export interface FrameSink {
  /** Rejects if the frame is bad. `place` names it in warnings, where its path does not. */
  add: (source: StreamedFrame, place?: string) => Promise<void>
  refuse: (error: unknown, file: string) => void
}

const CACHE_CHARACTERS = 8 * 2 ** 20

/** Reads the project's cache, but writes to memory and forgets: a stream has no end, and must not fill the disk. */
class RecentCache extends Cache {
  readonly #entries = new Map<string, string>()
  #size = 0

  override async read<T>(key: string): Promise<T | undefined> {
    const text = this.#entries.get(key)
    return text === undefined ? super.read(key) : (JSON.parse(text) as T)
  }

  override async write(key: string, value: unknown): Promise<void> {
    const text = JSON.stringify(value)
    this.#size += text.length - (this.#entries.get(key)?.length ?? 0)
    this.#entries.set(key, text)
    for (const [oldest, { length }] of this.#entries) {
      if (this.#size <= CACHE_CHARACTERS) break
      this.#entries.delete(oldest)
      this.#size -= length
    }
  }
}

/** Bakes and checks one frame at a time as `svgbake frames` does, on the stage of the first. */
export class FrameBaker {
  readonly #resources: Resources
  /** An empty frame that stands for the first. */
  #stage: StreamedFrame | undefined

  constructor(
    readonly settings: Settings,
    readonly layer: BakeOptions,
  ) {
    this.#resources = {
      root: settings.root,
      browser: shareBrowser(settings.browser),
      cache: new RecentCache(settings.cache),
    }
  }

  async bake(
    source: StreamedFrame,
  ): Promise<{ still: SvgDocument; warnings: Warning[]; notes: Note[] }> {
    const { settings } = this
    const frameJobs = new FrameJobs(
      { settings, resources: this.#resources },
      settings.optionsFor(source.file, this.layer, { viewBox: 'repair' }),
    )
    const sources = this.#stage ? [this.#stage, source] : [source]
    const { root, pictures, stillOf } = await frameJobs.stage(sources, { plays: false })
    this.#stage ??= { file: source.file, svg: writeSvg(root) }
    return {
      still: clone(stillOf(pictures.at(-1)!)),
      warnings: frameJobs.outcomes.flatMap(({ warnings }) => warnings),
      notes: frameJobs.outcomes.flatMap(({ notes }) => notes),
    }
  }

  close(): Promise<void> {
    return this.#resources.browser.release()
  }
}
