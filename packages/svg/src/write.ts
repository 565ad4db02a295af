import type { SvgDocument, SvgNode } from './tree.ts'

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}
const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml'
const VOID_HTML_ELEMENTS = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

function escape(character: string): string {
  return ESCAPES[character] ?? character
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, escape)
}

/** For a value between double quotes. A parser would turn a bare tab or line break into a space. */
export function escapeAttribute(value: string): string {
  return /[&<>"\t\n\r]/.test(value) ? value.replace(/[&<>"\t\n\r]/g, escape) : value
}

/** Markup that means the same as a file and inlined in an HTML page. */
export function writeSvg(node: SvgNode | SvgDocument): string {
  return write(node, false)
}

function write(node: SvgNode | SvgDocument, inHtml: boolean): string {
  switch (node.type) {
    case 'root':
      return node.children.map(writeSvg).join('')
    case 'text':
      return escapeText(node.value)
    case 'comment':
      return `<!--${node.value}-->`
    case 'instruction':
      return `<?${node.name} ${node.value}?>`
    case 'element': {
      const { name, attributes, children } = node
      const isHtml = attributes.xmlns === undefined ? inHtml : attributes.xmlns === XHTML_NAMESPACE
      let markup = `<${name}`
      for (const attribute in attributes)
        markup += ` ${attribute}="${escapeAttribute(attributes[attribute]!)}"`
      // An HTML parser takes `<div/>` for a start tag.
      if (children.length === 0 && (!isHtml || VOID_HTML_ELEMENTS.test(name))) return `${markup}/>`
      markup += '>'
      // It also takes for HTML all that a `foreignObject` holds, and reads no entities in HTML's `style`.
      const parts: string[] = []
      for (const child of children) parts.push(write(child, isHtml || name === 'foreignObject'))
      const content = parts.join('')
      markup += isHtml && name === 'style' ? content.replace(/(?<!\]\])&gt;/g, '>') : content
      return `${markup}</${name}>`
    }
  }
}
