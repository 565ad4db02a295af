import type { BrowserOptions } from '@svgbake/browser'
import type { FrameOptions } from '@svgbake/fbf/options'
import type { FontOptions } from '@svgbake/fonts'
import type { Limits } from '@svgbake/svg/limits'
import type { Config as SvgoConfig } from 'svgo'

/** The options that may differ from one file to the next, each with a value. */
export interface ResolvedBakeOptions {
  /**
   * `repair` supplies a missing or invalid viewBox, `expand` also grows it to hold all ink, `crop` fits it to the
   * visible ink, and `keep` leaves it.
   */
  viewBox: 'repair' | 'expand' | 'crop' | 'keep'
  /** User units added around a measured viewBox. */
  padding: number
  /** Which ids get a box of their own: all, none, or these. */
  elements: boolean | string[]
  /** Takes only the element with this id, with the definitions that it needs, cropped. */
  id: string | undefined
  /** Takes only this frame of an animation, counted from 1. */
  frame: number | undefined
  /**
   * How a page uses the file: as an `image`, `inline` as markup, or `both`. Under `auto` the plugins
   * work it out for each import; the CLI and `createBaker`, which cannot, optimise as for an image.
   */
  usage: 'auto' | 'image' | 'inline' | 'both'
  /** Whether an inlined file's style rules and machine-made ids become its own. */
  isolate: boolean
  /**
   * What becomes of inlined text that the page may style or rewrite. A query, flag, call or override
   * that sets `text` makes this `convert`.
   */
  pageText: 'keep' | 'convert'
  /** Ids that stay as they are. The plugins add the one that an address's fragment names. */
  keepIds: string[]
  /** Keeps the editable source that an editor has embedded, such as Excalidraw's scene. */
  keepSource: boolean
  /** Whether text becomes paths, stays live with subsets of its fonts, takes the smaller of those forms, or is left. */
  text: 'outline' | 'embed' | 'smallest' | 'keep'
  /** Repaints a drawing of one colour with a CSS colour, `currentColor` or `var(…)`. */
  color: string | undefined
  /** Replaces colours, in any spelling: `{ '#f00': 'var(--brand)' }`. */
  colors: Record<string, string>
  /** Whether the file is shrunk, or an svgo config to do it with. The result is checked either way. */
  optimize: boolean | 'smallest' | SvgoConfig
  /** Decimal places. By default they follow from the drawing's scale. */
  precision: number | undefined
  fonts: FontOptions
  frames: FrameOptions
  limits: Limits
  /** Makes warnings errors. */
  strict: boolean
}

/** The options that hold for a whole build, each with a value. */
export interface ResolvedBuildOptions {
  /** picomatch patterns, relative to the root, for the files that the plugins bake. */
  include: string[]
  /** picomatch patterns, relative to the root, for the files that the plugins leave alone. */
  exclude: string[]
  browser: BrowserOptions
  /** The cache's folder, or `false` for none. */
  cache: string | false
}

type Group = 'fonts' | 'frames' | 'limits' | 'browser'
type Loose<T> = {
  [Key in keyof T]?: Key extends Group
    ? Partial<T[Key]>
    : Key extends 'include' | 'exclude'
      ? string | string[]
      : T[Key]
}

/** Options for one file: a call's, a query's, a flag's or an override's. */
export type BakeOptions = Loose<ResolvedBakeOptions>

export interface Override extends BakeOptions {
  /** picomatch patterns, relative to the root or to the config file that holds them. */
  files: string | string[]
}

/** What a config file holds. */
export interface Config extends BakeOptions, Loose<ResolvedBuildOptions> {
  /** Options for some files only. Later entries win. */
  overrides?: Override[]
}

/** What `createBaker` and every plugin take. */
export interface Options extends Config {
  /**
   * The project's folder, for relative paths and the config file. By default the bundler's root or
   * the working folder.
   */
  root?: string
  /** A config file's path, or `false` for none. By default `svgbake.config.*` in the root. */
  configFile?: string | false
  /** Options that count only where neither the config file nor these set them. */
  defaults?: BakeOptions
}
