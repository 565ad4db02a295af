import type { Statement, SvgElement } from '@svgbake/svg'
import { atRuleOf, statementsOf, textOf, textOfTokens } from '@svgbake/svg'

/** At-rules that mean the same to every reader at every moment. */
const FIXED_AT_RULE = /^(?:charset|namespace|layer|supports|scope)$/
const STATE = /:(?:hover|active|focus|target|visited|lang\()|::?(?:first-l|selection|before|after)/i
const MOTION = /^(?:-\w+-)?(?:animation|transition)/i

/** Whether a style sheet or a `style` attribute holds more than one still picture shows. */
export function hasChangingStyle(element: SvgElement): boolean {
  const { style = '', media } = element.attributes
  if (element.name !== 'style') return statementsOf(style).some(isChanging)
  return media !== undefined || statementsOf(textOf(element)).some(isChanging)
}

export function isChanging(statement: Statement): boolean {
  const atRule = atRuleOf(statement)
  if (atRule) return !FIXED_AT_RULE.test(atRule)
  return (statement.opensBlock ? STATE : MOTION).test(textOfTokens(statement.tokens))
}
