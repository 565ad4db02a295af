import { SVG_NAMESPACE, XLINK_NAMESPACE } from '@svgbake/svg'
import { fail, findAll, setAttributes } from './dom.ts'

/** Animations are among them because one can set an address. */
const FORBIDDEN =
  /^(?:script|style|foreignObject|metadata|handler|cursor|font.*|animate.*|set|discard)$/i
/** CSS that may load something. An escape could spell `url`. */
const LOADS = /\\|url\((?!\s*["']?(?:#|data:image\/))|(?:image-set|src)\(/i

/** Parses a drawing or a fragment of one. What is left can run nothing, load nothing and style nothing but itself. */
export function parseSafely(markup: string): SVGSVGElement {
  const text = String(markup).trim()
  const whole =
    /^(?:<\?[^]*?\?>\s*|<!--(?:(?!-->)[^])*-->\s*)*<(?:!DOCTYPE|(?:\w+:)?svg[\s/>])/.test(text)
  // Markup that was written for an HTML page declares no namespaces.
  const source = (whole ? text : `<svg>${text}</svg>`).replace(
    /<svg(?=[\s/>])([^>]*)/,
    (_, rest: string) =>
      `<svg${/xmlns\s*=/.test(rest) ? '' : ` xmlns="${SVG_NAMESPACE}"`}${/xmlns:xlink/.test(rest) ? '' : ` xmlns:xlink="${XLINK_NAMESPACE}"`}${rest}`,
  )
  const parsed = new DOMParser().parseFromString(source, 'image/svg+xml')
  const error = parsed.querySelector('parsererror')
  const root = parsed.documentElement as Element as SVGSVGElement
  if (error || text[0] !== '<' || !root.viewBox)
    fail(
      'BAD_FRAME',
      `This is not SVG. ${(error?.querySelector('div') ?? error)?.textContent ?? ''}`.trim(),
      'Give well-formed SVG markup.',
    )

  inlineStyleSheets(root)
  for (const element of [root, ...findAll(root)]) {
    if (element.namespaceURI !== SVG_NAMESPACE || FORBIDDEN.test(element.localName))
      element.remove()
    else cleanAttributes(element)
  }
  return root
}

function cleanAttributes(element: SVGElement): void {
  const { style, localName: tag } = element
  for (const property of [...style])
    if (LOADS.test(style.getPropertyValue(property))) style.removeProperty(property)
  for (const attribute of [...element.attributes]) {
    if (!isHarmless(attribute, tag)) element.removeAttributeNode(attribute)
  }
}

function isHarmless({ localName, value }: Attr, tag: string): boolean {
  if (/^(?:data|aria)-/.test(localName)) return true
  if (localName !== 'href')
    return !/^(?:on|base$|autofocus$)/i.test(localName) && !LOADS.test(value)
  if (/^\s*#/.test(value)) return tag !== 'a' && tag !== 'image'
  return /image$/i.test(tag) && /^\s*data:image\//i.test(value)
}

/** A style sheet would reach the whole page, so its rules go into the `style` of the elements that they match. */
function inlineStyleSheets(root: SVGSVGElement): void {
  const rules = findAll(root, 'style').flatMap(({ textContent }) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(textContent)
    return rulesOf(sheet)
  })
  // All are matched before any is applied, since a selector may look at `style`.
  const matches = rules
    .sort(([a], [b]) => specificityOf(a) - specificityOf(b))
    .map(([selector, css]) => [findAll(root.getRootNode() as Element, selector), css] as const)
  // Each goes in front of the stronger ones, so the element's own style stays last.
  for (const [elements, css] of matches.reverse())
    for (const { style } of elements) style.cssText = css + style.cssText
}

/** The rules that apply now, one for each selector of a list. */
function rulesOf({ cssRules }: CSSStyleSheet | CSSMediaRule): [selector: string, css: string][] {
  return [...cssRules].flatMap((rule) => {
    if (rule instanceof CSSMediaRule && matchMedia(rule.conditionText).matches) return rulesOf(rule)
    if (!(rule instanceof CSSStyleRule)) return []
    // A selector with a namespace means nothing outside its sheet.
    return rule.selectorText
      .split(/,(?![^([]*[)\]])/)
      .filter((selector) => !/\|(?!=)/.test(selector))
      .map((selector): [string, string] => [selector, rule.style.cssText])
  })
}

function specificityOf(selector: string): number {
  const bare = selector.replace(/\[.*?\]/g, '[')
  const count = (pattern: RegExp): number => bare.split(pattern).length
  return count(/#/) * 1e4 + count(/[.:[]/) * 100 + count(/(?:^|[ (])[a-z]/i)
}

/** A drawing's viewBox, or else its size. */
export function boxOf(drawing: SVGSVGElement): DOMRect | undefined {
  // Firefox gives null where there is no viewBox.
  const box = drawing.viewBox.baseVal as DOMRect | null
  if (box?.width && box.height) return new DOMRect(box.x, box.y, box.width, box.height)
  // Unit types 2 to 4 are relative: %, em and ex.
  const [width, height] = [drawing.width, drawing.height].map(({ baseVal }) =>
    baseVal.unitType > 1 && baseVal.unitType < 5 ? 0 : baseVal.value,
  )
  return width && height ? new DOMRect(0, 0, width, height) : undefined
}

export const formatBox = ({ x, y, width, height }: DOMRect): string =>
  [x, y, width, height].join(' ')

/** Makes a drawing a viewport in the middle of the stage, as large as fits. One with no size has the stage's units. */
export function fitToStage(drawing: SVGSVGElement, stage: DOMRect): void {
  const box = boxOf(drawing) ?? stage
  const scale = Math.min(stage.width / box.width, stage.height / box.height)
  const width = box.width * scale
  const height = box.height * scale
  setAttributes(drawing, {
    x: stage.x + (stage.width - width) / 2,
    y: stage.y + (stage.height - height) / 2,
    width,
    height,
    viewBox: formatBox(box),
    preserveAspectRatio: 'none',
  })
  drawing.style.width = drawing.style.height = ''
}
