import type { SvgDocument, SvgElement } from '@svgbake/svg'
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

/** Removes scripts, handlers and links, with a warning for each kind, and all that draws nothing. Style sheets must be gone. */
export function removeUnplayable(document: SvgDocument, warn: (warning: Warning) => void): void {
  const found = new Map<string, SvgElement>()
  const note = (kind: string, element: SvgElement): unknown =>
    found.has(kind) || found.set(kind, element)
  for (const script of findElements(document, ({ name }) => /(?:^|:)script$/.test(name)))
    note('scripts', script)
  walk(document, (element) => {
    if (!isSelectable(element)) return
    // Frames lose their ids and titles, and a player reports and announces the author's.
    const { attributes, children } = element
    const title = children.filter(isElement).find(({ name }) => name === 'title')
    if (attributes.id) attributes['data-id'] ??= attributes.id
    if (title) attributes['aria-label'] ??= textOf(title).trim()
  })
  removeElements(
    document,
    ({ name, attributes }) =>
      /^(?:script|title|desc|metadata|cursor|view|font|font-face)$|:/.test(name) ||
      (name !== 'svg' && 'xmlns' in attributes),
  )
  walk(document, (element, parent) => {
    const { attributes } = element
    if (element.name === 'a') {
      note('links', element)
      element.name =
        parent.type === 'element' && /^(?:text|tspan|textPath)$/.test(parent.name) ? 'tspan' : 'g'
      for (const name of Object.keys(attributes))
        if (/^(?:href|target|rel|download|xlink:.*)$/.test(name)) delete attributes[name]
    }
    for (const name of Object.keys(attributes)) {
      if (/^on/i.test(name)) note('event handlers', element)
      if (/^on/i.test(name) || (name.includes(':') && !/^(?:xlink:|xml:|xmlns:xlink$)/.test(name)))
        delete attributes[name]
    }
    if (isSelectable(element)) attributes.class = 'selectable'
    else delete attributes.class
  })
  for (const [kind, { position }] of found) {
    warn({
      code: 'FRAME_CONTENT_REMOVED',
      message: `FBF.SVG does not allow ${kind}, so they are removed from this frame.`,
      remedy: 'Take them out of the frame.',
      ...position,
    })
  }
}
