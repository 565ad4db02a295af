import { createHash } from 'node:crypto'
import page from './page/main.ts?page-script'

/** Inside a script element, `<!--` can make the HTML parser miss the closing tag. */
const SCRIPT = `${page}.start()`.replaceAll('<!--', '\\x3C!--')

/** Only our script runs. It loads nothing but data URIs and, when live, its server's answers. */
function contentSecurityPolicy({ isLive }: { isLive: boolean }): string {
  const hash = createHash('sha256').update(SCRIPT).digest('base64')
  const directives = [
    "default-src 'none'",
    `script-src 'sha256-${hash}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    "base-uri 'none'",
  ]
  if (isLive) directives.push("connect-src 'self'")
  return directives.join('; ')
}

/**
 * A value for the page, which parses it on first need. With no `<` in it, no text can end its
 * element.
 */
export function dataBlock(key: string, value: unknown): string {
  const json = JSON.stringify(value).replaceAll('<', '\\u003c')
  return `<script type="application/json" id="${key}">${json}</script>`
}

/** The whole page. Without data blocks, it asks the server that it came from. */
export function writePage(dataBlocks: string[] = []): string {
  const policy = contentSecurityPolicy({ isLive: dataBlocks.length === 0 })
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="color-scheme" content="light dark">',
    '<link rel="icon" href="data:,">',
    '<title>svgbake inspector</title>',
    '<body>',
    '<noscript>The inspector needs JavaScript.</noscript>',
    ...dataBlocks,
    `<script>${SCRIPT}</script>`,
    '',
  ].join('\n')
}
