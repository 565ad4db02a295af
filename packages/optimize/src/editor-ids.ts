import { createHash } from 'node:crypto'
import type { SvgDocument } from '@svgbake/svg'
import { findElements, renameIds, writeSvg } from '@svgbake/svg'
import type { MarkupSurvey } from './survey.ts'

const LAYER_KINDS =
  'Group|Path|Shape|Fill|Stroke|Clip|Mask|Oval|Ellipse|Rectangle|Line|Triangle|Polygon|Vector|Frame|Union|Subtract|Artboard|Page|Layer|Combined[- _]Shape|Mask[ _][Gg]roup|Imported-Layers'

const EDITOR_ID = new RegExp(
  [
    // Inkscape
    /^(?:svg|g|defs|path|rect|circle|ellipse|line|polyline|polygon|use|image|text|tspan|stop|layer|style|metadata|title|desc|filter|mask|marker|pattern|clipPath|(?:linear|radial)Gradient|fe[A-Z][A-Za-z]+)\d+(?:-\d+)*$/,
    // Illustrator
    /^(?:SVGID|XMLID)_\d+_(?:\d+_)?$|^(?:Layer|Capa|Calque|Ebene|Livello)_1$/,
    // Figma
    /^(?:paint|clip|filter|mask|pattern|image)\d+(?:_[a-z]+)?(?:_\d+[_:]\d+)$|^paint\d+_(?:linear|radial)$|^path\d+[_ ](?:fill|stroke)$/,
    /^path-\d+-(?:in|out)side-\d+(?:_\d+[_:]\d+)?$/,
    // Sketch
    /^(?:path|mask|filter|pattern|(?:linear|radial)Gradient)-\d+$/,
    // The names that Sketch, Figma and XD give to layers, with their numbers and copies
    new RegExp(`^(?:${LAYER_KINDS})(?:[- _](?:\\d+|Copy))*_?$`),
    // Sketch names a group after all that it holds
    /-\+-/,
    // Cairo and SVG-Edit
    /^(?:clip|surface|svg_)\d+$|^glyph-?\d+-\d+$/,
    // Canva's counters and hashes, and UUIDs
    /^id\d+$|^(?=.*\d)[\da-f]{10}$|^(?:uuid-|[a-z])?[\da-f]{7,8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/,
  ]
    .map(({ source }) => source)
    .join('|'),
)

/**
 * Gives a test for the ids that an editor made and that nothing needs by name. `asked` are those
 * that the user wants.
 */
export function freeIdsOf(
  document: SvgDocument,
  { references, css }: MarkupSurvey,
  asked: string[],
): (id: string | undefined) => id is string {
  const kept = new Set([...asked, ...(css.match(/(?<=#)[\w-]+/g) ?? [])])
  for (const { name, attributes } of findElements(document)) {
    if (attributes.id && (name === 'symbol' || name === 'view')) kept.add(attributes.id)
    // A file may refer to itself by its name.
    for (const value of Object.values(attributes)) {
      if (value.includes('#'))
        for (const id of value.match(/(?<=\.svgz?#)[\w-]+/gi) ?? []) kept.add(id)
    }
  }
  for (const [id, list] of references)
    if (list.some(({ kind }) => kind !== 'href' && kind !== 'url')) kept.add(id)
  return (id): id is string => id !== undefined && !kept.has(id) && EDITOR_ID.test(id)
}

/**
 * Gives the free ids short names that start with a hash of the drawing, so that they clash with no
 * other drawing in a page.
 */
export function renameFreeIds(
  document: SvgDocument,
  isFree: (id: string | undefined) => id is string,
): void {
  const ids = new Set(
    findElements(document)
      .map(({ attributes }) => attributes.id)
      .filter(isFree),
  )
  if (ids.size === 0) return
  const prefix = prefixFor(writeSvg(document))
  const names = new Map(
    [...ids].map((id, index) => [id, index === 0 ? prefix : prefix + index.toString(36)]),
  )
  renameIds(document, (id) => names.get(id) ?? id)
}

/** A letter and five more characters that follow from the text. */
export function prefixFor(text: string): string {
  const hash = createHash('sha256').update(text).digest()
  return (
    (10 + (hash.readUInt8(0) % 26)).toString(36) +
    (hash.readUInt32BE(1) % 36 ** 5).toString(36).padStart(5, '0')
  )
}
