import { lineageOf } from './mounting.ts'
import type { Style } from './properties.ts'
import { FONT_LENGTH } from './properties.ts'

/** What a drawing with lengths in `ex`, `ch` and the like needs to be laid out in fonts of our choice. */
export interface FontUnits {
  /** The styles of a text's ancestors from the inside, and last of what the root inherits from. */
  outerStyles: Style[]
  /** The root's font size, if it is in such a unit. */
  rootSize?: string
  /** Whether any font size is in such a unit. */
  setsSize: boolean
}

const INITIAL_FONT = {
  'font-family': 'serif',
  'font-weight': '400',
  'font-style': 'normal',
  'font-stretch': '100%',
  'font-variation-settings': 'normal',
}

function styleRulesOf(rules: CSSRuleList): CSSStyleRule[] {
  return [...rules].flatMap((rule) => {
    const { selectorText, cssRules } = rule as Partial<CSSStyleRule>
    return [
      ...(selectorText ? [rule as CSSStyleRule] : []),
      ...(cssRules ? styleRulesOf(cssRules) : []),
    ]
  })
}

function hasFontLength(value: string | null): boolean {
  return FONT_LENGTH.test(value ?? '')
}

/** Gives a function that describes the surroundings of a text, unless the drawing has no length in a font's units. */
export function findFontUnits(
  root: SVGSVGElement,
  styleOf: (element: Element) => Style,
): ((text: Element) => FontUnits) | undefined {
  const elements = [root, ...root.querySelectorAll<SVGElement>('*')]
  const rules = [...root.ownerDocument.styleSheets].flatMap(({ cssRules }) =>
    styleRulesOf(cssRules),
  )
  const isMeasured = ({ attributes }: Element): boolean =>
    [...attributes].some(
      ({ name, value }) => !/^(?:d|id|class)$|href/.test(name) && hasFontLength(value),
    )
  if (!elements.some(isMeasured) && !rules.some(({ style }) => hasFontLength(style.cssText)))
    return undefined

  const sizesOf = (element: SVGElement, matching: CSSStyleRule[]): string[] => [
    element.getAttribute('font-size') ?? '',
    ...matching.map(({ style }) => style.fontSize),
    element.style?.fontSize ?? '',
  ]
  const forRoot = rules.filter(({ selectorText }) => root.matches(`:is(${selectorText})`))
  const ofRoot = sizesOf(root, forRoot).filter(Boolean).at(-1) ?? ''
  const setsSize =
    sizesOf(root, rules).some(hasFontLength) ||
    elements.some((element) => sizesOf(element, []).some(hasFontLength))
  return (text) => ({
    outerStyles: [...lineageOf(text).slice(1).map(styleOf), { ...styleOf(root), ...INITIAL_FONT }],
    rootSize: hasFontLength(ofRoot) ? ofRoot : undefined,
    setsSize,
  })
}
