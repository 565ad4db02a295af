import type { Browser, PageScript } from '@svgbake/browser'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, removeElements, rootOf, writeSvg } from '@svgbake/svg'
import type * as Cascade from './page/cascade.ts'
import source from './page/cascade.ts?page-script'
import { inlineSimpleStyles } from './simple-styles.ts'

const script: PageScript<typeof Cascade> = { source }

/** Properties whose CSS text means the same in an attribute. `transform` and the geometry have another syntax there. */
const PRESENTATION =
  /^(?:(?:fill|stroke|stop|flood)(?:-(?:opacity|rule|color|width|linecap|linejoin|miterlimit|dasharray|dashoffset))?|marker-(?:start|mid|end)|clip-(?:path|rule)|color(?:-interpolation(?:-filters)?)?|display|filter|opacity|visibility|lighting-color|paint-order|vector-effect|mask-type|(?:shape|text|image)-rendering|font-(?:family|size|style|weight|stretch)|(?:letter|word)-spacing|text-anchor|dominant-baseline|pointer-events)$/

/** Turns style sheets and `style` into attributes, as far as those exist. Tells whether a CSS animation was frozen. */
export async function inlineStyles(document: SvgDocument, browser: Browser): Promise<boolean> {
  if (inlineSimpleStyles(document)) return false
  const elements = findElements(document)
  const cascade = await browser.withPage((page) =>
    page.use(script).resolve(writeSvg(rootOf(document))),
  )
  elements.forEach(({ attributes }, index) => {
    const rest: string[] = []
    for (const [property, written] of cascade.elements[index] ?? []) {
      const value = written.replace(/url\("(#[\w.:-]+)"\)/g, 'url($1)')
      if (PRESENTATION.test(property) && !value.includes('var(')) attributes[property] = value
      else rest.push(`${property}:${value}`)
    }
    if (rest.length > 0) attributes.style = rest.join(';')
    else delete attributes.style
  })
  removeElements(document, ({ name }) => name === 'style')
  return cascade.animated
}
