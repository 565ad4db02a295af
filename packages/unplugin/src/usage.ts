// How a page uses a drawing, as far as an import and the host's set-up tell.

/** `both` where it is not known. */
export type Usage = 'image' | 'inline' | 'both'

const INLINE_WORD = /^(?:raw|react|component)$/
/** They say nothing of the use: Vite's own marks, and a version. */
const NEUTRAL_WORD = /^(?:import|v|t)$/

/** By the words of a query that are not options. Without any, the host decides. */
export function usageOfQuery(form: string | undefined, words: string[]): Usage | undefined {
  if (form) return form === 'raw' ? 'inline' : 'image'
  if (words.some((word) => INLINE_WORD.test(word))) return 'inline'
  return words.every((word) => NEUTRAL_WORD.test(word)) ? undefined : 'both'
}

const URL_IN_CODE = /data:image\/svg|VITE_ASSET|_FILE_URL_|\bdefault\s+["'`][^<]*\.svg/i
const MARKUP_IN_CODE = /(?<!data:image\/svg\S*)<svg\b|["'`]svg["'`]/

/** By the JavaScript that the host and its plugins have made of a file. */
export function usageOfCode(code: string): Usage {
  const isMarkup = MARKUP_IN_CODE.test(code)
  // Markup may hold the data URI of an image in it.
  const isUrl = URL_IN_CODE.test(code.replace(/href[\\"'\s:=]+data:/gi, ''))
  if (isMarkup === isUrl) return 'both'
  return isMarkup ? 'inline' : 'image'
}

const URL_LOADER = /[\\/](?:file-loader|url-loader|svg-url-loader|next-image-loader)[\\/]/
const MARKUP_LOADER =
  /[\\/](?:@svgr|raw-loader|html-loader|svg-inline-loader|vue-svg-loader|react-svg-loader|svg-react-loader|svg-sprite-loader)[\\/]/
/** They give what they were given: SVG, or JavaScript. */
const NEUTRAL_LOADER = /[\\/](?:svgo-loader|babel-loader|swc-loader|thread-loader)[\\/]/

/** By a webpack module's type, and the paths of the app's loaders for it. */
export function usageOfRule(type: string | undefined, loaders: string[]): Usage {
  if (type === 'asset/source') return 'inline'
  if (type === 'asset/bytes') return 'both'
  if (type?.startsWith('asset')) return 'image'
  const deciding = loaders.filter((path) => !NEUTRAL_LOADER.test(path))
  // What no loader makes a module of becomes a URL.
  if (deciding.length === 0) return type ? 'image' : 'both'
  if (deciding.every((path) => URL_LOADER.test(path))) return 'image'
  return deciding.every((path) => MARKUP_LOADER.test(path)) ? 'inline' : 'both'
}

/** By the name of a loader in esbuild, or of a module type in Rolldown. */
export function usageOfType(type: string | undefined): Usage | undefined {
  if (type === undefined) return undefined
  if (type === 'text') return 'inline'
  return /^(?:file|asset|copy|dataurl)$/.test(type) ? 'image' : 'both'
}
