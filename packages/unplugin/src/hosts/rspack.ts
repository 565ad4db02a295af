import type { Options } from '@svgbake/core'
import { unplugin } from '../factory.ts'
import type { Plugin } from '../webpack/plugin.ts'

function svgbake(options?: Options): Plugin {
  return unplugin.rspack(options) as Plugin
}

export default svgbake
export { svgbake as 'module.exports' }
