import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { Options } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { LoaderContext } from 'webpack'
import { idsIn } from '../added-fragments.ts'
import { stopBrowserSoon } from '../builds.ts'
import { HostBaker } from '../host-baker.ts'
import { createModule, isScript } from '../modules.ts'
import { queryFor, requestFor } from '../request.ts'
import type { Usage } from '../usage.ts'
import { withChannel } from '../webpack/context.ts'

export interface TurbopackLoaderOptions {
  options: Options
  /** Whether the options came through JSON whole. */
  isJson: boolean
  plainUsage: Usage
  /** Turbopack's cache follows a loader's options. */
  version: string
}

/** By their options. Turbopack runs loaders in several processes, and never says that a build has ended. */
const hostBakers = new Map<string, HostBaker>()

export default async function load(
  this: LoaderContext<TurbopackLoaderOptions>,
  content: Buffer,
): Promise<string | Buffer> {
  const { options, isJson, plainUsage } = this.getOptions()
  const { resourcePath: path } = this
  // After a rule's `as`, what we made of a card or an `.svgz` comes by again under its new name.
  if (!existsSync(path)) return content
  return withChannel(this, async (channel) => {
    if (!isJson) {
      throw new SvgbakeError({
        code: 'BAD_OPTION',
        message:
          'Turbopack passes only JSON to a loader, and the options hold a function or a pattern.',
        remedy: 'Move them to svgbake.config.ts.',
      })
    }
    const key = JSON.stringify(options)
    if (!hostBakers.has(key)) hostBakers.set(key, new HostBaker(options, this.rootContext))
    const hostBaker = hostBakers.get(key)!
    hostBaker.followConfig()
    const request = requestFor(path, this.resourceQuery, '', /\.ya?ml$/i.test(path))
    if (isScript(request)) {
      const locateSrc = (): string => `./${basename(path)}${queryFor(request, 'no-inline')}`
      return createModule(request, hostBaker, channel, locateSrc)
    }
    const usage = request.usage ?? plainUsage
    // Turbopack does not tell which id an address's fragment names, so it may be any.
    const mayBeNamed = usage === 'inline' || request.isFolder ? [] : idsIn(String(content))
    return hostBaker.contentOf({ ...request, usage, mayBeNamed }, channel, content)
  }).finally(stopBrowserSoon)
}

export const raw = true
