import { textOrEmpty } from './paths.ts'
import type { Request } from './request.ts'

/** As in `${address}#id` and `address + '#id'`. */
const ADDED_FRAGMENT = /(?:\$\{[^{}]*\}|\+\s*['"`])#([^\s'"`)]*)/g

/** The request, with the ids that the importing module may add to the drawing's address as a fragment. */
export function withAddedFragments(request: Request, importer: string): Request {
  if (request.isFolder || request.usage === 'inline') return request
  const code = textOrEmpty(importer.replace(/\?.*/, ''))
  const fragments = [...code.matchAll(ADDED_FRAGMENT)].map(([, fragment]) => fragment!)
  if (fragments.length === 0) return request
  const isComputed = fragments.some((fragment) => fragment === '' || fragment.includes('${'))
  const ids = idsIn(textOrEmpty(request.path)).filter((id) => isComputed || fragments.includes(id))
  const views = fragments.filter((fragment) => fragment.startsWith('svgView('))
  const mayBeNamed = [...ids, ...views]
  return mayBeNamed.length > 0 ? { ...request, mayBeNamed } : request
}

/** Read as text, since a warm build loads no parser. */
export function idsIn(markup: string): string[] {
  return [...markup.matchAll(/\sid\s*=\s*["']([^"']+)/g)].map(([, id]) => id!)
}
