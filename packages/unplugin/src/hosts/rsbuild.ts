import type { Options } from '@svgbake/core'
import type { RsbuildPlugin } from '@rsbuild/core'
import { unplugin } from '../factory.ts'

function svgbake(options?: Options): RsbuildPlugin {
  return unplugin.rsbuild(options) as RsbuildPlugin
}

export default svgbake
export { svgbake as 'module.exports' }
