/** More texts than this are a drawing's own, and not the few names and colours that every drawing has. */
const MOST_TEXTS = 2000
const LONGEST_TEXT = 96

/** A function of short texts that keeps its answers. Looking one up costs a fraction of trying a pattern. */
export function remembering<T>(answer: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>()
  return (text) => {
    if (text.length > LONGEST_TEXT) return answer(text)
    let known = answers.get(text)
    if (known === undefined) {
      if (answers.size >= MOST_TEXTS) answers.clear()
      // A slice of a file would keep the whole file in memory.
      const copy = Buffer.from(text, 'utf16le').toString('utf16le')
      answers.set(copy, (known = answer(copy)))
    }
    return known
  }
}

/** A test for the names that match a pattern. */
export function namesLike(pattern: RegExp): { test: (name: string) => boolean } {
  return { test: remembering((name) => pattern.test(name)) }
}
