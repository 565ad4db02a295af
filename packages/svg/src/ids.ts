import { replaceCssUrls, replaceIdSelectors } from './css.ts'
import type { SvgElement, SvgParent } from './tree.ts'
import { createText, textOf, walk } from './tree.ts'

/**
 * How an id is referred to: `href`, `url()`, a SMIL `begin` or `end`, an ARIA relation, or a CSS
 * selector.
 */
export type ReferenceKind = 'href' | 'url' | 'timing' | 'aria' | 'selector'

type RewriteId = (id: string, kind: ReferenceKind) => string

const HREF = /^(?:xlink:)?href$/
const ID_LIST =
  /^(?:for|aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/
const ANIMATION_VALUE = /^(?:values|from|to)$/
/**
 * `id.event` at the start of a list item, where SMIL escapes dots in the id. `0.5s` is a clock
 * value.
 */
const TIMING_ID = /(?<=(?:^|;)\s*)(?:\\.|[^\s;.\\(])+(?=\.[a-z])/gi

/** The id that a `#fragment` address names, or `undefined` for any other address. */
export function idOfAddress(address: string | undefined): string | undefined {
  const trimmed = address?.trim()
  if (!trimmed?.startsWith('#')) return undefined
  try {
    return decodeURIComponent(trimmed.slice(1))
  } catch {
    return trimmed.slice(1)
  }
}

/**
 * Passes each id that one element refers to through `rewrite`, and writes back those that change.
 */
export function rewriteReferences(element: SvgElement, rewrite: RewriteId): void {
  const { attributes } = element
  for (const name in attributes) attributes[name] = rewriteAttribute(element, name, rewrite)
  if (element.name !== 'style') return
  const css = textOf(element)
  const rewritten = replaceIdSelectors(rewriteUrls(css, rewrite), (id) => rewrite(id, 'selector'))
  if (rewritten !== css) element.children = [createText(rewritten)]
}

function rewriteAttribute({ attributes }: SvgElement, name: string, rewrite: RewriteId): string {
  const value = attributes[name]!
  if (HREF.test(name)) return rewriteAddress(value, 'href', rewrite)
  if (ID_LIST.test(name)) return value.replace(/\S+/g, (id) => rewrite(id, 'aria'))
  if (name === 'begin' || name === 'end')
    return value.replace(TIMING_ID, (written) => rewriteTiming(written, rewrite))
  if (ANIMATION_VALUE.test(name) && HREF.test(attributes.attributeName ?? '')) {
    const addresses = value.split(';')
    return addresses.map((address) => rewriteAddress(address, 'href', rewrite)).join(';')
  }
  // Path data is long, and holds no url().
  return name === 'd' ? value : rewriteUrls(value, rewrite)
}

function rewriteUrls(css: string, rewrite: RewriteId): string {
  return replaceCssUrls(css, (address) => rewriteAddress(address, 'url', rewrite))
}

function rewriteAddress(address: string, kind: ReferenceKind, rewrite: RewriteId): string {
  const id = idOfAddress(address)
  if (id === undefined) return address
  const next = rewrite(id, kind)
  return next === id ? address : `#${next.replace(/[%;\s]/g, encodeURIComponent)}`
}

function rewriteTiming(written: string, rewrite: RewriteId): string {
  const id = written.replace(/\\(.)/g, '$1')
  const next = rewrite(id, 'timing')
  return next === id ? written : next.replace(/[.+-]/g, '\\$&')
}

/** The ids that one element refers to, without those of its children. */
export function referencesOf(element: SvgElement): { id: string; kind: ReferenceKind }[] {
  const references: { id: string; kind: ReferenceKind }[] = []
  rewriteReferences(element, (id, kind) => {
    references.push({ id, kind })
    return id
  })
  return references
}

/**
 * Renames the ids below `parent`, with every reference to them. `rename` also sees ids that nothing
 * defines.
 */
export function renameIds(parent: SvgParent, rename: (id: string) => string): void {
  walk(parent, (element) => {
    if (element.attributes.id !== undefined) element.attributes.id = rename(element.attributes.id)
    rewriteReferences(element, (id) => rename(id))
  })
}

/** The elements below `parent` by id. Of two with one id the first counts, as in a browser. */
export function mapIds(parent: SvgParent): Map<string, SvgElement> {
  const elements = new Map<string, SvgElement>()
  walk(parent, (element) => {
    const { id } = element.attributes
    if (id && !elements.has(id)) elements.set(id, element)
  })
  return elements
}
