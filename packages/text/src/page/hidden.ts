import { withMounted } from '@svgbake/measure/mount'
import { KEY } from './properties.ts'
import { findChanges } from './states.ts'

const REVEALING = /^(?:display|visibility|opacity|(?:fill|stroke)(?:-opacity)?|class|style)$/
/** What these hold is drawn elsewhere, with other styles around it. A symbol may be used by another file. */
const DRAWN_ELSEWHERE = 'symbol, clipPath, mask, pattern, marker'
const DRAWS_CHILDREN = 'svg, g, a, switch, text'

function lineageOf(element: Element | null): Element[] {
  return element ? [element, ...lineageOf(element.parentElement)] : []
}

function targetOf(element: Element): Element | null {
  const href =
    element.getAttribute('href') ?? element.getAttributeNS('http://www.w3.org/1999/xlink', 'href')
  return href ? element.ownerDocument.getElementById(href.trim().slice(1)) : null
}

function hidesContent(element: Element): boolean {
  const { display, opacity } = getComputedStyle(element)
  return display === 'none' || opacity === '0' || !element.matches(DRAWS_CHILDREN)
}

function isPainted(part: Element): boolean {
  const { visibility, fill, fillOpacity, stroke, strokeOpacity } = getComputedStyle(part)
  const hasFill = fill !== 'none' && fillOpacity !== '0'
  const hasStroke = stroke !== 'none' && strokeOpacity !== '0'
  return visibility === 'visible' && (hasFill || hasStroke)
}

/** The keys of the texts that are hidden, and that no `use`, state or animation shows. */
export function findHidden(markup: string): Promise<string[]> {
  return withMounted(markup, (root) => {
    const changes = findChanges(root, REVEALING)
    const used = new Set([...root.querySelectorAll('use, feImage')].map(targetOf))
    const animated = new Set(
      [...root.querySelectorAll('animate, set')]
        .filter((animation) => REVEALING.test(animation.getAttribute('attributeName') ?? ''))
        .map((animation) => targetOf(animation) ?? animation.parentElement),
    )

    function isHidden(text: Element): boolean {
      const lineage = lineageOf(text)
      const parts = [text, ...text.querySelectorAll('tspan, textPath, a')]
      const all = [...lineage, ...parts]
      if (changes(all) || all.some((element) => animated.has(element))) return false
      for (const element of lineage) {
        if (element.matches(DRAWN_ELSEWHERE)) return false
        if (hidesContent(element)) return true
        if (used.has(element)) return false
      }
      return !parts.some(isPainted)
    }
    return [...root.querySelectorAll(`text[${KEY}]`)]
      .filter(isHidden)
      .map((text) => text.getAttribute(KEY)!)
  })
}
