import { createHash } from 'node:crypto'
import page from './page/main.ts?page-script'

const SCRIPT = `${page}.start()`.replaceAll('<!--', '\\x3C!--')

/** Only our own script runs, and the page loads nothing but data URIs and, when live, its server's answers. */
function policyOf(isLive: boolean): string {
  const hash = createHash('sha256').update(SCRIPT).digest('base64')
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'${isLive ? "; connect-src 'self'" : ''}`
}

/** A value for the page, which parses it on first need. With no `<` in it, no text can end its element. */
export function dataBlock(key: string, value: unknown): string {
  return `<script type="application/json" id="${key}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`
}

/** The whole page. Without data blocks, it asks the server that it came from. */
export function writePage(dataBlocks: string[] = []): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policyOf(dataBlocks.length === 0)}">`,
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
