import type { SvgDocument, SvgElement, SvgParent } from '@svgbake/svg'
import {
  findElements,
  hrefOf,
  isElement,
  isOutside,
  removeElements,
  replaceCssUrls,
  textOf,
  walk,
} from '@svgbake/svg'
import type { Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'

/** Throws for what a frame cannot hold and cannot do without. */
export function refuseUnplayable(document: SvgDocument): void {
  const refuse = (address: string, element?: SvgElement): string => {
    if (!isOutside(address)) return address
    throw new SvgbakeError({
      code: 'FRAME_EXTERNAL_REFERENCE',
      message: `The frame refers to ${address}, which is outside the file.`,
      remedy: 'Save an image beside the frame and link to that; copy other content into the frame.',
      ...element?.position,
    })
  }
  for (const node of document.children) {
    if (node.type === 'instruction' && node.name === 'xml-stylesheet')
      refuse(/href\s*=\s*["']([^"']*)/.exec(node.value)?.[1] ?? '')
  }
  walk(document, (element) => {
    const { name, attributes } = element
    if (name === 'metadata' || name === 'script' || name.includes(':')) return false
    if (name === 'foreignObject') {
      throw new SvgbakeError({
        code: 'FRAME_FOREIGN_OBJECT',
        message: 'FBF.SVG does not allow <foreignObject>.',
        remedy: 'Export the frame with SVG text and shapes in place of HTML.',
        ...element.position,
      })
    }
    if (name !== 'a') refuse(hrefOf(element) ?? '', element)
    const css = name === 'style' ? textOf(element) : ''
    refuse(/@import\s*["']([^"']*)/i.exec(css)?.[1] ?? '', element)
    for (const text of [css, ...Object.values(attributes)])
      replaceCssUrls(text, (address) => refuse(address, element))
  })
}

/** The one class that the format gives a meaning. */
const isSelectable = ({ attributes }: SvgElement): boolean =>
  attributes.class?.split(/\s+/).includes('selectable') ?? false

/**
 * Removes scripts, handlers and links, and all that draws nothing. Gives a warning for each kind.
 * Style sheets must be gone.
 */
export function removeUnplayable(document: SvgDocument): Warning[] {
  const [script] = findElements(document, ({ name }) => /(?:^|:)script$/.test(name))
  findElements(document, isSelectable).forEach(keepNames)
  removeElements(
    document,
    ({ name, attributes }) =>
      /^(?:script|title|desc|metadata|cursor|view|font|font-face)$|:/.test(name) ||
      (name !== 'svg' && 'xmlns' in attributes),
  )
  let link: SvgElement | undefined
  let handler: SvgElement | undefined
  walk(document, (element, parent) => {
    const { attributes } = element
    if (element.name === 'a') {
      link ??= element
      unlink(element, parent)
    }
    for (const name of Object.keys(attributes)) {
      const isHandler = /^on/i.test(name)
      const isForeign = name.includes(':') && !/^(?:xlink:|xml:|xmlns:xlink$)/.test(name)
      if (isHandler) handler ??= element
      if (isHandler || isForeign) delete attributes[name]
    }
    if (isSelectable(element)) attributes.class = 'selectable'
    else delete attributes.class
  })
  const found = Object.entries({ scripts: script, links: link, 'event handlers': handler })
  return found
    .filter(([, element]) => element)
    .map(([kind, element]) => ({
      code: 'FRAME_CONTENT_REMOVED',
      message: `FBF.SVG does not allow ${kind}, so they are removed from this frame.`,
      remedy: 'Take them out of the frame.',
      ...element!.position,
    }))
}

/** Frames lose their ids and titles, and a player reports and announces the author's. */
function keepNames({ attributes, children }: SvgElement): void {
  const title = children.filter(isElement).find(({ name }) => name === 'title')
  if (attributes.id) attributes['data-id'] ??= attributes.id
  if (title) attributes['aria-label'] ??= textOf(title).trim()
}

function unlink(link: SvgElement, parent: SvgParent): void {
  const isInText = parent.type === 'element' && /^(?:text|tspan|textPath)$/.test(parent.name)
  link.name = isInText ? 'tspan' : 'g'
  for (const name of Object.keys(link.attributes))
    if (/^(?:href|target|rel|download|xlink:.*)$/.test(name)) delete link.attributes[name]
}
