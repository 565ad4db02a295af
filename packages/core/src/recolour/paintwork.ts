import type { Browser } from '@svgbake/browser'
import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { clone, findElements, mapIds, rootOf } from '@svgbake/svg'
import type { Colour, Palette } from './palette.ts'
import { CURRENT_COLOR, readPalette } from './palette.ts'
import { findPainted, separateEffects } from './roles.ts'
import type { Site } from './spellings.ts'
import { replaceColours, rewriteValues } from './spellings.ts'
import type { Unwritten } from './unwritten.ts'
import { findEffectPaint, findUnsetPaint, readOwnValues } from './unwritten.ts'

/** The text to write in place of a colour, or `undefined` to leave it. */
export type Repaint = (colour: Colour, site: Site) => string | undefined

interface Value extends Site {
  text: string
}

/** A drawing, and all the places where its paint is or could be written. */
export interface Paintwork {
  document: SvgDocument
  palette: Palette
  /** The keys of the colours that it may show. */
  keys: string[]
  /** The images and the HTML that it may show, which cannot be repainted. */
  images: SvgElement[]
  usesCurrentColor: boolean
  /** Whether the file sets `color`, so that its `currentColor` is not just the page's. */
  setsColor: boolean
  /** The parts of masks, filters and clips. */
  effects: Set<SvgElement>
  unsetPaint: Unwritten[]
  effectPaint: Unwritten[]
  /** The custom properties that the file defines and paints with. */
  variables: Set<string>
}

/** `otherSpellings` go into the palette too. */
export async function findPaintwork(
  source: SvgDocument,
  otherSpellings: string[],
  browser: Browser,
): Promise<Paintwork> {
  const document = clone(source)
  const ids = mapIds(document)
  const effects = separateEffects(document, ids)
  const painted = findPainted(document, ids)
  const ownValue = await readOwnValues(document, browser)
  const unsetPaint = findUnsetPaint(document, painted, ids, ownValue)
  const effectPaint = findEffectPaint(document, effects, ownValue)

  const written = valuesOf(findElements(document, (element) => !effects.has(element)))
  const variables = findVariables(written)
  const usesCurrentColor = written.some(({ text }) => /currentcolor/i.test(text))
  const setsColor = written.some(
    ({ property, text }) => property === 'color' && !/currentcolor|inherit/i.test(text),
  )
  const root = rootOf(document)
  if (usesCurrentColor && setsColor && !ownValue(root, 'color'))
    unsetPaint.push({ element: root, property: 'color', value: CURRENT_COLOR })

  const spellings = [...written.map(({ text }) => text), ...effectPaint.map(({ value }) => value)]
    .flatMap((value) => spellingsIn(value, variables))
    .concat('black', CURRENT_COLOR, otherSpellings)
  const paintwork: Paintwork = {
    document,
    palette: await readPalette(spellings, browser),
    keys: [],
    images: [...painted].filter(({ name }) => name === 'image' || name === 'foreignObject'),
    usesCurrentColor,
    setsColor,
    effects,
    unsetPaint,
    effectPaint,
    variables,
  }
  return { ...paintwork, keys: findKeys(paintwork) }
}

/** A copy of the drawing with each colour of its paint as `painter` gives it. */
export function repaint(paintwork: Paintwork, painter: Repaint): SvgDocument {
  const { document, effects, unsetPaint, effectPaint } = paintwork
  const copy = clone(document)
  const copies = findElements(copy)
  const twins = new Map(findElements(document).map((element, index) => [element, copies[index]!]))

  for (const [element, twin] of twins) {
    if (effects.has(element)) continue
    rewriteValues(twin, (text, site) => repaintValue({ ...site, text }, paintwork, painter))
  }
  for (const { element, property, value } of unsetPaint) {
    const text = painter(paintwork.palette.get(value)!, { property, inAnimation: false })
    if (text) twins.get(element)!.attributes[property] = text
  }
  for (const { element, property, value, isFromRule } of effectPaint) {
    if (repaintValue({ text: value, property, inAnimation: false }, paintwork, painter) === value)
      continue
    const { attributes } = twins.get(element)!
    if (!isFromRule) attributes[property] = value
    else
      attributes.style = [`${property}:${value}!important`, attributes.style ?? []].flat().join(';')
  }
  return copy
}

function repaintValue({ text, ...site }: Value, paintwork: Paintwork, painter: Repaint): string {
  const { palette, variables, setsColor } = paintwork
  if (site.property.startsWith('--') && !variables.has(site.property)) return text
  const isInitialBlack =
    /^\s*initial\s*$/i.test(text) && /^(?:fill|stop-color)$/.test(site.property)
  if (isInitialBlack) return painter(palette.get('black')!, site) ?? text
  return replaceColours(text, variables, (spelling) => {
    const colour = palette.get(spelling)
    // Where the file sets `color`, that is repainted, and currentColor follows.
    if (!colour || colour.alpha === 0 || (colour.key === CURRENT_COLOR && setsColor))
      return spelling
    return painter(colour, site) ?? spelling
  })
}

function findKeys(paintwork: Paintwork): string[] {
  const keys = new Set<string>()
  repaint({ ...paintwork, effectPaint: [] }, ({ key }, { property }) => {
    if (property !== 'color' || paintwork.usesCurrentColor) keys.add(key)
    return undefined
  })
  return [...keys]
}

function valuesOf(elements: SvgElement[]): Value[] {
  const values: Value[] = []
  for (const element of elements) {
    rewriteValues(element, (text, site) => {
      values.push({ ...site, text })
      return text
    })
  }
  return values
}

function spellingsIn(value: string, variables: Set<string>): string[] {
  const spellings: string[] = []
  replaceColours(value, variables, (spelling) => {
    spellings.push(spelling)
    return spelling
  })
  return spellings
}

function findVariables(values: Value[]): Set<string> {
  const used = new Set(values.flatMap(({ text }) => text.match(/(?<=var\(\s*)--[^\s,)]+/gi) ?? []))
  return new Set(values.map(({ property }) => property).filter((property) => used.has(property)))
}
