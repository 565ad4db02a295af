import type { SvgDocument } from '@svgbake/svg'
import type { Warning } from '@svgbake/svg/problems'
import type { Job } from '../job.ts'
import { withoutBrowser } from '../without-browser.ts'
import { findShownKeys, hasSameAlpha } from './checks.ts'
import type { Paintwork } from './paintwork.ts'
import { findPaintwork, repaint } from './paintwork.ts'
import type { Colour } from './palette.ts'
import { BLACK, CURRENT_COLOR, withAlpha } from './palette.ts'
import type { Site } from './spellings.ts'

/** What takes a colour's place: `target`, at the opacity `alpha`. */
interface Change {
  target: string
  alpha: number
}

type Plan = (colour: Colour, site: Site) => Change | undefined

const COLOURS_LISTED = 8
/** Stands for a colour that only the page knows. A luminance mask that took it would show. */
const STAND_IN = '#808080'

const NOT_FOR_SMIL = /var\(|\(.*currentcolor/i
const ANIMATION_KEPT: Warning = {
  code: 'COLOR_IN_ANIMATION',
  message: 'A SMIL animation keeps its colours, because it cannot take var() or a mixed colour.',
  remedy: 'Give a fixed colour, or animate with CSS.',
}

const WITHOUT_FALLBACK = /var\([^,)]*\)/i
const VARIABLE_UNSET: Warning = {
  code: 'COLOR_NEEDS_PAGE',
  message:
    "An image sees none of the page's variables, so a fill in var() is black, and a stroke is gone.",
  remedy: 'Inline the file with ?raw, or give a fallback: var(--brand, teal).',
}

/** Repaints a drawing of one colour. */
export async function applyColor(
  document: SvgDocument,
  target: string,
  job: Job,
): Promise<SvgDocument> {
  const paintwork = await findPaintwork(document, [target], job.browser)
  const keys = await findShownKeys(paintwork, COLOURS_LISTED + 1, job)
  // With no page around it, currentColor is black.
  const distinct = keys.filter((key) => key !== CURRENT_COLOR || !keys.includes(BLACK))
  const [image] = paintwork.images
  if (distinct.length > 1 || image) {
    warnOfColours(keys, paintwork, job)
    return document
  }
  // Any `color` in the file would keep the page's from reaching currentColor.
  const plan: Plan = ({ key, alpha }, { property }) =>
    keys.includes(key) || property === 'color' ? { target, alpha } : undefined
  return applyPlan(document, paintwork, plan, job)
}

/** Replaces colours, all at once, so that two can swap. */
export async function applyColors(
  document: SvgDocument,
  targets: Record<string, string>,
  job: Job,
): Promise<SvgDocument> {
  const paintwork = await findPaintwork(document, Object.entries(targets).flat(), job.browser)
  const rows = Object.entries(targets).map(([spelling, target]) => ({
    from: paintwork.palette.get(spelling),
    target,
  }))
  if (!rows.some(({ from }) => from && paintwork.keys.includes(from.key))) return document

  const [image] = paintwork.images
  if (image) {
    job.note({
      code: 'COLORS_IN_IMAGE',
      message: `The colours inside <${image.name}> stay as they are.`,
      remedy: 'To map them too, replace it with shapes.',
      ...image.position,
    })
  }
  const bringsCurrentColor =
    !paintwork.usesCurrentColor && rows.some(({ target }) => /currentcolor/i.test(target))
  const plan: Plan = ({ key, alpha }, { property }) => {
    // Inkscape writes a `color` that nothing uses. It would keep the page's from reaching currentColor.
    if (property === 'color' && bringsCurrentColor) return { target: CURRENT_COLOR, alpha: 1 }
    const matches = rows.filter(({ from }) => from?.key === key)
    const exact = matches.findLast(({ from }) => Math.abs(from!.alpha - alpha) < 1 / 255)
    if (exact) return { target: exact.target, alpha: 1 }
    const opaque = matches.findLast(({ from }) => from!.alpha === 1)
    return opaque && { target: opaque.target, alpha }
  }
  return applyPlan(document, paintwork, plan, job)
}

async function applyPlan(
  document: SvgDocument,
  paintwork: Paintwork,
  plan: Plan,
  job: Job,
): Promise<SvgDocument> {
  if (!(await keepsAlpha(document, paintwork, plan, job))) {
    job.warn({
      code: 'COLOR_REJECTED',
      message: 'The colours stay, because repainting would change what is transparent.',
      remedy: 'A filter or a mask reads the colours of the shapes. Repaint the file in an editor.',
    })
    return document
  }
  const warnings = new Set<Warning>()
  const repainted = repaint(paintwork, (colour, site) => {
    const change = plan(colour, site)
    if (!change) return undefined
    const text = withAlpha(change.target, change.alpha, paintwork.palette)
    if (site.inAnimation && NOT_FOR_SMIL.test(text)) {
      warnings.add(ANIMATION_KEPT)
      return undefined
    }
    if (job.options.usage === 'image' && WITHOUT_FALLBACK.test(text)) warnings.add(VARIABLE_UNSET)
    return text
  })
  for (const warning of warnings) job.warn(warning)
  return repainted
}

/** Tried with opaque colours, since a change of opacity that a target asks for is no fault. */
async function keepsAlpha(
  document: SvgDocument,
  paintwork: Paintwork,
  plan: Plan,
  job: Job,
): Promise<boolean> {
  const { palette } = paintwork
  const trial = repaint(paintwork, (colour, site) => {
    const change = plan(colour, site)
    if (!change || colour.key.includes('var(')) return undefined
    const key = palette.get(change.target)?.key
    return withAlpha(key?.startsWith('#') ? key : STAND_IN, colour.alpha, palette)
  })
  const isSame = await hasSameAlpha(document, trial, job).catch(withoutBrowser(undefined))
  if (isSame !== undefined) return isSame
  job.skipCache()
  job.warn({
    code: 'COLOR_UNCHECKED',
    message: 'There is no browser to check that repainting changes the colours alone.',
    remedy: 'Run `svgbake doctor` to see why.',
  })
  return true
}

function warnOfColours(keys: string[], { images }: Paintwork, job: Job): void {
  const listed = keys.slice(0, COLOURS_LISTED)
  if (keys.length > COLOURS_LISTED) listed.push('more')
  if (images[0]) listed.push(`those of its <${images[0].name}>`)
  job.warn({
    code: 'SEVERAL_COLORS',
    message: `color is for a drawing of one colour, so this one is left as it is. Its colours are ${new Intl.ListFormat('en-GB').format(listed)}.`,
    remedy: 'Map each with the colors option, or leave color out for this file.',
  })
}
