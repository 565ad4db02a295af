import type { SvgDocument } from '@svgbake/svg'
import { hasElement, rootOf, scopeStyles } from '@svgbake/svg'
import { isScoped, keyOf, makeIdsPrivate } from '../inline/definitions.ts'
import type { Job } from '../job.ts'
import { mayBeInlined } from '../options/usage.ts'

/** Keeps an inlined drawing's styles and definitions from reaching other drawings, and theirs from reaching it. */
export function isolateFromPage(document: SvgDocument, { options }: Job): SvgDocument {
  const root = rootOf(document)
  if (!mayBeInlined(options) || !options.isolate || isScoped(root)) return document
  const key = keyOf(document)
  // Which ids a script asks for is not known.
  if (!hasElement(document, ({ name }) => name === 'script'))
    makeIdsPrivate(document, key, options.keepIds)
  scopeStyles(root, key)
  return document
}
