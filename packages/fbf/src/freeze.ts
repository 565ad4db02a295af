import type { Browser, PageScript } from '@svgbake/browser'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  ANIMATION,
  findElements,
  hrefOf,
  idOfAddress,
  mapIds,
  mapParents,
  removeElements,
  rootOf,
  writeSvg,
} from '@svgbake/svg'
import type * as Motion from './page/motion.ts'
import source from './page/motion.ts?page-script'

const script: PageScript<typeof Motion> = { source }

const BEGINS_AT_ZERO = /(?:^|;)\s*[+-]?0*\.?0+(?:m?s)?\s*(?:;|$)/

/** Sets what each SMIL animation shows at time 0, and removes it. Tells whether there was one. */
export async function freezeAnimations(document: SvgDocument, browser: Browser): Promise<boolean> {
  const elements = findElements(document)
  const animations = elements.filter(({ name }) => ANIMATION.test(name))
  if (animations.length === 0) return false
  const values = await browser.withPage((page) =>
    page.use(script).findStartValues(writeSvg(rootOf(document))),
  )

  // The DOM has no text for a keyword, such as `preserveAspectRatio`. That takes its first value.
  const ids = mapIds(document)
  const parents = mapParents(document)
  for (const animation of animations) {
    const href = hrefOf(animation)
    const target = href ? ids.get(idOfAddress(href) ?? '') : parents.get(animation)
    if (target?.type === 'element') applyFirstValue(animation, target)
  }
  for (const [index, kind, name, value] of values) {
    const { attributes } = elements[index]!
    // An animation wins over a style sheet, and an attribute does not.
    if (kind === 'property') attributes.style = `${attributes.style ?? ''};${name}:${value}`
    else attributes[name] = value
  }
  removeElements(document, ({ name }) => ANIMATION.test(name))
  return true
}

function applyFirstValue(animation: SvgElement, target: SvgElement): void {
  const { attributeName = '', begin = '0' } = animation.attributes
  const first = firstValueOf(animation)
  if (first && BEGINS_AT_ZERO.test(begin) && /^(?:xlink:)?[a-z][\w-]*$/i.test(attributeName))
    target.attributes[attributeName] = first.trim()
}

function firstValueOf({ name, attributes: { values, from, to } }: SvgElement): string | undefined {
  if (name === 'set') return to
  return name === 'animate' ? (values?.split(';')[0] ?? from) : undefined
}
