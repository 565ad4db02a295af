import { isAbsolute, relative, sep } from 'node:path'
import type { Warning } from '@svgbake/svg/problems'

/** Warnings whose cause is the machine or the project's set-up, and so comes up in file after file. */
const COMMON_CAUSE = /^(?:FONT_|GLYPH_|TEXT_|CACHE_)|BROWSER|UNCHECKED/

/** Their messages name characters or words, which differ from file to file while the cause does not. */
const NAMES_WORDS = /^(?:GLYPH_MISSING|TEXT_KEPT)$/

/** A drawing may link to hundreds of pictures on the web, and none of them is fetched. */
const WEB_ADDRESS = /"(?:https?:)?\/\/[^"]*"/

const FILES_NAMED = 3

/** What warnings with one cause have in common, or `undefined` for a warning that is about its file alone. */
export function causeOf({ code, message, remedy, file }: Warning): string | undefined {
  if (file && code === 'BAD_LINK' && WEB_ADDRESS.test(message))
    return message.replace(WEB_ADDRESS, '')
  if (!file || !COMMON_CAUSE.test(code)) return undefined
  const cause = NAMES_WORDS.test(code)
    ? message.replace(/"(?:[^"\\]|\\.)*"|U\+[\dA-F-]+(?:, )?/g, '')
    : message
  return [code, cause, remedy].join('\n')
}

/** One warning for each cause: the first, with the number of files and the first few of them. */
export function groupWarnings(warnings: Warning[], root: string): Warning[] {
  const groups = new Map<string | Warning, Warning[]>()
  for (const warning of warnings) {
    const cause = causeOf(warning) ?? warning
    if (!groups.has(cause)) groups.set(cause, [])
    groups.get(cause)!.push(warning)
  }
  return [...groups.values()].map((group) => summarize(group, root))
}

function summarize(group: Warning[], root: string): Warning {
  // Files are baked in no fixed order.
  const files = [...new Set(group.map(({ file }) => file ?? ''))].sort()
  const first = group.find(({ file = '' }) => file === files[0])!
  if (files.length === 1) {
    const places = new Set(group.map(({ line, column }) => `${line}:${column}`)).size
    return places === 1
      ? first
      : { ...first, message: `${first.message} This holds for ${places} places in the file.` }
  }
  const names = files
    .slice(0, FILES_NAMED)
    .map((file) => (isAbsolute(file) ? relative(root, file) : file).replaceAll(sep, '/'))
  const more = files.length > FILES_NAMED ? ` and ${files.length - FILES_NAMED} more` : ''
  return {
    ...first,
    message: `${first.message} This holds for ${files.length} files: ${names.join(', ')}${more}.`,
  }
}
