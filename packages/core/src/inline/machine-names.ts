import type { SvgElement } from '@svgbake/svg'

/** What editors and generators call their definitions, before any number. */
const KIND =
  /^(?:svgjs|sw)?(?:svgid|xmlid|svg|id|g|def|defs|use|path|rect|rectangle|circle|ellipse|line|polygon|polyline|group|maskgroup|union|text|tspan|img|image|source|glyph|symbol|paint|linear|radial|grad|gradient|lineargradient|radialgradient|clip|clippath|mask|filter|blur|pattern|marker|cp|lg|rg)$/

/** Those that they write with no number too. */
const EDITORS_KIND =
  /^(?:(?:linear|radial)gradient|clippath|(?:new|unnamed)(?:gradient|pattern)(?:swatch)?|dropshadow|luminosity(?:noclip|invert)*|adobeopacitymaskfilter|pathinside|pathoutside)$/

const GENERATED = [
  // A letter and a counter
  /^[a-z]\d*$/i,
  // Figma
  /^(?:paint|filter|mask|clip|pattern|image)\d+_[a-z]+(?:_[\d_:]+)?$/,
  // Inkscape's stock markers
  /^(?:Arrow[12]|Triangle(?:In|Out)|Dot|Square|Diamond)[LMS](?:start|end)?(?:-\d+)*$/,
  // Graphviz, Lottie and Adobe XD
  /^(?:(?:node|edge|clust|graph)\d+_)?[lr]_\d+$|^__lottie_element_\d+|^clip-(?:Artboard|Web|iPhone|Custom)_/,
  // A hash, as matplotlib and Canva write, or a UUID
  /^[a-z]{0,5}(?=[a-f]*\d)[\da-f]{10,}$|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/,
]

/** What svgo's `prefixIds` writes when it is given no file name. */
const SVGO_PREFIX = /^(?:prefix|svg)__/

/** What a minifier counts with: `a`, `b`, and so on. */
export function isMinified(id: string): boolean {
  return /^[a-z]$/i.test(id.replace(SVGO_PREFIX, ''))
}

/** Whether a program made up this definition's id, so that other files are likely to have it and no page means it. */
export function hasMachineMadeId({ name, attributes }: SvgElement): boolean {
  // Illustrator makes the id of a swatch from its name, in the language of its menus.
  if (/Gradient$|^pattern$/.test(name) && 'data-name' in attributes) return true
  const id = (attributes.id ?? '').replace(SVGO_PREFIX, '')
  if (GENERATED.some((pattern) => pattern.test(id))) return true
  const letters = id.toLowerCase().replace(/[\d\s_:.-]/g, '')
  return EDITORS_KIND.test(letters) || (/\d/.test(id) && (letters === '' || KIND.test(letters)))
}

/** The ids that editors count texts with. `line1` and `t1` are a person's. */
export function isEditorTextId(id: string): boolean {
  return /^(?:text|tspan|textPath|svg_|XMLID_|Svgjs(?:Text|Tspan))\d+(?:[-_]\d*)*$/.test(id)
}

/** Illustrator, CorelDRAW and LibreOffice write these whether or not a rule is left for them. */
export function isEditorClass(name: string): boolean {
  return /^(?:st|cls-|fil|str|fnt)\d+$|^(?:SVG)?Text(?:Shape|Paragraph|Position)$/.test(name)
}
