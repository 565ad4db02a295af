import { messageOf } from '@svgbake/svg/problems'
import type { AcceptedPlugin, Helpers, Plugin as PostcssPlugin, Root } from 'postcss'
import type { Plugin } from 'vite'
import { channelOf as postcssChannelOf, findDeclarations } from '../postcss-channel.ts'
import { channelOf, withPlace } from '../rollup-hooks.ts'
import { readPostcssConfig } from './postcss-config.ts'
import type { ViteContext } from './references.ts'
import { createRewrite } from './references.ts'
import { applyEdits } from './edits.ts'

const STYLE_SHEET = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/
const NAMES_DRAWING = /\.(?:svgz?|frames|sprite)\b/i

/**
 * Bakes `url()` in a PostCSS plugin, which sees a sheet after its imports and preprocessor, and
 * just before Vite's own.
 */
export function bakeStyleSheets(getContext: () => ViteContext): Plugin {
  /** Each resolved config's list of PostCSS plugins, until ours has been added to it. */
  const waiting: AcceptedPlugin[][] = []
  return {
    name: 'svgbake:css',
    enforce: 'pre',
    sharedDuringBuild: true,
    config: {
      order: 'post',
      async handler(config) {
        if (config.css?.transformer !== 'lightningcss')
          config.css = { ...config.css, postcss: await readPostcssConfig(config) }
      },
    },
    configResolved({ css: { postcss } }) {
      if (typeof postcss === 'object' && postcss.plugins) waiting.push(postcss.plugins)
    },
    transform: {
      filter: {
        id: { include: STYLE_SHEET, exclude: /[?&](?:raw|url)\b/ },
        code: /\.(?:svgz?|frames|sprite)\b|@(?:import|use|forward|require)\b|composes/i,
      },
      async handler(code, id) {
        // Added at the first sheet that may name a drawing, because Vite skips PostCSS while the list is empty.
        for (const plugins of waiting.splice(0)) plugins.push(createPostcssPlugin(getContext))
        if (this.environment.config.css.transformer !== 'lightningcss' || !NAMES_DRAWING.test(code))
          return undefined
        // Lightning CSS takes no plugin that can wait, so there the sheet's own text is rewritten.
        const { findAddresses, writeAddress } = await import('../css-values.ts')
        const file = id.replace(/\?.*/, '')
        const rewrite = createRewrite(getContext(), file, id, channelOf(this))
        const fontFaces = (await import('@svgbake/svg')).findAtRules(code, ['font-face'])
        const addresses = findAddresses(code).filter(
          ({ holder, start }) =>
            holder !== 'svgbake' &&
            !fontFaces.some((rule) => start > rule.start && start < rule.end),
        )
        return withPlace(file, () =>
          applyEdits(
            code,
            id,
            addresses.map(async (address) => {
              const text = await rewrite(address.text)
              return { ...address, text: text && writeAddress(address, text) }
            }),
          ),
        )
      },
    },
  }
}

function createPostcssPlugin(getContext: () => ViteContext): PostcssPlugin {
  async function bake(root: Root, { result }: Helpers): Promise<void> {
    const owner = result.opts.from ?? ''
    await Promise.all(
      findDeclarations(root, NAMES_DRAWING).map(async (declaration) => {
        const { replaceAddresses } = await import('../css-values.ts')
        const importer = (declaration.source?.input.file ?? owner).replace(/\?.*/, '')
        const rewrite = createRewrite(
          getContext(),
          importer,
          owner,
          postcssChannelOf(declaration, result),
        )
        declaration.value = await replaceAddresses(declaration.value, async ({ holder, text }) =>
          holder === 'svgbake' ? undefined : rewrite(text),
        ).catch((error: unknown) => Promise.reject(declaration.error(messageOf(error))))
      }),
    )
  }
  return {
    postcssPlugin: 'svgbake:urls',
    // Vite reads the addresses in `Once` up to version 7, and in `OnceExit` since. A baked one is not baked again.
    Once: bake,
    OnceExit: bake,
  }
}
