import { dirname, join, relative } from 'node:path'
import { SvgbakeError } from '@svgbake/svg/problems'
import { withAddedFragments } from '../added-fragments.ts'
import type { Alias } from '../aliases.ts'
import { applyAlias } from '../aliases.ts'
import type { Channel } from '../channel.ts'
import type { HostBaker } from '../host-baker.ts'
import { decodePath, findReal, findSource, isFolderOfDrawings, toPosix } from '../paths.ts'
import type { Request } from '../request.ts'
import { asAddress, isData, parseRequest, REQUEST_PATTERN } from '../request.ts'
import { isSymbolSheet, mayServeAsSheet } from '../symbol-sheets.ts'
import type { Usage } from '../usage.ts'
import type { UsageGuesses } from '../usage-guesses.ts'

/** What the parts of the Vite plugin share, once the config is resolved. */
export interface ViteContext {
  hostBaker: HostBaker
  guesses: UsageGuesses
  root: string
  publicDir: string
  aliases: readonly Alias[]
  /** The channel for a module or page, given the host's. The dev server follows it itself. */
  follow: (owner: string, channel: Channel) => Channel
  /** A baked file for a request. */
  fileOf: (request: Request, channel: Channel) => Promise<string>
}

/** Gives the new address for one that names a drawing, or `undefined` to leave it. */
export type Rewrite = (address: string, usage?: Usage) => Promise<string | undefined>

/**
 * For CSS, HTML and `new URL`, whose files Vite reads without asking plugins. `owner` is the module
 * that holds `importer`.
 */
export function createRewrite(
  vite: ViteContext,
  importer: string,
  owner: string,
  channel: Channel,
): Rewrite {
  return async (address, usage = 'image') => {
    if (!REQUEST_PATTERN.test(address) || /^(?:[a-z][\w+.-]+:|\/\/)/i.test(address))
      return undefined
    const asked = asAddress(parseRequest(decodePath(address)))
    // What is in the public folder is served as it is.
    if (
      asked.path.startsWith('/') &&
      vite.publicDir &&
      !asked.hasOurQuery &&
      findReal(join(vite.publicDir, asked.path))
    )
      return undefined
    const path = await findAddress(vite, asked.path, importer)
    if (!path || path.includes(join('svgbake', 'baked'))) return undefined
    if (asked.isFolder && !isFolderOfDrawings(path)) return undefined
    if (isData(asked))
      throw new SvgbakeError({
        code: 'BAD_QUERY',
        message: `"${address}" asks for values where a picture is needed.`,
        remedy: `Import it in a script, or drop ?${asked.form}.`,
      })
    const request = withAddedFragments({ ...asked, path, usage }, importer)
    const file = await vite.fileOf(request, vite.follow(owner, channel))
    if (file === toPosix(path)) return undefined
    const words = request.hostQuery.split(/[?&]/).filter((word) => word !== '' && word !== 'url')
    // Vite makes no data URI of an address with a fragment.
    const mayBeInlined = !request.fragment && !words.some((word) => /^(?:no-)?inline$/.test(word))
    if (
      mayBeInlined &&
      (isSymbolSheet(file) || mayServeAsSheet(path, file, vite.guesses.inlineLimit))
    )
      words.push('no-inline')
    const query = words.length > 0 ? `?${words.join('&')}` : ''
    const fromRoot = toPosix(relative(vite.root, file))
    const base = fromRoot.startsWith('../')
      ? `./${toPosix(relative(dirname(importer), file))}`
      : `/${fromRoot}`
    return base + query + request.fragment
  }
}

/** Where an address leads, by the rules of Vite's CSS, or as a folder. */
export async function findAddress(
  { root, publicDir, aliases }: ViteContext,
  address: string,
  importer: string,
): Promise<string | undefined> {
  const places = address.startsWith('/')
    ? [join(root, address), ...(publicDir ? [join(publicDir, address)] : [])]
    : [join(dirname(importer), address)]
  const near = places.map(findReal).find(Boolean)
  if (near) return near
  const unaliased = applyAlias(address, aliases).replace(/^\/@fs\/(?=\w:)|^\/@fs/, '')
  const fromRoot = unaliased.startsWith('/') ? findReal(join(root, unaliased)) : undefined
  return fromRoot ?? findSource(unaliased, dirname(importer))
}
