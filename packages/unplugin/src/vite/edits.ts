export interface Edit {
  start: number
  end: number
  /** Without one, the range stays. */
  text: string | undefined
}

/** The edited code with its source map, or nothing if nothing changes. */
export async function applyEdits(
  code: string,
  id: string,
  pending: Promise<Edit>[],
): Promise<{ code: string; map: string } | undefined> {
  const edits = (await Promise.all(pending)).filter(({ text }) => text !== undefined)
  if (edits.length === 0) return undefined
  const { default: MagicString } = await import('magic-string')
  const edited = new MagicString(code)
  for (const { start, end, text } of edits) edited.update(start, end, text!)
  return {
    code: edited.toString(),
    map: edited.generateMap({ source: id, includeContent: true, hires: 'boundary' }).toString(),
  }
}
