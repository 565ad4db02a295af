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
  /** When no family of a `font-family` list is found: fail, use `serif` as a browser would, or keep the text live. */
  missing: 'error' | 'fallback' | 'keep'
  /** The file that records which fonts were used. It applies if it exists. */
  lock: string | false
}
