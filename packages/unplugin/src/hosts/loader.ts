import { basename } from 'node:path'
import type { Options } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { LoaderContext } from 'webpack'
import { Bakery } from '../bakery.ts'
import { stopBrowserSoon } from '../builds.ts'
import { createModule } from '../modules.ts'
import { isData, queryFor, requestFor } from '../request.ts'
import { moduleTypeOf, withChannel } from '../webpack/context.ts'
import { followBuilds } from '../webpack/plugin.ts'

/** For each compiler, one bakery a set of options: a rule's object, or an inline loader's text. */
const bakeries = new WeakMap<object, Map<unknown, Bakery>>()

/** SVG in, baked SVG out. A card gives its animation, and `?bbox` and `?meta` give their modules. */
async function bake(this: object, content: Buffer): Promise<string | Buffer> {
  const loader = this as LoaderContext<Options>
  const bakery = bakeryOf(loader)
  return withChannel(loader, async (channel) => {
    const request = requestFor(
      loader.resourcePath,
      loader.resourceQuery,
      loader.resourceFragment,
      /\.ya?ml$/i.test(loader.resourcePath),
    )
    if (!isData(request)) return bakery.contentOf(request, channel, content)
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
      bakery,
      channel,
      () => `./${basename(request.path)}${queryFor(request, 'no-inline')}`,
    )
  }).finally(stopBrowserSoon)
}

function bakeryOf(loader: LoaderContext<Options>): Bakery {
  // In a worker thread there is no real compiler.
  const compiler = loader._compiler?.hooks && (loader._compiler.root ?? loader._compiler)
  const byOptions = bakeries.get(compiler ?? bake) ?? new Map<unknown, Bakery>()
  bakeries.set(compiler ?? bake, byOptions)
  let bakery = byOptions.get(loader.query)
  if (!bakery) {
    byOptions.set(loader.query, (bakery = new Bakery(loader.getOptions(), loader.rootContext)))
    if (compiler) followBuilds(compiler, bakery)
  }
  return bakery
}

export const raw = true
const loader = Object.assign(bake, { raw })

export default loader
export { loader as 'module.exports' }
