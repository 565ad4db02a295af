import { SvgbakeError } from './problems.ts'
import type { SvgElement } from './tree.ts'
import { isElement, SVG_NAMESPACE, XLINK_NAMESPACE } from './tree.ts'

/** Prefix to namespace; the default namespace is under the empty prefix. */
type Scope = ReadonlyMap<string, string>

const IMPLIED: Scope = new Map([
  ['', SVG_NAMESPACE],
  ['svg', SVG_NAMESPACE],
  ['xlink', XLINK_NAMESPACE],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
])

/**
 * Takes the prefix off SVG elements, spells XLink's as `xlink`, and declares both namespaces on the
 * root where the file has left them out, as markup copied from an HTML page does.
 */
export function normaliseNamespaces(root: SvgElement): void {
  const { usesXlink } = normalise(root, IMPLIED, '')
  if (usesXlink) root.attributes['xmlns:xlink'] = XLINK_NAMESPACE
}

/** `outerXmlns` is the default namespace that the element's ancestors will be written with. */
function normalise(element: SvgElement, outer: Scope, outerXmlns: string): { usesXlink: boolean } {
  const scope = extend(outer, element)
  normaliseName(element, scope, outerXmlns)
  let { usesXlink } = normaliseXlink(element, scope)
  const xmlns = element.attributes.xmlns ?? outerXmlns
  for (const child of element.children) {
    if (isElement(child) && normalise(child, scope, xmlns).usesXlink) usesXlink = true
  }
  return { usesXlink }
}

function normaliseName(element: SvgElement, scope: Scope, outerXmlns: string): void {
  const { prefix, localName } = splitName(element.name)
  const namespace = lookUp(prefix, scope, element)
  if (prefix !== '' && namespace !== SVG_NAMESPACE) return
  if (namespace === SVG_NAMESPACE) element.name = localName
  if (namespace !== outerXmlns) element.attributes.xmlns = namespace
  else if ('xmlns' in element.attributes) delete element.attributes.xmlns
}

function normaliseXlink(element: SvgElement, scope: Scope): { usesXlink: boolean } {
  let usesXlink = false
  for (const name of Object.keys(element.attributes)) {
    if (!name.includes(':') || name.startsWith('xmlns:')) continue
    const { prefix, localName } = splitName(name)
    if (lookUp(prefix, scope, element) !== XLINK_NAMESPACE) continue
    usesXlink = true
    if (prefix === 'xlink') continue
    element.attributes[`xlink:${localName}`] = element.attributes[name]!
    delete element.attributes[name]
  }
  return { usesXlink }
}

function splitName(name: string): { prefix: string; localName: string } {
  const colon = name.indexOf(':')
  return { prefix: name.slice(0, Math.max(colon, 0)), localName: name.slice(colon + 1) }
}

function extend(outer: Scope, { attributes }: SvgElement): Scope {
  let scope = outer
  for (const name in attributes) {
    if (name === 'xmlns' || name.startsWith('xmlns:'))
      scope = new Map(scope).set(name.slice('xmlns:'.length), attributes[name]!)
  }
  return scope
}

function lookUp(prefix: string, scope: Scope, element: SvgElement): string {
  const namespace = scope.get(prefix)
  if (namespace !== undefined) return namespace
  throw new SvgbakeError({
    code: 'MALFORMED_XML',
    message: `The prefix "${prefix}:" on <${element.name}> is not declared, so no browser shows this file.`,
    remedy: `Add xmlns:${prefix}="…" to the root element, or remove what has the prefix.`,
    ...element.position,
  })
}
