import { readFileSync } from 'node:fs'

const DEFINITIONS_ONLY = /<svg\b[^>]*>(?:\s|<!--.*?-->)*<defs\b.*<\/defs>\s*<\/svg>\s*$/s

/**
 * Whether a file is there for `<use href="FILE#id">`, which refuses a data URI: it has a symbol that
 * it does not draw itself, or nothing but definitions. Read as text, since a warm build loads no parser.
 */
export function isSymbolSheet(file: string): boolean {
  let svg: string
  try {
    svg = readFileSync(file, 'utf8')
  } catch {
    return false
  }
  const symbols = [...svg.matchAll(/<symbol\b[^>]*?\sid=["']([^"']+)/g)].map(([, id]) => id)
  const used = new Set([...svg.matchAll(/href=["']#([^"']+)/g)].map(([, id]) => id))
  if (symbols.some((id) => !used.has(id))) return true
  return svg.split('<defs').length === 2 && DEFINITIONS_ONLY.test(svg)
}
