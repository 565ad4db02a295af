import type { Box, SvgDocument, SvgElement } from '@svgbake/svg'
import { findElements, padBox, walk } from '@svgbake/svg'
import { canMove, convertToPath, moveShape, roundShape } from './basic-shapes.ts'
import type { Surroundings, Pen } from './context.ts'
import { hasPaintServer, NO_PEN, penOf, walkInContext } from './context.ts'
import type { Joinable } from './joining.ts'
import { hangsOnDigits } from './fragile-paths.ts'
import { writeJoined } from './joining.ts'
import { decimalsFor } from './numbers.ts'
import type { PreparedPath, Rounding, Setting } from './outlines.ts'
import { accuracyOf, outlineOf, writeOutline } from './outlines.ts'
import type { Segment } from './path-data.ts'
import { parsePathData } from './path-data.ts'
import { boundsOf, transformPath } from './path-geometry.ts'
import { writeSameCommands } from './path-writer.ts'
import { hasOnlyPlainAttributes } from './properties.ts'
import type { Scale } from './scales.ts'
import { isKnown } from './scales.ts'
import { SharedCurves } from './shared-curves.ts'
import type { MarkupSurvey } from './survey.ts'
import { GRAPHIC, SHAPE } from './survey.ts'
import type { Matrix } from './transforms.ts'
import { isTranslation, matrixOf, parseTransform, stretchOf } from './transforms.ts'

/** A path that is this many times as long as its transform has too little to gain from losing it. */
const LONG_PATH = 12

export function settingOf(
  element: SvgElement,
  context: Surroundings,
  survey: MarkupSurvey,
): Setting {
  return {
    side: sideOf(context.scale),
    pen: penOf(context, survey),
    // What is repeated may get any paint.
    usesBox:
      context.boxed || hasPaintServer(context) || (!context.inPlace && survey.hasPaintServers),
    isShownAlone: 'id' in element.attributes && context.inPlace,
  }
}

function sideOf(scale: Scale): number | undefined {
  return isKnown(scale) ? scale.side : undefined
}

/** Whether a shape may become another element, or a part of one. */
function isFree(element: SvgElement, context: Surroundings, pen: Pen): boolean {
  // Firefox gives a stroked path a larger box than the same `rect`, and so a larger CSS shape clip.
  const keepsBox = !context.boxed || pen.width === 0
  return (
    context.known &&
    keepsBox &&
    pen.width < Infinity &&
    element.children.length === 0 &&
    hasOnlyPlainAttributes(element)
  )
}

/** Whether a shape's coordinates may take its transform. A gradient would stay behind. */
export function isMovable(
  element: SvgElement,
  context: Surroundings,
  survey: MarkupSurvey,
): boolean {
  return (
    SHAPE.test(element.name) &&
    isKnown(context.outerScale) &&
    !hasPaintServer(context) &&
    isFree(element, context, penOf(context, survey))
  )
}

function isDrawing({ name }: SvgElement): boolean {
  return GRAPHIC.test(name) && name !== 'g'
}

/** A path that has been read, and is yet to be rounded. */
interface Draft {
  element: SvgElement
  /** `undefined` while they are to be read again. */
  segments: Segment[] | undefined
  /** What its transform was, if the coordinates take that. */
  matrix: Matrix | undefined
  setting: Setting
  mayJoin: boolean
}

/** Segments take many times the memory of their text, so with more path data than this each is read twice. */
const MOST_KEPT_DATA = 1_000_000

function segmentsOf({ element, segments, matrix }: Draft): Segment[] {
  if (segments) return segments
  const read = parsePathData(element.attributes.d!)!
  if (matrix) transformPath(read, matrix)
  return read
}

/**
 * Writes shapes as short paths, and joins paths that are apart. With `movesShapes`, their
 * coordinates may take their transforms.
 */
