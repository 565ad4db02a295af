import type { BakeOptions } from '@svgbake/core'
import { optionsFromText, TEXT_OPTIONS } from '@svgbake/core'
import { suggestion } from '@svgbake/core/options/kinds'
import { unknownOption } from '@svgbake/core/options/layers'

/** An import of a drawing or a folder of frames, taken apart. */
export interface Request {
  path: string
  isFolder: boolean
  /** What the import gives: the host's own asset, or one of our modules. */
  gives: 'asset' | 'bbox' | 'meta'
  options: BakeOptions
  /** `?bake=false`. */
  leftAlone: boolean
  /** Whether the query has one of our keys. */
  hasOurQuery: boolean
  /** The rest of the query, for the host and other plugins: `?raw`, `?react`, or nothing. */
  hostQuery: string
}

export const REQUEST_PATTERN = /^[^?]*\.(?:svgz?|frames)(?:\?|$)/i

const OUR_KEYS = ['bake', 'bbox', 'meta', ...TEXT_OPTIONS.map(option => option.key)]
const HOST_KEYS = ['raw', 'url', 'inline', 'no-inline', 'import', 'react', 'component', 't', 'v']

export function parseRequest(id: string): Request {
  const [path = '', search = ''] = id.split(/\?(.*)/)
  const query = new URLSearchParams(search)
  const foreign = search.split('&').filter(part => part && !OUR_KEYS.includes(keyOf(part)))
  // Another plugin may own a key, so only one that is close to ours is taken for a slip.
  for (const key of foreign.map(keyOf).filter(key => key.length > 3 && !HOST_KEYS.includes(key))) {
    const remedy = suggestion(key, OUR_KEYS)
    if (remedy) throw unknownOption(key, remedy)
  }
  return {
    path,
    isFolder: /\.frames$/i.test(path),
    gives: query.has('bbox') ? 'bbox' : query.has('meta') ? 'meta' : 'asset',
    options: optionsFromText(query),
    leftAlone: query.get('bake') === 'false',
    hasOurQuery: OUR_KEYS.some(key => query.has(key)),
    hostQuery: foreign.length > 0 ? `?${foreign.join('&')}` : '',
  }
}

function keyOf(part: string): string {
  return part.replace(/=.*/, '')
}
