import type { Options } from '@svgbake/core'
import type { Plugin } from 'rolldown'
import { unplugin } from '../factory.ts'

function svgbake(options?: Options): Plugin {
  return unplugin.rolldown(options) as Plugin
}

export default svgbake
export { svgbake as 'module.exports' }
