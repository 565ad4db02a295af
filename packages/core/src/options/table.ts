import { availableParallelism } from 'node:os'
import { PLAYBACK_MODES } from '@svgbake/fbf/options'
import type { FallbackFont } from '@svgbake/fonts'
import { DEFAULT_LIMITS } from '@svgbake/svg/limits'
import { colour, colourMap } from './colour.ts'
import type { ValueKind } from './kinds.ts'
import {
  boolean,
  checked,
  choice,
  isRecord,
  list,
  number,
  orFalse,
  path,
  record,
  string,
} from './kinds.ts'
import type { ResolvedBakeOptions, ResolvedBuildOptions } from './types.ts'

/** The one description of an option: it checks the value, and gives the default, the query key and the flag. */
export interface Option<T> {
  kind: ValueKind<T>
  default: T
  /** Its key in an import's query; in kebab case, its flag. An option without one is set in a config only. */
  key?: string
  /** The flag's line in `--help`. */
  help?: string
  /** Whether a later layer adds to the object instead of replacing it. */
  merges?: boolean
}

export interface OptionGroup<T> {
  group: Table<T>
}

export type Table<T> = { [Key in keyof T]: Option<T[Key]> | OptionGroup<T[Key]> }

const count = number(1, Infinity, { whole: true })

const idList: ValueKind<boolean | string[]> = {
  fromText: (text) =>
    typeof boolean.fromText?.(text) === 'boolean' ? boolean.fromText(text) : text.split(','),
  placeholder: 'ids',
  read: (value, place) => (typeof value === 'boolean' ? value : list(string).read(value, place)),
}

const fallbackFont = checked<FallbackFont>(
  'a family name or { family, unicodeRange }',
  (value) =>
    typeof value === 'string' ||
    (isRecord(value) &&
      typeof value.family === 'string' &&
      Object.entries(value).every(
        ([key, entry]) => ['family', 'unicodeRange'].includes(key) && typeof entry === 'string',
      )),
  { fromText: (text) => text, placeholder: 'family' },
)

const browserPath: ValueKind<string> = {
  read: (value, place) => (value === 'npm' ? value : path.read(value, place)),
}

