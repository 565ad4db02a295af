import { bakeCssUris } from '../data-uris.ts'
import type { Format, DocumentContext } from './format.ts'
import { bakeSvg, readText } from './format.ts'

const css: Format = (content, context) => bakeCss(readText(content), context)

export default css

export function bakeCss(source: string, context: DocumentContext): Promise<string> {
  return bakeCssUris(
    source,
    (svg) => bakeSvg(svg, context),
    (warning) => context.warn({ ...warning, file: context.file }),
  )
}
