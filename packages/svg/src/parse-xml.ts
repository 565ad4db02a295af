import type { XmlDocument, XmlNode } from '@rgrove/parse-xml'
import {
  parseXml,
  XmlComment,
  XmlElement,
  XmlError,
  XmlProcessingInstruction,
  XmlText,
} from '@rgrove/parse-xml'
import type { Limits } from './limits.ts'
import { DEFAULT_LIMITS, limitError } from './limits.ts'
import { normaliseNamespaces } from './namespaces.ts'
import type { Position } from './problems.ts'
import { SvgbakeError } from './problems.ts'
import { resolveProlog } from './prolog.ts'
import type { SvgDocument, SvgElement, SvgNode } from './tree.ts'
import { rootOf, SVG_NAMESPACE } from './tree.ts'

type EntityResolver = (entity: string) => string | undefined

const TOO_DEEP = 'The elements are nested too deeply'

const LARGE = 1_000_000

/**
 * Parses SVG markup that is XML. The XML declaration and the DOCTYPE are dropped, entities
 * expanded, and CDATA becomes text.
 */
export function parseXmlSvg(
  markup: string,
  limits: Limits = DEFAULT_LIMITS,
  resolveEntity?: EntityResolver,
): SvgDocument {
  const source = resolveProlog(markup.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), limits)
  const positionAt = createLocator(source)
  if (source.length > LARGE) refuseDeepNesting(source, limits)

  function convertAll(nodes: XmlNode[], depth: number): SvgNode[] {
    const converted: SvgNode[] = []
    for (const node of nodes) {
      if (node instanceof XmlElement) converted.push(convertElement(node, depth))
      else if (node instanceof XmlText) converted.push({ type: 'text', value: node.text })
      else if (node instanceof XmlComment) converted.push({ type: 'comment', value: node.content })
      else if (node instanceof XmlProcessingInstruction)
        converted.push({ type: 'instruction', name: node.name, value: node.content })
    }
    return converted
  }

  function convertElement(node: XmlElement, depth: number): SvgElement {
    const position = positionAt(node.start)
    if (depth > limits.depth) throw limitError('depth', limits, TOO_DEEP, position)
    // The parser's object has no prototype, and spreading one of those takes many times as long.
    const attributes: Record<string, string> = {}
    for (const name in node.attributes) attributes[name] = node.attributes[name]!
    return {
      type: 'element',
      name: node.name,
      attributes,
      children: convertAll(node.children, depth + 1),
      position,
    }
  }

  const document: SvgDocument = {
    type: 'root',
    children: convertAll(readXml(source, limits, resolveEntity).children, 1),
  }
  const root = rootOf(document)
  normaliseNamespaces(root)
  if (root.name !== 'svg' || root.attributes.xmlns !== SVG_NAMESPACE) {
    throw new SvgbakeError({
      code: 'NOT_SVG',
      message: `The root element is <${root.name}> in the namespace "${root.attributes.xmlns ?? ''}", so this is not an SVG file.`,
      remedy: `An SVG file starts with <svg xmlns="${SVG_NAMESPACE}">.`,
      ...root.position,
    })
  }
  return document
}

/**
 * A quick look, so that a large file is refused before its tree has filled the memory. It may count
 * too few levels, never too many.
 */
function refuseDeepNesting(source: string, limits: Limits): void {
  let depth = 0
  for (const { 0: mark, index } of source.matchAll(
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<\/|\/>|</g,
  )) {
    if (mark === '</' || mark === '/>') depth--
    else if (mark === '<' && ++depth > limits.depth)
      throw limitError('depth', limits, TOO_DEEP, createLocator(source)(index))
  }
}

function readXml(
  source: string,
  limits: Limits,
  resolveUndefinedEntity?: EntityResolver,
): XmlDocument {
  try {
    return parseXml(source, {
      includeOffsets: true,
      preserveComments: true,
      resolveUndefinedEntity,
    })
  } catch (error) {
    // The parser recurses, so extreme nesting overflows the stack before the depth can be counted.
    if (error instanceof RangeError) throw limitError('depth', limits, TOO_DEEP)
    if (!(error instanceof XmlError)) throw error
    throw new SvgbakeError({
      code: 'MALFORMED_XML',
      message: `Malformed XML: ${error.message.replace(/ \(line \d+, column[^]*/, '')}.`,
      remedy: 'Correct the markup at this place, or export the file again.',
      line: error.line,
      column: error.column,
    })
  }
}

/** Turns offsets, asked for in rising order, into positions in one pass over the source. */
function createLocator(source: string): (offset: number) => Position {
  let line = 1
  let lineStart = 0
  let nextBreak = source.indexOf('\n')
  return (offset) => {
    while (nextBreak !== -1 && nextBreak < offset) {
      line++
      lineStart = nextBreak + 1
      nextBreak = source.indexOf('\n', lineStart)
    }
    return { line, column: offset - lineStart + 1 }
  }
}
