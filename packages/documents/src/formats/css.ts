import { findCssUrls } from '@svgbake/svg'
import { bakeCssUris, SVG_URI } from '../data-uris.ts'
import { cssEncoding } from '../declared-encodings.ts'
import type { DocumentContext } from './format.ts'
import { bakeSvg } from './format.ts'
import type { Span } from './spans.ts'
import { textFormat } from './spans.ts'

export default textFormat(findInCss, cssEncoding)

/** The data URIs in `url()`. */
export function findInCss(source: string): Span[] {
  return findCssUrls(source)
    .filter(({ address }) => SVG_URI.test(address))
    .map(({ start, end }) => ({
      start,
      end,
      replace: (context) => bakeCss(source.slice(start, end), context),
    }))
}

export function bakeCss(css: string, context: DocumentContext): Promise<string> {
  return bakeCssUris(css, (svg, options) => bakeSvg(svg, context, options), context.warn)
}
