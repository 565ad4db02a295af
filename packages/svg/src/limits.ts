import type { Position } from './problems.ts'
import { SvgbakeError } from './problems.ts'

export interface Limits {
  /** Bytes of one file as it is stored. */
  fileSize: number
  /** Bytes of one gzipped file once it is unpacked. */
  unpackedSize: number
  /** Levels of nested elements. */
  depth: number
  /** Characters that the entities of a DOCTYPE may expand to, in all. */
  entityExpansion: number
  /** Elements that `use` elements may stand for, in all. */
  useExpansion: number
}

export const DEFAULT_LIMITS: Limits = {
  fileSize: 50_000_000,
  unpackedSize: 100_000_000,
  depth: 256,
  entityExpansion: 10_000_000,
  useExpansion: 1_000_000,
}

export function limitError(
  name: keyof Limits,
  limits: Limits,
  finding: string,
  position?: Position,
): SvgbakeError {
  return new SvgbakeError({
    code: 'LIMIT_EXCEEDED',
    message: `${finding}: limits.${name} is ${limits[name].toLocaleString('en-US')}.`,
    remedy: `If you trust the file, raise limits.${name}.`,
    ...position,
  })
}
