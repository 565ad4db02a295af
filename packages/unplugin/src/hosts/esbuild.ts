import type { Options } from '@svgbake/core'
import type { Plugin } from 'esbuild'
import { unsupportedHost, unplugin } from '../factory.ts'

function svgbake(options?: Options): Plugin {
  const { name, setup } = unplugin.esbuild(options)
  return {
    name,
    setup(build) {
      // Bun takes a plugin of this shape, but its `resolve` throws and it drops a plugin's messages.
      if ('config' in build && 'module' in build) throw unsupportedHost('Bun')
      return setup(build)
    },
  }
}

export default svgbake
export { svgbake as 'module.exports' }
