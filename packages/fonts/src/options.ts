/** A family that draws what the asked ones cannot: any character, or those of a CSS `unicode-range`. */
export type FallbackFont = string | { family: string; unicodeRange?: string }

export interface FontOptions {
  /** Folders of font files. */
  dirs: string[]
  /** Whether the machine's own fonts count. */
  system: boolean
  /** `{ asked: used }` family names. */
  aliases: Record<string, string>
  /** Families for the characters that the asked ones lack, in order. */
  fallback: FallbackFont[]
  /**
   * When the first family of a `font-family` list is missing: `keep` leaves the text live, `fallback` takes the next
   * family, and `error` is as `keep`, but fails if no family of the list exists, or no font has a character.
   */
  missing: 'error' | 'fallback' | 'keep'
  /** The file that records which fonts were used. It applies if it exists. */
  lock: string | false
}
