import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative, sep } from 'node:path'
import { hashOf } from './files.ts'
import type { ResolvedBakeOptions } from './options/types.ts'

/** The libraries whose updates change what is baked. Chromium is not among them: asking its version would start it. */
const LIBRARIES = ['svgo', 'harfbuzzjs']

let versions: string | undefined

/** This build of svgbake with the installed versions of its libraries. They are read once, and none is loaded. */
export function describeTools(): string {
  return (versions ??= [BUILD_ID, ...LIBRARIES.map(versionOf)].join(' '))
}

function versionOf(library: string): string {
  const { resolve } = createRequire(import.meta.url)
  // Neither library exports its package.json.
  for (const folder of resolve.paths(library) ?? []) {
    try {
      const manifest = readFileSync(join(folder, library, 'package.json'), 'utf8')
      return (JSON.parse(manifest) as { version: string }).version
    } catch {
      // It is installed further up.
    }
  }
  try {
    // Yarn's Plug'n'Play has no such folders, and puts the version in the path.
    return resolve(library).replace(/^.*[\\/](?=[^\\/]+\.zip)/, '')
  } catch {
    return 'missing'
  }
}

export interface OptionsDescription {
  /** The same wherever the project is. */
  hash: string
  /** Whether the hash means the same in another process. */
  isLasting: boolean
}

let last:
  { root: string; options: ResolvedBakeOptions; description: OptionsDescription } | undefined

/** The options for a key. Most files of a build have the same, so the last answer is kept. */
export function describeOptions(options: ResolvedBakeOptions, root: string): OptionsDescription {
  // An svgo config is the user's object, which may have been changed since.
  if (
    last?.root !== root ||
    typeof options.optimize === 'object' ||
    typeof last.options.optimize === 'object' ||
    (options !== last.options && !haveSameValues(options, last.options))
  )
    last = { root, options, description: describeAnew(options, (path) => portablePath(path, root)) }
  return last.description
}

/** A path from the root, which holds on another machine. */
export function portablePath(path: string, root: string): string {
  return relative(root, path).replaceAll(sep, '/')
}

function haveSameValues(first: object, second: object): boolean {
  const others = second as Record<string, unknown>
  const entries = Object.entries(first) as [string, unknown][]
  return (
    entries.length === Object.keys(second).length &&
    entries.every(([name, value]) => {
      const other = others[name]
      if (value === other) return true
      return value instanceof Object && other instanceof Object && haveSameValues(value, other)
    })
  )
}

const serialNumbers = new WeakMap<object, number>()
let lastSerialNumber = 0

/**
 * An svgo config may hold functions. Their source does not tell what they close over, so they are told apart by
 * identity, as is any other object that JSON cannot show.
 */
function describeAnew(
  { fonts, frames, ...rest }: ResolvedBakeOptions,
  portable: (path: string) => string,
): OptionsDescription {
  let isLasting = true
  const options = {
    ...rest,
    strict: undefined,
    fonts: { ...fonts, dirs: fonts.dirs.map(portable), lock: fonts.lock && portable(fonts.lock) },
    frames: { ...frames, backdrop: frames.backdrop && portable(frames.backdrop) },
  }
  const text = JSON.stringify(options, (_, value: unknown) => {
    if (value instanceof RegExp) return { pattern: String(value) }
    if (!isOpaque(value)) return value
    isLasting = false
    if (!serialNumbers.has(value)) serialNumbers.set(value, ++lastSerialNumber)
    return { object: serialNumbers.get(value) }
  })
  return { hash: hashOf(text), isLasting }
}

function isOpaque(value: unknown): value is object {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  // A plain object may come from another realm, with an `Object` of its own.
  const prototype = Object.getPrototypeOf(value) as object | null
  return prototype !== null && Object.getPrototypeOf(prototype) !== null
}
