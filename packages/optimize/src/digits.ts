import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { parseNumbers } from '@svgbake/svg'
import { decimalsOfShape } from './basic-shapes.ts'
import { walkInContext } from './context.ts'
import { hangsOnDigits } from './fragile-paths.ts'
import { roundTo } from './numbers.ts'
import type { Rounding, Setting } from './outlines.ts'
import { accuracyOf } from './outlines.ts'
import type { Segment } from './path-data.ts'
import { parsePathData } from './path-data.ts'
import { boundsOf } from './path-geometry.ts'
import { roundPath } from './path-rounding.ts'
import { writeSameCommands } from './path-writer.ts'
import { settingOf } from './shapes.ts'
import type { MarkupSurvey } from './survey.ts'
import { SHAPE } from './survey.ts'

const COORDINATE = /^(?:[cr]?[xy]|[xy][12]|r|width|height)$/
const DECIMAL = /^-?\d*\.\d+$/
const INKSCAPE_DECLARATION = /(?:^|;)\s*-inkscape-[\w-]+\s*:(?:'[^']*'|[^;'"])*(?=;|$)/g
/** The stroke that a page may give to a shape that has none, as a share of the drawing's side. */
const ASSUMED_STROKE = 0.01

interface InlineSetting extends Setting {
  /** The same with its own pen, and not one that a page may give it. */
  own: Setting
}

/**
 * All that is done to the shapes of a drawing that a page may hold: coordinates lose the digits that no screen shows.
 * Every other value stays to the letter, since a page may select by it (`[opacity="0.2"]`) or replace it as text.
 */
export function trimDigits(document: SvgDocument, survey: MarkupSurvey, rounding: Rounding): void {
  walkInContext(document, survey, (element, context) => {
    const { name, attributes } = element
    if (attributes.style?.includes('-inkscape-'))
      attributes.style = attributes.style.replace(INKSCAPE_DECLARATION, '').replace(/^;/, '')
    if (!SHAPE.test(name)) return
    const own = settingOf(element, context, survey)
    const setting = { ...own, own }
    if (own.pen.width === 0)
      setting.pen = {
        width: (setting.side ?? 0) * ASSUMED_STROKE,
        miterLimit: 1,
        hasRoundCaps: false,
      }
    if (name === 'polygon' || name === 'polyline') trimPoints(element, setting, rounding)
    else if (name !== 'path') trimCoordinates(element, decimalsOfShape(element, setting, rounding))
    else if (!survey.morphs) trimPath(element, setting, rounding)
  })
}

function trimCoordinates({ attributes }: SvgElement, decimals: number | undefined): void {
  for (const [name, written] of Object.entries(attributes)) {
    if (!COORDINATE.test(name) || !DECIMAL.test(written)) continue
    const value = Number(written)
    // A size of zero would turn the stroke off.
    attributes[name] = shorterOf(
      written,
      String(decimals === undefined ? value : roundTo(value, decimals) || value),
    )
  }
}

/** Rounds what may be rounded, and gives enough decimal places for all of it. */
function round(
  segments: Segment[],
  setting: InlineSetting,
  rounding: Rounding,
): number | undefined {
  if (hangsOnDigits(segments, setting.own)) return undefined
  const accuracy = accuracyOf(boundsOf(segments), setting, rounding)
  // Each `T` mirrors the control point before it, so an error would grow along the path.
  if (accuracy?.tolerance && !segments.some(({ letter }) => letter === 'T' || letter === 't'))
    roundPath(segments, { ...accuracy, longEdge: Infinity }, { smooths: false })
  return accuracy?.allDecimals
}

function trimPath({ attributes }: SvgElement, setting: InlineSetting, rounding: Rounding): void {
  const segments = parsePathData(attributes.d ?? '')
  const decimals = segments?.length ? round(segments, setting, rounding) : undefined
  if (decimals !== undefined)
    attributes.d = shorterOf(attributes.d!, writeSameCommands(segments!, decimals))
}

/** The separators stay, since scripts split the list by them. */
function trimPoints(
  { name, attributes }: SvgElement,
  setting: InlineSetting,
  rounding: Rounding,
): void {
  const list = attributes.points?.trim().replace(/\s+/g, ' ') ?? ''
  const isSeparated = list.split(/ ?, ?| /).every((word) => parseNumbers(word)?.length === 1)
  const segments = isSeparated
    ? parsePathData(`M${list}${name === 'polygon' ? 'z' : ''}`)
    : undefined
  if (!segments || round(segments, setting, rounding) === undefined) return
  const numbers = segments.flatMap(({ points }) => points)
  let index = 0
  attributes.points = list.replace(/[^ ,]+/g, (written) =>
    shorterOf(written, String(numbers[index++])),
  )
}

function shorterOf(written: string, trimmed: string): string {
  return trimmed.length < written.length ? trimmed : written
}