export const BAKE_OPTIONS: Table<ResolvedBakeOptions> = {
  viewBox: {
    kind: choice(['repair', 'expand', 'crop', 'keep']),
    default: 'repair',
    key: 'viewBox',
    help: 'what to do with the viewBox',
  },
  padding: {
    kind: number(0),
    default: 0,
    key: 'padding',
    help: 'user units around a measured viewBox',
  },
  elements: {
    kind: idList,
    default: true,
    key: 'elements',
    help: 'the ids that get a box of their own',
  },
  id: { kind: string, default: undefined, key: 'id', help: 'only the element with this id' },
  frame: {
    kind: count,
    default: undefined,
    key: 'frame',
    help: 'only this frame of an animation, counted from 1',
  },
  usage: {
    kind: choice(['auto', 'image', 'inline', 'both']),
    default: 'auto',
    key: 'usage',
    help: 'how a page uses the file',
  },
  isolate: {
    kind: boolean,
    default: true,
    key: 'isolate',
    help: "keep an inlined file's styles and ids to itself",
  },
  pageText: { kind: choice(['keep', 'convert']), default: 'keep' },
  keepIds: { kind: list(string), default: [] },
  keepSource: { kind: boolean, default: false },
  text: {
    kind: choice(['outline', 'embed', 'smallest', 'keep']),
    default: 'outline',
    key: 'text',
    help: 'whether text becomes paths, or carries subsets of its fonts',
  },
  color: {
    kind: colour,
    default: undefined,
    key: 'color',
    help: 'repaint a drawing of one colour; hex digits need no #',
  },
  colors: { kind: colourMap, default: {}, merges: true },
  optimize: {
    kind: checked(
      "true, false, 'smallest' or an svgo config",
      (value) => typeof value === 'boolean' || value === 'smallest' || isRecord(value),
      { fromText: boolean.fromText, placeholder: 'how' },
    ),
    default: true,
    key: 'optimize',
    help: 'true, or smallest to take longer and also try svgo',
  },
  precision: {
    kind: number(0, 20, { whole: true }),
    default: undefined,
    key: 'precision',
    help: "decimal places (default: by the drawing's scale)",
  },
  fonts: {
    group: {
      dirs: {
        kind: list(path),
        default: [],
        key: 'fontDir',
        help: 'a folder of fonts; may be repeated',
      },
      system: {
        kind: boolean,
        default: true,
        key: 'systemFonts',
        help: 'use the fonts of this machine',
      },
      aliases: { kind: record(string), default: {}, merges: true },
      fallback: {
        kind: list(fallbackFont),
        default: [],
        key: 'fallbackFont',
        help: 'a family for characters that the asked ones lack; may be repeated',
      },
      missing: {
        kind: choice(['error', 'fallback', 'keep']),
        default: 'error',
        key: 'missingFont',
        help: 'what to do when a font is not found',
      },
      lock: { kind: orFalse(path), default: 'svgbake.fonts.json' },
    },
  },
  frames: {
    group: {
      fps: { kind: number(0.1, 120), default: 12, key: 'fps', help: 'frames a second' },
      mode: {
        kind: choice(PLAYBACK_MODES),
        default: 'loop',
        key: 'mode',
        help: PLAYBACK_MODES.join(', '),
      },
      playOnClick: {
        kind: boolean,
        default: false,
        key: 'playOnClick',
        help: 'wait for a click before playing',
      },
      backdrop: {
        kind: path,
        default: undefined,
        key: 'backdrop',
        help: 'an SVG or bitmap behind the frames',
      },
      maxFrames: {
        kind: count,
        default: undefined,
        key: 'maxFrames',
        help: 'use only the first frames',
      },
      align: {
        kind: choice(['center', 'top-left']),
        default: 'center',
        key: 'align',
        help: 'where a frame of another size sits',
      },
      keepRatio: {
        kind: boolean,
        default: true,
        key: 'keepRatio',
        help: 'keep the proportions of a frame of another size',
      },
      keepXmlSpace: {
        kind: boolean,
        default: false,
        key: 'keepXmlSpace',
        help: 'keep xml:space attributes',
      },
      digits: {
        kind: count,
        default: undefined,
        key: 'digits',
        help: 'significant digits of a coordinate; precision wins',
      },
      cdigits: {
        kind: count,
        default: undefined,
        key: 'cdigits',
        help: 'the same for control points',
      },
      metadata: { kind: record(string), default: undefined, merges: true },
    },
  },
  limits: {
    group: {
      fileSize: { kind: count, default: DEFAULT_LIMITS.fileSize },
      unpackedSize: { kind: count, default: DEFAULT_LIMITS.unpackedSize },
      depth: { kind: count, default: DEFAULT_LIMITS.depth },
      entityExpansion: { kind: count, default: DEFAULT_LIMITS.entityExpansion },
      useExpansion: { kind: count, default: DEFAULT_LIMITS.useExpansion },
    },
  },
  strict: { kind: boolean, default: false, key: 'strict', help: 'make warnings errors' },
}

export const BUILD_OPTIONS: Table<ResolvedBuildOptions> = {
  include: { kind: list(string), default: [] },
  exclude: { kind: list(string), default: [] },
  browser: {
    group: {
      executablePath: { kind: browserPath, default: undefined },
      args: { kind: list(string), default: [] },
      wsEndpoint: { kind: string, default: undefined },
      timeout: { kind: count, default: 60_000 },
      pages: { kind: count, default: Math.min(availableParallelism(), 4) },
    },
  },
  cache: { kind: orFalse(path), default: 'node_modules/.cache/svgbake' },
}

/** A table with its value types forgotten, for code that treats every option alike. */
export type AnyTable = Record<string, Option<unknown> | { group: AnyTable }>
