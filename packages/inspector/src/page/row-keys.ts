import type { Row } from '../records.ts'

/** A name for a row that, unlike its id, outlasts a reload and a new report. */
export function keyOf({ name, variant }: Row): string {
  return variant ? `${name}?${variant}` : name
}

/** The row's key as the hash of the page's address. */
export function hashOf(row: Row): string {
  return `#${encodeURIComponent(keyOf(row)).replaceAll('%2F', '/')}`
}
