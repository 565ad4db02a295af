import { basename } from 'node:path'
import type { Options } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { LoaderContext } from 'webpack'
import { HostBaker } from '../host-baker.ts'
import { stopBrowserSoon } from '../builds.ts'
import { createModule } from '../modules.ts'
import { isData, queryFor, requestFor } from '../request.ts'
import { moduleTypeOf, withChannel, withUsage } from '../webpack/context.ts'
import { followBuilds } from '../webpack/plugin.ts'

/** For each compiler, one baker for each set of options: a rule's object, or an inline loader's text. */
const hostBakers = new WeakMap<object, Map<unknown, HostBaker>>()

/** SVG in, baked SVG out. A card gives its animation, and `?bbox` and `?meta` give their modules. */
async function bake(this: object, content: Buffer): Promise<string | Buffer> {
  const loader = this as LoaderContext<Options>
  const hostBaker = hostBakerOf(loader)
  return withChannel(loader, async (channel) => {
    const request = requestFor(
      loader.resourcePath,
      loader.resourceQuery,
      loader.resourceFragment,
      /\.ya?ml$/i.test(loader.resourcePath),
    )
    if (!isData(request)) return hostBaker.contentOf(withUsage(request, loader), channel, content)
    if (moduleTypeOf(loader)?.startsWith('asset')) {
      const remedy =
        "Put a rule { resourceQuery: /bbox|meta/, type: 'javascript/auto' } after the asset rule, or use the plugin."
      throw new SvgbakeError({
        code: 'BAD_RULE',
        message: `?${request.form} gives JavaScript, but a rule makes an asset of it.`,
        remedy,
      })
    }
    return createModule(
      request,
      hostBaker,
      channel,
      () => `./${basename(request.path)}${queryFor(request, 'no-inline')}`,
    )
  }).finally(stopBrowserSoon)
}

function hostBakerOf(loader: LoaderContext<Options>): HostBaker {
  // In a worker thread there is no real compiler.
  const compiler = loader._compiler?.hooks && (loader._compiler.root ?? loader._compiler)
  const byOptions = hostBakers.get(compiler ?? bake) ?? new Map<unknown, HostBaker>()
  hostBakers.set(compiler ?? bake, byOptions)
  let hostBaker = byOptions.get(loader.query)
  if (!hostBaker) {
    byOptions.set(
      loader.query,
      (hostBaker = new HostBaker(loader.getOptions(), loader.rootContext)),
    )
    if (compiler) followBuilds(compiler, hostBaker)
  }
  // Without a compiler, nothing says when a build begins.
  if (!compiler) hostBaker.followConfig()
  return hostBaker
}

export const raw = true
const loader = Object.assign(bake, { raw })

export default loader
export { loader as 'module.exports' }
