import type { Options } from '@svgbake/core'
import type { Plugin } from 'vite'
import { unplugin } from '../factory.ts'

function svgbake(options?: Options): Plugin & Plugin[] {
  const plugins = unplugin.vite(options) as Plugin[]
  // The list is its first plugin too, so that `{ ...svgbake(), apply: 'build' }` still bakes imports.
  return Object.assign(plugins, plugins[0])
}

export default svgbake
export { svgbake as 'module.exports' }
