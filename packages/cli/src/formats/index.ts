import type { Format } from './format.ts'

interface Row {
  extensions: RegExp
  /** Parsers are large, so each loads when a document needs it. */
  load: () => Promise<{ default: Format }>
}

/** A format is a file in this folder and a row here. */
export const FORMATS: Record<string, Row> = {
  html: { extensions: /\.x?html?$/i, load: () => import('./html.ts') },
  css: { extensions: /\.css$/i, load: () => import('./css.ts') },
  js: { extensions: /\.[cm]?[jt]sx?$/i, load: () => import('./script.ts') },
  python: { extensions: /\.py$/i, load: () => import('./python.ts') },
  markdown: { extensions: /\.(?:md|markdown)$/i, load: () => import('./markdown.ts') },
  rst: { extensions: /\.rst$/i, load: () => import('./rst.ts') },
  text: { extensions: /\.txt$/i, load: () => import('./text.ts') },
  epub: { extensions: /\.epub$/i, load: () => import('./epub.ts') },
}
