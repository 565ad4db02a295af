import type { Options } from '@svgbake/core'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { UnpluginContextMeta, UnpluginOptions } from 'unplugin'
import { createUnplugin } from 'unplugin'
import { setUpEsbuild } from './esbuild/plugin.ts'
import { createRollupPlugin } from './rollup/plugin.ts'
import { createVitePlugins } from './vite/plugin.ts'
import { applyPlugin, setUpRsbuild } from './webpack/plugin.ts'

const name = 'svgbake'

type Host = UnpluginContextMeta['framework']
type CreatePlugin = (options: Options | undefined) => UnpluginOptions | UnpluginOptions[]

/**
 * Each host gets hooks of its own. unplugin's common `load` makes a script of every module in webpack,
 * and its `resolveId` puts it in a namespace in esbuild, where a drawing must keep the type that the app gave it.
 */
const HOSTS: Partial<Record<Host, CreatePlugin>> = {
  vite: (options) => createVitePlugins(options).map((vite) => ({ name: vite.name, vite })),
  rollup: (options) => ({ name, rollup: createRollupPlugin(options) }),
  rolldown: (options) => ({
    name,
    rolldown: createRollupPlugin(options) as UnpluginOptions['rolldown'],
  }),
  webpack: (options) => ({ name, webpack: (compiler) => applyPlugin(compiler, options) }),
  rspack: (options) => ({ name, rspack: (compiler) => applyPlugin(compiler, options) }),
  rsbuild: (options) => ({ name, rsbuild: { setup: (api) => setUpRsbuild(api, options) } }),
  esbuild: (options) => ({ name, esbuild: { setup: (build) => setUpEsbuild(build, options) } }),
}

export function unpluginFactory(
  options: Options | undefined,
  { framework }: UnpluginContextMeta,
): UnpluginOptions | UnpluginOptions[] {
  const createPlugin = HOSTS[framework]
  if (!createPlugin) throw unsupportedHost(framework)
  return createPlugin(options)
}

export const unplugin = createUnplugin(unpluginFactory)

export function unsupportedHost(host: string): SvgbakeError {
  return new SvgbakeError({
    code: 'UNSUPPORTED_HOST',
    message: `svgbake does not work as a plugin of ${host}'s bundler.`,
    remedy: `Run \`svgbake bake\` before the build, or use one of ${Object.keys(HOSTS).join(', ')}.`,
  })
}
