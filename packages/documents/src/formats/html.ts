import type { SvgElement, SvgNode } from '@svgbake/svg'
import { createElement, createText, escapeAttribute, isElement, writeSvg } from '@svgbake/svg'
import { SVG_URI } from '../data-uris.ts'
import type { DefaultTreeAdapterTypes as Html } from 'parse5'
import { parse } from 'parse5'
import { bakeCss } from './css.ts'
import { bakeUri } from './data-uris.ts'
import type { DocumentContext, Span } from './format.ts'
import { bakeSvg, leftAlone, textFormat } from './format.ts'

export default textFormat(findInHtml)

/** Inline `svg` elements, and data URIs in attributes and styles. */
export function findInHtml(source: string): Span[] {
  function visit(node: Html.Node): Span[] {
    if (!('childNodes' in node)) return []
    if (!('tagName' in node)) return node.childNodes.flatMap(visit)
    const location = node.sourceCodeLocation
    if (node.tagName === 'svg' && location)
      return [inlineSvg(node, location.startOffset, location.endOffset, source)]
    const children = 'content' in node ? node.content.childNodes : node.childNodes
    return [
      ...attributeSpans(node),
      ...children.flatMap(node.tagName === 'style' ? styleSpans : visit),
    ]
  }

  function styleSpans({ sourceCodeLocation: location }: Html.ChildNode): Span[] {
    if (!location) return []
    const { startOffset: start, endOffset: end } = location
    return [{ start, end, replace: (context) => bakeCss(source.slice(start, end), context) }]
  }

  return visit(parse(source, { sourceCodeLocationInfo: true, scriptingEnabled: false }))
}

function attributeSpans({ attrs, sourceCodeLocation }: Html.Element): Span[] {
  return attrs.flatMap(({ name, value }): Span[] => {
    const location = sourceCodeLocation?.attrs?.[name]
    const bake =
      name === 'style' && /data:image\/svg/i.test(value)
        ? bakeCss
        : name !== 'srcset' && SVG_URI.test(value)
          ? bakeUri
          : undefined
    if (!location || !bake) return []
    const replace = async (context: DocumentContext): Promise<string> =>
      `="${escapeAttribute(await bake(value, context))}"`
    return [{ start: location.startOffset + name.length, end: location.endOffset, replace }]
  })
}

function inlineSvg(node: Html.Element, start: number, end: number, source: string): Span {
  const markup = source.slice(start, end)
  if (
    !node.sourceCodeLocation?.endTag ||
    /<(?:script|foreignObject)|\s[:@]\w|\{\{|\{%|<[%?]/i.test(markup)
  ) {
    const message =
      'This inline SVG holds a script, HTML or template syntax, or has no closing tag, so it is left as it is.'
    return leftAlone(start, end, {
      code: 'SVG_LEFT_ALONE',
      message,
      remedy: 'Move the drawing to a file of its own to bake it.',
    })
  }
  const root = convert(node)
  return {
    start,
    end,
    replace(context) {
      const inherits = takesFontFromPage(root, '')
      if (inherits) {
        context.warn({
          code: 'FONT_FROM_PAGE',
          message: 'Text in this inline SVG takes its font from the page, so it stays live.',
          remedy: 'Set font-family and font-size in the SVG.',
        })
      }
      // The page's rules and scripts may address any element, so none is merged or renamed.
      return bakeSvg(writeSvg(root), context, {
        optimize: false,
        ...(inherits && { text: 'keep' }),
      })
    },
  }
}

function convert({ tagName, attrs, childNodes }: Html.Element): SvgElement {
  const attributes = Object.fromEntries(
    attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
  )
  return createElement(
    tagName,
    attributes,
    childNodes.flatMap((child): SvgNode[] => {
      if ('tagName' in child) return [convert(child)]
      return 'value' in child ? [createText(child.value)] : []
    }),
  )
}

/** `declared` is the attributes of the ancestors, as declarations. */
function takesFontFromPage(element: SvgElement, declared: string): boolean {
  const all = `${declared};${Object.entries(element.attributes)
    .map(([name, value]) => (name === 'style' ? value : `${name}:${value}`))
    .join(';')}`
  if (element.name !== 'text')
    return element.children.some((child) => isElement(child) && takesFontFromPage(child, all))
  return !(
    /;\s*font(?:-family)?\s*:\s*(?!\s|inherit|var\()/.test(all) &&
    /;\s*font(?:-size)?\s*:[^;]*?\b[\d.]+(?:px|pt|mm)?(?:[\s;/]|$)/.test(all)
  )
}
