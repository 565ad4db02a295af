/**
 * Finds the encoding that a document declares, in its bytes read as Latin-1. A name that nobody
 * knows counts for nothing, as in a browser.
 */
export type FindEncoding = (bytes: string, file: string) => string | undefined

/**
 * https://encoding.spec.whatwg.org/#names-and-labels: on the web, `latin1` is Windows-1252, and
 * `gb2312` is GBK.
 */
export function webEncoding(label: string | undefined): string | undefined {
  if (!label) return undefined
  try {
    const { encoding } = new TextDecoder(label)
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding
  } catch {
    // Node lacks a few that browsers have, such as ISO-8859-16.
    return /^iso-8859-\d+$/i.test(label) ? label : undefined
  }
}

export const xmlEncoding = (bytes: string): string | undefined =>
  webEncoding(/^\s*<\?xml\s[^>]*encoding\s*=\s*["']([^"']+)/.exec(bytes)?.[1])

export const cssEncoding: FindEncoding = (bytes) =>
  webEncoding(/^\s*@charset\s*["']([^"']+)/i.exec(bytes)?.[1])

/** Python's names that iconv-lite spells otherwise. */
const PYTHON_NAMES: Record<string, string> = {
  'utf-8-sig': 'utf-8',
  latin: 'latin1',
  'iso-latin-1': 'latin1',
  'iso2022-jp': 'iso-2022-jp',
  u8: 'utf-8',
  ujis: 'euc-jp',
  uhc: 'cp949',
}

/**
 * A comment such as `# -*- coding: latin-1 -*-` in the first two lines (PEP 263), which Docutils
 * reads too.
 */
export const codingLineEncoding: FindEncoding = (bytes) => {
  const name = /^(?:.*(?:\r\n?|\n))??[ \t\f]*(?:#|\.\. ).*?coding[:=][ \t]*([\w.-]+)/
    .exec(bytes)?.[1]
    ?.toLowerCase()
    .replaceAll('_', '-')
    // Emacs adds the kind of line ends.
    .replace(/-(?:unix|dos|mac)$/, '')
  return name && (PYTHON_NAMES[name] ?? name)
}
