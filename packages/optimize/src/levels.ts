import type { SvgDocument } from '@svgbake/svg'
import { clone } from '@svgbake/svg'
import { removeEditorData, removeLayout, removeUnusedPrefixes } from './clutter.ts'
import { trimDigits } from './digits.ts'
import { tidyIds } from './editor-ids.ts'
import { flattenGroups } from './groups.ts'
import type { ShrinkOptions } from './options.ts'
import { compactShapes } from './shapes.ts'
import type { Survey } from './survey.ts'
import { surveyOf } from './survey.ts'
import { shortenValues } from './values.ts'

/** From the smallest result to the most cautious. Each level does all that the later ones do. */
export const LEVELS = ['coarse', 'fine', 'spelling', 'layout'] as const

export type Level = (typeof LEVELS)[number]

/** The largest rounding step, as a share of the drawing's side. A coarse one can open a seam between two shapes. */
const RESOLUTIONS = { coarse: 1e-4, fine: 1e-5 }

/** A smaller copy of the document. */
export function shrink(
  source: SvgDocument,
  survey: Survey,
  level: Level,
  options: ShrinkOptions,
): SvgDocument {
  const { precision, elements, id, keepIds } = options
  const document = clone(source)
  removeLayout(document, options)
  if (level === 'layout' || survey.opaque) return document
  removeEditorData(document, survey, options)
  if (options.inline) {
    // A page may zoom in on any part, so its drawings are never rounded coarsely.
    if (level !== 'spelling')
      trimDigits(document, surveyOf(document, keepIds), RESOLUTIONS.fine, precision)
    removeUnusedPrefixes(document)
    return document
  }
  tidyIds(document, survey, [
    ...(Array.isArray(elements) ? elements : []),
    ...(id ? [id] : []),
    ...keepIds,
  ])
  // Ids have new names, and definitions have gone.
  const rest = surveyOf(document, keepIds)
  shortenValues(document, rest)
  if (level !== 'spelling') {
    if (!rest.dynamic) flattenGroups(document)
    compactShapes(document, rest, RESOLUTIONS[level], precision)
    // Joining paths may have left a group with one child.
    if (!rest.dynamic) flattenGroups(document)
  }
  removeUnusedPrefixes(document)
  return document
}
