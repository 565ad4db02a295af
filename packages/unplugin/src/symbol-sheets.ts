import { textOrEmpty } from './paths.ts'

const NOT_DRAWN = /<!--.*?-->|<(defs|symbol|clipPath|mask|pattern|marker)\b[^>]*(?<!\/)>.*?<\/\1>/gs
const DRAWN = /<(?:path|rect|circle|ellipse|line|polyline|polygon|text|image|use|foreignObject)\b/
const PART_ID = /<(?:svg|g|symbol|path|rect|circle|ellipse|poly\w+)\b[^>]*?\sid=["']([^"']+)/g

// Files are read as text, since a warm build loads no parser.

/**
 * Whether a file is there for `<use href="FILE#id">`, which refuses a data URI: it has a symbol that
 * it does not draw itself, or nothing but definitions.
 */
export function isSymbolSheet(file: string): boolean {
  const svg = textOrEmpty(file)
  const symbols = capturesOf(svg, /<symbol\b[^>]*?\sid=["']([^"']+)/g)
  const used = new Set(capturesOf(svg, /href=["']#([^"']+)/g))
  if (symbols.some((id) => !used.has(id))) return true
  return /\sid=/.test(svg) && !DRAWN.test(svg.replace(NOT_DRAWN, ''))
}

/**
 * Whether a source is too large for a data URI, and has a part that `use` may name. Such a file
 * worked as a sheet without the plugin, and must not become a data URI because it has shrunk.
 */
export function mayServeAsSheet(source: string, baked: string, inlineLimit: number): boolean {
  const svg = textOrEmpty(source)
  if (Buffer.byteLength(svg) < inlineLimit) return false
  // The ids that an editor made are gone from the baked file, or have other names there.
  const kept = new Set(capturesOf(textOrEmpty(baked), PART_ID))
  return capturesOf(svg, PART_ID).some((id) => kept.has(id))
}

function capturesOf(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, capture]) => capture!)
}
