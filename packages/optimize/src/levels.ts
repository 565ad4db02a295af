import type { SvgDocument } from '@svgbake/svg'
import { clone, hasElement, rootOf, walk } from '@svgbake/svg'
import { removeEditorData, removeLayout, removeUnusedPrefixes } from './clutter.ts'
import { tidyDefinitions } from './definitions.ts'
import { trimDigits } from './digits.ts'
import { flattenGroups, sharePaint } from './groups.ts'
import { decimalsFor } from './numbers.ts'
import type { ShrinkOptions } from './options.ts'
import type { Rounding } from './outlines.ts'
import { compactTransforms, handDownTranslations, isMoved, isMovedGroup } from './placing.ts'
import { compactShapes } from './shapes.ts'
import type { MarkupSurvey } from './survey.ts'
import { mapReferences } from './survey.ts'
import { shortenValues } from './values.ts'

/** From the smallest result to the most cautious. Each level does all that the later ones do. */
export type Level = 'rough' | 'coarse' | 'fine' | 'spelling' | 'layout'

/**
 * From `coarse` on, no outline moves by more than twice the resolution, which proves the picture of
 * a document whose survey is `plain`. `rough` always needs a check. The step of `coarse` is finer,
 * since rounding moves whole edges, and opens or closes the seams along them.
 */
const GRAINS = {
  rough: { resolution: 4e-4, step: 4e-4 },
  coarse: { resolution: 1e-4, step: 5e-5 },
  fine: { resolution: 1e-5, step: 1e-5 },
}

/** A smaller copy of the document. */
export function shrink(
  source: SvgDocument,
  survey: MarkupSurvey,
  level: Level,
  options: ShrinkOptions,
): SvgDocument {
  const { precision, keepIds } = options
  const document = clone(source)
  removeLayout(document, options)
  if (level === 'layout' || survey.opaque) return document
  removeEditorData(document, survey, options)
  // The survey's references are to the elements of the source.
  const resurvey = (): MarkupSurvey =>
    survey.references.size === 0 && !survey.hasImages
      ? survey
      : { ...survey, references: mapReferences(document, keepIds) }
  if (options.inline) {
    // A page may zoom in on any part, so its drawings are never rounded coarsely.
    if (level !== 'spelling') trimDigits(document, resurvey(), { precision, ...GRAINS.fine })
  } else {
    tidyDefinitions(document, survey, options)
    shortenValues(document, resurvey())
    if (level !== 'spelling')
      compact(document, survey, resurvey, { precision, ...GRAINS[level] }, options)
  }
  removeUnusedPrefixes(document)
  return document
}

function compact(
  document: SvgDocument,
  survey: MarkupSurvey,
  resurvey: () => MarkupSurvey,
  rounding: Rounding,
  { standsAlone = false }: ShrinkOptions,
): void {
  const isStatic = !survey.dynamic
  if (isStatic) flattenGroups(document)
  if (isStatic && standsAlone && hasElement(document, isMovedGroup)) {
    handDownTranslations(document, resurvey())
    flattenGroups(document)
  }
  compactShapes(document, resurvey(), rounding, { movesShapes: standsAlone })
  if (!isStatic) return
  // Joining paths may have left a group with one child.
  flattenGroups(document)
  if (hasElement(document, isMoved)) compactTransforms(document, resurvey(), rounding)
  sharePaint(rootOf(document), { wraps: standsAlone })
}

/**
 * About how many bytes `rough` saves on a document that is `coarse`: one for each number with a
 * decimal place to lose.
 */
export function estimateRoughSaving(coarse: SvgDocument, { viewport }: MarkupSurvey): number {
  const side = viewport ? Math.sqrt(viewport.width * viewport.height) : 0
  const decimals = decimalsFor(side * GRAINS.coarse.step)
  if (decimalsFor(side * GRAINS.rough.step) === decimals) return 0
  const longNumber = new RegExp(String.raw`\.\d{${decimals}}(?!\d)`, 'g')
  let saving = 0
  walk(coarse, ({ name, attributes }) => {
    if (name === 'path') saving += attributes.d?.match(longNumber)?.length ?? 0
  })
  return saving
}
