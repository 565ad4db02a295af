import type { SvgElement } from '@svgbake/svg'
import { ANIMATION, findElements, hasElement, textOf, writeSvg } from '@svgbake/svg'
import type { Warning } from '@svgbake/svg/problems'

interface Limit {
  feature: string
  engines: string
  elements: RegExp
}

/** What an engine does not draw through `<use href="sheet.svg#id">`. tests/engines/sprites.test.ts tries each. */
const OUTSIDE_USE_LIMITS: Limit[] = [
  { feature: 'gradients', engines: 'Safari', elements: /^(?:linear|radial)Gradient$/ },
  { feature: 'patterns', engines: 'Safari', elements: /^pattern$/ },
  { feature: 'clips', engines: 'Safari', elements: /^clipPath$/ },
  { feature: 'masks', engines: 'Safari', elements: /^mask$/ },
  { feature: 'filters', engines: 'Safari', elements: /^filter$/ },
  { feature: 'markers', engines: 'Safari', elements: /^marker$/ },
  { feature: 'text on a path', engines: 'Safari', elements: /^textPath$/ },
  { feature: 'style sheets', engines: 'Firefox and Safari', elements: /^style$/ },
  { feature: 'SMIL animations', engines: 'all browsers', elements: ANIMATION },
]

const list = new Intl.ListFormat('en-GB')

/** The features of a symbol and its definitions that some engine leaves out when the sheet is another file. */
export function findOutsideUseLimits(elements: SvgElement[]): Limit[] {
  const limits = OUTSIDE_USE_LIMITS.filter((limit) =>
    elements.some(({ name }) => limit.elements.test(name)),
  )
  const fonts = { feature: 'embedded fonts', engines: 'all browsers', elements: /^style$/ }
  const hasFonts = sheetsOf(elements).some((css) => /@font-face/i.test(css))
  return hasFonts ? [...limits, fonts] : limits
}

export function describeOutsideUseLimits(limits: Limit[]): Warning {
  const losses = [...new Set(limits.map(({ engines }) => engines))].map((engines) => {
    const features = limits.filter((limit) => limit.engines === engines)
    return `its ${list.format(features.map(({ feature }) => feature))} in ${engines}`
  })
  return {
    code: 'SYMBOL_NEEDS_INLINE',
    message: `With <use> and the sheet as a file, this symbol loses ${losses.join(', and ')}.`,
    remedy:
      "Inline the sheet with ?raw (in the CLI, --usage inline), or show the symbol's src in an <img>.",
  }
}

/** What differs from the file wherever the sheet is. */
export function findLimitsOfAnySheet(elements: SvgElement[]): Warning[] {
  const warnings: Warning[] = []
  const server = elements.find(usesPageColour)
  if (server) {
    warnings.push({
      code: 'SYMBOL_COLOR_FIXED',
      message: `In a <${server.name}>, currentColor is the colour around the sheet, and not that of the <use>.`,
      remedy: 'Paint the shape itself with currentColor, and fade it with a mask if need be.',
      ...server.position,
    })
  }
  if (sheetsOf(elements).some((css) => /@keyframes/i.test(css))) {
    warnings.push({
      code: 'SYMBOL_NOT_ANIMATED',
      message: 'Safari plays no CSS animation inside a symbol.',
      remedy: 'Animate the <svg> around the <use> from the page, or import this file by itself.',
    })
  }
  return warnings
}

function usesPageColour(element: SvgElement): boolean {
  if (!/Gradient$|^(?:pattern|marker|filter)$/.test(element.name)) return false
  const setsColour = (each: SvgElement): boolean => 'color' in each.attributes
  if (setsColour(element) || hasElement(element, setsColour)) return false
  return /currentcolor/i.test(writeSvg(element))
}

function sheetsOf(elements: SvgElement[]): string[] {
  return elements.filter(({ name }) => name === 'style').map(textOf)
}

/** A symbol, its definitions, and all that they hold. */
export function elementsOf(parts: SvgElement[]): SvgElement[] {
  return parts.flatMap((part) => [part, ...findElements(part)])
}
