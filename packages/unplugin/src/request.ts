import type { BakeOptions } from '@svgbake/core'
import { isSpriteFolder, optionsFromText, TEXT_OPTIONS } from '@svgbake/core'
import { suggestion } from '@svgbake/core/options/kinds'
import { unknownOption } from '@svgbake/core/options/layers'
import type { Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import { distance } from 'fastest-levenshtein'
import type { Usage } from './usage.ts'
import { usageOfQuery } from './usage.ts'

/** The words of a query that decide what an import gives, the strongest first. */
export const FORMS = ['bbox', 'meta', 'symbols', 'raw', 'no-inline', 'inline', 'url'] as const

export type Form = (typeof FORMS)[number]

/** An import of a drawing, a folder of frames or a sprite folder, taken apart. */
export interface Request {
  path: string
  isFolder: boolean
  /** Without one, the import gives what the host and its other plugins make of an SVG file. */
  form: Form | undefined
  /** What the query tells of the use. Without it, the host's rules decide. */
  usage: Usage | undefined
  options: BakeOptions
  /** `?bake=false`. */
  leftAlone: boolean
  /** Whether the query has one of our keys. */
  hasOurQuery: boolean
  /** The parts of the query that decide the drawing, such as `viewBox=crop`. */
  ourQuery: string[]
  /** The rest of the query, for the host and other plugins: `?raw`, `?react`, or nothing. */
  hostQuery: string
  /** With its `#`, or empty. */
  fragment: string
  /** The ids that a fragment may name which the host hides, or which a script adds. */
  mayBeNamed?: string[]
}

/** Written so that the engines of esbuild and Rolldown read it too. */
export const REQUEST_PATTERN = /^([^?]*\.(?:svgz?|frames|sprite))(\?[^#]*)?(#[^/]*)?$/i

export const FOLDER_NAME = /\.(?:frames|sprite)$/i

const DRAWING_KEYS = ['bake', ...TEXT_OPTIONS.map((option) => option.key)]
const OUR_KEYS = ['bbox', 'meta', ...DRAWING_KEYS]
export const COMPONENT_WORDS = ['react', 'component']
const COMPONENT_WORD = wordIn(COMPONENT_WORDS)
const HOST_KEYS = [...FORMS, 'import', ...COMPONENT_WORDS]

/** Finds any of these words among a query's keys. */
export function wordIn(words: readonly string[]): RegExp {
  return new RegExp(`[?&](${words.join('|')})(?:[&=]|$)`)
}

export function parseRequest(id: string): Request {
  const [, path = id, search = '', fragment = ''] = REQUEST_PATTERN.exec(id) ?? []
  return requestFor(path, search, fragment)
}

export function requestFor(
  path: string,
  search: string,
  fragment = '',
  isFolder = FOLDER_NAME.test(path),
): Request {
  const query = new URLSearchParams(search)
  const parts = search.slice(1).split('&').filter(Boolean)
  const foreign = parts.filter((part) => !OUR_KEYS.includes(keyOf(part)))
  // Another plugin may own a key, so only one that is close to ours is taken for a slip.
  for (const key of foreign
    .map(keyOf)
    .filter((key) => key.length > 3 && !HOST_KEYS.includes(key))) {
    const remedy =
      OUR_KEYS.some((ours) => isSlipFor(key.toLowerCase(), ours.toLowerCase())) &&
      suggestion(key, OUR_KEYS)
    if (remedy) throw unknownOption(key, remedy)
  }
  // These had no type before, and have their declared one, whatever an app makes of its other SVG files.
  if (foreign.length === 0 && (isFolder || /\.svgz$/i.test(path)))
    foreign.push(isSpriteFolder(path) ? 'symbols' : 'url')
  // `use` refuses a data URI.
  if (isSpriteFolder(path) && foreign.includes('url'))
    foreign.splice(foreign.indexOf('url'), 1, 'no-inline')
  const words = [...query.keys(), ...foreign].filter(
    (word) => word !== 'symbols' || isSpriteFolder(path),
  )
  const form = FORMS.find((form) => words.includes(form))
  if (form === 'bbox' && isSpriteFolder(path)) {
    throw new SvgbakeError({
      code: 'BAD_QUERY',
      message: `"${path}" is a sprite folder, which has no boxes of its own.`,
      remedy: 'Import { symbols } from it, or ask one of its files for ?bbox.',
    })
  }
  return {
    path,
    isFolder,
    form,
    usage: usageOfQuery(form, foreign.map(keyOf)),
    options: optionsFromText(query),
    leftAlone: query.get('bake') === 'false',
    hasOurQuery: OUR_KEYS.some((key) => query.has(key)),
    ourQuery: parts.filter((part) => DRAWING_KEYS.includes(keyOf(part))),
    hostQuery: foreign.length > 0 ? `?${foreign.join('&')}` : '',
    fragment,
  }
}

/** The query that asks for the same drawing in another form. */
export function queryFor({ ourQuery }: Request, form: Form): string {
  return `?${[...ourQuery, form].join('&')}`
}

/** Whether the import gives values of ours, which no host or other plugin makes of a file. */
export function isData({ form }: Request): boolean {
  return form === 'bbox' || form === 'meta' || form === 'symbols'
}

/** The request as CSS or HTML means it: for a picture, so that a sprite folder gives its sheet. */
export function asAddress(request: Request): Request {
  const image: Request = { ...request, usage: 'image' }
  return request.form === 'symbols'
    ? { ...image, form: 'no-inline', hostQuery: '?no-inline' }
    : image
}

/** What to say if the host gives a URL, or nothing, for this request. `undefined` if it asks for no component. */
export function unansweredComponent({ path, hostQuery }: Request): Warning | undefined {
  const [, word] = COMPONENT_WORD.exec(hostQuery) ?? []
  if (!word) return undefined
  const plugin =
    word === 'react'
      ? 'svgr (vite-plugin-svgr, @svgr/rollup or @svgr/webpack)'
      : 'vite-svg-loader or its kin'
  return {
    code: 'NO_COMPONENT',
    file: path,
    message: `?${word} asks for a component, and no plugin makes one, so the import gives a URL.`,
    remedy: `svgbake makes no components. Add ${plugin}, or import ?raw for the markup.`,
  }
}

/** Two changes make another word of a short one, such as `data` of `meta`, unless they only swap its letters. */
function isSlipFor(key: string, ours: string): boolean {
  const letters = (word: string): string => [...word].sort().join('')
  return distance(key, ours) <= (key.length > 6 || letters(key) === letters(ours) ? 2 : 1)
}

function keyOf(part: string): string {
  return part.replace(/=.*/, '')
}
