import { propertiesOf } from '@svgbake/measure/animated-values'
import { withMounted } from '@svgbake/measure/mount'

/** The declarations that win on one element. */
export type Declarations = [property: string, value: string][]

export interface Cascade {
  /** For each element, in document order. */
  elements: Declarations[]
  animated: boolean
}

const MARKER = '--svgbake-won-'

/**
 * Finds each element's winning declarations. Computed values would not do: they hold inherited ones, which must stay
 * open under `use`. So every declaration gets a twin, a custom property that is not inherited and holds its number,
 * and the browser's own cascade picks among the twins.
 */
export function resolve(markup: string): Promise<Cascade> {
  // A registered property stays with its document.
  return withMounted(
    markup,
    ({ ownerDocument: page }) => {
      const view = page.defaultView!
      const elements = [...page.querySelectorAll<SVGElement>('*')]
      const values: string[] = []
      const markers = new Map<string, string>()

      const mark = (style: CSSStyleDeclaration): void => {
        for (const property of [...style]) {
          if (/^(?:animation|transition)/.test(property)) continue
          if (!markers.has(property)) markers.set(property, MARKER + markers.size)
          style.setProperty(
            markers.get(property)!,
            String(values.push(style.getPropertyValue(property)) - 1),
            style.getPropertyPriority(property),
          )
        }
      }
      const markRules = (rules: CSSRuleList): void => {
        for (const rule of rules) {
          if (rule instanceof view.CSSKeyframesRule || rule instanceof view.CSSFontFaceRule)
            continue
          if ('style' in rule) mark(rule.style as CSSStyleDeclaration)
          if ('cssRules' in rule) markRules(rule.cssRules as CSSRuleList)
        }
      }
      for (const sheet of page.styleSheets) markRules(sheet.cssRules)
      for (const element of elements)
        if (element.style && element.hasAttribute('style')) mark(element.style)
      for (const name of markers.values())
        view.CSS.registerProperty({ name, syntax: '*', inherits: false })

      const moving = findAnimatedProperties(page)
      return {
        animated: moving.size > 0,
        elements: elements.map((element) => {
          const computed = view.getComputedStyle(element)
          const won = new Map<string, string>()
          for (const [property, marker] of markers) {
            const number = computed.getPropertyValue(marker)
            // A part of a shorthand that holds var() has no text of its own.
            if (number)
              won.set(property, values[Number(number)] || computed.getPropertyValue(property))
          }
          for (const property of moving.get(element) ?? [])
            won.set(property, computed.getPropertyValue(property))
          return [...won].filter(([, value]) => value !== '')
        }),
      }
    },
    { fresh: true },
  )
}

/** Stops CSS animations at their start, and names the properties that they set. */
function findAnimatedProperties(page: Document): Map<Element | null, string[]> {
  const moving = new Map<Element | null, string[]>()
  for (const animation of page.getAnimations()) {
    animation.pause()
    animation.currentTime = 0
    const effect = animation.effect as KeyframeEffect
    moving.set(effect.target, [...(moving.get(effect.target) ?? []), ...propertiesOf(effect)])
  }
  return moving
}
