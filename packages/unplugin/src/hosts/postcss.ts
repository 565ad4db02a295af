import type { Options, Warning } from '@svgbake/core'
import { createBaker } from '@svgbake/core'
import { formatProblem, messageOf } from '@svgbake/svg/problems'
import type { Declaration, PluginCreator } from 'postcss'

const plugin: PluginCreator<Options> = (options) => {
  const baker = createBaker(options)
  return {
    postcssPlugin: 'svgbake',
    // PostCSS does not say when a build ends, so the baker is never closed: an idle Chromium ends with the process.
    async OnceExit(root, { result }) {
      const declarations: Declaration[] = []
      root.walkDecls((declaration) => {
        if (/data:image\/svg/i.test(declaration.value)) declarations.push(declaration)
      })
      await Promise.all(declarations.map(async (node) => {
        const { bakeCssUris } = await import('../data-uris.ts')
        const warn = ({ code, message, remedy }: Warning): void => void node.warn(result, formatProblem({ code, message, remedy }))
        node.value = await bakeCssUris(node.value, async (svg) => {
          const baked = await baker.bake({ svg })
          baked.warnings.forEach(warn)
          for (const file of baked.dependencies) result.messages.push({ type: 'dependency', plugin: 'svgbake', file, parent: result.opts.from })
          return baked.svg
        }, warn).catch((error: unknown) => {
          throw node.error(messageOf(error))
        })
      }))
    },
  }
}
plugin.postcss = true

export default plugin
export { plugin as 'module.exports' }
