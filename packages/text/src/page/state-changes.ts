import { findPassingRules, selectAll, variablesOf } from './states.ts'

/** Values that some elements get at times. */
interface Change {
  elements: Element[]
  values: [name: string, value: string][]
  isAnimated: boolean
}

/** The properties that decide which glyphs of which face are needed. */
const GLYPH_PROPERTY = /^(?:font|text-(?:transform|orientation)|writing-mode)/

function valuesOf(style: CSSStyleDeclaration): Change['values'] {
  return [...style].map((name) => [name, style.getPropertyValue(name)])
}

function keyframesIn(rules: CSSRuleList): CSSKeyframesRule[] {
  return [...rules].flatMap((rule) => {
    if ('findRule' in rule) return [rule as CSSKeyframesRule]
    return 'cssRules' in rule ? keyframesIn((rule as CSSGroupingRule).cssRules) : []
  })
}

/** Each keyframe of the animations that run, or that a state starts. */
function findKeyframes(root: SVGSVGElement, rules: ReturnType<typeof findPassingRules>): Change[] {
  const running = root.getAnimations({ subtree: true }) as CSSAnimation[]
  const all = [...root.ownerDocument.styleSheets].flatMap(({ cssRules }) => keyframesIn(cssRules))
  return all.flatMap(({ name, cssRules }) => {
    const elements = [
      ...running
        .filter(({ animationName }) => animationName === name)
        .map(({ effect }) => (effect as KeyframeEffect).target!),
      ...rules
        .filter(({ style }) => style.animationName.split(', ').includes(name))
        .flatMap(({ selector }) => selectAll(root, selector)),
    ]
    return [...cssRules].map((keyframe) => ({
      elements,
      values: valuesOf((keyframe as CSSKeyframeRule).style),
      isAnimated: true,
    }))
  })
}

function findSmilValues(root: SVGSVGElement): Change[] {
  return [...root.querySelectorAll<SVGAnimationElement>('animate, set')].flatMap((animation) => {
    const name = animation.getAttribute('attributeName') ?? ''
    const values = ['from', 'to', 'values'].flatMap(
      (key) => animation.getAttribute(key)?.split(';') ?? [],
    )
    return values.map((value): Change => ({
      elements: animation.targetElement ? [animation.targetElement] : [],
      values: [[name, value]],
      isAnimated: animation.localName === 'animate',
    }))
  })
}

/** Gives a function that undoes the change. */
function apply({ elements, values }: Change): () => void {
  const styles = elements.map((element) => (element as SVGElement).style)
  const before = styles.map(({ cssText }) => cssText)
  for (const style of styles)
    for (const [name, value] of values) style.setProperty(name, value, 'important')
  return () => styles.forEach((style, index) => (style.cssText = before[index]!))
}

/**
 * Puts a drawing in each state that may change a font, and pauses there: with no passing rule or animation, with each
 * alone, and with all together. It leaves the drawing changed.
 */
export function* applyInTurn(root: SVGSVGElement): Generator<{ isAnimated: boolean }> {
  const rules = findPassingRules(root)
  const variables = variablesOf(GLYPH_PROPERTY, root)
  const counts = (name: string): boolean => GLYPH_PROPERTY.test(name) || variables.has(name)
  const ofRules = rules.map(({ selector, style }) => ({
    elements: selectAll(root, selector),
    values: valuesOf(style),
    isAnimated: false,
  }))
  const changes = [...ofRules, ...findKeyframes(root, rules), ...findSmilValues(root)]
    .map((change) => ({ ...change, values: change.values.filter(([name]) => counts(name)) }))
    .filter(({ elements, values }) => elements.length > 0 && values.length > 0)
  if (changes.length === 0) return

  for (const { style } of rules) style.cssText = ''
  for (const element of [root, ...root.querySelectorAll<SVGElement>('*')])
    element.style.cssText += ';animation:none!important;transition:none!important'
  yield { isAnimated: false }
  for (const change of changes) {
    const undo = apply(change)
    yield change
    undo()
  }
  changes.forEach(apply)
  yield { isAnimated: false }
}
