import type { Options } from '@svgbake/core'
import type { Plugin } from 'rollup'
import { unplugin } from '../factory.ts'

function svgbake(options?: Options): Plugin {
  return unplugin.rollup(options) as Plugin
}

export default svgbake
export { svgbake as 'module.exports' }
