import { createHash } from 'node:crypto'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import {
  findElements,
  referencesOf,
  removeElements,
  renameIds,
  rootOf,
  walk,
  writeSvg,
} from '@svgbake/svg'
import type { Survey } from './survey.ts'
import { isAddressable, SHAPE } from './survey.ts'

const EDITOR_IDS = [
  // Inkscape
  /^(?:svg|g|defs|path|rect|circle|ellipse|line|polyline|polygon|use|image|text|tspan|stop|layer|style|metadata|title|desc|filter|mask|marker|pattern|clipPath|(?:linear|radial)Gradient|fe[A-Z][A-Za-z]+)\d+(?:-\d+)*$/,
  // Illustrator
  /^(?:SVGID|XMLID)_\d+_$|^(?:Layer|Capa|Calque|Ebene|Livello)_1$|^Page-1$/,
  // Figma
  /^(?:paint|clip|filter|mask|pattern|image)\d+(?:_[a-z]+)?(?:_\d+[_:]\d+)$|^paint\d+_(?:linear|radial)$/,
  // Sketch
  /^(?:path|mask|filter|pattern|(?:linear|radial)Gradient)-\d+$/,
]
/** Elements that do nothing unless something refers to them. */
const RESOURCE = /^(?:linearGradient|radialGradient|pattern|filter|mask|clipPath|marker)$/

function isEditorId(id: string): boolean {
  return EDITOR_IDS.some((pattern) => pattern.test(id))
}

/** A sheet paints nothing itself: all that it defines is there for other documents. */
function paints({ name, attributes, children }: SvgElement): boolean {
  if (attributes.display === 'none' || /display\s*:\s*none/.test(attributes.style ?? ''))
    return false
  if (SHAPE.test(name) || /^(?:use|image|text|foreignObject)$/.test(name)) return true
  return (
    /^(?:svg|g|a|switch)$/.test(name) &&
    children.some((child) => child.type === 'element' && paints(child))
  )
}

/**
 * Drops an editor's ids that nothing refers to, with the definitions that only they named. The others get short names
 * that start with a hash of the drawing, so that they clash with no other drawing in a page.
 */
export function tidyIds(document: SvgDocument, { references, css }: Survey, asked: string[]): void {
  // With `:target`, the fragment of an address picks the part to show.
  if (!paints(rootOf(document)) || /:target/i.test(css)) return
  const elements = findElements(document)
  if (!elements.some(({ name, attributes }) => 'id' in attributes || RESOURCE.test(name))) return
  const kept = new Set([...asked, ...(css.match(/(?<=#)[\w-]+/g) ?? [])])
  for (const { name, attributes } of elements) {
    if (attributes.id && (name === 'symbol' || name === 'view')) kept.add(attributes.id)
    // A file may refer to itself by its name.
    for (const value of Object.values(attributes).filter((value) => value.includes('#'))) {
      for (const id of value.match(/(?<=\.svgz?#)[\w-]+/gi) ?? []) kept.add(id)
    }
  }
  for (const [id, kinds] of references)
    if ([...kinds].some((kind) => kind !== 'href' && kind !== 'url')) kept.add(id)
  const isFree = (id: string | undefined): id is string =>
    id !== undefined && isEditorId(id) && !kept.has(id)

  // Twice: an editor's gradient takes its stops from a second one.
  for (let round = 0; round < 2; round++) {
    const used = new Set(
      findElements(document)
        .flatMap(referencesOf)
        .map(({ id }) => id),
    )
    walk(document, ({ attributes }) => {
      if (isFree(attributes.id) && !used.has(attributes.id)) delete attributes.id
    })
    removeElements(
      document,
      (element) =>
        RESOURCE.test(element.name) &&
        [element, ...findElements(element)].every(
          (part) => !isAddressable(part) && part.name !== 'style',
        ),
    )
  }

  const names = new Map<string, string>()
  for (const {
    attributes: { id },
  } of findElements(document))
    if (isFree(id)) names.set(id, '')
  if (names.size === 0) return
  const hash = createHash('sha256').update(writeSvg(document)).digest()
  const prefix =
    (10 + (hash.readUInt8(0) % 26)).toString(36) +
    (hash.readUInt32BE(1) % 36 ** 5).toString(36).padStart(5, '0')
  for (const [index, id] of [...names.keys()].entries())
    names.set(id, index === 0 ? prefix : prefix + index.toString(36))
  renameIds(document, (id) => names.get(id) ?? id)
}
