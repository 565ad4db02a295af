import type { Position } from '@svgbake/svg/problems'

export interface Finding extends Partial<Position> {
  kind: 'structure' | 'metadata' | 'security' | 'syntax' | 'card'
  message: string
}

export interface Validation {
  valid: boolean
  /**
   * For an animation: 0 valid, 1 structure, 2 metadata, 3 security, 4 not XML. For a card: 0 valid,
   * 1 invalid, 2 not YAML.
   */
  exitCode: number
  /** Of a valid animation. */
  conformance?: 'Basic' | 'Full'
  errors: Finding[]
  warnings: Finding[]
}
