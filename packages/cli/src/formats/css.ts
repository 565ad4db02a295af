import { replaceCssUrls, SvgbakeError } from '@svgbake/svg'
import { bakeDataUri, SVG_URI } from './data-uris.ts'
import type { Format, Kitchen } from './format.ts'
import { readText } from './format.ts'

const css: Format = (content, kitchen) => bakeCss(readText(content), kitchen)

export default css

/** Bakes the SVG data URIs of a style sheet or declaration list. A broken one stays, with a warning. */
export async function bakeCss(source: string, kitchen: Kitchen): Promise<string> {
  const baked = new Map<string, string | undefined>()
  replaceCssUrls(source, (address) => {
    if (SVG_URI.test(address)) baked.set(address, undefined)
    return address
  })
  for (const address of baked.keys()) {
    baked.set(address, await bakeDataUri(address, kitchen).catch((error: unknown) => {
      if (!(error instanceof SvgbakeError)) throw error
      kitchen.warn({ ...error.problem, line: undefined, column: undefined })
      return undefined
    }))
  }
  return replaceCssUrls(source, address => baked.get(address) ?? address)
}
