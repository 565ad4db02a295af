import type { Browser } from '@svgbake/browser'
import type { FontUse } from '@svgbake/fonts'
import type { Note, Warning } from '@svgbake/svg/problems'
import type { TextForm } from './baked.ts'
import type { Cache } from './cache.ts'
import type { ResolvedBakeOptions } from './options/types.ts'

/** What the jobs of one baker share. */
export interface Resources {
  root: string
  browser: Browser
  cache: Cache
}

/** What a step may use while it works on one drawing. */
export interface Job extends Resources {
  /** The drawing's file, if it came from one. */
  file: string | undefined
  options: ResolvedBakeOptions
  /** Whether even a glyph that occurs once gets a definition, which the other frames of an animation can use. */
  sharesGlyphs?: boolean
  /** Whether the drawing becomes a frame or a symbol of another file, where it cannot carry fonts. */
  isPart?: boolean
  /** Is told what became of the drawing's text, if anything did. */
  reportTextForm?: (form: TextForm) => void
  /** The job adds the file, unless the warning names one. */
  warn: (warning: Warning) => void
  note: (note: Note) => void
  /**
   * Records a file that the result depends on: watchers follow it, and a cached result holds only
   * while it is unchanged.
   */
  dependOn: (file: string) => void
  /** Keeps this result out of the cache, because it depends on something that cannot be recorded. */
  skipCache: () => void
  /** Records how a font was resolved: a cached result holds only while it resolves the same. */
  dependOnFont: (use: FontUse) => void
}

/** What every job reports beside its result. */
export interface Outcome {
  warnings: Warning[]
  notes: Note[]
  /** The files that were read, the input among them, as absolute paths. */
  dependencies: string[]
  /** The fonts that text was drawn with. */
  fonts: FontUse[]
  /** Whether the result came from the cache. */
  cached: boolean
  /** How long the work took when it was done, waits for a free page included. */
  milliseconds: number
}
