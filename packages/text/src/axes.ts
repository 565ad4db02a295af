import type { Face, Range } from '@svgbake/fonts'
import { parseSettings } from './features.ts'
import type { Style } from './page/properties.ts'

export function clamp(value: number, [low, high]: Range): number {
  return Math.min(Math.max(value, low), high)
}

/** Where a style puts the axes of a variable font. `size` is its optical size, unless the style turns that off. */
export function axesOf(style: Style, face: Face, size: number): Record<string, number> {
  const settings = `${face.descriptors?.['font-variation-settings'] ?? ''},${style['font-variation-settings']}`
  return {
    wght: clamp(Number(style['font-weight']), face.weight),
    wdth: clamp(Number.parseFloat(style['font-stretch']), face.stretch),
    ...(style['font-optical-sizing'] === 'auto' && { opsz: size }),
    ...Object.fromEntries(parseSettings(settings)),
  }
}
