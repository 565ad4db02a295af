import { minifyCss, parseDeclarations } from '@svgbake/svg'

export type Declaration = [name: string, value: string]

/** The rules of a style sheet by class name. `order` is a rule's place in the sheet. */
export type ClassRules = Map<string, { order: number; declarations: Declaration[] }[]>

const CLASS_RULE = /((?:\.[a-z_][\w-]*,?)+)\{([^{}@\\]*)\}/giy
const CLASS_SELECTOR = /^\.[\w-]+$/

/**
 * Reads a style sheet whose every selector is one class, as Illustrator's and CorelDRAW's are. Any
 * other gives `undefined`.
 */
export function parseClassRules(css: string): ClassRules | undefined {
  const rules: ClassRules = new Map()
  if (css === '') return rules
  const text = minifyCss(css)
  let end = 0
  for (const { 0: written, 1: list = '', 2: body = '', index: order } of text.matchAll(
    CLASS_RULE,
  )) {
    const rule = { order, declarations: parseDeclarations(body) }
    for (const selector of list.split(',')) {
      if (!CLASS_SELECTOR.test(selector)) return undefined
      if (!rules.get(selector.slice(1))?.push(rule)) rules.set(selector.slice(1), [rule])
    }
    end += written.length
  }
  return end === text.length ? rules : undefined
}

/** What the rules declare for an element with this `class` attribute. Later declarations win. */
export function declarationsFor(rules: ClassRules, classes: string | undefined): Declaration[] {
  if (classes === undefined || rules.size === 0) return []
  return classes
    .split(/[ \t\n\r]+/)
    .flatMap((name) => rules.get(name) ?? [])
    .sort((a, b) => a.order - b.order)
    .flatMap(({ declarations }) => declarations)
}
