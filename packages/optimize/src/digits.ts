import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { parseNumbers } from '@svgbake/svg'
import { strokeWidthOf, walkInContext } from './context.ts'
import { parsePathData } from './path-data.ts'
import { boundsOf, roundPath, roundTo } from './path-geometry.ts'
import { writeSameCommands } from './path-writer.ts'
import { decimalsFor, FAR } from './shapes.ts'
import type { Survey } from './survey.ts'
import { SHAPE } from './survey.ts'

const COORDINATE = /^(?:[cr]?[xy]|[xy][12]|r|width|height)$/
const DECIMAL = /^-?\d*\.\d+$/
const INKSCAPE_DECLARATION = /(?:^|;)\s*-inkscape-[\w-]+\s*:(?:'[^']*'|[^;'"])*(?=;|$)/g

/**
 * All that is done to the shapes of a drawing that a page may hold: coordinates lose the digits that no screen shows.
 * Every other value stays to the letter, since a page may select by it (`[opacity="0.2"]`) or replace it as text.
 */
export function trimDigits(
  document: SvgDocument,
  survey: Survey,
  resolution: number,
  precision: number | undefined,
): void {
  walkInContext(document, survey, (element, context) => {
    const { name, attributes } = element
    if (attributes.style?.includes('-inkscape-'))
      attributes.style = attributes.style.replace(INKSCAPE_DECLARATION, '').replace(/^;/, '')
    if (!SHAPE.test(name)) return
    const strokeWidth = strokeWidthOf(element, context, survey)
    const side = strokeWidth < Infinity ? context.side : undefined
    const decimals = precision ?? (side ? decimalsFor(side * resolution) : undefined)
    if (name !== 'path') trimCoordinates(element, decimals)
    else if (!survey.morphs) trimPath(element, decimals, context.side, strokeWidth)
  })
}

function trimCoordinates({ attributes }: SvgElement, decimals: number | undefined): void {
  // A size of zero would turn the stroke off.
  const trim = (value: number): number =>
    decimals === undefined ? value : roundTo(value, decimals) || value
  for (const [name, written] of Object.entries(attributes)) {
    const isNumber = COORDINATE.test(name) && DECIMAL.test(written)
    if (isNumber) attributes[name] = shorterOf(written, String(trim(Number(written))))
    if (name === 'points' && parseNumbers(written))
      attributes.points = written
        .trim()
        .replace(/\s+/g, ' ')
        .replace(/(?<![^ ,])-?\d*\.\d+(?![^ ,])/g, (number) =>
          shorterOf(number, String(trim(Number(number)))),
        )
  }
}

function trimPath(
  { attributes }: SvgElement,
  decimals: number | undefined,
  side: number | undefined,
  strokeWidth: number,
): void {
  const segments = parsePathData(attributes.d ?? '')
  if (!segments?.length) return
  const { x, y, width, height } = boundsOf(segments)
  const size = Math.max(width, height)
  if (
    !(size > 1e-9 && size < 1e9) ||
    Math.max(Math.abs(x), Math.abs(y)) > FAR * (side ?? 10 * size)
  )
    return
  const exact = decimalsFor(size * 1e-8)
  // The page may give any path a stroke, whose caps and joins the short legs turn.
  const assumedWidth = strokeWidth > 0 && strokeWidth < Infinity ? strokeWidth : Number.MIN_VALUE
  if (decimals !== undefined) roundPath(segments, Math.min(decimals, exact), assumedWidth)
  attributes.d = shorterOf(attributes.d!, writeSameCommands(segments, exact))
}

function shorterOf(written: string, trimmed: string): string {
  return trimmed.length < written.length ? trimmed : written
}
