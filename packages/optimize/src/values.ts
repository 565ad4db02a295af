import type { SvgDocument } from '@svgbake/svg'
import { ANIMATION, minifyCss, parseDeclarations, rootOf } from '@svgbake/svg'
import type { Declaration } from './class-rules.ts'
import { declarationsFor } from './class-rules.ts'
import { walkInContext } from './context.ts'
import type { Place } from './idle-values.ts'
import { isIdle, isIdleAttribute } from './idle-values.ts'
import { PROPERTIES } from './properties.ts'
import { shortenAttribute, shortenProperty } from './spelling.ts'
import type { MarkupSurvey } from './survey.ts'
import type { PaintUse } from './unused-paint.ts'
import { dropUnusedPaint, paintUseOf } from './unused-paint.ts'

/** Spells each value in its shortest form, and drops those that change nothing. */
export function shortenValues(document: SvgDocument, survey: MarkupSurvey): void {
  const root = rootOf(document)
  const uses: PaintUse[] = []
  walkInContext(document, survey, (element, context) => {
    uses.push(paintUseOf(element, context))
    if (ANIMATION.test(element.name)) return
    const place = { element, context, survey, root }
    const { attributes } = element
    // A page's rule for a class or an id wins over an attribute, but not over a `style`.
    const prefersAttributes =
      !survey.dynamic && element !== root && !('class' in attributes || 'id' in attributes)
    if (attributes.style !== undefined) shortenStyle(place, { prefersAttributes })
    for (const name in attributes) {
      if (name === 'd' || name === 'style') continue
      const value = shortenAttribute(element.name, name, attributes[name]!)
      if (isIdleAttribute(name, value, element) || isIdle(name, value, place))
        delete attributes[name]
      else attributes[name] = value
    }
  })
  if (!survey.dynamic) dropUnusedPaint(uses)
}

function shortenStyle(place: Place, { prefersAttributes }: { prefersAttributes: boolean }): void {
  const { attributes } = place.element
  const declarations = parseDeclarations(attributes.style!)
  const names = [...declarationsFor(place.survey.rules, attributes.class), ...declarations].map(
    ([name]) => name,
  )
  const kept: Declaration[] = []
  for (const [name, written] of declarations) {
    const value = shortenProperty(name, written)
    const isAlone = names.indexOf(name) === names.lastIndexOf(name) && !names.includes('all')
    // A declaration that overrides another one has an effect, even with the initial value.
    if (isAlone && !(name in attributes) && isIdle(name, value, place)) continue
    if (isAlone && prefersAttributes && PROPERTIES.get(name)?.isValid(value))
      attributes[name] = value
    else kept.push([name, value])
  }
  attributes.style = kept.map(([name, value]) => `${name}:${minifyCss(value) || ' '}`).join(';')
  if (kept.length === 0) delete attributes.style
}
