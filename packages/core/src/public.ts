import type { Config } from './options/types.ts'

export type { TextForm } from './baked.ts'
export type { Baker, BakeResult, MeasureResult } from './baker.ts'
export { createBaker } from './baker.ts'
export type { FontAnalysis } from './fonts/analysis.ts'
export type { FontUse } from '@svgbake/fonts'
export type { AssembleResult, FrameBoxes } from './frames/assemble.ts'
export type { BakeOptions, Config, Options, Override } from './options/types.ts'
export type { Input } from './session.ts'
export type { SpriteResult, SpriteSymbol } from './sprites/sprite.ts'
export type { Boxes } from './steps/measure.ts'
export type { Box } from '@svgbake/svg'
export type { Note, Problem, Warning } from '@svgbake/svg/problems'
export { SvgbakeError } from '@svgbake/svg/problems'

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}
