import type { Box, SvgElement, SvgNode } from '@svgbake/svg'
import {
  createElement,
  createText,
  formatViewBox,
  Isolator,
  placeOf,
  SVG_NAMESPACE,
  writeSvg,
  XLINK_NAMESPACE,
} from '@svgbake/svg'
import { freeze, SMIL } from './animated-values.ts'
import type { Decorator } from './computed-styles.ts'
import { declare, styleOf } from './computed-styles.ts'

/** A drawing in a document, and how to copy it. */
export interface DrawingInPage {
  root: SVGSVGElement
  /** The user units that the root shows. */
  viewport: Box
  /** Definitions from elsewhere in the page. */
  borrowed: Element[]
  animated: Map<Element, Set<string>>
  decorators: Decorator[]
  /** CSS to use instead of the drawing's own style sheets. */
  css: string | undefined
}

/** A page's markup may have names that XML does not allow, such as `@click`. */
const ATTRIBUTE_NAME = /^(?:xlink:|xml:)?(?!xmlns)[a-z_][\w.-]*$/i

/** A length such as `2rem`, which depends on the font of the document's root. */
const ROOT_UNIT = /\dr(?:em|lh|ex|ch|cap|ic)\b/i
const ROOT_FONT = ['font-size', 'font-family', 'line-height']

/**
 * A copy of a drawing that does not move, from which the whole or one element can be written as an
 * image.
 */
export class Still {
  readonly #copies = new Map<Element, SvgElement>()
  readonly #unfrozen = new Map<Element, Record<string, string>>()
  readonly #spacers = new Set<SvgElement>()
  readonly #root: SvgElement
  #isolator: Isolator | undefined

  constructor(readonly source: DrawingInPage) {
    const { root, borrowed, css, animated } = source
    this.#root = this.#copy(root, SVG_NAMESPACE)
    if (borrowed.length > 0)
      this.#root.children.push(
        createElement(
          'defs',
          {},
          borrowed.map((element) => this.#copy(element, SVG_NAMESPACE)),
        ),
      )
    if (css) this.#root.children.push(createElement('style', {}, [createText(css)]))
    for (const element of animated.keys())
      this.#unfrozen.set(element, { ...this.#copies.get(element)?.attributes })
    this.refresh()
  }

  #copy(element: Element, outerNamespace: string | null): SvgElement {
    // An animation stays as an inert element, for the sake of its references and of selectors by
    // position.
    const isInert =
      (element.localName === 'style' && this.source.css !== undefined) ||
      (this.source.animated.size > 0 && element.matches(SMIL))
    const copy = createElement(isInert ? 'metadata' : element.localName.replace(':', '-'))
    for (const { name, value } of element.attributes)
      if (ATTRIBUTE_NAME.test(name)) copy.attributes[name] = value
    if (element.namespaceURI !== outerNamespace) copy.attributes.xmlns = element.namespaceURI ?? ''
    this.#copies.set(element, copy)
    if (isInert) return copy
    for (const decorate of this.source.decorators) decorate(element, copy)
    copy.children = [...element.childNodes].flatMap((node): SvgNode[] => {
      if (node.nodeType === Node.ELEMENT_NODE)
        return [this.#copy(node as Element, element.namespaceURI)]
      return node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE
        ? [createText(node.nodeValue ?? '')]
        : []
    })
    return copy
  }

  /** Takes over the animated values as they are now. */
  refresh(): void {
    for (const [element, names] of this.source.animated) {
      const copy = this.#copies.get(element)
      if (!copy) continue
      copy.attributes = { ...this.#unfrozen.get(element) }
      freeze(element, names, copy)
    }
  }

  get #parts(): Isolator {
    if (this.#isolator) return this.#isolator
    // A group's clip, mask, filter and origin may be shares of its box, which must not shrink when
    // children go.
    for (const group of this.source.root.querySelectorAll<SVGGElement>('g, a')) {
      const { clipPath, maskImage, filter, transformBox } = styleOf(group)
      const hasEffect = [clipPath, maskImage, filter].some((value) => value !== 'none')
      if (!group.getBBox || (!hasEffect && transformBox === 'view-box')) continue
      const spacer = createElement('rect', {
        ...placeOf(group.getBBox()),
        style: 'visibility:hidden!important',
      })
      this.#copies.get(group)?.children.push(spacer)
      this.#spacers.add(spacer)
    }
    this.#isolator = new Isolator(this.#root)
    return this.#isolator
  }

  /** Whether the element is drawn where it stands, and not only through a reference. */
  draws(target: Element): boolean {
    return (
      'getBBox' in target &&
      target.getClientRects().length > 0 &&
      this.#parts.isDrawn(this.#copies.get(target)!)
    )
  }

  /** A test for whether a change to an element can change the target's picture. */
  dependenciesOf(target: Element): (element: Element) => boolean {
    const needed = this.#parts.needsOf(this.#copies.get(target)!)
    const holders = new Set([...needed].flatMap((part) => this.#parts.lineageOf(part)))
    return (element) => {
      const copy = this.#copies.get(element)
      return (
        copy !== undefined &&
        (holders.has(copy) || this.#parts.lineageOf(copy).some((part) => needed.has(part)))
      )
    }
  }

  /**
   * The target alone, nested at the drawing's own viewport so that percentages keep their meaning,
   * and not cut off by it.
   */
  write(target: Element): string {
    const { root, viewport } = this.source
    const shown = target === root ? this.#root : this.#isolate(target)
    const attributes = {
      ...shown.attributes,
      ...placeOf(viewport),
      viewBox: formatViewBox(viewport),
      'xmlns:xlink': XLINK_NAMESPACE,
    }
    const placed = { ...shown, attributes }
    declare(placed, 'overflow', 'visible')
    declare(placed, 'width', `${viewport.width}px`)
    declare(placed, 'height', `${viewport.height}px`)
    const markup = writeSvg(placed)
    if (!ROOT_UNIT.test(markup)) return markup
    // Nested, the drawing has another root, which must have the font of its real one.
    const rule = createElement('g')
    const pageStyle = styleOf(root.ownerDocument.documentElement)
    for (const property of ROOT_FONT) {
      declare(rule, property, pageStyle.getPropertyValue(property))
      declare(placed, property, styleOf(root).getPropertyValue(property))
    }
    const sheet = createElement('style', {}, [createText(`:root{${rule.attributes.style}}`)])
    return writeSvg(sheet) + writeSvg(placed)
  }

  #isolate(target: Element): SvgElement {
    const text = target.closest('text') ?? target
    const isolated = this.#parts.isolate(this.#copies.get(text)!, (child) =>
      this.#spacers.has(child),
    )
    return text === target ? isolated : hideAllBut(isolated, this.#copies.get(target)!)
  }
}

/** The rest of a text must stay, since it gives a span its place. */
function hideAllBut(element: SvgElement, span: SvgElement): SvgElement {
  const copy = { ...element, attributes: { ...element.attributes } }
  if (element === span || /^(?:text|tspan|textPath)$/.test(element.name))
    declare(copy, 'visibility', element === span ? 'visible' : 'hidden')
  if (element !== span)
    copy.children = element.children.map((child) =>
      child.type === 'element' ? hideAllBut(child, span) : child,
    )
  return copy
}
