import { SVG_NAMESPACE } from '@svgbake/svg'
import { SvgbakeError } from '@svgbake/svg/problems'

/** An element, its id, or a CSS selector. An `object` or `iframe` stands for the drawing in it. */
export type Target = Element | string

export function requirePage(): void {
  if (typeof document !== 'undefined') return
  throw new SvgbakeError({
    code: 'NO_PAGE',
    message: 'unplugin-svgbake/measure works only in a web page.',
    remedy: 'In Node, use createBaker().measure() from unplugin-svgbake.',
  })
}

export function badTarget(message: string, remedy: string): SvgbakeError {
  return new SvgbakeError({ code: 'BAD_TARGET', message, remedy })
}

export function resolveTarget(target: Target, scope?: SVGSVGElement): SVGGraphicsElement {
  requirePage()
  const found =
    typeof target === 'string' ? lookUp(target, scope ? [scope] : documentsIn(document)) : target
  if (!found)
    throw badTarget(`Nothing matches "${target}".`, 'Give an element, an id or a selector.')
  const element =
    'contentDocument' in found
      ? (found as HTMLIFrameElement).contentDocument?.querySelector('svg')
      : found
  if (!element)
    throw badTarget(
      `No drawing can be reached in this <${found.localName}>.`,
      'Wait for its load event, and serve it from the same origin.',
    )
  if (element.namespaceURI !== SVG_NAMESPACE || !element.isConnected)
    throw badTarget(
      `<${element.localName}> is not an SVG element in a document.`,
      'Give an svg element that is in the page, or one inside it.',
    )
  return element as SVGGraphicsElement
}

/** A document, and those of its own origin that it embeds. */
function documentsIn(outer: Document): Document[] {
  return [
    outer,
    ...[...outer.querySelectorAll<HTMLIFrameElement>('iframe, object')].flatMap(
      ({ contentDocument }) => (contentDocument ? documentsIn(contentDocument) : []),
    ),
  ]
}

function lookUp(text: string, scopes: ParentNode[]): Element | undefined {
  for (const selector of [`[id="${CSS.escape(text)}"]`, text]) {
    for (const scope of scopes) {
      try {
        const found = scope.querySelector(selector)
        if (found) return found
      } catch {
        // An id need not be a valid selector.
      }
    }
  }
  return undefined
}

export function outermostSvgOf(element: SVGElement): SVGSVGElement {
  return element.ownerSVGElement
    ? outermostSvgOf(element.ownerSVGElement)
    : (element as SVGSVGElement)
}
