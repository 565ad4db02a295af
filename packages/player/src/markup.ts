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
    const { localName, value } = attribute
    const allowed =
      localName === 'href'
        ? tag !== 'a' &&
          (/^\s*#/.test(value)
            ? tag !== 'image'
            : /image$/i.test(tag) && /^\s*data:image\//i.test(value))
        : /^(?:data|aria)-/.test(localName) ||
          !(/^(?:on|base$|autofocus$)/i.test(localName) || LOADS.test(value))
    if (!allowed) element.removeAttributeNode(attribute)
  }
}

/** A style sheet would reach the whole page, so its rules go into the `style` of the elements that they match. */
function inlineStyleSheets(root: SVGSVGElement): void {
  const rules: [weight: number, selector: string, declarations: string][] = []
  const collect = ({ cssRules }: CSSStyleSheet | CSSMediaRule): void => {
    for (const rule of cssRules) {
      if (rule instanceof CSSMediaRule && matchMedia(rule.conditionText).matches) collect(rule)
      if (!(rule instanceof CSSStyleRule)) continue
      for (const selector of rule.selectorText.split(/,(?![^([]*[)\]])/)) {
        const count = (pattern: RegExp): number =>
          selector.replace(/\[.*?\]/g, '[').split(pattern).length
        // A selector with a namespace means nothing outside its sheet.
        if (!/\|(?!=)/.test(selector))
          rules.push([
            count(/#/) * 1e4 + count(/[.:[]/) * 100 + count(/(?:^|[ (])[a-z]/i),
            selector,
            rule.style.cssText,
          ])
      }
    }
  }
  for (const { textContent } of findAll(root, 'style')) {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(textContent)
    collect(sheet)
  }
  // All are matched before any is applied, since a selector may look at `style`. The strongest ends up last.
  const matches = rules
    .sort((a, b) => a[0] - b[0])
    .reverse()
    .map(
      ([, selector, declarations]) =>
        [findAll(root.getRootNode() as Element, selector), declarations] as const,
    )
  for (const [elements, declarations] of matches)
    for (const { style } of elements) style.cssText = declarations + style.cssText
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
  const [width, height] = [box.width * scale, box.height * scale]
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
