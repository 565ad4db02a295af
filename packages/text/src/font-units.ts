import type { Choice } from '@svgbake/fonts'
import { instanceOf } from '@svgbake/fonts/instances'
import * as hb from 'harfbuzzjs'
import { FONT_LENGTH } from './page/properties.ts'

/** In pixels: the size of the font above the root. */
const INITIAL_SIZE = 16

/** The length of each unit that is measured in a font, in pixels (CSS Values 4, section 6.1.1). */
function unitsOf({ data }: Choice): Record<string, number> {
  const { font } = instanceOf(data, {})
  const scale = INITIAL_SIZE / font.face.upem
  const advanceOf = (character: string, otherwise: number): number => {
    const glyph = font.glyph(character.codePointAt(0)!)
    return glyph ? font.glyphHAdvance(glyph) * scale : otherwise
  }
  const { ascender, descender, lineGap } = font.hExtents()
  return {
    ex: font.getMetricPositionWithFallback(hb.MetricsTag.X_HEIGHT) * scale,
    cap: font.getMetricPositionWithFallback(hb.MetricsTag.CAP_HEIGHT) * scale,
    ch: advanceOf('0', INITIAL_SIZE / 2),
    ic: advanceOf('水', INITIAL_SIZE),
    lh: [ascender, -descender, lineGap].reduce((sum, part) => sum + Math.round(part * scale), 0),
  }
}

/**
 * A font size of the root, with its `ex`, `ch` and the like measured in this font and not in the
 * browser's default one.
 */
export function resolveRootSize(declared: string, initialFont: Choice): string {
  const units = unitsOf(initialFont)
  return declared.replace(
    new RegExp(FONT_LENGTH, 'gi'),
    (_, amount: string, unit: string) => `${Number(amount) * units[unit.toLowerCase()]!}px`,
  )
}