export function compactShapes(
  document: SvgDocument,
  survey: MarkupSurvey,
  rounding: Rounding,
  { movesShapes }: { movesShapes: boolean },
): void {
  const shapes = findElements(document, isDrawing)
  // Chromium smooths the edges of a rectangle exactly, and those of a path in quarters of a pixel. Where two shapes
  // meet, that changes the seam between them.
  const hasOneShape = shapes.length === 1
  const dataLength = shapes.reduce((sum, { attributes }) => sum + (attributes.d?.length ?? 0), 0)
  const drafts = new Map<SvgElement, Draft>()
  const sharedCurves = new SharedCurves()
  walkInContext(document, survey, (element, context) => {
    if (element.name === 'font') compactFont(element, rounding)
    if (!SHAPE.test(element.name)) return
    const setting = settingOf(element, context, survey)
    const free = isFree(element, context, setting.pen)
    if (free && (element.name !== 'rect' || hasOneShape)) convertToPath(element)
    const moves =
      movesShapes && 'transform' in element.attributes && isMovable(element, context, survey)
    if (element.name !== 'path') {
      if (moves) translateShape(element)
      return roundShape(element, setting, rounding)
    }
    const segments = survey.morphs ? undefined : parsePathData(element.attributes.d ?? '')
    if (!segments?.length) return
    if (hangsOnDigits(segments, setting)) return respell(element, segments)
    const mayJoin = free && !hasPaintServer(context)
    const draft: Draft = { element, segments, matrix: undefined, setting, mayJoin }
    if (moves) applyTransform(draft, context.outerScale.side, rounding)
    sharedCurves.add(segmentsOf(draft), draft.setting.side)
    if (dataLength > MOST_KEPT_DATA) draft.segments = undefined
    drafts.set(element, draft)
  })
  if (drafts.size === 0) return

  function prepare(element: SvgElement): Joinable | undefined {
    const draft = drafts.get(element)
    if (!draft) return undefined
    const { setting, mayJoin } = draft
    const segments = segmentsOf(draft)
    sharedCurves.mark(segments, setting.side)
    const outline = outlineOf(segments, setting, rounding)
    return outline && { outline, ink: mayJoin ? inkOf(outline, setting) : undefined }
  }
  walk(document, (element) => {
    if (element.children.length > 0) writeJoined(element, prepare)
  })
}

/** Only the separators and needless zeros go, so that a renderer reads the very same numbers. */
function respell({ attributes }: SvgElement, segments: Segment[]): void {
  const { x, y, width, height } = boundsOf(segments)
  const decimals = decimalsFor(Math.max(Math.abs(x) + width, Math.abs(y) + height) * 1e-12)
  attributes.d = writeSameCommands(segments, decimals)
}

/** Moves a path's transform into its coordinates, if it is a translation or that is shorter. */
function applyTransform(draft: Draft, outerSide: number, rounding: Rounding): void {
  const { d = '', transform = '' } = draft.element.attributes
  const functions = parseTransform(transform)
  if (!functions) return
  const matrix = matrixOf(functions)
  const setting = { ...draft.setting, side: outerSide }
  const lengthWith = (applied: Matrix | undefined, within: Setting): number => {
    const segments = parsePathData(d)!
    const outline =
      !applied || transformPath(segments, applied)
        ? outlineOf(segments, within, rounding)
        : undefined
    return outline ? writeOutline(outline).length : Infinity
  }
  if (!isTranslation(matrix)) {
    // A stroke scales and turns with its transform.
    if (setting.pen.width > 0 || stretchOf(matrix).least === 0) return
    if (d.length > LONG_PATH * transform.length) return
    if (
      lengthWith(matrix, setting) >=
      lengthWith(undefined, draft.setting) + ` transform="${transform}"`.length
    )
      return
  }
  const moved = parsePathData(d)!
  if (!transformPath(moved, matrix) || !accuracyOf(boundsOf(moved), setting, rounding)) return
  draft.segments = moved
  draft.matrix = matrix
  draft.setting = setting
  delete draft.element.attributes.transform
}

/** A box around the ink, with a margin so that joined paths share no pixel. */
function inkOf({ bounds }: PreparedPath, { pen, side }: Setting): Box {
  const reach = (pen.width / 2) * Math.max(pen.miterLimit, pen.hasRoundCaps ? 1 : Math.SQRT2)
  return padBox(bounds, reach + (side ?? Math.max(bounds.width, bounds.height)) / 1000)
}

function translateShape(element: SvgElement): void {
  const transform = parseTransform(element.attributes.transform!)
  const matrix = transform && matrixOf(transform)
  if (!matrix || !isTranslation(matrix) || !canMove(element)) return
  moveShape(element, matrix[4], matrix[5])
  delete element.attributes.transform
}

/** Each glyph of an SVG font is a drawing of one em. Font tools read them too, so their curves stay what they are. */
function compactFont(font: SvgElement, rounding: Rounding): void {
  const [face] = findElements(font, ({ name }) => name === 'font-face')
  const em = Number(face?.attributes['units-per-em'] ?? 1000)
  if (!(em > 0)) return
  const setting = {
    side: em,
    pen: NO_PEN,
    usesBox: false,
    isShownAlone: false,
    keepsSegments: true,
  }
  for (const glyph of findElements(font, ({ name }) => name.endsWith('glyph'))) {
    const segments = parsePathData(glyph.attributes.d ?? '')
    const outline = segments?.length ? outlineOf(segments, setting, rounding) : undefined
    if (outline) glyph.attributes.d = writeOutline(outline)
  }
}
