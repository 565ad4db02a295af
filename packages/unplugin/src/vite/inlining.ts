import { readFileSync } from 'node:fs'
import type { ResolvedConfig } from 'vite'

const TEXT_DATA_URI = /"data:image\/svg\+xml,[^"]*"/

/** The size below which Vite makes a data URI of a file. A library has all of them inlined, and a function may. */
export function inlineLimitOf({ build }: ResolvedConfig): number {
  return build.lib || typeof build.assetsInlineLimit !== 'number'
    ? Infinity
    : build.assetsInlineLimit
}

/**
 * Vite's data URIs hold quotes and brackets, which break `url(${address})`. A source that is over the limit, or has
 * text and so is written in base64, had an address without them. Then the baked file's module gets one too.
 */
export function keepAddressPlain(code: string, source: string, inlineLimit: number): string {
  return code.replace(TEXT_DATA_URI, (address) => {
    const bytes = readFileSync(source)
    if (bytes.length < inlineLimit && !bytes.includes('<text')) return address
    return address.replaceAll("'", '%27').replaceAll('(', '%28').replaceAll(')', '%29')
  })
}
