import type { Plugin } from 'vite'
import { channelOf, withPlace } from '../rollup-hooks.ts'
import { applyEdits } from './edits.ts'
import type { ViteContext } from './references.ts'
import { createRewrite } from './references.ts'

/** A string, an attribute within one, or a candidate of a `srcset`. */
const ADDRESS =
  /(?<=["']|, )[^"'`\\\n,<>]+?\.(?:svgz?|frames|sprite)(?:[?#][^"'`\\\s,]*)?(?=["'\\ ])/gi

/** In dev, Vue makes no import of a template's relative address: it writes the file's address on the server. */
export function bakeVueTemplates(getContext: () => ViteContext): Plugin {
  return {
    name: 'svgbake:vue',
    apply: 'serve',
    enforce: 'post',
    transform: {
      filter: { id: /\.vue(?:$|\?.*type=template)/, code: /\.(?:svgz?|frames|sprite)\b/i },
      handler(code, id) {
        const { server, base } = this.environment.getTopLevelConfig()
        const prefix = (server.origin ?? '') + base
        const file = id.replace(/\?.*/, '')
        const rewrite = createRewrite(getContext(), file, id, channelOf(this))
        const found = [...code.matchAll(ADDRESS)].filter(
          ({ 0: address, index }) =>
            address.startsWith(prefix) &&
            !/\b(?:from|import)[\s(]*["']$/.test(code.slice(Math.max(index - 12, 0), index)),
        )
        return withPlace(file, () =>
          applyEdits(
            code,
            id,
            found.map(async ({ 0: address, index }) => {
              const baked = await rewrite(address.slice(prefix.length - 1).replaceAll('&amp;', '&'))
              return {
                start: index,
                end: index + address.length,
                text: baked && prefix + baked.slice(1),
              }
            }),
          ),
        )
      },
    },
  }
}
