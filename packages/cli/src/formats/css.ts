import { bakeCssUris } from '@svgbake/unplugin/data-uris'
import type { Format, Kitchen } from './format.ts'
import { bakeSvg, readText } from './format.ts'

const css: Format = (content, kitchen) => bakeCss(readText(content), kitchen)

export default css

export function bakeCss(source: string, kitchen: Kitchen): Promise<string> {
  return bakeCssUris(
    source,
    (svg) => bakeSvg(svg, kitchen),
    (warning) => kitchen.warn({ ...warning, file: kitchen.file }),
  )
}
