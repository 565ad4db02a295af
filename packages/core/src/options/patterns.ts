import { createRequire } from 'node:module'
import { relative, sep } from 'node:path'
import type Picomatch from 'picomatch'

export type Matcher = (file: string) => boolean

/** A leading `!`, unless it opens the extended glob `!(a|b)`. */
const NEGATION = /^!(?!\()/

/**
 * A file matches if a pattern names it, and no pattern that starts with `!` does. If all patterns
 * start with `!`, every file that they do not name matches.
 */
export function createMatcher(patterns: string[], base: string): Matcher {
  const wanted = patterns.filter((pattern) => !NEGATION.test(pattern))
  const negated = patterns.filter((pattern) => NEGATION.test(pattern))
  const isWanted = wanted.length === 0 && negated.length > 0 ? () => true : matchAny(wanted, base)
  const isUnwanted = matchAny(
    negated.map((pattern) => pattern.slice(1)),
    base,
  )
  return (file) => isWanted(file) && !isUnwanted(file)
}

/**
 * A pattern is tried on the path from `base` and on the whole path, so that `**` also reaches files
 * outside `base`.
 */
function matchAny(patterns: string[], base: string): Matcher {
  if (patterns.length === 0) return () => false
  // Most builds have no pattern, and should not wait for this to load.
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch
  const matches = picomatch(
    patterns.flatMap(readingsOf).map((pattern) => pattern.replace(/^\.\//, '')),
    { dot: true, nocase: process.platform === 'win32' },
  )
  return (file) => [relative(base, file), file].some((path) => matches(path.replaceAll(sep, '/')))
}

/**
 * A backslash is an escape to picomatch, and parts folders on Windows. A config from there is read
 * on other systems too, so a pattern counts in both readings. In the second it may come from
 * `join`, with brackets that are part of a folder's name.
 */
function readingsOf(pattern: string): string[] {
  const escapesBrackets = /\\[)\]}]/.test(pattern)
  if (!pattern.includes('\\') || escapesBrackets) return [pattern]
  const slashed = pattern.replaceAll('\\', '/')
  return [pattern, slashed, slashed.replace(/[()[\]]/g, '\\$&')]
}
