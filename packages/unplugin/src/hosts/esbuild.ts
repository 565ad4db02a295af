import type { Options } from '@svgbake/core'
import type { Plugin } from 'esbuild'
import { unsupportedHost, unplugin } from '../factory.ts'

function svgbake(options?: Options): Plugin {
  const { name, setup } = unplugin.esbuild(options)
  return {
    name,
    setup(build) {
      // Bun takes a plugin of this shape, but has neither `initialOptions` nor `resolve`.
      if (!build.initialOptions) throw unsupportedHost('Bun')
      return setup(build)
    },
  }
}

export default svgbake
export { svgbake as 'module.exports' }
