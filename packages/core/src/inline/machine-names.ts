/** What editors and generators call their definitions, before any number. */
const KIND =
  /^_?(?:svgid|xmlid|svg|id|g|def|defs|use|path|rect|circle|ellipse|line|polygon|polyline|text|tspan|img|image|glyph|symbol|paint|linear|radial|grad|gradient|clip|mask|filter|pattern|marker|cp|lg|rg)$/

/** Those that they write with no number too. */
const EDITORS_KIND =
  /^(?:(?:linear|radial)gradient|clippath|(?:new|unnamed)(?:gradient|pattern)(?:swatch)?|dropshadow|luminosity(?:noclip|invert)*|adobeopacitymaskfilter|pathinside|pathoutside)$/

const FIGMA = /^(?:paint|filter|mask|clip|pattern|image)\d+_[a-z]+(?:_[\d_:]+)?$/

/** What a minifier counts with: `a`, `b`, and so on. */
export function isMinified(id: string): boolean {
  return /^[a-z]$/i.test(id)
}

/** Whether a program made this id up, so that other files are likely to have it and no page means it. */
export function isMachineMade(id: string): boolean {
  if (isMinified(id) || /^[a-z]\d+$/i.test(id) || FIGMA.test(id)) return true
  const letters = id.toLowerCase().replace(/[\d\s_:.-]/g, '')
  return EDITORS_KIND.test(letters) || (/\d/.test(id) && (letters === '' || KIND.test(letters)))
}

/** Illustrator, CorelDRAW and LibreOffice write these whether or not a rule is left for them. */
export function isEditorClass(name: string): boolean {
  return /^(?:st|cls-|fil|str|fnt)\d+$|^(?:SVG)?Text(?:Shape|Paragraph|Position)$/.test(name)
}
