import type { Options } from '@svgbake/core'
import type { Configuration } from 'webpack'
import { unplugin } from '../factory.ts'
import type { TurbopackRules } from '../next/rules.ts'
import { addTurbopackRules } from '../next/rules.ts'

interface WebpackContext {
  dev: boolean
  isServer: boolean
  nextRuntime?: string
}

/** The parts of Next's config that are changed. */
interface NextConfig {
  turbopack?: { rules?: TurbopackRules }
  webpack?: ((config: Configuration, context: WebpackContext) => Configuration) | null
}

type ConfigFunction = (...phase: unknown[]) => NextConfig | Promise<NextConfig>

/** Sets up both of Next's bundlers. The config may be an object, a promise of one, or a function. */
function withSvgbake<Config extends object = object>(
  nextConfig?: Config,
  options: Options = {},
): Config {
  const extend = (config: NextConfig = {}): NextConfig => ({
    ...config,
    turbopack: { ...config.turbopack, rules: addTurbopackRules(config.turbopack?.rules, options) },
    webpack: (base, context) =>
      addPlugin(config.webpack?.(base, context) ?? base, context, options),
  })
  if (typeof nextConfig === 'function') {
    const read = nextConfig as ConfigFunction
    return (async (...phase: unknown[]) => extend(await read(...phase))) as Config
  }
  return (nextConfig instanceof Promise ? nextConfig.then(extend) : extend(nextConfig)) as Config
}

function addPlugin(
  config: Configuration,
  context: WebpackContext,
  options: Options,
): Configuration {
  config.plugins = [...(config.plugins ?? []), unplugin.webpack(options)]
  if (!context.isServer) return config
  // Next serves only the client's `static` folder, which its own image loader reaches in the same way.
  const outputPath = context.dev || context.nextRuntime === 'edge' ? '../' : '../../'
  const generator = ((config.module ??= {}).generator ??= {})
  generator.asset = { ...generator.asset, outputPath }
  return config
}

export default withSvgbake
export { withSvgbake as 'module.exports' }
