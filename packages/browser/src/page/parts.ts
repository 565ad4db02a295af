/** Chromium hangs up on a DevTools message of more than 100 MiB, in which a character takes up to six bytes. */
export const PART_LENGTH = 4_000_000

/** A text in parts that each fit a message. There is at least one. */
export function splitIntoParts(text: string): string[] {
  const parts: string[] = []
  let start = 0
  do {
    let end = start + PART_LENGTH
    // Half of a surrogate pair would not survive UTF-8.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--
    parts.push(text.slice(start, end))
    start = end
  } while (start < text.length)
  return parts
}
