import type { Options } from '@svgbake/core'
import { messageOf } from '@svgbake/svg/problems'
import type { PluginCreator } from 'postcss'
import { HostBaker } from '../host-baker.ts'
import { stopBrowserSoon } from '../builds.ts'
import { channelOf, findDeclarations } from '../postcss-channel.ts'

const svgbake: PluginCreator<Options> = (options) => {
  const hostBaker = new HostBaker(options, process.cwd())
  return {
    postcssPlugin: 'svgbake',
    async OnceExit(root, { result }) {
      // An escape may hide any letter of the media type.
      const declarations = findDeclarations(root, /data\\?:|svgbake\(|url\([^)]*\\/i)
      if (declarations.length === 0) return
      hostBaker.refresh()
      const { bakeValue } = await import('../css-inline.ts')
      await Promise.all(
        declarations.map(async (declaration) => {
          // PostCSS keeps a value's comments only in its raw form.
          const { value, raws } = declaration
          const source = raws.value?.value === value ? raws.value.raw : value
          const baked = await bakeValue(
            source,
            declaration.source?.input.file,
            hostBaker,
            channelOf(declaration, result),
          ).catch((error: unknown) => Promise.reject(declaration.error(messageOf(error))))
          if (baked !== source) declaration.value = baked
        }),
      ).finally(stopBrowserSoon)
    },
  }
}
svgbake.postcss = true

export default svgbake
export { svgbake as 'module.exports' }
