import type { SvgDocument, SvgElement, SvgNode, SvgParent } from '@svgbake/svg'
import { isElement, isLicence, minifyCss, rootOf, textOf, walk, writeSvg } from '@svgbake/svg'
import { hasDrawioSource, isBareScene, isEditorSource } from './editor-source.ts'
import { summariseRdf } from './licence.ts'
import type { ShrinkOptions } from './options.ts'
import type { MarkupSurvey } from './survey.ts'

/** Elements in which white space is content. */
const HOLDS_TEXT = /^(?:text|foreignObject|title|desc|style|script)$/
const STATES_LICENCE = /<(?:\w+:)?(?:licen[cs]e|rights)\b/i
/** Inkscape, Illustrator, Sketch, Affinity, Figma, Boxy SVG, Vectornator, Krita and Visio. */
const EDITOR_NAMESPACE =
  /^https?:\/\/(?:www\.)?(?:inkscape\.org|(?:inkscape|sodipodi|taptrix)\.(?:sourceforge\.net|com)|ns\.adobe\.com|bohemiancoding\.com|serif\.com|figma\.com|boxy-svg\.com|vectornator\.io|krita\.org|schemas\.microsoft\.com\/visio)\b/
const EDITOR_DESCRIPTION = /^Created (?:with|using) [\w .-]+$/

/** Drops indentation, and comments other than licences. */
export function removeLayout(parent: SvgParent, options: ShrinkOptions): void {
  parent.children = parent.children.filter((node, index) =>
    isEditorSource(node) || isBareScene(parent, index)
      ? options.keepSource || isElement(node)
      : isContent(node) || (options.inline && isSlot(node)),
  )
  for (const child of parent.children) {
    if (!isElement(child) || child.children.length === 0 || HOLDS_TEXT.test(child.name)) continue
    if (!(options.keepSource && isEditorSource(child))) removeLayout(child, options)
  }
}

/** A comment such as `<!-- BARS -->`, which an app may replace by markup. */
function isSlot(node: SvgNode): boolean {
  return node.type === 'comment' && /^\s*(?:[A-Z][A-Z_:]+|\{\{.*\}\})\s*$/.test(node.value)
}

/** An app may replace `fill: rgb(0, 0, 255)` as text, so a line of an inlined sheet stays as it is spelt. */
function shortenSheet(css: string, { inline }: ShrinkOptions): string {
  return inline ? css.replace(/(?<!\\)\n\s+/g, '\n').trim() : minifyCss(css)
}

function isContent(node: SvgNode): boolean {
  if (node.type === 'comment') return isLicence(node.value)
  return node.type !== 'text' || /[^ \t\n\r]/.test(node.value)
}

/** Drops what only an editor reads, and the layout of style sheets. */
export function removeEditorData(
  document: SvgDocument,
  survey: MarkupSurvey,
  options: ShrinkOptions,
): void {
  const prefixes = Object.entries(rootOf(document).attributes)
    .filter(([name, value]) => name.startsWith('xmlns:') && EDITOR_NAMESPACE.test(value))
    .map(([name]) => `${name.slice('xmlns:'.length)}:`)
  const isEditorName = (name: string): boolean => prefixes.some((prefix) => name.startsWith(prefix))
  const isKeptSource = (element: SvgElement): boolean =>
    options.keepSource && isEditorSource(element)
  walk(document, (element) => {
    if (isKeptSource(element)) return false
    if (element.children.length > 0)
      element.children = element.children.filter(
        (child) =>
          !isElement(child) ||
          isKeptSource(child) ||
          options.keepIds.includes(child.attributes.id ?? '') ||
          !(isEditorName(child.name) || isEditorNote(child, survey)),
      )
    if (prefixes.length > 0)
      for (const name of Object.keys(element.attributes).filter(isEditorName))
        delete element.attributes[name]
    if (element.name === 'metadata' && !options.keepSource) shortenMetadata(element)
    if (element.name === 'desc' && !options.inline) dropIndentation(element)
    if (element.name === 'style')
      element.children = [{ type: 'text', value: shortenSheet(textOf(element), options) }]
    if (!survey.hasText && !options.inline && 'xml:space' in element.attributes)
      delete element.attributes['xml:space']
  })
  const { attributes } = rootOf(document)
  if (!options.keepSource && hasDrawioSource(rootOf(document))) delete attributes.content
  if (!options.inline && /^xMidYMid(?: meet)?$/.test(attributes.preserveAspectRatio ?? ''))
    delete attributes.preserveAspectRatio
  // No browser reads these.
  for (const name of [
    'version',
    'baseProfile',
    'enable-background',
    'zoomAndPan',
    'contentScriptType',
    'contentStyleType',
  ])
    delete attributes[name]
}

function isEditorNote(element: SvgElement, { references }: MarkupSurvey): boolean {
  if (element.name === 'desc')
    return (
      !references.has(element.attributes.id!) &&
      /^(?:desc\d+)?$/.test(element.attributes.id ?? '') &&
      EDITOR_DESCRIPTION.test(textOf(element))
    )
  if (element.name !== 'metadata') return false
  return (
    summariseRdf(element) === '' ||
    !(STATES_LICENCE.test(writeSvg(element)) || isLicence(textOf(element)))
  )
}

function dropIndentation({ children }: SvgElement): void {
  const [only] = children
  if (only?.type !== 'text' || children.length > 1) return
  only.value = only.value
    .split('\n')
    .map((line) => line.trim())
    .join('\n')
    .trim()
}

function shortenMetadata(metadata: SvgElement): void {
  const line = summariseRdf(metadata)
  if (line) metadata.children = [{ type: 'text', value: line }]
}

export function removeUnusedPrefixes(document: SvgDocument): void {
  const declarations: [attributes: Record<string, string>, name: string][] = []
  const used = new Set<string>()
  const use = (name = ''): void => {
    if (name.includes(':')) used.add(`xmlns:${name.slice(0, name.indexOf(':'))}`)
  }
  walk(document, ({ name, attributes }) => {
    use(name)
    use(attributes.attributeName)
    for (const attribute in attributes) {
      if (attribute.startsWith('xmlns:')) declarations.push([attributes, attribute])
      else use(attribute)
    }
  })
  for (const [attributes, name] of declarations) if (!used.has(name)) delete attributes[name]
}
