import type { Format } from './formats/format.ts'

interface FormatEntry {
  extensions: RegExp
  /** Parsers are large, so each loads when a document needs it. */
  load: () => Promise<{ default: Format }>
}

/** A format is a file in formats/ and a row here. */
export const FORMATS: Record<string, FormatEntry> = {
  html: { extensions: /\.x?html?$/i, load: () => import('./formats/html.ts') },
  css: { extensions: /\.css$/i, load: () => import('./formats/css.ts') },
  js: { extensions: /\.[cm]?[jt]sx?$/i, load: () => import('./formats/script.ts') },
  python: { extensions: /\.py$/i, load: () => import('./formats/python.ts') },
  markdown: { extensions: /\.(?:md|markdown)$/i, load: () => import('./formats/markdown.ts') },
  rst: { extensions: /\.rst$/i, load: () => import('./formats/rst.ts') },
  text: { extensions: /\.txt$/i, load: () => import('./formats/text.ts') },
  epub: { extensions: /\.epub$/i, load: () => import('./formats/epub.ts') },
}
