import { propertiesOf } from '@svgbake/measure/animated-values'

/** A rule that applies only at times: on hover or focus, under a media or container query. */
interface PassingRule {
  /** Matches whatever the rule may ever match. */
  selector: string
  condition: string
  style: CSSStyleDeclaration
}

const STATE = /:(?:hover|active|focus(?:-within|-visible)?|target|visited)(?![\w-])/g
/** Matches any element, and stands where a pseudo-class may. */
const ANY = ':is(*)'

export const SHAPING_PROPERTY =
  /^(?:font|letter-spacing|word-spacing|text-(?:anchor|transform|decoration|shadow|orientation)|(?:dominant|alignment)-baseline|baseline-shift|writing-mode|direction|unicode-bidi|white-space)/
export const PAINT_PROPERTY = /^(?:fill|stroke)$/

const isAlways = (media: string): boolean => /^(?:(?:only )?(?:all|screen))?$/.test(media)

function collect(
  rules: CSSRuleList,
  outer: Omit<PassingRule, 'style'>,
  found: PassingRule[],
): void {
  for (const rule of rules) {
    // The rules belong to the frame, whose classes are not this window's.
    const { selectorText, style, cssRules, conditionText, media, containerQuery } = rule as Partial<
      CSSStyleRule & CSSMediaRule & CSSContainerRule
    >
    let { selector, condition } = outer
    if ((media ?? containerQuery) !== undefined && !isAlways(conditionText ?? ''))
      condition ||= `@${media ? 'media' : 'container'} ${conditionText}`
    if (selectorText) {
      condition ||= selectorText.match(STATE)?.[0] ?? ''
      selector = selectorText
        .replace(new RegExp(`:not\\(${STATE.source}\\)`, 'g'), ANY)
        .replace(STATE, ANY)
        .replaceAll('&', `:is(${outer.selector || ':root'})`)
    }
    if (style && selector && condition) found.push({ selector, condition, style })
    if (cssRules) collect(cssRules, { selector, condition }, found)
  }
}

export function findPassingRules(root: SVGSVGElement): PassingRule[] {
  const rules: PassingRule[] = []
  for (const { cssRules, media } of root.ownerDocument.styleSheets) {
    const condition = isAlways(media.mediaText) ? '' : `@media ${media.mediaText}`
    collect(cssRules, { selector: '', condition }, rules)
  }
  return rules
}

export function selectAll(root: SVGSVGElement, selector: string): Element[] {
  // A selector with a namespace prefix means nothing outside its sheet.
  return [...root.ownerDocument.querySelectorAll(`:is(${selector.replace(/[\w-]*\|(?!=)/g, '')})`)]
}

/** The custom properties on which these properties depend, directly or not. */
export function variablesOf(properties: RegExp, root: Element): Set<string> {
  const css = [root, ...root.querySelectorAll('*')]
    .map((element) =>
      element.localName === 'style'
        ? element.textContent
        : [...element.attributes]
            .map(({ name, value }) => (value.includes('var(') ? `${name}:${value};` : ''))
            .join(''),
    )
    .join(';')
  const declarations = [...css.matchAll(/(?<![\w-])([\w-]+)\s*:([^;{}:]*var\([^;{}]*)/g)]
  const names = new Set<string>()
  const follow = (isWanted: (name: string) => boolean): void => {
    for (const [, name = '', value = ''] of declarations)
      if (isWanted(name)) for (const [used] of value.matchAll(/--[\w-]+/g)) names.add(used)
  }
  follow((name) => properties.test(name))
  for (const variable of names) follow((name) => name === variable)
  return names
}

/**
 * Gives a function that names what may change these properties on any of some elements: a state, a
 * query or an animation.
 */
export function findChanges(
  root: SVGSVGElement,
  properties: RegExp,
): (elements: Element[]) => string | undefined {
  const rules = findPassingRules(root)
  const animations = root.getAnimations({ subtree: true })
  if (rules.length + animations.length === 0) return () => undefined
  const variables = variablesOf(properties, root)
  const counts = (name: string): boolean => properties.test(name) || variables.has(name)
  const causes = new Map<Element | null, string>()
  for (const { selector, condition } of rules.filter(({ style }) => [...style].some(counts)))
    for (const element of selectAll(root, selector)) causes.set(element, condition)
  for (const effect of animations.map((animation) => animation.effect as KeyframeEffect)) {
    if (propertiesOf(effect).some(counts)) causes.set(effect.target, 'an animation')
  }
  return (elements) => elements.map((element) => causes.get(element)).find(Boolean)
}
