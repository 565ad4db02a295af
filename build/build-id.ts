import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import glob from 'fast-glob'

/** A hash of the source, for the cache's keys: two builds from git can share a version number and differ in output. */
export function hashSource(): string {
  const hash = createHash('sha256')
  for (const file of glob.sync(['package.json', 'packages/*/src/**']).sort())
    hash.update(readFileSync(file))
  return hash.digest('hex').slice(0, 16)
}
