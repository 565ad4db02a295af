import type { Options } from '@svgbake/core'
import type { Plugin } from '../webpack/plugin.ts'
import { createPlugin } from '../webpack/plugin.ts'

function svgbake(options?: Options): Plugin {
  return createPlugin(options)
}

export default svgbake
export { svgbake as 'module.exports' }
